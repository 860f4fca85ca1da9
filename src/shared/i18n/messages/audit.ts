import type { Catalog } from '../text';

export const audit = {
} satisfies Catalog;
