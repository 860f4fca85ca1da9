import { describeTarget } from '@shared/devices/describe';
import { refuse, toFailure } from '@shared/failure';
import { prepareRestore, prepareResume } from '../../services/history/restore';
import {
  namesTarget,
  numberFlag,
  TARGET_OPTIONS,
  targetFrom,
  WRITE_OPTIONS,
  type CommandSpec,
} from '../options';
import { changeLines, changesJson, reviewAndWrite, targetJson } from '../present';

export const HISTORY_COMMANDS: CommandSpec[] = [
  {
    usage: 'backup',
    help: 'command.backup',
    options: TARGET_OPTIONS,
    async run({ terminal, services, flags }) {
      const { id, target } = await services.writer.backUp(targetFrom(flags));
      terminal.result({ ok: true, ...targetJson(target), historyId: id }, () => [
        terminal.t('cli.backupKept', { id }),
      ]);
    },
  },
  {
    usage: 'history',
    help: 'command.history',
    options: [...TARGET_OPTIONS, ['--limit <entries>', 'option.limit']],
    async run({ terminal, services, flags }) {
      const { t } = terminal;
      const only = namesTarget(flags) ? targetFrom(flags) : undefined;
      const entries = await services.history.list(numberFlag(flags, 'limit', 1, 1e6) ?? 100, only, (error) =>
        terminal.tell(toFailure(error).problems),
      );
      const document = {
        entries: entries.map(({ id, time, state, purpose, name, target, changes }) => ({
          id,
          time,
          state,
          purpose,
          name,
          ...targetJson(target),
          changes: changesJson(target, changes),
        })),
      };
      terminal.result(document, () =>
        entries.flatMap(({ id, time, state, purpose, name, target, changes }) => [
          `${id}  ${t.dateTime(time)}  ${t(`purpose.${purpose}`)}: ${t(`history.state.${state}`)}`,
          `  ${describeTarget(t, target, name)}`,
          ...changeLines(t, target, changes),
        ]),
      );
      if (entries.length === 0) terminal.say(t('history.empty'));
    },
  },
  {
    usage: 'restore <id>',
    help: 'command.restore',
    options: [
      ...TARGET_OPTIONS,
      ...WRITE_OPTIONS,
      ['--with-line', 'option.withLine'],
      ['--same-unit', 'option.sameUnit'],
      ['--latest', 'option.latest'],
      ['--finish', 'option.finish'],
      ['--undo', 'option.undo'],
    ],
    async run(context, [id = '']) {
      const { services, flags } = context;
      const entry = await services.history.get(id);
      const target =
        namesTarget(flags) || flags.port !== undefined
          ? targetFrom({ device: entry.target.type, address: String(entry.target.address), ...flags })
          : undefined;
      if ((flags.finish || flags.undo) && (target || (flags.finish && flags.undo)))
        throw refuse('cli.badUsage');
      if (flags.finish || flags.undo)
        return reviewAndWrite(
          context,
          await prepareResume(services.writer, entry, flags.finish ? 'finish' : 'undo'),
        );
      const options = {
        target,
        sameUnit: flags.sameUnit === true,
        withLine: flags.withLine === true,
        latest: flags.latest === true,
      };
      if (entry.target.type === 'pit-me' && !options.sameUnit)
        context.terminal.say(context.terminal.t('cli.calibrationStays'));
      return reviewAndWrite(context, await prepareRestore(services.writer, entry, options));
    },
  },
];
