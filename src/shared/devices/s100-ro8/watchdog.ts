import { refuse } from '../../failure';
import type { Message } from '../../i18n/message';
import type { Translator } from '../../i18n/translator';
import { round, sequence } from '../../numbers';
import { describeValue } from '../describe';
import type { Fact } from '../description';
import type { Settings } from '../setting';
import { OUTPUT_COUNT } from './settings';

const MARGIN_SECONDS = 1;
const OUTPUTS = sequence(1, OUTPUT_COUNT);

/** The lists name the outputs that are on. */
export interface WatchdogRun {
  silentSeconds: number;
  before: number[];
  expected: number[];
  after?: number[];
  /** Absent during the silence. */
  verdict?: 'passed' | 'failed' | 'inconclusive' | 'cancelled' | 'unread';
  /** Why the outputs could not be read after the silence. */
  problems?: Message[];
  /** Whether the outputs were read back as before. Absent until that has been tried. */
  restored?: boolean;
}

export const closedOutputs = (settings: Settings): number[] =>
  OUTPUTS.filter((output) => settings[`output${output}`]);

export const outputsClosing = (closed: number[]): Settings =>
  Object.fromEntries(OUTPUTS.map((output) => [`output${output}`, closed.includes(output)]));

/** Refuses a module whose watchdog cannot be tested. */
export function planRun(settings: Settings): WatchdogRun {
  const { watchdogSeconds, fallbackOutputs } = settings;
  if (!watchdogSeconds) throw refuse('s100.watchdogOff');
  if (!Array.isArray(fallbackOutputs)) throw refuse('watchdog.noRegister');
  const silentSeconds = round(Number(watchdogSeconds) + MARGIN_SECONDS, 1);
  return { silentSeconds, before: closedOutputs(settings), expected: fallbackOutputs };
}

export const runFacts = (t: Translator, run: WatchdogRun): Fact[] =>
  (['before', 'expected', 'after'] as const).flatMap((moment): Fact[] =>
    run[moment]
      ? [[t(`watchdog.${moment}`), describeValue(t, 's100-ro8', 'fallbackOutputs', run[moment])]]
      : [],
  );
