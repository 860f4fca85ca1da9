import type { Text } from '@shared/i18n/text';
import type { Dialect } from '@shared/line';
import { clamp } from '@shared/numbers';
import { CURVES, toCelsius, type Curve, type SensorId } from '@shared/sensors/curves';
import { now } from '../time';
import { bytesOfWords, EXCEPTION, flags, ModbusUnit, wordOf, type Served } from './modbus-unit';
import { along, PitMeInput } from './pit-me-input';
import { lockedBits, pmServControls } from './pit-me-places';
import { controlsOf, type Control } from './unit';

/** The manual does not give the sensor codes. These belong to the bench alone and say nothing about real units. */
const BENCH_SENSOR_CODES: Record<Curve['unit'], SensorId[]> = {
  ohm: ['50P', '100P', '50M', '100M', 'Pt100', '100N'],
  mV: ['K', 'L', 'J', 'E', 'T', 'R', 'S', 'B'],
};

const EEPROM_WRITE_MS = 560;
const WRITE_STATUS = { noWrite: 1, garbled: 3, eeprom: 5, busy: 6, refused: 7 } as const;

/** Offsets from 0, one less than the manual's byte numbers. */
const needsJumper = (offset: number) =>
  offset < 4 ||
  offset === 9 ||
  offset === 10 ||
  (offset >= 12 && offset < 16) ||
  (offset >= 18 && offset < 38);

const lockedIn = (offset: number) => (needsJumper(offset) ? 0xff : lockedBits(offset));

export interface PitMeOptions {
  address: number;
  sensor: SensorId;
  range: [number, number];
  temperature: number;
  /** Made before 12.2018, and so calibrated at the ends of its range. */
  older?: boolean;
}

export class VirtualPitMe extends ModbusUnit {
  readonly type = 'pit-me';
  readonly label: Text;
  dialect: Dialect = { protocol: 'rtu', baud: 9600, format: '8N2' };
  override replyDelayMs = 11;
  readonly database = Buffer.alloc(40);
  readonly input: PitMeInput;
  /** Not the manual's 0x64, so that the bench is known for what it is on any port. */
  modificationCode = 0xbe;
  jumper = false;
  eeprom: 'ok' | 'once' | 'always' = 'ok';
  /** The manual allows both: refusing a privileged write with exception 07, or quietly keeping the old bytes. */
  refusesAloud: boolean;
  private write?: { doneAt: number; status?: number };

  constructor(
    id: string,
    private readonly options: PitMeOptions,
  ) {
    super(id);
    const { address, sensor, range, temperature } = options;
    this.input = new PitMeInput(sensor, temperature);
    const { unit, gostName } = this.input.sensor;
    this.refusesAloud = unit === 'mV';
    const span = `${range[0]}..${range[1]} °C`;
    this.label = [`${sensor}, ${span}`, `${gostName}, ${span}`, `${gostName}, ${span}`];

    const { database, input } = this;
    const sensorCode = BENCH_SENSOR_CODES[unit].indexOf(sensor);
    database.writeInt16LE(1638, 5);
    database.writeInt16LE(6553, 7);
    database.set([sensorCode, Math.abs(range[1] - range[0]) % 13, address], 9);
    database.writeInt16LE(range[0], 18);
    database.writeInt16LE(range[1], 20);
    for (let offset = 22; offset < 38; offset++)
      database[offset] = (offset * 37 + sensorCode * 11 + range[1]) & 255;
    this.calibrationSignals().forEach((signal, index) =>
      database.writeInt16LE(input.trueCode(signal), 2 * index),
    );
    // Normally open contacts, at the bench's own place for them.
    database[4] = 0x40;
    if (unit === 'mV') {
      database.writeInt16LE(input.trueColdJunctionCode(100), 12);
      database.writeInt16LE(input.trueColdJunctionCode(138.51), 14);
      database.writeInt16LE(1320 + sensorCode, 16);
    }
  }

  get address(): number {
    return this.database[11] ?? 0;
  }

  tick(): undefined {}

  protected boot(): void {
    this.write = undefined;
  }

  protected serve(fn: number, data: number[]): Served {
    if (fn === 14) return this.writeStatus();
    if (this.write && now() < this.write.doneAt) return fn === 69 ? undefined : WRITE_STATUS.busy;
    if (fn === 69) return this.startWrite(data);
    if (fn === 17) return [3, 1, 2, this.modificationCode];
    if (fn === 68) return data.length === 0 ? [40, ...this.database] : EXCEPTION.value;

    const { code, celsius, signal, status, adc, coldJunctionCode, coldJunctionAdc, first, second } =
      this.measure();
    const floats = Buffer.alloc(8);
    floats.writeFloatBE(celsius, 0);
    floats.writeFloatBE(signal, 4);
    switch (fn) {
      case 1:
        return wordOf(data, 0) === 0 && wordOf(data, 2) <= 2 ? [1, flags(second, first)] : EXCEPTION.address;
      case 3:
        return this.readRegisters(data, 125, (register) => (register === 0 ? code : undefined));
      case 4:
        return this.readRegisters(data, 125, (register) =>
          register < 4 ? floats.readUInt16BE(2 * register) : undefined,
        );
      case 71:
        return [
          9,
          ...bytesOfWords([code]),
          status,
          ...bytesOfWords([adc, coldJunctionCode, coldJunctionAdc]),
        ];
      default:
        return EXCEPTION.function;
    }
  }

  protected ownControls(): Control[] {
    const control = controlsOf<VirtualPitMe>(this);
    return [
      ...this.input.controls(),
      control.switch('jumper', ['Jumper S1 fitted', 'Перемычка S1 установлена', 'Перемичку S1 встановлено']),
      control.choice(
        'eeprom',
        ['EEPROM error', 'Ошибка EEPROM', 'Помилка EEPROM'],
        [
          ['ok', ['None', 'Нет', 'Немає']],
          ['once', ['On the next write', 'При следующей записи', 'Під час наступного запису']],
          ['always', ['On every write', 'При каждой записи', 'Під час кожного запису']],
        ],
      ),
      ...pmServControls(this, this.input.sensor.unit === 'ohm'),
    ];
  }

  private startWrite(data: number[]): undefined {
    const doneAt = now() + EEPROM_WRITE_MS;
    const touchesLocked =
      !this.jumper && data.some((byte, offset) => (byte ^ (this.database[offset] ?? 0)) & lockedIn(offset));
    if (data.length !== 40) this.write = { doneAt: now(), status: WRITE_STATUS.garbled };
    else if (touchesLocked && this.refusesAloud) this.write = { doneAt: now(), status: WRITE_STATUS.refused };
    else if (this.eeprom !== 'ok') this.write = { doneAt, status: WRITE_STATUS.eeprom };
    else {
      data.forEach((byte, offset) => {
        const kept = this.jumper ? 0 : lockedIn(offset);
        this.database[offset] = (byte & ~kept) | ((this.database[offset] ?? 0) & kept);
      });
      this.write = { doneAt };
    }
    if (this.eeprom === 'once') this.eeprom = 'ok';
  }

  private writeStatus(): Served {
    const { write } = this;
    if (!write) return WRITE_STATUS.noWrite;
    if (now() < write.doneAt) return WRITE_STATUS.busy;
    this.write = undefined;
    return write.status ?? [];
  }

  private words(offset: number): [number, number] {
    return [this.database.readInt16LE(offset), this.database.readInt16LE(offset + 2)];
  }

  private curve(): Curve {
    return CURVES[BENCH_SENSOR_CODES[this.input.sensor.unit][this.database[9] ?? 0] ?? this.options.sensor];
  }

  private calibrationSignals(): readonly [number, number] {
    const [start, end] = this.words(18);
    return this.options.older
      ? [this.curve().signalAt(start), this.curve().signalAt(end)]
      : this.input.calibrationSignals;
  }

  private measure() {
    const { input, database } = this;
    const curve = this.curve();
    const thermocouple = curve.unit === 'mV';
    const adc = input.adc();
    const coldJunctionAdc = thermocouple ? input.coldJunctionAdc() : 0;
    const coldJunctionOhms = clamp(along(coldJunctionAdc, this.words(12), [100, 138.51]), 80, 160);
    const coldJunction = thermocouple ? toCelsius(CURVES.Pt100, coldJunctionOhms) : 0;
    const signal =
      along(adc, this.words(0), this.calibrationSignals()) +
      (thermocouple ? curve.signalAt(coldJunction) : 0);
    const lowest = curve.signalAt(curve.id === 'B' ? 50 : curve.min);
    const measured = toCelsius(curve, clamp(signal, lowest, curve.signalAt(curve.max)));

    const open = input.condition === 'open' || input.coldJunctionOpen;
    const shorted = input.condition === 'short' && !thermocouple;
    const scaled = clamp(along(measured, this.words(18), [0, 8191]), -80, 8271);
    const celsius = along(scaled, [0, 8191], this.words(18));
    const code = open ? -92 : Math.round(scaled);
    const mode = (database[4] ?? 0) % 4;
    const first = mode === 1 ? code < database.readInt16LE(7) : code > database.readInt16LE(7);
    const second = mode === 2 ? code > database.readInt16LE(5) : code < database.readInt16LE(5);
    const status = flags(second, first, false, false, false, open, shorted);
    return {
      code,
      celsius,
      signal,
      status,
      adc,
      coldJunctionAdc,
      first,
      second,
      coldJunctionCode: Math.round(coldJunction * 81.91),
    };
  }
}
