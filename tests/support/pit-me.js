import { signalFor } from '@shared/devices/pit-me/calibration';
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

  return Object.assign(bench, {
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
    },
  });
}
