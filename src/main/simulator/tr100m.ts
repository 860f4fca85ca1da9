import type { Text } from '@shared/i18n/text';
import type { Dialect, Format } from '@shared/line';
import { now } from '../time';
import { EXCEPTION, flags, ModbusUnit, wordOf, type Served } from './modbus-unit';
import { SensorBank } from './sensor-bank';
import { button, controlsOf, readout, type Control } from './unit';

const FIRMWARE = 14;

/** Registers 100-119 as [least, most, factory]. */
const GENERAL: [number, number, number][] = [
  [50, 240, 145],
  [1, 200, 5],
  [50, 240, 155],
  [1, 200, 5],
  [0, 3, 1],
  [30, 240, 130],
  [1, 200, 20],
  [0, 300, 4],
  [0, 2, 0],
  [0, 2, 0],
  [1, 247, 1],
  [0, 1, 0],
  [0, 3, 2],
  [0, 3, 1],
  [0, 999, 0],
  [0, 2, 2],
  [0, 4, 0],
  [0, 999, 123],
  [0, 1, 0],
  [FIRMWARE, FIRMWARE, FIRMWARE],
];
const TABLE = [
  ...GENERAL,
  ...[1, 2, 3, 4].flatMap((channel): typeof GENERAL => [
    [0, 1, channel < 4 ? 1 : 0],
    [-30, 30, 0],
    [0, channel === 3 ? 2 : 3, 0],
    [-99, 999, -99],
  ]),
];

const RELAY_NAMES = ['TRIP', 'ALARM', 'FAN', 'FAULT'];
const FAN_CHANNELS = [[], [0, 1, 2], [0, 1, 2, 3], [3]];
const PTC_RATED = 130;

export class VirtualTr100m extends ModbusUnit {
  readonly type = 'tr100m';
  override readonly polledByOthers = { first: 8, count: 4 };
  /** Registers 100-135. */
  readonly settings = TABLE.map(([, , factory]) => factory);
  readonly sensors: SensorBank;
  /** The manual does not say whether line settings act at once, nor which address then answers. */
  lineActsAtOnce = true;
  repliesFromNewAddress = false;
  /** Nor whether registers 12-15 take writes outside remote control. */
  takesRelayWritesEarly = true;
  /** A unit that does not take them either ignores them or answers with an exception. */
  refusesRelayWritesAloud = false;
  eepromFault = false;
  /** In remote control, the relays stay as they are whatever is commanded. */
  relaysStick = false;
  relays = [false, false, false, false];
  /** Registers 12-15. Nothing in the manual clears them. */
  readonly commanded = [0, 0, 0, 0];
  private line: number[] = [];
  private listenOnly = false;
  /** For trip, alarm and fan: since when each channel has been over the threshold. */
  private readonly overSince: (number | undefined)[][] = [[], [], []];

  constructor(
    id: string,
    readonly label: Text,
    temperatures: number[],
    registers: Record<number, number> = {},
  ) {
    super(id);
    this.sensors = new SensorBank(temperatures);
    for (const [register, value] of Object.entries({ 109: 1, ...registers }))
      this.settings[Number(register) - 100] = value;
    this.boot();
  }

  get address(): number {
    return this.line[0] ?? 0;
  }

  get dialect(): Dialect {
    const [, ascii, baud = 0, format = 0] = this.line;
    return {
      protocol: ascii ? 'ascii' : 'rtu',
      baud: 2400 * 2 ** baud,
      format: `${ascii ? 7 : 8}${['N1', 'N2', 'E1', 'O1'][format]}` as Format,
    };
  }

  tick(): undefined {
    const channels = [0, 1, 2, 3].map((index) => this.channel(index));
    [102, 100, 105].forEach((register, relay) => {
      const since = this.overSince[relay] ?? [];
      channels.forEach(({ healthy, celsius, ptc }, index) => {
        const watched = healthy && (relay < 2 || FAN_CHANNELS[this.get(104)]?.includes(index));
        const threshold = ptc ? PTC_RATED : this.get(register);
        if (!watched || celsius < threshold - (this.exceeded(relay, index) ? this.get(register + 1) : 0))
          since[index] = undefined;
        else since[index] ??= now();
      });
    });
    channels.forEach(
      ({ enabled, celsius }, index) =>
        enabled && (this.settings[23 + 4 * index] = Math.max(this.get(123 + 4 * index), celsius)),
    );

    const fault = channels.some(({ enabled, healthy }) => enabled && !healthy);
    const automatic = [
      this.anyExceeded(0) || (fault && this.get(108) === 2),
      this.anyExceeded(1) || (fault && this.get(108) >= 1),
      this.anyExceeded(2),
      fault,
    ];
    if (this.get(109) !== 2) this.relays = automatic;
    else if (!this.relaysStick) this.relays = this.commanded.map(Boolean);
  }

  protected boot(): void {
    this.line = this.settings.slice(10, 14);
    this.replyDelayMs = 3 + this.get(114) * 0.2;
    this.listenOnly = false;
  }

  protected override replyAddress(asked: number): number {
    return this.repliesFromNewAddress ? this.address : asked;
  }

  protected serve(fn: number, data: number[]): Served {
    if (this.get(109) === 0) return undefined;
    const [register, value] = [wordOf(data, 0), wordOf(data, 2)];
    if (fn === 8 && (register === 1 || register === 4)) {
      this.listenOnly = register === 4;
      return undefined;
    }
    if (this.listenOnly) return undefined;
    this.tick();
    if (fn === 3) return this.readRegisters(data, 50, (each) => this.registerValue(each));
    if (fn === 6) return this.store(register, value > 32767 ? value - 65536 : value) ?? data;
    return fn === 8 && register === 0 ? data : EXCEPTION.function;
  }

  protected ownControls(): Control[] {
    this.tick();
    const control = controlsOf<VirtualTr100m>(this);
    return [
      readout(
        'relays',
        ['Relays operated', 'Сработавшие реле', 'Реле, що спрацювали'],
        RELAY_NAMES.filter((_, index) => this.relays[index]).join(' ') || '—',
      ),
      ...this.sensors.controls(),
      control.switch('lineActsAtOnce', [
        'Line settings act at once',
        'Настройки линии действуют сразу',
        'Налаштування лінії діють одразу',
      ]),
      control.switch('takesRelayWritesEarly', [
        'Takes relay commands in any mode',
        'Принимает команды реле в любом режиме',
        'Приймає команди реле в будь-якому режимі',
      ]),
      control.switch('relaysStick', [
        'Relays ignore commands',
        'Реле не выполняют команды',
        'Реле не виконують команд',
      ]),
      control.switch('eepromFault', ['EEPROM fault', 'Отказ EEPROM', 'Відмова EEPROM']),
      button(
        'keypadRs485',
        ['Keypad: set rSA to 1', 'Клавиатура: rSA = 1', 'Клавіатура: rSA = 1'],
        () => (this.settings[9] = 1),
      ),
    ];
  }

  private get(register: number): number {
    return this.settings[register - 100] ?? 0;
  }

  private channel(index: number) {
    const enabled = this.get(120 + 4 * index) === 1;
    const { condition, celsius } = this.sensors.read(index);
    const shown = condition === 'ok' ? celsius + this.get(121 + 4 * index) : condition === 'open' ? 999 : -99;
    return {
      enabled,
      condition,
      healthy: enabled && condition === 'ok',
      celsius: enabled ? shown : 0,
      ptc: this.get(122 + 4 * index) === 3,
    };
  }

  private exceeded(relay: number, channel: number): boolean {
    return now() - (this.overSince[relay]?.[channel] ?? Infinity) >= this.get(107) * 1000;
  }

  private anyExceeded(relay: number): boolean {
    return [0, 1, 2, 3].some((channel) => this.exceeded(relay, channel));
  }

  private channelBits(index: number): number {
    const { enabled, condition } = this.channel(index);
    return enabled
      ? flags(
          condition === 'short',
          condition === 'open',
          ...[0, 1, 2].map((relay) => this.exceeded(relay, index)),
        )
      : 0;
  }

  private registerValue(register: number): number | undefined {
    if (register >= 100) return this.settings[register - 100];
    if (register >= 12) return this.commanded[register - 12];
    if (register >= 8) return this.channel(register - 8).celsius;
    if (register >= 4) return this.channelBits(register - 4);
    if (register < 2) return register === 0 ? 4 : FIRMWARE;
    const faults = [0, 1, 2, 3].reduce(
      (bits, index) => bits | (this.channelBits(index) << 1),
      Number(this.eepromFault),
    );
    return register === 3 ? faults : flags(faults !== 0, ...this.relays);
  }

  private store(register: number, value: number): number | undefined {
    if (register >= 12 && register <= 15) {
      if (value !== 0 && value !== 1) return EXCEPTION.value;
      if (this.takesRelayWritesEarly || this.get(109) === 2) this.commanded[register - 12] = value;
      else if (this.refusesRelayWritesAloud) return EXCEPTION.value;
    } else {
      const [least, most] = TABLE[register - 100] ?? [];
      if (least === undefined || most === undefined || register === 119) return EXCEPTION.address;
      if (value < least || value > most) return EXCEPTION.value;
      this.settings[register - 100] = value;
      if (register === 118 && value === 1)
        TABLE.forEach(([, , factory], index) => index === 17 || (this.settings[index] = factory));
      if (this.lineActsAtOnce && register >= 110 && register <= 118) this.boot();
    }
    this.tick();
    return undefined;
  }
}
