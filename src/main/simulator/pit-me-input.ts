import { clamp } from '@shared/numbers';
import { CURVES, toCelsius, type Curve, type SensorId } from '@shared/sensors/curves';
import { controlsOf, SENSOR_CONDITIONS, wander, type Control, type SensorCondition } from './unit';

/** The converter's true line. The RTD's two points are the manual's; the others are this bench's own. */
const CONVERTERS = {
  ohm: { signals: [17, 284], codes: [-29052, 29356] },
  mV: { signals: [-4, 67], codes: [-29000, 29300] },
  coldJunction: { signals: [100, 138.51], codes: [-10895, -2471] },
} as const;

type Pair = readonly [number, number];

export const along = (value: number, [fromLow, fromHigh]: Pair, [toLow, toHigh]: Pair): number =>
  toLow + ((value - fromLow) / (fromHigh - fromLow || 1)) * (toHigh - toLow);

/** What is wired to a virtual PIT ME's terminals, and the codes that its converter makes of it. */
export class PitMeInput {
  source: 'sensor' | 'calibrator' = 'sensor';
  condition: SensorCondition = 'ok';
  signal: number;
  coldJunctionOhms = 109.73;
  coldJunctionOpen = false;
  drifted = false;
  noisy = false;
  readonly sensor: Curve;
  private samples = 0;

  constructor(
    sensor: SensorId,
    public temperature: number,
  ) {
    this.sensor = CURVES[sensor];
    this.signal = Number(this.sensor.signalAt(temperature).toFixed(3));
  }

  get calibrationSignals(): Pair {
    return CONVERTERS[this.sensor.unit].signals;
  }

  trueCode(signal: number): number {
    const { signals, codes } = CONVERTERS[this.sensor.unit];
    return Math.round(along(signal, signals, codes));
  }

  trueColdJunctionCode(ohms: number): number {
    return Math.round(along(ohms, CONVERTERS.coldJunction.signals, CONVERTERS.coldJunction.codes));
  }

  adc(): number {
    if (this.condition === 'open') return 32767;
    const ripple = this.noisy ? 90 * Math.sin(++this.samples * 2.4) : 0;
    const drift = this.drifted ? 260 : 0;
    return clamp(Math.round(this.trueCode(this.atTerminals()) + drift + ripple), -32768, 32767);
  }

  coldJunctionAdc(): number {
    if (this.coldJunctionOpen) return 32767;
    return this.trueColdJunctionCode(this.coldJunctionOhms) + (this.drifted ? 150 : 0);
  }

  controls(): Control[] {
    const control = controlsOf<PitMeInput>(this);
    const { unit, min, max } = this.sensor;
    const signal = control.number(
      'signal',
      ['Calibrator signal', 'Сигнал калибратора', 'Сигнал калібратора'],
      unit === 'ohm' ? 0 : -10,
      unit === 'ohm' ? 400 : 80,
      unit,
    );
    return [
      control.choice(
        'source',
        ['At the input', 'На входе', 'На вході'],
        [
          ['sensor', ['Sensor', 'Датчик', 'Датчик']],
          ['calibrator', ['Calibrator', 'Калибратор', 'Калібратор']],
        ],
      ),
      control.number(
        'temperature',
        ['Sensor temperature', 'Температура датчика', 'Температура датчика'],
        min,
        max,
        'celsius',
      ),
      {
        ...signal,
        set: (value) => {
          signal.set?.(value);
          this.source = 'calibrator';
        },
      },
      ...(unit === 'mV'
        ? [
            control.number(
              'coldJunctionOhms',
              ['Cold-junction input', 'Вход ТХС', 'Вхід ТХС'],
              80,
              160,
              'ohm',
            ),
          ]
        : []),
      control.choice('condition', ['Input circuit', 'Входная цепь', 'Вхідне коло'], SENSOR_CONDITIONS),
      control.switch('drifted', ['Drifted out of calibration', 'Дрейф калибровки', 'Дрейф калібрування']),
      control.switch('noisy', ['Unsteady input', 'Нестабильный вход', 'Нестабільний вхід']),
    ];
  }

  private atTerminals(): number {
    if (this.condition === 'short') return 0;
    if (this.source === 'calibrator') return this.signal;
    const signal = this.sensor.signalAt(this.temperature + 0.4 * wander(this.temperature));
    if (this.sensor.unit === 'ohm') return signal;
    return signal - this.sensor.signalAt(toCelsius(CURVES.Pt100, this.coldJunctionOhms));
  }
}
