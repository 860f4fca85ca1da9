import type { Procedure } from '../job';

export const S100_PROCEDURES: Procedure[] = [];
