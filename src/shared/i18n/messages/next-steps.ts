import type { Catalog } from '../text';

export const nextSteps = {
} satisfies Catalog;
