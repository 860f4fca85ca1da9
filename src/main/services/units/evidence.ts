import type { Sighting } from '@shared/api/writing';
import { without } from '@shared/collections';
import { DEVICES } from '@shared/devices/registry';
import { sameValue, type Settings } from '@shared/devices/setting';
import { EDITION_MARK } from '@shared/devices/unit';
import { DEMO_PORT } from '@shared/port';
import type { Unit } from '../store/store';

/** Nobody swaps a unit and has the other running within this time. */
export const UNBROKEN_CONTACT_MS = 3000;

export const marksOf = ({
  target,
  identity,
  settings,
}: Pick<Sighting, 'target' | 'identity' | 'settings'>): Settings | undefined =>
  DEVICES[target.type].evidence?.marks(identity, settings);

/** The marks in which `seen` agrees with none of the others. A write that was cut short leaves some of each. */
export const strangeMarks = (seen: Settings, ...known: Settings[]): string[] =>
  known.some((marks) => (marks[EDITION_MARK] ?? seen[EDITION_MARK]) !== seen[EDITION_MARK])
    ? []
    : Object.keys(Object.assign({}, ...known, without(seen, EDITION_MARK)) as Settings).filter(
        (key) => !known.some((marks) => sameValue(marks[key], seen[key])),
      );

export const shows = ({ evidence, expected }: Unit, marks: Settings | undefined): boolean =>
  evidence !== undefined &&
  marks !== undefined &&
  strangeMarks(marks, evidence, expected?.evidence ?? evidence).length === 0;

/** Whether the unit that answers is the given one, with nothing to doubt that since `time`. */
export const isStill = (unit: Unit, { unitId, time }: { unitId?: string; time: string }): boolean =>
  unit.id === unitId && (unit.doubtedAt ?? '') <= time;

/** A unit that was verified at a desk is later reached through a converter, and an adapter gets a new name in another socket. */
export const isOnAnotherPort = (known: Unit, { target, evidence }: Unit): boolean =>
  known.target.type === target.type &&
  known.target.address === target.address &&
  known.target.port !== target.port &&
  ![known.target.port, target.port].includes(DEMO_PORT) &&
  shows(known, evidence);
