import type { Tr600Live } from './live';
import type { Settings } from '../setting';
import { factorySettings } from '../validate';
import { sensorsOf, SIX } from './settings';

export interface Observation {
  seconds: number;
  live: Tr600Live;
}

export interface RelayCheck {
  relay: number;
  temperature?: number;
  expected: 'on' | 'off' | 'either';
  actual: boolean;
  verdict: 'agrees' | 'hysteresis' | 'delay' | 'latched' | 'noReading' | 'disagrees';
}

function expectation(
  plan: Settings,
  relay: number,
  { channels }: Tr600Live,
): Pick<RelayCheck, 'expected' | 'temperature'> {
  const readings = sensorsOf(plan[`relay${relay}Sensor`]).flatMap(
    (sensor) => channels[sensor - 1]?.temperature ?? [],
  );
  if (readings.length === 0) return { expected: 'off' };
  const temperature = Math.max(...readings);
  const isMinimum = Number(plan[`relay${relay}Function`]) >= 3;
  const beyond = (temperature - Number(plan[`relay${relay}Limit`])) * (isMinimum ? -1 : 1);
  // Readings are whole degrees, so one right on a switching point may lie on either side of it.
  return {
    temperature,
    expected: beyond > 0 ? 'on' : beyond < -Number(plan[`relay${relay}Hysteresis`]) ? 'off' : 'either',
  };
}

function checkRelay(plan: Settings, relay: number, seen: Observation[], latest: Observation): RelayCheck {
  const { expected, temperature } = expectation(plan, relay, latest.live);
  const actual = latest.live.alarms[relay - 1] ?? false;
  const since =
    seen[seen.findLastIndex(({ live }) => expectation(plan, relay, live).expected !== expected) + 1] ??
    latest;
  const delay = Number(plan[`relay${relay}${actual ? 'DelayOff' : 'DelayOn'}`]);

  let verdict: RelayCheck['verdict'] = 'disagrees';
  if (expected === 'either') verdict = 'hysteresis';
  else if (actual === (expected === 'on')) verdict = temperature === undefined ? 'noReading' : 'agrees';
  else if (actual && plan[`relay${relay}Latching`] === 'locked') verdict = 'latched';
  else if (latest.seconds - since.seconds < delay) verdict = 'delay';
  return { relay, temperature, expected, actual, verdict };
}

/** Compares the alarms that the plan calls for with those that the unit reports. `seen` is oldest first. */
export function checkPlan(
  given: Settings,
  seen: Observation[],
): { relays: RelayCheck[]; misplannedSensors: number[] } {
  const latest = seen.at(-1);
  if (!latest) return { relays: [], misplannedSensors: [] };
  const plan = { ...factorySettings('tr600'), ...given };
  const { channels, alarms, errorNumber } = latest.live;

  const sensorFault = channels.some(({ state }) => state !== 'ok' && state !== 'off');
  const actual = alarms[6] ?? false;
  const expected = sensorFault ? 'on' : errorNumber === 0 ? 'off' : 'either';
  const k7: RelayCheck = {
    relay: 7,
    expected,
    actual,
    verdict: expected === 'either' || actual === sensorFault ? 'agrees' : 'disagrees',
  };
  return {
    relays: [...SIX.map((relay) => checkRelay(plan, relay, seen, latest)), k7],
    misplannedSensors: SIX.filter(
      (sensor) => (plan[`sensor${sensor}Wiring`] === 'unused') !== (channels[sensor - 1]?.state === 'off'),
    ),
  };
}
