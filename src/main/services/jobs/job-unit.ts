import type { WayBack } from '@shared/api/jobs';
import type { Snapshot } from '@shared/api/writing';
import { DEVICES } from '@shared/devices/registry';
import type { Target } from '@shared/devices/target';
import { refuse } from '@shared/failure';
import { now } from '../../time';
import type { Unit } from '../store/store';
import { isStill, UNBROKEN_CONTACT_MS } from '../units/evidence';
import { checkUnit, type Meant } from '../write/unit-check';
import type { JobTools, JobUnit } from './job';
import { isBack } from './way-back-ledger';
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

  let heardAt = -Infinity;
  const meant = (): Meant => {
    const [name, { evidence }] = [units.nameOf(unitId), unit()];
    return { unitId, time, target: target(), name, marks: evidence && [evidence], strictly: true };
  };
  let wayBack: WayBack | undefined;
  let goingBack = Promise.resolve(true);

  /** The ledger's copy has given way to what the user has set since. */
  const latest = (known: WayBack) => waysBack.ledger.holding().find(({ id }) => id === known.id) ?? known;

  const isInContact = () => now() - heardAt < UNBROKEN_CONTACT_MS;

  /**
   * A unit that has answered all along and is still under test was changed at its keypad, not swapped. That is sure
   * enough to end the test, though not to go on with it.
   */
  async function keepWayBackOpen(fresh: Snapshot): Promise<void> {
    if (!wayBack || fresh.unitId !== unitId || isStill(unit(), wayBack)) return;
    if (!isInContact() || isBack(wayBack, fresh.settings)) return;
    wayBack = { ...latest(wayBack), time: new Date().toISOString(), marks: meant().marks };
    await waysBack.ledger.hold(wayBack).catch(() => undefined);
  }

  const use: JobUnit['use'] = (work) => {
    const expected = meant();
    return ports.use(expected.target, async (station) => {
      const fresh = await inspector.examine(station, expected.target);
      await keepWayBackOpen(fresh);
      checkUnit(expected, fresh, units.get(fresh.unitId) as Unit);
      heardAt = now();
      return work(fresh, station);
    });
  };

  const recordWayBack: JobUnit['recordWayBack'] = async (settings) => {
    wayBack ??= await waysBack.record({
      unitId,
      target: target(),
      name: units.nameOf(unitId),
      marks: meant().marks,
      settings,
    });
    heardAt = now();
  };

  return {
    id: unitId,
    get name() {
      return units.nameOf(unitId);
    },
    get target() {
      return target();
    },
    use,
    review(settings, purpose, hooks, again) {
      const whenReviewed = signal();
      let isVoid = false;
      return writer.prepare({
        target: target(),
        settings,
        purpose,
        again,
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
    recordWayBack,
    async amendWayBack(change) {
      if (!wayBack) return recordWayBack(change({}));
      wayBack = { ...wayBack, settings: change(latest(wayBack).settings) };
      await waysBack.ledger.hold(wayBack);
    },
    async goBack() {
      const mayBeDoubted = DEVICES[unit().target.type].evidence?.strength === 'weak';
      if (wayBack && mayBeDoubted && isInContact()) await use(() => undefined).catch(() => undefined);
      const last = wayBack;
      wayBack = undefined;
      if (last) goingBack = waysBack.run(latest(last));
      return (await goingBack) || !(await waysBack.left()).some((each) => each.unitId === unitId);
    },
  };
}
