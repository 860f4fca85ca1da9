import type { Procedure } from '../job';

export const TR100M_PROCEDURES: Procedure[] = [];
