import type { Catalog } from '../text';

export const planGrid = {
} satisfies Catalog;
