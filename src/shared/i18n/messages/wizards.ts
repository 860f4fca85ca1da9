import type { Catalog } from '../text';

export const wizards = {
} satisfies Catalog;
