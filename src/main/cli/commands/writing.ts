import type { Purpose } from '@shared/api/writing';
import type { Scope } from '@shared/devices/setting';
import { STORED_SCOPES, validateSettings } from '@shared/devices/validate';
import { refuse, refuseIfAny } from '@shared/failure';
import { codecOf } from '../../services/write/plan';
import { TARGET_OPTIONS, WRITE_OPTIONS, type CommandSpec, type Context } from '../options';
import { reviewAndWrite } from '../present';
import { targetFrom } from '../target';

function assignmentsIn(words: string[]): Record<string, string> {
  const assignments = new Map<string, string>();
  for (const word of words) {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    if (key === undefined || value === undefined) throw refuse('cli.notAssignment', { word });
    if (assignments.has(key)) throw refuse('cli.keyTwice', { key });
    assignments.set(key, value);
  }
  return Object.fromEntries(assignments);
}

const assign = (scopes: readonly Scope[], purpose: Purpose) => async (context: Context, words: string[]) => {
  const target = await targetFrom(context);
  codecOf(target);
  const { settings, problems } = validateSettings(target.type, assignmentsIn(words), scopes);
  refuseIfAny(problems);
  return reviewAndWrite(context, await context.services.writer.prepare({ target, settings, purpose }));
};

const options = [...TARGET_OPTIONS, ...WRITE_OPTIONS];

export const WRITING_COMMANDS: CommandSpec[] = [
  { usage: 'set <key=value...>', help: 'command.set', options, run: assign(STORED_SCOPES, 'edit') },
  { usage: 'operate <key=value...>', help: 'command.operate', options, run: assign(['action'], 'action') },
];
