import type { Change, Examination, Snapshot } from '@shared/api/writing';
import type { Notice } from '@shared/devices/description';
import { sameBits, type Codec, type Image } from '@shared/devices/image';
import { DEVICES, findSetting, isLineSetting } from '@shared/devices/registry';
import type { Settings } from '@shared/devices/setting';
import type { Target } from '@shared/devices/target';
import { refuse } from '@shared/failure';
import { keepsOwnSpeed, portKind } from '@shared/port';
import type { WriteStep } from '../../drivers/driver';
import { DRIVERS } from '../../drivers/registry';
import { marksOf } from '../units/evidence';

export interface Plan {
  before: Examination;
  after: Image;
  codec: Codec;
  /** Also those that need no change. */
  wanted: Settings;
  changes: Change[];
  steps: WriteStep[];
  notices: Notice[];
}

export function codecOf({ type }: Target): Codec {
  const { codec, name } = DEVICES[type];
  if (!codec) throw refuse('write.planOnly', { device: name });
  return codec;
}

const LEVELS = ['danger', 'warning', 'info'];

export const worstFirst = (notices: Notice[]): Notice[] =>
  notices.toSorted((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));

/** What a device would have to change in order to hold the wanted settings. */
export function findChanges(before: Snapshot, wanted: Settings) {
  const codec = codecOf(before.target);
  const {
    image: after,
    implied = [],
    regardless = [],
    notices: ofEncoding = [],
  } = codec.encode(before.image, wanted);
  const { settings } = codec.decode(after);

  const keys = [...new Set([...Object.keys(wanted), ...implied])];
  // A value that shows but may not be stored counts as differing, so that asking for it again writes it again.
  const stored = { ...before.image.cells };
  for (const [cell] of keys.flatMap((key) => codec.bits(key, after)))
    if (before.unstored?.includes(cell) || regardless.includes(cell))
      stored[cell] = ~(after.cells[cell] ?? 0);

  const changes = keys
    .filter((key) => !sameBits(codec.bits(key, after), stored, after.cells))
    .map((key): Change => ({
      key,
      from: before.settings[key],
      odd: before.odd[key],
      to: settings[key] ?? wanted[key] ?? '',
    }));
  return { codec, after, stored, settings, changes, ofEncoding };
}

/** The same reading, with these settings taken to be shown but not stored. */
export function asUnstored(before: Examination, settings: Settings): Examination {
  const bits = Object.keys(settings).flatMap((key) => codecOf(before.target).bits(key, before.image));
  return { ...before, unstored: [...(before.unstored ?? []), ...bits.map(([cell]) => cell)] };
}

/** Works out how to write to a device that has just been read. */
export function planWrite(before: Examination, wanted: Settings): Plan {
  const { target, live } = before;
  const { codec, after, stored, settings, changes, ofEncoding } = findChanges(before, wanted);
  if (changes.length === 0) return { before, after, codec, wanted, changes, steps: [], notices: [] };

  const changed = changes.map(({ key }) => key);
  const notices: Notice[] = [
    ...(DEVICES[target.type].advise?.({
      settings,
      changed,
      unit: { before: before.settings, image: before.image, live },
    }) ?? []),
    ...ofEncoding.map((message): Notice => ({ ...message, level: 'warning' })),
  ];
  const lineChanges = changed.filter((key) => isLineSetting(target.type, key));
  if (lineChanges.length > 0) notices.push({ level: 'info', code: 'write.masterMustFollow' });
  if (keepsOwnSpeed(portKind(target.port)) && lineChanges.some((key) => key !== 'address'))
    notices.push({ level: 'warning', code: 'write.converterWillNotFollow' });
  const steps = DRIVERS[target.type].steps({ ...before.image, cells: stored }, after);
  // Such a step sends all the cells, the others as they were read.
  const isAsked = (cell: number) => steps.some(({ cells }) => cells.includes(cell));
  if (
    before.mayBeCached &&
    steps.some(({ showsUnstored }) => showsUnstored) &&
    !before.unstored?.every(isAsked)
  )
    notices.push({ level: 'danger', code: 'write.overCached' });
  return { before, after, codec, wanted, changes, steps, notices };
}

/** All that the user agreed to in a review. If it differs at the moment of writing, nothing is written. */
export function agreedTerms({ before, after, codec, changes }: Plan): string {
  const isAction = (key: string) => findSetting(before.target.type, key)?.scope === 'action';
  return JSON.stringify([
    before.unitId,
    before.identity,
    marksOf(before),
    changes.map(({ key, from, odd, to }) => [key, to, codec.bits(key, after), isAction(key) || [from, odd]]),
  ]);
}
