import type { BenchControl, ControlValue } from '@shared/api/bench';
import type { KnownType } from '@shared/devices/registry';
import type { Unit } from '@shared/devices/setting';
import type { Text } from '@shared/i18n/text';
import type { Dialect } from '@shared/line';
import { clamp } from '@shared/numbers';
import { now } from '../time';

export type Control = BenchControl & { set?(value: ControlValue): void };

/** Builds controls that show and set the fields of `state`. */
export function controlsOf<State extends object>(state: State) {
  const bound = (key: keyof State & string, label: Text, convert: (value: ControlValue) => unknown) => ({
    key,
    label,
    set: (value: ControlValue) => void Object.assign(state, { [key]: convert(value) }),
  });
  type Key = keyof State & string;
  return {
    number: (key: Key, label: Text, min: number, max: number, unit?: Unit): Control => ({
      ...bound(key, label, (value) => clamp(Number(value) || 0, min, max)),
      kind: 'number',
      value: Number(state[key]),
      min,
      max,
      unit,
    }),
    switch: (key: Key, label: Text): Control => ({
      ...bound(key, label, Boolean),
      kind: 'switch',
      value: Boolean(state[key]),
    }),
    choice: (key: Key, label: Text, options: [string, Text][]): Control => ({
      ...bound(key, label, (value) => options.find(([option]) => option === value)?.[0] ?? state[key]),
      kind: 'choice',
      value: String(state[key]),
      options,
    }),
  };
}

export const button = (key: string, label: Text, set: () => void): Control => ({
  kind: 'button',
  key,
  label,
  set,
});

export const readout = (key: string, label: Text, value: string): Control => ({
  kind: 'readout',
  key,
  label,
  value,
});

export type SensorCondition = 'ok' | 'open' | 'short';

export const SENSOR_CONDITIONS: [SensorCondition, Text][] = [
  ['ok', ['Healthy', 'Исправен', 'Справний']],
  ['open', ['Open', 'Обрыв', 'Обрив']],
  ['short', ['Shorted', 'Замыкание', 'Замикання']],
];

/** A slow swing of up to a degree and a half, so that trends move. */
export const wander = (phase: number): number =>
  Math.sin(now() / 9000 + phase) + 0.5 * Math.sin(now() / 2300 + 2 * phase);

/** A device at byte level. It shares no codec with the drivers, so that a mistake in one cannot cancel itself out. */
export abstract class VirtualUnit {
  powered = true;
  /** From the end of a request to the start of its reply. */
  replyDelayMs = 3;
  /** How long the unit ignores the line after a request to another address, as some firmware does. */
  deafAfterOthersMs = 0;
  /** What the unit does while it stores a write. */
  afterWrite?: 'deaf' | 'busy';
  answersEveryAddress = false;
  /** Unlike most receivers, it takes only the number of stop bits that it is set to. */
  countsStopBits = false;
  /** Such a unit is ticked often enough to keep its time. */
  readonly talksUnasked: boolean = false;
  /** The holding registers that another master on the line reads. */
  readonly polledByOthers = { first: 0, count: 1 };
  abstract readonly type: KnownType;
  abstract readonly label: Text;
  abstract readonly address: number;
  abstract readonly dialect: Dialect;
  protected bootMs = 300;
  private readyAt = -Infinity;

  constructor(readonly id: string) {}

  get running(): boolean {
    return this.powered && now() >= this.readyAt;
  }

  /** The reply to a frame, if the unit gives one. */
  abstract hear(frame: Uint8Array): Uint8Array | undefined;

  /** Runs the unit's own logic up to now, and returns anything that it says unasked. */
  abstract tick(): Uint8Array | undefined;

  powerCycle(): void {
    this.readyAt = now() + this.bootMs;
    this.boot();
  }

  controls(): Control[] {
    const setPower = (on: ControlValue) => {
      if (on && !this.powered) this.powerCycle();
      this.powered = Boolean(on);
    };
    return [
      ...this.ownControls(),
      {
        kind: 'switch',
        key: 'powered',
        label: ['Power', 'Питание', 'Живлення'],
        value: this.powered,
        set: setPower,
      },
      button('powerCycle', ['Power cycle', 'Перезапустить питание', 'Перезапустити живлення'], () =>
        this.powerCycle(),
      ),
    ];
  }

  protected abstract boot(): void;
  protected abstract ownControls(): Control[];
}
