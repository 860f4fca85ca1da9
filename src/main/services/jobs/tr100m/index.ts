import type { Procedure } from '../job';
import { relayTest } from './relay-test';

export const TR100M_PROCEDURES: Procedure[] = [relayTest];
