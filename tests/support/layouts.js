import { seededRandom } from '../../src/main/simulator/faults';
import { ModbusUnit } from '../../src/main/simulator/modbus-unit';
import { VirtualS100 } from '../../src/main/simulator/s100-ro8';
import { VirtualTr100m } from '../../src/main/simulator/tr100m';

export const AT_9600 = { protocol: 'rtu', baud: 9600, format: '8N2' };

export const USUAL_LINES = [9600, 19200, 38400, 57600, 115200].flatMap((baud) =>
  ['8N2', '8E1'].map((format) => ({ protocol: 'rtu', baud, format })),
);

/** Another maker's device. `serve(fn, data)` gives the reply's data, an exception code, or nothing. */
export const stranger = (address, serve, more) =>
  Object.assign(new (class extends ModbusUnit {})('stranger'), {
    type: 'unknown',
    address,
    dialect: AT_9600,
    serve,
    tick() {},
    ...more,
  });

const zeros = (fn, data) => (fn === 3 && data[0] === 0 ? [2 * data[3], ...Array(2 * data[3]).fill(0)] : 1);

export function moduleAt(address, { baud, format }) {
  const unit = new VirtualS100('s100', 4101);
  const line = [address, baud / 100, 'NEO'.indexOf(format[1]), Number(format[2])];
  line.forEach((value, index) => unit.stored.set(45000 + index, value));
  unit.boot();
  return unit;
}

/**
 * Five devices at one setting, the first at an address up to 16 and the others anywhere: S-100-RO8s, other makers'
 * devices that take up to 100 ms, and at the speeds that it has, TR-100Ms that take up to 200 ms.
 */
export function cabinetAt(dialect, seed) {
  const random = seededRandom(seed);
  const upTo = (most) => 1 + Math.floor(random() * most);
  const addresses = new Set([upTo(16)]);
  while (addresses.size < 5) addresses.add(upTo(247));
  const makers = [
    (address) => moduleAt(address, dialect),
    (address) => stranger(address, zeros, { dialect, replyDelayMs: upTo(100) }),
    (address) =>
      new VirtualTr100m('tr100m', [], [96, 102, 99, 64], {
        110: address,
        112: Math.log2(dialect.baud / 2400),
        113: dialect.format === '8E1' ? 2 : 1,
        114: upTo(999),
      }),
  ];
  return [...addresses].map((address) => makers[upTo(dialect.baud <= 19200 ? 3 : 2) - 1](address));
}
