import type { Procedure } from '../job';
import { watchdogTest } from './watchdog-test';

export const S100_PROCEDURES: Procedure[] = [watchdogTest];
