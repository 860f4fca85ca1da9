/** The names stand apart from the descriptions, so that a description can use whatever needs only a name. */
export const KNOWN_TYPES = ['pit-me', 's100-ro8', 'tr100m', 'tr600'] as const;
export type KnownType = (typeof KNOWN_TYPES)[number];
export type DeviceType = KnownType | 'unknown';
