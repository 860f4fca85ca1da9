import { signalFor } from '@shared/devices/pit-me/calibration';
import { neededPoints } from '@shared/devices/pit-me/switching';
import { toHex } from '@shared/bytes';
import { PROFILE_BYTES } from '@shared/devices/pit-me/database';
import { pitMe, rig, thermocouple } from './rig.js';

export const MODELS = {
  rtd: {
    make: () => pitMe(17),
    measuring: { sensor: '100P', start: 0, end: 100 },
    points: ['adcStart', 'adcEnd'],
  },
  thermocouple: {
    make: () => thermocouple(18),
    measuring: { sensor: 'K', start: 0, end: 600 },
    points: ['adcStart', 'adcEnd', 'coldJunctionAdcStart', 'coldJunctionAdcEnd'],
  },
};

export const NEXT = { do: 'move', by: 1 };
export const BACK = { do: 'move', by: -1 };
export const REVIEW = { do: 'review' };

export const profileOf = ({ database }) => toHex(PROFILE_BYTES.map((byte) => database[byte - 1]));
export const codesIn = (messages) => messages.map(({ code }) => code);
export const dangersIn = ({ notices }) => codesIn(notices.filter(({ level }) => level === 'danger'));

/** One transmitter on the desk, and a technician with a calibrator. */
export function desk(make) {
  const bench = rig(() => [make()]);
  const { unit } = bench;
  const apply = (signal) => Object.assign(unit.input, { source: 'calibrator', signal });

  async function capture(job, point) {
    const { adjusting, setUp, measuring = setUp?.measuring } = job.state;
    const { value } = signalFor(point, adjusting.model, adjusting.age, measuring);
    if (point.startsWith('coldJunction')) unit.input.coldJunctionOhms = value;
    else apply(value);
    await job.act({ do: 'capture', point });
  }

  const planned = (job, pass, number, side) =>
    job.state[pass].switching[number - 1].points.find((point) => point.side === side);

  async function switchAt(job, pass, number, side) {
    const { signal } = planned(job, pass, number, side);
    apply(signal);
    await job.act({ do: 'switching', number, side, signal });
  }

  /** As the screen leads: the first point that is due, until none is. */
  async function recordSwitching(job, pass) {
    for (const number of job.state[pass].switching ? [1, 2] : [])
      for (let turn = 0; turn < 4; turn++) {
        const check = job.state[pass].switching[number - 1];
        const side = check.releaseDue ? 'release' : neededPoints(check).find(({ taken }) => !taken)?.side;
        if (side) await switchAt(job, pass, number, side);
      }
  }

  async function recordShorted(job, pass) {
    for (const [row, { ohms }] of (job.state[pass].shorted?.points ?? []).entries()) {
      Object.assign(unit.input, { condition: 'short', coldJunctionOhms: ohms });
      await job.act({ do: 'shorted', row });
    }
    Object.assign(unit.input, { condition: 'ok', coldJunctionOhms: 109.73 });
  }

  return Object.assign(bench, {
    switchAt,
    recordSwitching,
    recordShorted,
    apply,
    capture,
    bytes: () => toHex(unit.database),
    /** Without the alarms, which follow whatever is applied. */
    conditions: async (change) =>
      (await bench.examine(unit, change)).conditions
        .filter(({ code }) => code.startsWith('pit.'))
        .map(({ level, code }) => `${level} ${code}`),
    records: () => bench.drive(bench.services.store.records.list()),
    /** From the step that fits the jumper to the review. */
    async captureAll(job) {
      await job.act(NEXT);
      for (const point of job.state.adjusting.points) {
        await capture(job, point);
        await job.act(NEXT);
      }
    },
    async recordAll(job, pass, only) {
      unit.input.coldJunctionOhms = 109.73;
      for (const [row, { signal }] of job.state[pass].rows.entries()) {
        if (only && !only.includes(row)) continue;
        apply(signal);
        await job.act({ do: 'record', row });
      }
      if (only) return;
      await recordSwitching(job, pass);
      await recordShorted(job, pass);
    },
  });
}
