import type { Catalog } from '../text';

export const settingsForm = {
} satisfies Catalog;
