import { untranslated, type Text } from '@shared/i18n/text';
import type { Dialect, Format } from '@shared/line';
import { now } from '../time';
import { EXCEPTION, ModbusUnit, wordOf, type Served } from './modbus-unit';
import { button, controlsOf, readout, type Control } from './unit';

const BAUD_CODES = [24, 48, 96, 144, 192, 384, 576, 1152, 2304];
const FALLBACK_REGISTERS = [45005, 45028, 45026] as const;
const OVERLOAD = 1 << 0;
const SETTING_CHANGED = 1 << 3;
const POWER_INTERRUPTED = 1 << 9;

const ALLOWED: Record<number, (value: number) => boolean> = {
  45000: (value) => value >= 1 && value <= 247,
  45001: (value) => BAUD_CODES.includes(value),
  45002: (value) => value <= 2,
  45003: (value) => value === 1 || value === 2,
};

export class VirtualS100 extends ModbusUnit {
  readonly type = 's100-ro8';
  readonly label: Text;
  override replyDelayMs = 2;
  protected override bootMs = 2000;
  /** What the module has stored; it runs on a copy taken at power-up. */
  readonly stored = new Map<number, number>();
  outputs = 0;
  /** A module whose watchdog ignores the register that it appears to use. */
  ignoresFallback = false;
  /** Bits of register 30027 that a fault holds set. */
  faultBits = 0;
  private active = new Map<number, number>();
  private status = POWER_INTERRUPTED;
  private unlocked = false;
  private lastRequestAt = now();

  /** The manual names three registers for the watchdog's state; each virtual module has one of them. */
  constructor(
    id: string,
    private readonly serialNumber: number,
    private fallbackRegister: (typeof FALLBACK_REGISTERS)[number] = 45005,
  ) {
    super(id);
    this.label = untranslated(`№ ${serialNumber}`);
    for (const register of [45004, fallbackRegister, 45026]) this.stored.set(register, 0);
    this.restoreFactoryLine();
  }

  get address(): number {
    return this.active.get(45000) ?? 0;
  }

  get dialect(): Dialect {
    const format = `8${'NEO'[this.active.get(45002) ?? 0]}${this.active.get(45003)}` as Format;
    return { protocol: 'rtu', baud: (this.active.get(45001) ?? 0) * 100, format };
  }

  tick(): undefined {
    const timeoutMs = (this.active.get(45004) ?? 0) * 100;
    if (timeoutMs === 0 || now() - this.lastRequestAt <= timeoutMs || this.ignoresFallback) return;
    this.outputs = (this.active.get(this.fallbackRegister) ?? 0) & 255;
  }

  protected boot(): void {
    this.active = new Map(this.stored);
    this.outputs = 0;
    this.status = POWER_INTERRUPTED;
    this.unlocked = false;
    this.lastRequestAt = now() + this.bootMs;
  }

  protected serve(fn: number, data: number[]): Served {
    this.tick();
    this.lastRequestAt = now();
    const { unlocked } = this;
    this.unlocked = false;
    const [first, count] = [wordOf(data, 0), wordOf(data, 2)];
    const acknowledged = data.slice(0, 4);

    switch (fn) {
      case 1:
        return count >= 1 && first + count <= 8
          ? [1, (this.outputs >> first) & (2 ** count - 1)]
          : EXCEPTION.address;
      case 3:
        return this.readRegisters(data, 125, (register) =>
          register === 40000 ? this.outputs : this.stored.get(register),
        );
      case 4:
        return this.readRegisters(data, 125, (register) => this.inputRegister(register));
      case 5:
        if (count !== 0 && count !== 0xff00) return EXCEPTION.value;
        return this.setCoils(first, 1, count ? 1 : 0) ?? acknowledged;
      case 15:
        return this.setCoils(first, count, data[5] ?? 0) ?? acknowledged;
      case 6:
        return this.store(first, [count], unlocked) ?? acknowledged;
      case 16:
        return (
          this.store(
            first,
            Array.from({ length: count }, (_, index) => wordOf(data, 5 + 2 * index)),
            unlocked,
          ) ?? acknowledged
        );
      case 68:
        this.unlocked = first === 20001 && count === 1 && wordOf(data, 5) === 0xa55a;
        return this.unlocked ? acknowledged : EXCEPTION.value;
      default:
        return EXCEPTION.function;
    }
  }

  protected ownControls(): Control[] {
    this.tick();
    const lamps = Array.from({ length: 8 }, (_, bit) => ((this.outputs >> bit) & 1 ? '●' : '○')).join(' ');
    return [
      readout('outputs', ['Output lamps', 'Индикаторы выходов', 'Індикатори виходів'], lamps),
      controlsOf<VirtualS100>(this).switch('ignoresFallback', [
        'Watchdog does not act',
        'Таймер не срабатывает',
        'Таймер не спрацьовує',
      ]),
      {
        kind: 'choice',
        key: 'fallbackRegister',
        label: [
          'Watchdog obeys register',
          'Таймер берёт состояние из регистра',
          'Таймер бере стан із регістра',
        ],
        value: String(this.fallbackRegister),
        options: FALLBACK_REGISTERS.map((register) => [String(register), untranslated(String(register))]),
        set: (value) => this.obey(FALLBACK_REGISTERS.find((register) => register === Number(value))),
      },
      {
        kind: 'switch',
        key: 'overloaded',
        label: ['Channel overload', 'Перегрузка канала', 'Перевантаження каналу'],
        value: this.faultBits !== 0,
        set: (on) => (this.faultBits = on ? OVERLOAD : 0),
      },
      button('reset', ['Press the reset button', 'Нажать кнопку сброса', 'Натиснути кнопку скидання'], () =>
        this.restoreFactoryLine(),
      ),
    ];
  }

  /** The registers that it had stay, and take writes that do nothing. */
  private obey(register = this.fallbackRegister): void {
    this.fallbackRegister = register;
    if (!this.stored.has(register)) this.stored.set(register, 0);
  }

  private restoreFactoryLine(): void {
    [this.serialNumber % 100, 1152, 0, 1].forEach((value, index) => this.stored.set(45000 + index, value));
    this.active = new Map(this.stored);
  }

  private inputRegister(register: number): number | undefined {
    const identity = [208, 103, 7, this.serialNumber, 0x0415, 0, 0x5c3a];
    return (
      identity[register - 30000] ?? [this.status | this.faultBits, 0, 0, 31, this.outputs][register - 30027]
    );
  }

  private setCoils(first: number, count: number, bits: number): number | undefined {
    if (count < 1 || first + count > 8) return EXCEPTION.address;
    const mask = (2 ** count - 1) << first;
    this.outputs = (this.outputs & ~mask) | ((bits << first) & mask);
    return undefined;
  }

  private store(first: number, values: number[], unlocked: boolean): number | undefined {
    if (first === 40000 && values.length === 1) return this.setCoils(0, 8, values[0] ?? 0);
    if (values.some((_, index) => !this.stored.has(first + index))) return EXCEPTION.address;
    if (first <= 45022 && !unlocked) return EXCEPTION.function;
    if (values.some((value, index) => ALLOWED[first + index]?.(value) === false)) return EXCEPTION.value;
    values.forEach((value, index) => this.stored.set(first + index, value));
    this.status |= SETTING_CHANGED;
    return undefined;
  }
}
