import type { Catalog } from '../text';

export const pitMeVerification = {} as const satisfies Catalog;
