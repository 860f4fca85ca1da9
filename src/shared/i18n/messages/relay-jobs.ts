import type { Catalog } from '../text';

export const relayJobs = {} satisfies Catalog;
