import type { Procedure } from '../job';

export const PIT_ME_PROCEDURES: Procedure[] = [];
