import type { PointIntent } from '../../api/pit-me/jobs';
import { describeChannel, NO_VALUE } from '../../devices/describe';
import { readingError, type Measuring, type Taken } from '../../devices/pit-me/accuracy';
import { shortedError, shortedPasses, type ShortedCheck } from '../../devices/pit-me/shorted-input';
import { neededPoints, switchesRightly, type SetpointCheck } from '../../devices/pit-me/switching';
import type { Pass } from '../../devices/pit-me/verification';
import { UNITS } from '../../devices/setting';
import type { Translator } from '../../i18n/translator';
import { CURVES } from '../../sensors/curves';

type Checks = Pick<Pass, 'switching' | 'shorted'>;

/** A point of the setpoints' check or the shorted input's, in the words that the screen and the record share. */
export interface CheckLine {
  intent: PointIntent;
  name: string;
  celsius: number;
  signal: string;
  isDue: boolean;
  found?: { taken: Taken; error: string; shown: string; ok: boolean };
}

export const describeReading = (t: Translator, { reading, outOfRange }: Taken): string =>
  reading === null
    ? describeChannel(t, { state: 'fault', temperature: null, outOfRange })
    : t.number(reading, 2);

export const describeSignal = (
  t: Translator,
  signal: number,
  { sensor }: Pick<Measuring, 'sensor'>,
): string => `${t.number(signal, 3)} ${t.text(UNITS[CURVES[sensor].unit])}`;

export const describeFigure = (t: Translator, value: number | undefined): string =>
  value === undefined ? NO_VALUE : t.number(value, 3);

const setpointLines = (t: Translator, check: SetpointCheck, measuring: Measuring): CheckLine[] =>
  neededPoints(check).map((point) => {
    const { number, releaseDue = false } = check;
    const { side, celsius, signal, taken } = point;
    const ok = switchesRightly(point, measuring);
    return {
      intent: { do: 'switching', number, side, signal },
      name: t(`switching.${side}`, { number }),
      celsius,
      signal: describeSignal(t, signal, measuring),
      isDue: side === 'release' ? releaseDue : !taken,
      found: taken && {
        taken,
        error: describeFigure(t, readingError({ ...taken, celsius }, measuring)),
        shown: t(taken.alarm ? 'switching.on' : 'switching.off'),
        ok,
      },
    };
  });

const shortedLines = (t: Translator, { points }: ShortedCheck, measuring: Measuring): CheckLine[] =>
  points.map((point, row) => {
    const { ohms, celsius, taken } = point;
    const ok = shortedPasses(point, measuring);
    return {
      intent: { do: 'shorted', row },
      name: t('shorted.row'),
      celsius,
      signal: `${t.number(ohms, 2)} ${t.text(UNITS.ohm)}`,
      isDue: !taken,
      found: taken && {
        taken,
        error: describeFigure(t, shortedError(point, measuring)),
        shown: `${t.number(taken.coldJunction, 2)} °C`,
        ok,
      },
    };
  });

export const checkLines = (t: Translator, { switching = [], shorted }: Checks, measuring: Measuring) => [
  ...switching.flatMap((check) => setpointLines(t, check, measuring)),
  ...(shorted ? shortedLines(t, shorted, measuring) : []),
];

/** Which settings are checked, and what is left out. */
export function checkNotes(
  t: Translator,
  { switching, shorted }: Checks,
): { text: string; isGap: boolean }[] {
  if (!switching) return [{ text: t('checks.notMade'), isGap: true }];
  const notes = switching.map(({ number, setting, skipped }) => ({
    text:
      skipped || !setting
        ? t(`switching.${skipped ?? 'invalid'}`, { number })
        : t(setting.rising ? 'switching.rising' : 'switching.falling', {
            number,
            celsius: t.number(setting.celsius),
          }),
    isGap: skipped !== undefined,
  }));
  return shorted?.skipped ? [...notes, { text: t(`shorted.${shorted.skipped}`), isGap: false }] : notes;
}
