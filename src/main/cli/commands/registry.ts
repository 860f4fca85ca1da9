import { PIT_ME_COMMANDS } from './pit-me';
import { S100_COMMANDS } from './s100-ro8';
import { TR100M_COMMANDS } from './tr100m';

/** The commands that only one type has. */
export const TYPE_COMMANDS = [...PIT_ME_COMMANDS, ...TR100M_COMMANDS, ...S100_COMMANDS];
