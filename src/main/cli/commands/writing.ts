import type { Purpose } from '@shared/api/writing';
import type { Scope } from '@shared/devices/setting';
import { STORED_SCOPES, validateSettings } from '@shared/devices/validate';
import { refuse, refuseIfAny } from '@shared/failure';
import { captureCode } from '../../services/jobs/pit-me/capture';
import { runLinkCommand } from '../../services/jobs/tr100m/link-commands';
import { codecOf } from '../../services/write/plan';
import { TARGET_OPTIONS, targetFrom, WRITE_OPTIONS, type CommandSpec, type Context } from '../options';
import { reviewAndWrite, targetJson } from '../present';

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
  const target = targetFrom(context.flags);
  codecOf(target);
  const { settings, problems } = validateSettings(target.type, assignmentsIn(words), scopes);
  refuseIfAny(problems);
  return reviewAndWrite(context, await context.services.writer.prepare({ target, settings, purpose }));
};

const CALIBRATION_POINTS = new Map([
  ['start', 'adcStart'],
  ['end', 'adcEnd'],
  ['cj-start', 'coldJunctionAdcStart'],
  ['cj-end', 'coldJunctionAdcEnd'],
]);
const LINK_ACTIONS = new Map([
  ['test', 'test'],
  ['listen-only', 'listenOnly'],
  ['restart', 'restart'],
] as const) as Map<string, 'test' | 'listenOnly' | 'restart'>;

function chosen<Value>(choices: Map<string, Value>, word = ''): Value {
  const value = choices.get(word);
  if (value === undefined) throw refuse('cli.badWord', { word, allowed: [...choices.keys()].join(', ') });
  return value;
}

const options = [...TARGET_OPTIONS, ...WRITE_OPTIONS];

export const WRITING_COMMANDS: CommandSpec[] = [
  { usage: 'set <key=value...>', help: 'command.set', options, run: assign(STORED_SCOPES, 'edit') },
  { usage: 'operate <key=value...>', help: 'command.operate', options, run: assign(['action'], 'action') },
  {
    usage: 'calibrate <point>',
    help: 'command.calibrate',
    options,
    async run(context, [point]) {
      const { services, flags } = context;
      const key = chosen(CALIBRATION_POINTS, point);
      const target = targetFrom(flags);
      const code = await captureCode(
        services.ports,
        target,
        key.startsWith('coldJunction') ? 'coldJunction' : 'main',
      );
      return reviewAndWrite(
        context,
        await services.writer.prepare({ target, settings: { [key]: code }, purpose: 'calibration' }),
      );
    },
  },
  {
    usage: 'link <action>',
    help: 'command.link',
    options,
    async run({ terminal, services, flags }, [word]) {
      const action = chosen(LINK_ACTIONS, word);
      const target = targetFrom(flags);
      if (action === 'listenOnly') {
        terminal.tell([{ level: 'danger', code: 'tr100m.listenOnlySilences' }]);
        if (!flags.force) throw refuse('cli.needsForce');
        await terminal.confirm(terminal.t('cli.askToGoOn'), flags.yes === true);
      }
      const { elapsedMs } = await runLinkCommand(services.ports, target, action, true);
      terminal.result({ ok: true, ...targetJson(target), elapsedMs }, () => [
        terminal.t(`tr100m.done.${action}`, { ms: elapsedMs }),
      ]);
    },
  },
];
