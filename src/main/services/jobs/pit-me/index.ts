import type { Procedure } from '../job';
import { calibration } from './calibration';
import { rangeChange } from './range-change';
import { teaching } from './teaching';
import { verification } from './verification';

export const PIT_ME_PROCEDURES: Procedure[] = [calibration, verification, rangeChange, teaching];
