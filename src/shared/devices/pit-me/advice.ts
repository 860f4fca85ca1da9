import type { Notice, Proposal, Threshold } from '../description';
import type { Settings } from '../setting';
import { ageIn, calibrationDangers } from './calibration';
import { scaleOf, scaleText } from './database';
import { isLearnable, LEARNABLE } from './learnable';
import { learnedBits, privilegedBits } from './learned';
import { describeBits } from './spare-bits';
import { setpointLabel } from './settings';

const SIDES: Record<string, [Threshold['side'], Threshold['side']]> = {
  'high-low': ['above', 'below'],
  'low-low': ['below', 'below'],
  'high-high': ['above', 'above'],
};

export const operatesOnRise = (number: number, { alarmMode }: Settings): boolean =>
  SIDES[String(alarmMode)]?.[number - 1] === 'above';

export function thresholds(settings: Settings): Threshold[] {
  // With both on one side, setpoint 1 is only the early warning.
  const graver = settings.alarmMode === 'high-low' ? 0 : 1;
  return (SIDES[String(settings.alarmMode)] ?? []).flatMap((side, index): Threshold[] => {
    const key = `setpoint${index + 1}`;
    const celsius = settings[key];
    return typeof celsius === 'number'
      ? [
          {
            key,
            label: setpointLabel(index + 1),
            celsius,
            side,
            severity: index === graver ? 'error' : 'warning',
          },
        ]
      : [];
  });
}

/** Section 2.3.3 names setpoint 1 first in "pre-minimum, minimum" and "pre-maximum, maximum". */
function contradiction({ alarmMode, setpoint1, setpoint2 }: Settings): Notice[] {
  if (typeof setpoint1 !== 'number' || typeof setpoint2 !== 'number') return [];
  const warning = { level: 'warning', key: 'setpoint1' } as const;
  if (alarmMode === 'high-low' && setpoint1 <= setpoint2) return [{ ...warning, code: 'pit.alwaysInAlarm' }];
  if (alarmMode === 'low-low' && setpoint1 <= setpoint2) return [{ ...warning, code: 'pit.lowOrder' }];
  if (alarmMode === 'high-high' && setpoint1 >= setpoint2) return [{ ...warning, code: 'pit.highOrder' }];
  return [];
}

function rangeAdvice(proposal: Proposal): Notice[] {
  const { settings, changed, unit } = proposal;
  if (!unit) return [];
  const { before, image } = unit;
  const notices: Notice[] = [];
  const scale = scaleOf(image);
  if (scale && image.facts.rangeUnconfirmed && changed.some((key) => /^setpoint\d$/.test(key)))
    notices.push({ level: 'warning', code: 'pit.rangeUnconfirmed', params: { range: scaleText(scale) } });
  if (image.facts.rangeDoubted && changed.some((key) => key === 'rangeStart' || key === 'rangeEnd'))
    notices.push({ level: 'danger', code: 'pit.rangeOrderUnknown' });

  // A profile or raw bytes do not show this by themselves.
  const [from, to] = [before, settings].map((each) => `${each.rangeStart}..${each.rangeEnd}`) as [
    string,
    string,
  ];
  if (from !== to) notices.push({ level: 'warning', code: 'pit.rangeChanges', params: { from, to } });
  const keepsCalibration = settings.adcStart === before.adcStart && settings.adcEnd === before.adcEnd;
  if (
    (from !== to || settings.sensorCode !== before.sensorCode) &&
    keepsCalibration &&
    ageIn(proposal) !== 'newer'
  )
    notices.push({ level: 'warning', code: 'pit.olderNeedsCalibration' });
  return notices;
}

function learnedAdvice({ changed, unit }: Proposal): Notice[] {
  if (!unit) return [];
  return changed.filter(isLearnable).map((key) => ({
    level: 'info',
    code: 'learn.isLearned',
    key,
    params: { key: LEARNABLE[key].label, bits: describeBits(learnedBits(key, unit.image)) },
  }));
}

export function advise(proposal: Proposal): Notice[] {
  const { settings, changed, unit } = proposal;
  const notices = calibrationDangers(proposal);
  if (changed.some((key) => key === 'alarmMode' || key.startsWith('setpoint'))) {
    notices.push(...contradiction(settings));
    const now = unit?.live?.channels[0]?.temperature;
    for (const { key, label, celsius, side } of thresholds(settings)) {
      const alreadyOn = unit?.live?.alarms[key === 'setpoint1' ? 0 : 1];
      if (typeof now === 'number' && !alreadyOn && (side === 'above' ? now > celsius : now < celsius)) {
        notices.push({ level: 'warning', key, code: 'pit.wouldAlarm', params: { setpoint: label, now } });
      }
    }
  }
  const flipped = (byte: number) => Number(settings[`byte${byte}`]) ^ Number(unit?.before[`byte${byte}`]);
  if (unit && privilegedBits(unit.image).some(([byte, mask]) => flipped(byte) & mask)) {
    notices.push({ level: 'warning', code: 'pit.needsJumper' });
  }
  return [...notices, ...rangeAdvice(proposal), ...learnedAdvice(proposal)];
}
