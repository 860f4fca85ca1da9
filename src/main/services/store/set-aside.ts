import type { Message } from '@shared/i18n/message';
import { EventEmitter } from 'node:events';

/** Stored files that could not be read and had to make way for new ones, until the user has been told. */
export class SetAside extends EventEmitter<{ changed: [] }> {
  untold: Message[] = [];

  readonly add = (path: string, keptAs: string): void => {
    this.untold = [...this.untold, { code: 'store.setAside', params: { path, keptAs } }];
    this.emit('changed');
  };

  take(): Message[] {
    const { untold } = this;
    this.untold = [];
    this.emit('changed');
    return untold;
  }
}
