import type { Catalog } from '../text';

export const workspace = {
} satisfies Catalog;
