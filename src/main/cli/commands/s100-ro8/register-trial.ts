import type { WatchdogTestState } from '@shared/api/s100-ro8/watchdog-test';
import type { Examination, Review } from '@shared/api/writing';
import { awaitsRestart } from '@shared/devices/s100-ro8/status';
import { closedOutputs, outputsClosing, type WatchdogRun } from '@shared/devices/s100-ro8/watchdog';
import { sameValue } from '@shared/devices/setting';
import type { Target } from '@shared/devices/target';
import { fail, failedWith, Failure, refuse, toFailure } from '@shared/failure';
import { now, sleep } from '../../../time';
import type { CommandJob } from '../../jobs';
import type { Context } from '../../options';
import { agreeTo, showReview } from '../../present';

const WAIT_MINUTES = 10;
const LOOK_EVERY_MS = 500;

async function write(context: Context, review: Review): Promise<void> {
  showReview(context, review);
  await agreeTo(context, [review]);
  const { ok, problems } = await context.services.writer.commit(review.id, true);
  if (!ok) throw new Failure('failed', problems);
}

async function afterPowerCycle({ terminal, services }: Context, target: Target): Promise<Examination> {
  terminal.say(terminal.t('watchdog.waitingForCycle', { minutes: WAIT_MINUTES }));
  for (const end = now() + WAIT_MINUTES * 60_000; now() < end;) {
    await sleep(LOOK_EVERY_MS, terminal.interrupted);
    if (terminal.interrupted.aborted) throw refuse('watchdog.verdict.cancelled');
    const seen = await services.inspector.look(target).catch(() => undefined);
    if (seen && !awaitsRestart(seen.live)) return seen;
  }
  throw fail('watchdog.cycleFirst');
}

/** Writes the register, waits until the module runs on it, and calls `test`. It answers only for a trial that ends unrun. */
export async function runTrial(
  context: Context,
  job: CommandJob<{ do: 'try'; register: number }, WatchdogTestState>,
  target: Target,
  register: number,
  planned: WatchdogRun,
  test: () => Promise<void>,
): Promise<WatchdogRun | undefined> {
  const { terminal, services } = context;
  const { before, expected } = planned;
  const review = (await job.act({ do: 'try', register })) as Review;
  await write(context, review);
  try {
    const { settings, unitId } = await afterPowerCycle(context, target);
    if (unitId !== review.unitId) throw fail('watchdog.anotherModule');
    // The power cycle drops the outputs. They stay so only if they stood in the very state that is to be proved.
    if (!sameValue(closedOutputs(settings), before) && !sameValue(before, expected))
      await write(
        context,
        await services.writer.prepare({ target, settings: outputsClosing(before), purpose: 'action' }),
      );
    if (terminal.interrupted.aborted) throw refuse('watchdog.verdict.cancelled');
    await test();
    return undefined;
  } catch (error) {
    // `withJob` fails the command unless the registers are back.
    const unrun = { ...planned, register, onTrial: true, restored: true, untried: job.state.offered };
    if (terminal.interrupted.aborted || failedWith(error, 'cli.declined'))
      return { ...unrun, verdict: 'cancelled' };
    if (failedWith(error, 'watchdog.verdict.inconclusive'))
      return { ...unrun, before: expected, verdict: 'inconclusive' };
    // The exit status of a refusal would say that nothing was written.
    throw new Failure('failed', toFailure(error).problems);
  }
}
