import { round } from '../../numbers';
import { sameValue, type Settings } from '../setting';
import { SIX, TR600_SETTINGS } from './settings';

/** Starting points of our own, not the maker's: every limit must be checked against the machine's data sheet. */
export const STARTING_POINTS = {
  motor: {
    ...relays(['1+2+3', 130], ['1+2+3', 145], ['4+5', 85], ['4+5', 95]),
    relay2Latching: 'locked',
    relay4Latching: 'locked',
    sensor6Wiring: 'unused',
    relay6Sensor: '5',
  },
  transformer: {
    ...relays(['1+2+3', 110], ['1+2+3', 140], ['1+2+3', 155], ['4', 130], ['4', 140], ['4', 150]),
    relay1Function: 1,
    relay1Hysteresis: 20,
    relay3Function: 1,
    sensor5Wiring: 'unused',
    sensor6Wiring: 'unused',
  },
} satisfies Record<string, Settings>;

function relays(...pairs: [sensors: string, limit: number][]): Settings {
  return Object.fromEntries(
    pairs.flatMap(([sensors, limit], index) => [
      [`relay${index + 1}Sensor`, sensors],
      [`relay${index + 1}Limit`, limit],
    ]),
  );
}

/** RK = (n + 1) x RL / 2, for n sensors on one common return and a line of RL ohms there and back. */
export const twoWireCompensation = (sensors: number, lineOhms: number): number =>
  round(((sensors + 1) * lineOhms) / 2, 1);

export interface KeypadStep {
  /** The number that the Mode key brings up. */
  mode: number;
  /** What to pick with the Alarm select or the Sensor select key. */
  alarm?: number;
  sensor?: number;
  key: string;
  /** As the display shows it. */
  display: string;
}

const RELAY_MODES = ['Limit', 'Hysteresis', 'DelayOn', 'DelayOff', 'Latching', 'Function'];
const PARITY_DISPLAY: Record<string, string> = { N: 'no', O: 'odd', E: 'evn' };

/** The steps for what differs from the factory settings, in the order of the modes; the code lock comes last. */
export function keypadSteps(plan: Settings): KeypadStep[] {
  const differs = (key: string) =>
    plan[key] !== undefined &&
    !sameValue(plan[key], TR600_SETTINGS.find((spec) => spec.key === key)?.factory);
  const steps: KeypadStep[] = [];
  const add = (
    step: Omit<KeypadStep, 'display'>,
    display = String(plan[step.key]),
    needed = differs(step.key),
  ) => needed && steps.push({ ...step, display });

  RELAY_MODES.forEach((name, mode) => {
    for (const alarm of mode === 5 ? [...SIX, 7] : SIX) {
      const key = `relay${alarm}${name}`;
      if (mode === 0)
        add(
          { mode, alarm, key: `relay${alarm}Sensor` },
          String(plan[`relay${alarm}Sensor`]).replace('all', SIX.join('+')),
        );
      add({ mode, alarm, key }, name === 'Latching' ? '1' : undefined);
    }
  });
  for (const sensor of SIX) {
    const key = `sensor${sensor}Wiring`;
    add(
      { mode: 6, sensor, key },
      plan[key] === 'unused' ? 'nc' : Number(plan[`sensor${sensor}Resistance`] ?? 0).toFixed(1),
    );
  }
  const [, parity = 'E', stopBits = '1'] = String(plan.format ?? '8E1');
  add({ mode: 7, alarm: 1, key: 'protocol' }, 'Mod');
  add({ mode: 7, alarm: 2, key: 'address' });
  add({ mode: 7, alarm: 3, key: 'baud' });
  add({ mode: 7, alarm: 4, key: 'format' }, PARITY_DISPLAY[parity], parity !== 'E');
  add({ mode: 7, alarm: 5, key: 'format' }, stopBits, stopBits !== '1');
  add({ mode: 9, key: 'codeLock' }, '504');
  return steps;
}
