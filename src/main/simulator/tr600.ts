import type { Text } from '@shared/i18n/text';
import type { Dialect } from '@shared/line';
import { now } from '../time';
import { SensorBank } from './sensor-bank';
import { controlsOf, VirtualUnit, type Control } from './unit';

const TELEGRAM_INTERVAL_MS = 3000;
const HYSTERESIS = 3;
const STX = '\x02';

const checksum = (text: string) =>
  String(Buffer.from(text, 'latin1').reduce((sum, byte) => sum ^ byte, 0)).padStart(3, '0');

const signed = (value: number) => (value < 0 ? '-' : '+') + String(Math.abs(value)).padStart(3, '0');

/** Each relay watches the sensor of its own number, as from the factory. Inputs beyond the given temperatures are unused. */
export class VirtualTr600 extends VirtualUnit {
  readonly type = 'tr600';
  override readonly talksUnasked = true;
  readonly label: Text = ['Motor', 'Двигатель', 'Двигун'];
  dialect: Dialect = { protocol: 'ziehl', baud: 9600, format: '8E1' };
  override replyDelayMs = 8;
  readonly sensors: SensorBank;
  name = 'TR600';
  limit = 100;
  errorNumber = 0;
  nextTelegramAt = now() + TELEGRAM_INTERVAL_MS / 2;
  private alarms = Array<boolean>(6).fill(false);

  constructor(
    id: string,
    public address: number,
    temperatures: number[],
  ) {
    super(id);
    this.sensors = new SensorBank(temperatures);
  }

  hear(frame: Uint8Array): Uint8Array | undefined {
    const text = Buffer.from(frame).toString('latin1');
    const [, address, check] = /^.(\d\d)[rR]0(\d{3})\r\n$/s.exec(text) ?? [];
    const start = text.charAt(0);
    const isOurs = this.address !== 0 && Number(address) === this.address && ['s', 'S', STX].includes(start);
    return isOurs && check === checksum(text.slice(0, 5)) ? this.telegram(start) : undefined;
  }

  tick(): Uint8Array | undefined {
    if (this.address !== 0 || now() < this.nextTelegramAt) return undefined;
    this.nextTelegramAt = now() + TELEGRAM_INTERVAL_MS;
    return this.telegram(STX);
  }

  protected boot(): void {
    this.alarms.fill(false);
  }

  protected ownControls(): Control[] {
    const control = controlsOf<VirtualTr600>(this);
    return [
      ...this.sensors.controls(),
      control.number(
        'limit',
        ['Keypad: every limit', 'Клавиатура: все пределы', 'Клавіатура: усі межі'],
        -199,
        800,
        'celsius',
      ),
      control.number('errorNumber', ['Internal error', 'Внутренняя ошибка', 'Внутрішня помилка'], 0, 99),
      control.number('address', ['Keypad: address', 'Клавиатура: адрес', 'Клавіатура: адреса'], 0, 99),
    ];
  }

  private telegram(start: string): Uint8Array {
    const inputs = this.alarms.map((_, index) =>
      index < this.sensors.sensors.length ? this.sensors.read(index) : undefined,
    );
    this.alarms = inputs.map(
      (input, index) =>
        input?.condition === 'ok' && input.celsius >= this.limit - (this.alarms[index] ? HYSTERESIS - 1 : 0),
    );
    const fault = this.errorNumber !== 0 || inputs.some((input) => input && input.condition !== 'ok');
    const values = inputs.map((input) =>
      signed(input ? { ok: input.celsius, open: 999, short: -999 }[input.condition] : 980),
    );
    const fields = [
      this.name,
      String(this.address).padStart(2, '0'),
      0,
      ...values,
      ...[...this.alarms, fault].map(Number),
      String(Math.round(this.errorNumber)).padStart(2, '0'),
    ];
    const text = `${start}${fields.join(';')};`;
    return Buffer.from(`${text}${checksum(text)}\r\n`, 'latin1');
  }
}
