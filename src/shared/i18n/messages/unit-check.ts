import type { Catalog } from '../text';

export const unitCheck = {} as const satisfies Catalog;
