import {
  entersTest,
  isOfTest,
  outsideTestOf,
  withoutTrialValues,
  type HistoryEntry,
  type Review,
  type Snapshot,
} from '@shared/api/writing';
import { without } from '@shared/collections';
import { parseJson } from '@shared/config-file/json';
import { checkedDescription } from '@shared/descriptions/check';
import { sameDescription, type DeviceFile } from '@shared/descriptions/format';
import type { Notice } from '@shared/devices/description';
import type { Image } from '@shared/devices/image';
import { DEVICES, findSetting } from '@shared/devices/registry';
import { restorableOf } from '@shared/devices/restorable';
import { sameValue, type Settings } from '@shared/devices/setting';
import type { Target } from '@shared/devices/target';

import { refuse } from '@shared/failure';
import { DEMO_PORT } from '@shared/port';
import { isDeepStrictEqual } from 'node:util';
import type { JobTools } from '../jobs/job';
import type { Unit } from '../store/store';
import { isStill, marksOf } from '../units/evidence';
import { locate } from '../units/locate';
import { codecOf } from '../write/plan';
import type { Meant } from '../write/unit-check';
import type { WriteHooks } from '../write/writer';

export interface RestoreOptions {
  /** Where to restore; else wherever the entry's unit is now. */
  target?: Target;
  /** The user has confirmed that it is the very unit, so its calibration goes back too. */
  sameUnit: boolean;
  withLine: boolean;
  /** The state after the entry's write instead of before it. */
  latest?: boolean;
  /** The user has chosen a spare for the entry's unit, so it is meant to be another one. */
  replacing?: boolean;
}

/** The description under which an entry was made. */
export const descriptionIn = ({ description }: HistoryEntry): DeviceFile | undefined =>
  description === undefined ? undefined : checkedDescription(parseJson(description));

const valuesOf = ({ changes }: HistoryEntry, side: 'from' | 'to'): Settings =>
  Object.fromEntries(
    changes.flatMap((change) => (change[side] === undefined ? [] : [[change.key, change[side]]])),
  );

function meantBy(entry: HistoryEntry): Meant {
  const { unitId, time, target, name, identity, backup, after } = entry;
  const decode = (image: Image) => codecOf(target).decode(image).settings;
  const states = [decode(backup), after ? decode(after) : { ...decode(backup), ...valuesOf(entry, 'to') }];
  const marks = states
    .map((settings) => marksOf({ target, identity, settings }))
    .filter((each) => each !== undefined);
  return { unitId, time, target, name, marks };
}

/** An interrupted write counts as dealt with once its unit has been written from it. Another that holds the values does not count. */
function resolving({ history, units }: JobTools, entry: HistoryEntry, { unitId }: Snapshot): WriteHooks {
  return {
    async after(result) {
      const isIts = result?.historyId
        ? unitId === (entry.unitId ?? unitId)
        : isStill(units.get(unitId) as Unit, entry);
      if (result?.ok && isIts) await history.dismiss(entry.id).catch(() => undefined);
    },
  };
}

/** What the entry's unit held, by all that is known of it now, and what a review must say of that. */
function heldIn({ units }: JobTools, entry: HistoryEntry, image: Image, found: Snapshot) {
  const { target, unitId, identity } = entry;
  return DEVICES[target.type].readBackup?.({
    image,
    outsideTest: outsideTestOf(entry),
    memory: units.get(unitId)?.memory ?? {},
    carried: descriptionIn(entry),
    other: found.unitId === unitId ? undefined : found.image,
    present: { image: found.image, isAlike: isDeepStrictEqual(identity, found.identity) },
  });
}

/** Whether the entry's write changed something that belongs to its unit alone, such as a calibration. */
const changedOwnValues = ({ target, changes }: HistoryEntry) =>
  changes.some(({ key }) => findSetting(target.type, key)?.scope === 'unit');

export async function prepareRestore(
  tools: JobTools,
  entry: HistoryEntry,
  options: RestoreOptions,
): Promise<Review> {
  const { target: stated, withLine, replacing, latest = replacing } = options;
  const { type } = entry.target;
  if (stated && stated.type !== type) throw refuse('history.otherType', { device: DEVICES[type].name });
  if (stated && stated.port !== DEMO_PORT && entry.target.port === DEMO_PORT)
    throw refuse('history.virtualBackup');
  if (latest && !entry.after && entry.changes.length > 0) throw refuse('history.endUnknown');

  const image = withoutTrialValues(entry) ?? ((latest && entry.after) || entry.backup);
  const { settings: recorded } = codecOf(entry.target).decode(image);
  const found = await locate(tools, entry, stated);
  const { settings: held = recorded, notices: ofBackup = [], own } = heldIn(tools, entry, image, found) ?? {};
  const unit = tools.units.get(found.unitId);
  const isOwnUnit = unit !== undefined && isStill(unit, entry);

  const testStates = (isOfTest(entry) && DEVICES[type].setByTests) || [];
  const takesWhole = options.sameUnit || (isOwnUnit && changedOwnValues(entry));
  const ownValuesDiffer = Object.entries(marksOf({ ...found, settings: held }) ?? {}).some(
    ([key, value]) => findSetting(type, key)?.scope === 'unit' && !sameValue(value, found.settings[key]),
  );
  const notices: Notice[] =
    !takesWhole && !replacing && ownValuesDiffer
      ? [{ level: 'warning', code: 'history.calibrationStays' }]
      : [];
  const settings = {
    ...restorableOf(type, held, { sameUnit: takesWhole, withLine }),
    ...(!takesWhole && !replacing && own),
  };
  return tools.writer.prepare({
    target: found.target,
    settings: without(settings, ...testStates),
    purpose: latest ? 'replace' : 'restore',
    name: replacing ? entry.name : undefined,
    meant: { ...meantBy(entry), isReplaced: replacing && !options.sameUnit },
    notices: [...notices, ...(takesWhole && DEVICES[type].restorable ? [] : ofBackup)],
    hooks: resolving(tools, entry, found),
  });
}

export async function prepareResume(
  tools: JobTools,
  entry: HistoryEntry,
  direction: 'finish' | 'undo',
): Promise<Review> {
  // It would enter a test state with no job to end it, and no way back on record.
  if (direction === 'finish' ? entersTest(entry) : entry.purpose === 'testEnd')
    throw refuse('history.testNotResumed');
  const { type } = entry.target;
  // Its values would mean other bits.
  if (!sameDescription(descriptionIn(entry), DEVICES[type].carried)) throw refuse('history.otherDescription');
  const commands = entry.changes.flatMap(({ key }) => (findSetting(type, key)?.isCommand ? key : []));
  if (commands.length > 0) throw refuse('history.commandNotResumed', { keys: commands.join(', ') });
  const found = await locate(tools, entry);
  // The changes carry what a write implied, such as setpoints recomputed for a new range, which `wanted` does not.
  const settings = valuesOf(entry, direction === 'undo' ? 'from' : 'to');
  const earlier = direction === 'undo' ? heldIn(tools, entry, entry.backup, found) : undefined;
  for (const [key, value] of Object.entries(earlier?.settings ?? {}))
    if (key in settings) settings[key] = value;
  return tools.writer.prepare({
    target: found.target,
    settings,
    notices: earlier?.notices.filter(({ key = '' }) => key in settings),
    purpose: direction === 'undo' ? 'restore' : entry.purpose,
    meant: meantBy(entry),
    hooks: resolving(tools, entry, found),
  });
}
