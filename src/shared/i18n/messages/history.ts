import type { Catalog } from '../text';

export const historyScreen = {
} satisfies Catalog;
