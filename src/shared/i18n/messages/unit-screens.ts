import type { Catalog } from '../text';

export const unitScreens = {} satisfies Catalog;
