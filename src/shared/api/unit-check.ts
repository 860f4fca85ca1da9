import { z } from 'zod';
import type { Cells } from '../devices/image';
import type { Identity } from '../devices/live';
import type { DeviceType } from '../devices/registry';
import type { FailureData } from '../failure';
import type { Text } from '../i18n/text';
import type { Translator } from '../i18n/translator';
import type { Route } from '../line';
import type { PortKind } from '../port';
import { jobKind } from './jobs';

export type CheckStatus = 'holds' | 'fails' | 'not-tried';

/** What settles a row: reads alone, a write that is undone, a watched step by hand, or the user's word. */
export type Means = 'read' | 'write' | 'hands' | 'word';

export interface Verdict {
  status: CheckStatus;
  evidence: Text;
  /** Which of two allowed behaviours was seen. */
  seen?: string;
}

export interface CheckRow extends Verdict {
  id: string;
  by: Means;
  claim: Text;
  how?: Text;
  /** It is started by itself, after the user has done what `how` says. */
  isGuided?: boolean;
  /** It cannot be tried on this unit, and the evidence says why. */
  isMoot?: boolean;
  /** What an earlier check of this unit found. */
  earlier?: { status: CheckStatus; time: string };
}

const id = z.string().max(100);
const stageSchema = z.discriminatedUnion('do', [
  z.object({ do: z.literal('read') }),
  /** With no id, every write that needs no hands. */
  z.object({ do: z.literal('write'), id: id.optional() }),
  z.object({ do: z.literal('watch'), id }),
  z.object({ do: z.literal('answer'), id, holds: z.boolean() }),
]);
export type Stage = z.infer<typeof stageSchema>;

export interface UnitCheckState {
  time: string;
  versions: Record<string, string | undefined>;
  /** The port's name and the unit's stay out, since the result is meant to be sent on. */
  unit: Route & { type: DeviceType; link: PortKind; identity?: Identity };
  rows: CheckRow[];
  /** What was done, in order. A frame is its time in ms, its kind and its bytes, with dots for those of a password. */
  stages: (Stage & { frames: string[]; problems?: string[] })[];
  /** The row that is being tried. */
  trying?: string;
  /** That row waits for hands, or they have done their part. */
  hands?: 'awaited' | 'done';
  /** After writes: whether all of the unit's memory read back as it was before them. */
  restored?: boolean;
  /** That memory, for as long as it has not. */
  asFound?: Cells;
  /** It missed a request while it stored a trial's value, and so may have restarted with that. */
  wasSilent?: boolean;
  /** Why the last stage ended early. */
  failure?: FailureData;
}

const intentSchema = z.union([
  stageSchema,
  z.object({ do: z.literal('done') }),
  /** Drops all that checks have found on this unit. */
  z.object({ do: z.literal('forget') }),
]);
export type CheckIntent = z.infer<typeof intentSchema>;

export const UNIT_CHECK = jobKind<UnitCheckState>()('unit-check', z.object({}), intentSchema);

export const evidenceOf = (t: Translator, { evidence, status, earlier }: CheckRow): string =>
  t.text(evidence) +
  (earlier && status === 'not-tried'
    ? ` ${t('check.earlier', { time: t.dateTime(earlier.time), status: t(`check.status.${earlier.status}`) })}`
    : '');

/** One step by hand settles both. */
export const inOneStep = (a: CheckRow | undefined, b: CheckRow | undefined): boolean =>
  a?.by === 'hands' && b?.by === 'hands' && !a.isMoot && !b.isMoot && a.how?.[0] === b.how?.[0];

export const countsOf = ({ rows }: UnitCheckState) => {
  const count = (wanted: CheckStatus) => rows.filter(({ status }) => status === wanted).length;
  return { holds: count('holds'), fails: count('fails'), notTried: count('not-tried') };
};

/** The file that a user sends in. It is in English, whatever their language. */
export function resultFile(state: UnitCheckState): string {
  const { time, versions, unit, rows, stages, restored } = state;
  const checks = rows.map(({ id, claim, status, evidence, seen }) => ({
    id,
    claim: claim[0],
    status,
    evidence: evidence[0],
    seen,
  }));
  const result = { time, versions, unit, restored, checks, stages };
  return `${JSON.stringify({ format: 'buswright-unit-check', version: 1, ...result }, null, 1)}\n`;
}
