import type { Catalog } from '../text';

export const pitMeLearning = {} as const satisfies Catalog;
