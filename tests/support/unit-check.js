import { UNIT_CHECK } from '@shared/api/unit-check';
import { rig, targetOf } from './rig.js';

export const idsWith = ({ rows }, wanted) =>
  rows.filter(({ status }) => status === wanted).map(({ id }) => id);

/** Starts a check of a unit on a rig, also of one that the driver cannot read. */
export async function startCheck(bench, place) {
  const { jobs, units } = bench.services;
  const { id: unitId } = units.open(place);
  const { id } = await bench.drive(jobs.start(UNIT_CHECK, { unitId }, {}));
  const check = {
    id,
    get state() {
      return bench.services.jobs.get(id).state;
    },
    row: (rowId) => check.state.rows.find((row) => row.id === rowId),
    act: (intent) => bench.drive(bench.services.jobs.act(id, intent)),
    /** `hands` does the step. If that has not ended it after `patienceMs`, the user says that it is done. */
    async watch(rowId, hands, patienceMs = 8000) {
      await check.act({ do: 'watch', id: rowId });
      await hands();
      for (let waited = 0; check.state.hands; waited += 500) {
        if (waited >= patienceMs) await check.act({ do: 'done' });
        await bench.pass(500);
      }
    },
  };
  return check;
}

/** One unit on a desk, checked by reading. */
export async function checked(make, options) {
  const bench = rig(() => [make()], options);
  const check = await startCheck(bench, { ...targetOf(bench.unit), port: options?.port ?? 'demo' });
  await check.act({ do: 'read' });
  return { bench, check, unit: bench.unit };
}
