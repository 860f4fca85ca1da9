import { Bus } from '@main/bus/bus';
import { Station } from '@main/bus/station';

import { Scanner } from '@main/services/scan/scanner';

import { withCrc } from '@main/simulator/modbus-unit';
import { VirtualPitMe } from '@main/simulator/pit-me';
import { VirtualS100 } from '@main/simulator/s100-ro8';
import { VirtualTr100m } from '@main/simulator/tr100m';
import { VirtualTr600 } from '@main/simulator/tr600';
import { VirtualWire } from '@main/simulator/wire';
import { fromHex, toHex } from '@shared/bytes';
import { onTestFinished } from 'vitest';
import { startProgram } from './lifetime.js';
import { MemoryDisk } from './memory-disk.js';
import { simulateTime } from './simulated-time.js';

export const framed = (hex) => toHex(withCrc([...fromHex(hex)]));

export function tr100m(address, registers = {}) {
  const unit = new VirtualTr100m('tr100m', ['', '', ''], [96, 102, 99, 64], { 110: address, ...registers });
  unit.sensors.moving = false;
  return unit;
}
export const pitMe = (address, options) =>
  new VirtualPitMe('pit', { address, sensor: '100P', range: [0, 100], temperature: 62, ...options });
export const thermocouple = (address) => pitMe(address, { sensor: 'K', range: [0, 600], temperature: 340 });
export const s100 = (address, fallbackRegister) => new VirtualS100('s100', 4100 + address, fallbackRegister);
export const tr600 = (address) => new VirtualTr600('tr600', address, [72, 75, 74, 58, 61]);

export const targetOf = ({ type, address, dialect }) => ({ port: 'demo', type, address, ...dialect });

export const codeOf = (promise) =>
  promise.then(
    () => 'no failure',
    (error) => error.code ?? error,
  );

export function useSimulatedTime() {
  const time = simulateTime();
  onTestFinished(time.restore);
  return time;
}

/**
 * The real services on a virtual wire and a disk in memory. `makeUnits` runs once the clock is simulated.
 * A network `port` reaches the wire through the virtual converter.
 */
export function rig(
  makeUnits,
  { seed = 1, time = useSimulatedTime(), disk = new MemoryDisk(), keepAwake, port = 'demo' } = {},
) {
  const { drive } = time;
  const units = makeUnits();
  const wire = new VirtualWire(units, seed);
  let program = startProgram(wire, disk, keepAwake);
  const services = () => program.services;
  const bus = () => services().ports.bus(port);
  const placeOf = (unit, change) => ({ ...targetOf(unit), port, ...change });
  const prepare = (unit, settings, change) =>
    drive(services().writer.prepare({ target: placeOf(unit, change), settings, purpose: 'edit' }));
  const commit = (review, force = false) => drive(services().writer.commit(review.id, force));
  const examine = (unit, change) => drive(services().inspector.look(placeOf(unit, change)));
  const sent = () =>
    bus()
      .traffic.since()
      .filter(({ kind }) => kind === 'request');

  /** Makes every port name lead to this wire, since the virtual bench is told apart from real lines by its name. */
  function onEveryPort() {
    const { ports } = services();
    const linkTo = ports.linkTo.bind(ports);
    ports.linkTo = () => linkTo('demo');
  }

  /** With no unit, a job on a whole site. */
  async function job(kind, unit, input, change) {
    const { jobs } = services();
    const unitId = unit && (await examine(unit, change)).unitId;
    const { id } = await drive(jobs.start(kind, { unitId, stated: change }, input));
    const begin = (intent) => services().jobs.act(id, intent);
    return {
      id,
      get state() {
        return services().jobs.get(id)?.state;
      },
      begin,
      act: (intent) => drive(begin(intent)),
      write: async (intent, force) => commit(await drive(begin(intent)), force),
      stop: () => drive(services().jobs.stop(id)),
      end: () => drive(services().jobs.end(id)),
    };
  }

  return {
    ...time,
    units,
    unit: units[0],
    wire,
    disk,
    faults: wire.faults,
    get services() {
      return services();
    },
    get ports() {
      return services().ports;
    },
    get writer() {
      return services().writer;
    },
    get bus() {
      return bus();
    },
    prepare,
    commit,
    sent,
    job,
    onEveryPort,
    examine,
    read: examine,
    write: async (unit, settings, force) => commit(await prepare(unit, settings), force),
    /** Newest first. */
    history: () => drive(services().history.list(Infinity)),
    scan: (options = {}, hooks = {}) =>
      drive(new Scanner(bus(), options, { signal: new AbortController().signal, ...hooks }).run()),
    writesSent: () => sent().filter(({ pdu }) => [5, 6, 15, 16, 69].includes(pdu[0])),
    async restart({ cleanly = false } = {}) {
      if (cleanly) await drive(services().close());
      program.kill();
      program = startProgram(wire, disk, keepAwake);
      await drive(services().jobs.load());
    },
  };
}

/** The real bus on a link whose far end is `respond(hex, send)`; `send(hex, afterMs)` may be called any number of times. */
export function scripted(respond, { port = 'COM1', route = {} } = {}) {
  const time = useSimulatedTime();
  const sent = [];
  const bus = new Bus(port, (events) => ({
    configure: async () => undefined,
    close: async () => undefined,
    async write(bytes) {
      sent.push(toHex(bytes));
      respond(
        toHex(bytes),
        (hex, afterMs = 12) => setTimeout(() => events.data(fromHex(hex)), afterMs),
        events,
      );
    },
  }));
  const fullRoute = { address: 1, protocol: 'rtu', baud: 9600, format: '8N2', ...route };
  return {
    ...time,
    bus,
    sent,
    use: (work) => time.drive(bus.run('user', (session) => work(new Station(session, fullRoute)))),
  };
}
