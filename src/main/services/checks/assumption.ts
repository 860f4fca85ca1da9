import type { Verdict } from '@shared/api/unit-check';
import type { Examination, WriteResult } from '@shared/api/writing';
import type { Settings } from '@shared/devices/setting';
import type { MessageCode } from '@shared/i18n/message';
import type { Text } from '@shared/i18n/text';
import type { TrafficEntry } from '@shared/traffic/entry';
import type { Station } from '../../bus/station';

export interface TrialOptions {
  /** The failures that say something of the unit. Any other ends the check's writes. */
  telling?: MessageCode[];
  /** What undoes it, where that is more than the same settings as they were. */
  back?: Settings;
  /** It is sent although the unit holds these values. */
  again?: boolean;
}

export interface Written {
  result: WriteResult;
  frames: TrafficEntry[];
}

/** A unit that may be written to. */
export interface Spare {
  /** As it was before the row began. */
  fresh: Examination;
  /** One transaction, which begins with a fresh read. */
  use<T>(work: (now: Examination, station: Station) => T | Promise<T>): Promise<T>;
  /** Writes, has `judge` look, and puts the unit back. */
  tryOut<T>(
    settings: Settings,
    judge: (written: Written) => T | Promise<T>,
    options?: TrialOptions,
  ): Promise<T>;
}

/** What hands do to a unit. Rows that share one are settled together. */
export interface HandStep {
  how: Text;
  /** It shows as a silence, and without one nothing is judged. */
  cutsPower?: boolean;
}

interface Claim {
  id: string;
  claim: Text;
  /** The settings whose writes are a danger once it has failed. */
  restsOn?: string[] | 'all';
  /** The behaviours that the manual allows, each as a review names it. */
  behaviours?: Record<string, Text>;
  /** It is not tried once one of these rows has failed. */
  needs?: string[];
  /** Why it cannot be tried on this unit. */
  moot?(fresh: Examination): Text | false | undefined;
}

/** Without it the driver cannot read the unit at all, so it is tried first, with requests of its own. */
export type Gate = Claim & { by: 'read'; gate(station: Station): Promise<Verdict> };
export type ReadRow = Claim & {
  by: 'read';
  check(fresh: Examination, station: Station): Verdict | Promise<Verdict>;
};
export type WriteRow = Claim & {
  by: 'write';
  how: Text;
  isGuided?: true;
  check(spare: Spare): Promise<Verdict>;
};
export type HandsRow = Claim & {
  by: 'hands';
  step: HandStep;
  check(before: Examination, now: Examination): Verdict;
};
/** Only eyes, or work that is not harmless, can settle it. */
export type WordRow = Claim & { by: 'word'; how: Text; shown?(fresh: Examination): Text };

/** One thing that a driver takes for granted. */
export type Assumption = Gate | ReadRow | WriteRow | HandsRow | WordRow;

export const howOf = (row: Assumption): Text | undefined =>
  row.by === 'hands' ? row.step.how : row.by === 'read' ? undefined : row.how;
