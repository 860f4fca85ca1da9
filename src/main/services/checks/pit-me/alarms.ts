import type { Verdict } from '@shared/api/unit-check';
import type { Examination } from '@shared/api/writing';
import { describeValue } from '@shared/devices/describe';
import { thresholds } from '@shared/devices/pit-me/advice';
import { BYTE, FULL_SCALE, wordIn } from '@shared/devices/pit-me/database';
import type { PitMeLive } from '@shared/devices/pit-me/live';
import { notTried, readingOf, said, together, verdict, worded } from '../verdicts';

/** The manual names no hysteresis, so a reading this near a setpoint shows nothing. */
const NEAR_CODES = 0.03 * FULL_SCALE;

/** Whether the flags are what the stored bytes make of the present code. It needs no range. */
export function alarmVerdict(now: Examination): Verdict {
  const { code, alarms, channels } = now.live as PitMeLive;
  const { alarmMode = '' } = now.settings;
  const [setpoint1 = 0, setpoint2 = 0] = [BYTE.setpoint1, BYTE.setpoint2].map((byte) =>
    wordIn(now.image.cells, byte),
  );
  const mode = worded((t) => describeValue(t, 'pit-me', 'alarmMode', now.settings.alarmMode));
  const evidence = together(
    said('check.pit.alarms', { mode, setpoint1, setpoint2, code }),
    readingOf(now, (index) => index === 1 || index === 2),
  );
  if (channels[0]?.state !== 'ok') return notTried(said('check.noReading'));
  // The thresholds are given in codes here, where they are usually in °C.
  const limits = thresholds({ alarmMode, setpoint1, setpoint2 });
  if (limits.some(({ celsius }) => Math.abs(code - celsius) < NEAR_CODES))
    return notTried(evidence, said('check.pit.nearSetpoint'));
  return verdict(
    limits.length === 2 &&
      limits.every(({ celsius, side }, index) => (alarms[index] === (side === 'above')) === code > celsius),
    evidence,
  );
}
