import type { Assumption } from '../assumption';
import { FOREIGN_FRAMES, LINE_ROWS } from '../modbus-rows';
import { HAND_ROWS } from './by-hand';
import { READ_ROWS } from './reads';
import { WRITE_ROWS } from './writes';

export const PIT_ME_ASSUMPTIONS: Assumption[] = [
  ...READ_ROWS,
  ...LINE_ROWS,
  FOREIGN_FRAMES,
  ...WRITE_ROWS,
  ...HAND_ROWS,
];
