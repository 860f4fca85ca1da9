import type { WayBack } from '@shared/api/jobs';
import type { Target } from '@shared/devices/target';
import { refuse } from '@shared/failure';
import type { Unit } from '../store/store';
import { checkUnit, type Meant } from '../write/unit-check';
import type { JobTools, JobUnit } from './job';
import type { WaysBack } from './ways-back';

export interface Assignment {
  unitId: string;
  /** When the job began. */
  time: string;
  /** What a command line gave for this run alone. */
  stated?: Pick<Target, 'timeoutMs' | 'pauseMs' | 'overrides'>;
}

export function jobUnit(
  { unitId, time, stated }: Assignment,
  { ports, units, inspector, writer }: JobTools,
  waysBack: WaysBack,
  signal: () => AbortSignal,
): JobUnit {
  const unit = () => units.get(unitId) as Unit;
  const target = (): Target => ({
    ...unit().target,
    timeoutMs: stated?.timeoutMs ?? unit().target.timeoutMs,
    pauseMs: stated?.pauseMs ?? unit().target.pauseMs,
    overrides: stated?.overrides,
  });
  const meant = (): Meant => {
    const { name, evidence } = unit();
    return { unitId, time, target: target(), name, marks: evidence && [evidence], strictly: true };
  };
  let wayBack: WayBack | undefined;
  let goingBack = Promise.resolve(true);

  return {
    id: unitId,
    get name() {
      return unit().name;
    },
    get target() {
      return target();
    },
    use(work) {
      const expected = meant();
      return ports.use(expected.target, async (station) => {
        const fresh = await inspector.examine(station, expected.target);
        checkUnit(expected, fresh, units.get(fresh.unitId) as Unit);
        return work(fresh, station);
      });
    },
    review(settings, purpose, hooks) {
      const whenReviewed = signal();
      let isVoid = false;
      return writer.prepare({
        target: target(),
        settings,
        purpose,
        meant: meant(),
        hooks: {
          async before() {
            isVoid = whenReviewed.aborted;
            if (isVoid) throw refuse('write.reviewExpired');
            await hooks?.before?.();
          },
          after: async (result) => (isVoid ? undefined : hooks?.after?.(result)),
        },
      });
    },
    async recordWayBack(settings) {
      wayBack ??= await waysBack.record({ unitId, target: target(), name: unit().name, settings });
    },
    async goBack() {
      const last = wayBack;
      wayBack = undefined;
      if (last) goingBack = waysBack.run(last);
      return (await goingBack) || !(await waysBack.left()).some((each) => each.unitId === unitId);
    },
  };
}
