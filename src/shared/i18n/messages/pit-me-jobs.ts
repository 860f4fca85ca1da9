import type { Catalog } from '../text';

export const pitMeJobs = {} satisfies Catalog;
