import type { CommandSpec } from '../../options';

export const S100_COMMANDS: CommandSpec[] = [];
