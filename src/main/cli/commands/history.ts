import type { HistoryEntry } from '@shared/api/writing';
import { describeTarget } from '@shared/devices/describe';
import { targetKey, type Target } from '@shared/devices/target';
import { refuse, toFailure } from '@shared/failure';
import { prepareRestore, prepareResume } from '../../services/history/restore';
import { placesOf } from '../../services/units/roster';
import {
  namesTarget,
  numberFlag,
  TARGET_OPTIONS,
  targetFrom,
  timingFrom,
  WRITE_OPTIONS,
  type CommandSpec,
  type Context,
} from '../options';
import { changeLines, changesJson, reviewAndWrite, targetJson } from '../present';

/** With a TARGET, the history of the unit that is there, wherever it was before. */
async function entriesFor({ terminal, services, flags }: Context): Promise<HistoryEntry[]> {
  const { history, units } = services;
  const limit = numberFlag(flags, 'limit', 1, 1e6) ?? 100;
  const onUnreadable = (error: unknown) => terminal.tell(toFailure(error).problems);
  if (!namesTarget(flags)) return history.list(limit, undefined, onUnreadable);

  const target = targetFrom(flags);
  const isHere = (place: Target) => targetKey(place) === targetKey(target);
  await units.load();
  const present = units
    .all()
    .filter((unit) =>
      placesOf(unit)
        .slice(unit.away ? 1 : 0)
        .some(isHere),
    )
    .map(({ id }) => id);
  let ofOthers = 0;
  const isWanted = (entry: HistoryEntry) => {
    if (present.length === 0 || entry.unitId === undefined) return isHere(entry.target);
    if (!present.includes(entry.unitId) && isHere(entry.target)) ofOthers++;
    return present.includes(entry.unitId);
  };
  const entries = await history.list(limit, isWanted, onUnreadable);
  if (ofOthers > 0) terminal.say(terminal.t('cli.othersWereHere'));
  return entries;
}

/** What a TARGET leaves out is the entry's. With only a port, it is the same unit on another adapter. */
function restoreTarget({ services, flags }: Context, entry: HistoryEntry): Target | undefined {
  if (!namesTarget(flags) && flags.port === undefined) return undefined;
  const { type, address, protocol, baud, format } = services.units.get(entry.unitId)?.target ?? entry.target;
  const line =
    flags.address === undefined && flags.protocol === undefined
      ? { protocol, baud: String(baud), format }
      : {};
  return targetFrom({ device: type, address: String(address), ...line, ...flags });
}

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
    async run(context) {
      const { terminal } = context;
      const { t } = terminal;
      const entries = await entriesFor(context);
      const document = {
        entries: entries.map(({ id, unitId, time, state, purpose, name, target, changes }) => ({
          id,
          unitId,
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
      const stored = await services.history.get(id);
      const { timeoutMs = stored.target.timeoutMs, pauseMs = stored.target.pauseMs } = timingFrom(flags);
      const entry = { ...stored, target: { ...stored.target, timeoutMs, pauseMs } };
      const target = restoreTarget(context, entry);
      if ((flags.finish || flags.undo) && (target || (flags.finish && flags.undo)))
        throw refuse('cli.badUsage');
      if (flags.finish || flags.undo)
        return reviewAndWrite(
          context,
          await prepareResume(services, entry, flags.finish ? 'finish' : 'undo'),
        );
      const options = {
        target,
        sameUnit: flags.sameUnit === true,
        withLine: flags.withLine === true,
        latest: flags.latest === true,
        // These three together are the way to put in a spare.
        replacing: namesTarget(flags) && flags.latest === true && flags.withLine === true,
      };
      return reviewAndWrite(context, await prepareRestore(services, entry, options));
    },
  },
];
