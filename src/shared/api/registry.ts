import { PIT_ME_CALLS } from './pit-me/calls';
import { TR100M_CALLS } from './tr100m/calls';

/** The calls that only one type's screens make. */
export const TYPE_CALLS = { ...PIT_ME_CALLS, ...TR100M_CALLS };
