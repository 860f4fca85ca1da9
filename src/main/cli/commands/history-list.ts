import { daySchema, resultOf, RESULTS } from '@shared/api/history';
import type { HistoryEntry } from '@shared/api/writing';
import { describeTarget } from '@shared/devices/describe';
import { targetKey } from '@shared/devices/target';
import { failedWith, refuse, type Failure } from '@shared/failure';
import { readUserFile } from '../../services/files/read-file';
import { renderHistory, sheetFormatOf } from '../../services/history/export';
import { matching } from '../../services/history/filter';
import type { Outline } from '../../services/store/history-index';
import { placesOf } from '../../services/units/roster';
import {
  badOption,
  choiceFlag,
  namesTarget,
  numberFlag,
  optionalText,
  TARGET_OPTIONS,
  SEMICOLONS_OPTION,
  YES_OPTION,
  type CommandSpec,
  type Context,
  type Flags,
} from '../options';
import { claimOutput, csvStyleFrom } from '../output';
import { changeLines, changesJson, targetJson } from '../present';
import { leadTogether, targetFrom } from '../target';

const USUAL_LIMIT = 100;
const FILTER_FLAGS = ['unit', 'from', 'to', 'result'];

type Filter = (outline: Outline) => boolean;

function dayFlag(flags: Flags, name: string): string | undefined {
  const day = optionalText(flags, name);
  if (day !== undefined && !daySchema.safeParse(day).success) throw badOption(flags, name, 'YYYY-MM-DD');
  return day;
}

/** A name may stand for several units, such as a failed one and its spare, and a plan's name is only on some entries. */
async function namedBy({ services: { units, history } }: Context, given: string): Promise<Filter> {
  await units.load();
  const isIt = (name?: string) => name?.toLowerCase() === given.toLowerCase();
  const ids = new Set(units.all().flatMap(({ id, name }) => (isIt(id) || isIt(name) ? id : [])));
  // After a doubt the id may be another cabinet's unit, so a name does not reach across one.
  const isSure = ({ unitId, time }: Outline) => !(time < Date.parse(units.get(unitId)?.doubtedAt ?? ''));
  const plannedSo = new Set<string | undefined>();
  const collect = (outline: Outline) => {
    if (outline.unitId && isIt(outline.name) && isSure(outline)) plannedSo.add(outline.unitId);
    return false;
  };
  if (!ids.has(given)) await history.list(1, collect, { asOfStart: true, whole: false });
  return (outline) => {
    const { unitId, name } = outline;
    return (
      isIt(unitId) ||
      isIt(name) ||
      ids.has(unitId ?? '') ||
      (!name && plannedSo.has(unitId) && isSure(outline))
    );
  };
}

async function filterFrom(context: Context): Promise<Filter> {
  const { flags } = context;
  const matches = matching({
    from: dayFlag(flags, 'from'),
    to: dayFlag(flags, 'to'),
    result: choiceFlag(flags, 'result', RESULTS),
  });
  const unit = optionalText(flags, 'unit');
  const isNamed = unit === undefined ? undefined : await namedBy(context, unit);
  return (outline) => matches(outline) && (isNamed?.(outline) ?? true);
}

/** With a TARGET, the history of the unit that is there, wherever it was before. */
async function entriesFor(context: Context, limit: number, skipped: string[]): Promise<HistoryEntry[]> {
  const { terminal, services, flags } = context;
  const { history, units } = services;
  const matches = await filterFrom(context);
  const onUnreadable = ({ problems }: Failure, path: string) => (terminal.tell(problems), skipped.push(path));
  // A file with a gap would pass for the whole history.
  const whole = flags.output !== undefined;
  const options = { onUnreadable, whole, asOfStart: true };
  if (!namesTarget(flags)) {
    if (flags.port !== undefined) terminal.say(terminal.t('cli.portAlone'));
    return history.list(limit, matches, options);
  }

  const target = await targetFrom(context, { offline: true });
  const here = targetKey(target);
  await units.load();
  const present = units
    .all()
    .filter((unit) =>
      placesOf(unit)
        .slice(unit.away ? 1 : 0)
        .some(
          (place) =>
            targetKey({ ...place, port: target.port }) === here && leadTogether(place.port, target.port),
        ),
    )
    .map(({ id }) => id);
  let hasOthers = false;
  const isOfUnit = ({ unitId, place }: Outline) => {
    if (present.length === 0 || unitId === undefined) return place === here;
    hasOthers ||= place === here && !present.includes(unitId);
    return present.includes(unitId);
  };
  const entries = await history.list(limit, (each) => matches(each) && isOfUnit(each), options);
  if (hasOthers) terminal.say(terminal.t('cli.othersWereHere'));
  return entries;
}

function entryJson(entry: HistoryEntry) {
  const { id, unitId, time, state, purpose, name, target, changes } = entry;
  return {
    id,
    unitId,
    time,
    state,
    result: resultOf(entry),
    purpose,
    name,
    ...targetJson(target),
    changes: changesJson(target, changes),
  };
}

export const listHistory: CommandSpec = {
  usage: 'history',
  help: 'command.history',
  options: [
    ...TARGET_OPTIONS,
    ['--unit <name>', 'option.historyUnit'],
    ['--from <day>', 'option.fromDay'],
    ['--to <day>', 'option.toDay'],
    ['--result <result>', 'option.result'],
    ['--limit <entries>', 'option.limit'],
    ['-o, --output <file>', 'option.historyOutput'],
    ...SEMICOLONS_OPTION,
    ...YES_OPTION,
  ],
  async run(context) {
    const { terminal, services, flags } = context;
    const { t } = terminal;
    const path = optionalText(flags, 'output');
    const sheet = path === undefined ? undefined : { path, format: sheetFormatOf(path) };
    const limit = numberFlag(flags, 'limit', 1, 1e6) ?? (sheet ? Infinity : USUAL_LIMIT);
    const skipped: string[] = [];
    const entries = await entriesFor(context, limit, skipped);
    if (flags.limit === undefined && entries.length === limit)
      terminal.say(t('cli.cutAtLimit', { entries: limit }));
    if (sheet) {
      const held = await readUserFile(sheet.path)
        .then((bytes) => services.fileWorker.readSite(sheet.path, bytes))
        .catch((error: unknown) => {
          if (failedWith(error, 'file.held')) throw error;
        });
      if (held?.site?.devices.length) throw refuse('history.wouldReplacePlan', { path: sheet.path });
      const save = await claimOutput(context, sheet.path);
      const named = new Map(
        entries
          .toReversed()
          .flatMap(({ unitId, name }) =>
            unitId && name && !services.units.get(unitId)?.doubtedAt ? [[unitId, name]] : [],
          ),
      );
      const nameOf = (unitId = '') => services.units.get(unitId)?.name ?? named.get(unitId);
      await save(await renderHistory(t, entries, sheet.format, nameOf, csvStyleFrom(flags)));
    }
    terminal.result(
      { file: path, entries: entries.map(entryJson), ...(skipped.length > 0 && { skipped }) },
      () =>
        sheet
          ? [t('history.exported', { path: sheet.path, entries: entries.length })]
          : entries.flatMap((entry) => [
              `${entry.id}  ${t.dateTime(entry.time)}  ${t(`purpose.${entry.purpose}`)}: ${t(`history.state.${resultOf(entry)}`)}`,
              `  ${describeTarget(t, entry.target, entry.name)}`,
              ...changeLines(t, entry.target, entry.changes),
            ]),
    );
    if (entries.length === 0)
      terminal.say(t(FILTER_FLAGS.some((name) => name in flags) ? 'history.noMatch' : 'history.empty'));
  },
};
