import { controlsOf, SENSOR_CONDITIONS, wander, type Control, type SensorCondition } from './unit';

/** The sensors wired to a virtual temperature relay. */
export class SensorBank {
  readonly sensors: { temperature: number; condition: SensorCondition }[];
  moving = true;

  constructor(temperatures: number[]) {
    this.sensors = temperatures.map((temperature) => ({ temperature, condition: 'ok' }));
  }

  read(index: number): { celsius: number; condition: SensorCondition } {
    const { temperature = 0, condition = 'open' } = this.sensors[index] ?? {};
    return { celsius: Math.round(temperature + (this.moving ? wander(index * 1.7) : 0)), condition };
  }

  controls(): Control[] {
    return [
      ...this.sensors.flatMap((sensor, index) => {
        const [control, n] = [controlsOf(sensor), index + 1];
        return [
          control.number(
            'temperature',
            [`Temperature ${n}`, `Температура ${n}`, `Температура ${n}`],
            -60,
            300,
            'celsius',
          ),
          control.choice('condition', [`Sensor ${n}`, `Датчик ${n}`, `Датчик ${n}`], SENSOR_CONDITIONS),
        ].map((each) => ({ ...each, key: `${each.key}${n}` }));
      }),
      controlsOf<SensorBank>(this).switch('moving', [
        'Temperatures move',
        'Температуры меняются',
        'Температури змінюються',
      ]),
    ];
  }
}
