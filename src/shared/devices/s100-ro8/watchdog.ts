import { hasBit } from '../../bytes';
import { refuse } from '../../failure';
import type { Message } from '../../i18n/message';
import type { Translator } from '../../i18n/translator';
import { round, sequence } from '../../numbers';
import { describeTarget, describeValue } from '../describe';
import type { Fact } from '../description';
import { sameValue, type Settings } from '../setting';
import type { Target } from '../target';
import { OUTPUT_COUNT, REGISTER } from './settings';
import { POWER_INTERRUPTED, SETTING_CHANGED } from './status';

const MARGIN_SECONDS = 1;
const OUTPUTS = sequence(1, OUTPUT_COUNT);

/** Another module on the line, which the silence reaches too. */
export interface Bystander {
  unitId: string;
  target: Target;
  name?: string;
  before: number[];
  /** Absent if it could not be read again. */
  after?: number[];
}

/** The lists name the outputs that are on. */
export interface WatchdogRun {
  silentSeconds: number;
  before: number[];
  expected: number[];
  after?: number[];
  /** The register that held `expected`. */
  register?: number;
  /** The register was on trial: it is remembered if it passed, and put back if not. */
  onTrial?: boolean;
  /** After a failure, the manual's other registers that this module has and that have not failed. */
  untried?: number[];
  /** Absent during the silence. */
  verdict?: 'passed' | 'failed' | 'inconclusive' | 'cancelled' | 'unread';
  /** Why it is inconclusive, or what a pass does not rule out. */
  doubt?: 'restarted' | 'notInForce' | 'mayHaveRestarted';
  /** Those whose outputs changed, or could not be read again. They are never written to. */
  others?: Bystander[];
  /** Why the outputs could not be read after the silence. */
  problems?: Message[];
  /** Whether the outputs were read back as before. Absent until that has been tried. */
  restored?: boolean;
}

export const closedOutputs = (settings: Settings): number[] =>
  OUTPUTS.filter((output) => settings[`output${output}`]);

export const outputsClosing = (closed: number[]): Settings =>
  Object.fromEntries(OUTPUTS.map((output) => [`output${output}`, closed.includes(output)]));

const silenceFor = (watchdogSeconds: unknown) => round(Number(watchdogSeconds) + MARGIN_SECONDS, 1);

/** Refuses a module whose watchdog cannot be tested. */
export function planRun(settings: Settings): WatchdogRun {
  const { watchdogSeconds, fallbackOutputs } = settings;
  if (!watchdogSeconds) throw refuse('s100.watchdogOff');
  if (!Array.isArray(fallbackOutputs)) throw refuse('watchdog.noRegister');
  return {
    silentSeconds: silenceFor(watchdogSeconds),
    before: closedOutputs(settings),
    expected: fallbackOutputs,
  };
}

/** The manual does not say what clears the status bits, so a D9 that was set beforehand can hide a restart. */
export function judgeRun(
  { before, expected }: WatchdogRun,
  after: number[],
  statusBefore: number,
  statusAfter: number,
): Pick<WatchdogRun, 'verdict' | 'doubt'> {
  const verdict = 'inconclusive';
  const lostPower = hasBit(statusAfter, POWER_INTERRUPTED);
  if (lostPower && !hasBit(statusBefore, POWER_INTERRUPTED)) return { verdict, doubt: 'restarted' };
  if (hasBit(statusBefore | statusAfter, SETTING_CHANGED)) return { verdict, doubt: 'notInForce' };
  if (!sameValue(after, expected)) return { verdict: 'failed' };
  if (sameValue(before, expected)) return { verdict };
  // All off is the commonest fallback state, and D9 may stay set for good, so that doubt cannot bar a pass.
  return { verdict: 'passed', ...(lostPower && after.length === 0 && { doubt: 'mayHaveRestarted' }) };
}

/** A verdict holds only for the settings that were tested. */
export const isOutdated = ({ after, silentSeconds, expected }: WatchdogRun, settings: Settings): boolean =>
  after !== undefined &&
  (silenceFor(settings.watchdogSeconds) !== silentSeconds || !sameValue(settings.fallbackOutputs, expected));

export const verdictMessage = ({ verdict = 'cancelled', doubt }: WatchdogRun): Message => ({
  code: doubt ? `watchdog.doubt.${doubt}` : `watchdog.verdict.${verdict}`,
});

/** What became of a register on trial, or that none is left to try. */
export function registerMessages({
  verdict,
  register = 0,
  onTrial,
  restored,
  untried,
}: WatchdogRun): Message[] {
  const params = { register };
  if (verdict === 'passed' && !onTrial) return [];
  if (verdict === 'passed')
    return [
      { code: 'watchdog.remembered', params },
      ...(register === REGISTER.preset ? [{ code: 'watchdog.presetReplaced' } as const] : []),
    ];
  return [
    ...(onTrial && restored ? [{ code: 'watchdog.putBack', params } as const] : []),
    ...(onTrial && restored === false ? [{ code: 'watchdog.putBackLate', params } as const] : []),
    ...(untried?.length === 0 ? [{ code: 'watchdog.noneLeft' } as const] : []),
  ];
}

const describeOutputs = (t: Translator, outputs: number[]) =>
  describeValue(t, 's100-ro8', 'fallbackOutputs', outputs);

export const bystanderMessages = (t: Translator, { others = [] }: WatchdogRun): Message[] =>
  others.map(({ target, name, before, after }) => ({
    code: after ? 'watchdog.otherChanged' : 'watchdog.otherUnread',
    params: {
      device: describeTarget(t, target, name),
      before: describeOutputs(t, before),
      ...(after && { after: describeOutputs(t, after) }),
    },
  }));

export const runFacts = (t: Translator, run: WatchdogRun): Fact[] =>
  (['before', 'expected', 'after'] as const).flatMap((moment): Fact[] =>
    run[moment] ? [[t(`watchdog.${moment}`), describeOutputs(t, run[moment])]] : [],
  );
