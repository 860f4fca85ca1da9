import type { JobKind, WayBack } from '@shared/api/jobs';
import type { Review } from '@shared/api/writing';
import type { Notice } from '@shared/devices/description';
import type { Target } from '@shared/devices/target';
import { Failure, toFailure } from '@shared/failure';
import type { Services } from '../services';
import { nameOfUnit } from '../services/write/naming';
import type { Context } from './options';

export interface CommandJob<Intent, State> {
  readonly state: State;
  act(intent: Intent): Promise<Review | undefined>;
  /** Leaves any test state. */
  stop(): Promise<void>;
}

const noticeOf = ({ id, target, name }: WayBack): Notice => ({
  level: 'danger',
  code: 'cli.leftInTest',
  params: { id, unit: nameOfUnit(target, name) },
});

export const leftInTestNotice = async ({ waysBack }: Services): Promise<Notice[]> =>
  (await waysBack.left()).map(noticeOf);

/** Runs a job for the length of one command. However that ends, the unit is brought back, or the command fails saying so. */
export async function withJob<Start, Intent, State, Result>(
  { services, terminal }: Context,
  kind: JobKind<Start, Intent, State>,
  target: Target,
  input: Start,
  work: (job: CommandJob<Intent, State>) => Promise<Result>,
  goesOnUnread?: (error: unknown) => Promise<boolean>,
): Promise<Result> {
  const { ports, units, inspector, jobs, waysBack } = services;
  const { unitId, time } = await ports
    .use(target, (station) => inspector.snapshot(station, target))
    .catch(async (error: unknown) => {
      if (!(await goesOnUnread?.(error))) throw error;
      await units.load();
      return { unitId: units.open(target).id, time: new Date().toISOString() };
    });
  const { id } = await jobs.start(kind, { unitId, stated: target }, input, { kept: false });
  const stop = () => jobs.stop(id);
  terminal.interrupted.addEventListener('abort', () => void stop().catch(() => undefined));

  const [outcome] = await Promise.allSettled([
    work({
      get state() {
        return jobs.get(id)?.state as State;
      },
      act: (intent) => jobs.act(id, intent),
      stop,
    }),
  ]);
  await jobs.end(id);
  await waysBack.finish();
  const left = (await waysBack.left()).filter((each) => each.unitId === unitId && each.time >= time);
  const problems = outcome.status === 'rejected' ? toFailure(outcome.reason).problems : [];
  if (left.length > 0) throw new Failure('failed', [...left.map(noticeOf), ...problems]);
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}
