import { unitCheck } from '../checks/check-job';
import { audit } from '../site/audit-job';
import type { Procedure } from './job';
import { PIT_ME_PROCEDURES } from './pit-me';
import { S100_PROCEDURES } from './s100-ro8';
import { TR100M_PROCEDURES } from './tr100m';

export const PROCEDURES: Procedure[] = [
  audit,
  unitCheck,
  ...PIT_ME_PROCEDURES,
  ...S100_PROCEDURES,
  ...TR100M_PROCEDURES,
];
