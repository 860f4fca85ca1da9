import type { Reading } from '../live';

export interface Tr600Live extends Reading {
  type: 'tr600';
  errorNumber: number;
}

declare module '../live' {
  interface LiveByType {
    tr600: Tr600Live;
  }
}
