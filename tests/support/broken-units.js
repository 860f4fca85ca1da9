import { withQuirk } from './intercept.js';
import { pitMe, s100, thermocouple, tr100m, tr600 } from './rig.js';

const word = (data, at = 0) => data[at] * 256 + data[at + 1];
const rtd = () => pitMe(17);
const couple = () => thermocouple(18);
const module = () => s100(3);
const relay = () => tr100m(7);
const motor = () => tr600(5);
const quirk = (make, change) => () => {
  const unit = make();
  return withQuirk(unit, (fn, data, serve) => change({ fn, data, serve, unit }));
};
const changed = (make, change) => () => {
  const unit = make();
  change(unit);
  return unit;
};
/** Changes the reply to one function. */
const replying = (make, wanted, change) =>
  quirk(make, ({ fn, data, serve, unit }) => {
    const reply = serve();
    return fn === wanted && Array.isArray(reply) ? change(reply, data, unit) : reply;
  });
const telegrams = (make, change) =>
  changed(make, (unit) => {
    const telegram = unit.telegram.bind(unit);
    unit.telegram = (start) => {
      const fields = Buffer.from(telegram(start)).toString('latin1').split(';').slice(0, -1);
      change(fields, unit);
      const text = `${fields.join(';')};`;
      const sum = Buffer.from(text, 'latin1').reduce((all, byte) => all ^ byte, 0);
      return Buffer.from(`${text}${String(sum).padStart(3, '0')}\r\n`, 'latin1');
    };
  });

const asciiRelay = () => tr100m(7, { 111: 1 });
const ptcRelay = () => tr100m(7, { 122: 3 });
const talking = () => tr600(0);
const closedOutput = (make) => changed(make, (unit) => (unit.outputs = 0b101));
const afterBoot = (change) =>
  changed(closedOutput(module), (unit) => {
    const boot = unit.boot.bind(unit);
    unit.boot = () => {
      const before = { ...unit };
      boot();
      change(unit, before);
    };
  });
/** The sensor's break bit is the second of its channel's register. */
const withoutBit = (bits) => (reply, data) =>
  word(data) === 0 && word(data, 2) === 16 ? reply.with(10, reply[10] & ~bits) : reply;

export const SOUND = {
  rtd,
  thermocouple: couple,
  'older transmitter': () => pitMe(19, { sensor: '50M', range: [-50, 150], temperature: 45, older: true }),
  module: closedOutput(module),
  relay,
  'relay in ASCII with a PTC': () => tr100m(7, { 111: 1, 122: 3 }),
  motor,
  'motor that talks unasked': talking,
};

/** For each row that the wire can settle, a unit of which that alone is untrue. */
export const BROKEN = {
  'line.probe': quirk(module, ({ fn, data, serve }) => (fn === 3 && word(data) === 0 ? undefined : serve())),
  'line.stopBits': changed(relay, (unit) => (unit.countsStopBits = true)),
  'line.foreignFrames': changed(rtd, (unit) => {
    const hear = unit.hear.bind(unit);
    unit.hear = (frame) => (frame[0] === 0x3a ? void unit.database[39]++ : hear(frame));
  }),

  'pit-me.identity': replying(rtd, 17, () => [3, 2, 2, 0x64]),
  'pit-me.database': replying(rtd, 68, ([, ...bytes]) => [42, ...bytes, 0, 0]),
  'pit-me.rangeOrder': quirk(rtd, ({ fn, data, serve }) => {
    const swapped = (bytes, at) => bytes.with(at, bytes[at + 1]).with(at + 1, bytes[at]);
    if (fn === 69) return serve(fn, swapped(data, 20));
    const reply = serve();
    return fn === 68 && Array.isArray(reply) ? swapped(reply, 21) : reply;
  }),
  'pit-me.curve': replying(rtd, 4, (reply, data) =>
    word(data) === 2 ? reply.with(2, reply[2] ^ 0x20) : reply,
  ),
  'pit-me.model': changed(rtd, (unit) => unit.database.set([1, 0, 9, 0, 5, 0], 12)),
  'pit-me.coefficient': changed(couple, (unit) => unit.database.writeInt16LE(0, 16)),
  'pit-me.alarmFlags': replying(rtd, 1, ([count, flags]) => [count, flags ^ 0b11]),
  'pit-me.readsBack': quirk(rtd, ({ fn, serve, unit }) =>
    fn === 69 ? serve(fn, [...unit.database]) : serve(),
  ),
  'pit-me.otherBits': quirk(rtd, ({ fn, data, serve, unit }) =>
    fn === 69 && data[7] !== unit.database[7] ? serve(fn, data.with(39, data[7] === 0x99 ? 0 : 1)) : serve(),
  ),
  'pit-me.repeatedWrite': quirk(rtd, ({ fn, data, serve, unit }) =>
    fn === 69 && unit.database.equals(Buffer.from(data)) ? undefined : serve(),
  ),
  'pit-me.alarmModes': replying(rtd, 1, ([count, flags], _, unit) => [
    count,
    unit.database[4] % 4 ? flags ^ 0b11 : flags,
  ]),
  'pit-me.address': quirk(rtd, ({ fn, data, serve }) => (fn === 69 ? serve(fn, data.with(11, 17)) : serve())),
  'pit-me.jumper': changed(rtd, (unit) => (unit.jumper = true)),
  'pit-me.openInput': replying(rtd, 71, (reply, _, unit) =>
    unit.input.condition === 'open' ? [9, 0x20, 0x4f, 0, ...reply.slice(4)] : reply,
  ),
  'pit-me.coldJunctionAlone': replying(couple, 71, (reply, _, unit) =>
    unit.input.condition === 'open' ? [...reply.slice(0, 8), 0x7f, 0xff] : reply,
  ),
  'pit-me.coldJunctionBreak': replying(couple, 71, (reply, _, unit) =>
    unit.input.coldJunctionOpen ? [...reply.slice(0, 8), 0x70, 0] : reply,
  ),
  'pit-me.shortedInput': replying(rtd, 71, (reply) => reply.with(3, reply[3] & ~0x40)),
  'pit-me.overRange': replying(rtd, 71, (reply) =>
    word(reply, 1) === 8271 ? reply.with(1, 0x1f).with(2, 0xff) : reply,
  ),

  's100-ro8.addresses': quirk(module, ({ fn, data, serve }) =>
    fn === 4 && word(data) >= 30000 ? 2 : serve(),
  ),
  's100-ro8.eightCoils': quirk(module, ({ fn, data, serve }) =>
    fn === 1 && word(data) === 8 ? [1, 0] : serve(),
  ),
  's100-ro8.missingRegister': quirk(module, ({ fn, data, serve }) =>
    fn === 3 && word(data) === 45028 ? 3 : serve(),
  ),
  's100-ro8.date': replying(module, 4, (reply, data) =>
    word(data) === 30000 ? reply.with(9, 21).with(10, 4) : reply,
  ),
  's100-ro8.changeFlag': replying(module, 4, (reply, data) =>
    word(data) === 30027 ? reply.with(2, reply[2] & ~8) : reply,
  ),
  's100-ro8.readsBack': replying(module, 3, (reply, data, unit) =>
    word(data) === 45005 ? [2, 0, unit.active.get(45005)] : reply,
  ),
  's100-ro8.powerFlag': afterBoot((unit) => (unit.status = 0)),
  's100-ro8.flagsCleared': afterBoot((unit, before) => (unit.status = before.status)),
  's100-ro8.outputsDrop': afterBoot((unit, before) => (unit.outputs = before.outputs)),

  'tr100m.blocks': quirk(relay, ({ fn, data, serve }) => (fn === 3 && word(data, 2) > 20 ? 3 : serve())),
  'tr100m.identity': changed(relay, (unit) => (unit.settings[19] = 15)),
  'tr100m.ranges': () => tr100m(7, { 107: 600 }),
  'tr100m.faultFlag': replying(relay, 3, (reply, data) =>
    word(data) === 0 && word(data, 2) > 2 ? reply.with(6, 1) : reply,
  ),
  'tr100m.readsBack': replying(relay, 3, (reply, data) => {
    const at = 2 + 2 * (115 - word(data));
    return at > 0 && at < reply.length ? reply.with(at, 2) : reply;
  }),
  'tr100m.offset': replying(relay, 3, (reply, data) =>
    word(data) === 0 && word(data, 2) === 16 ? reply.with(18, 96) : reply,
  ),
  'tr100m.address': quirk(relay, ({ fn, data, serve }) => (fn === 6 && word(data) === 110 ? data : serve())),
  'tr100m.openSensor': replying(relay, 3, withoutBit(0b10)),
  'tr100m.hotPtc': replying(ptcRelay, 3, withoutBit(0b11100)),

  'tr600.telegram': telegrams(motor, (fields) => fields.push('7')),
  'tr600.interval': changed(talking, (unit) => {
    const tick = unit.tick.bind(unit);
    unit.tick = () => {
      const said = tick();
      if (said) unit.nextTelegramAt += 1000;
      return said;
    };
  }),
  'tr600.alarmSense': telegrams(motor, (fields) =>
    [9, 10, 11, 12, 13, 14, 15].forEach((at) => (fields[at] = 1 - fields[at])),
  ),
  'tr600.brokenSensor': telegrams(motor, (fields) => (fields[9] = Number(fields[3] === '+999'))),
  'tr600.errorNumber': telegrams(motor, (fields) => (fields[16] = fields[3] === '+999' ? '02' : '00')),
};

/** A third kind of LRC leaves the unit as silent as if it were not there. */
export const withLrc = (addend) => changed(asciiRelay, (unit) => (unit.lrcAddend = addend));

const input = (change) => async (unit, step) => {
  const before = { ...unit.input };
  await step(() => Object.assign(unit.input, change(unit)));
  Object.assign(unit.input, before);
};
const firstSensor = (change) => async (unit, step) => {
  const [sensor] = unit.sensors.sensors;
  const before = { ...sensor };
  await step(() => Object.assign(sensor, change));
  Object.assign(sensor, before);
};

/** What hands do at each guided step, by its first row, and how they tidy up. */
export const HANDS = {
  'pit-me.openInput': input(() => ({ condition: 'open' })),
  'pit-me.coldJunctionBreak': input(() => ({ coldJunctionOpen: true })),
  'pit-me.shortedInput': input(() => ({ condition: 'short' })),
  'pit-me.overRange': input(({ database }) => ({ temperature: database.readInt16LE(20) * 1.1 })),
  's100-ro8.powerFlag': (unit, step, bench) =>
    step(async () => {
      unit.powered = false;
      await bench.pass(5000);
      unit.powered = true;
      unit.powerCycle();
    }),
  'tr100m.openSensor': firstSensor({ condition: 'open' }),
  'tr100m.hotPtc': firstSensor({ temperature: 160 }),
  'tr600.brokenSensor': firstSensor({ condition: 'open' }),
};
