import { WATCHDOG_TEST, type WatchdogTestState } from '@shared/api/s100-ro8/watchdog-test';
import type { Examination } from '@shared/api/writing';
import { closedOutputs, judgeRun, outputsClosing, type WatchdogRun } from '@shared/devices/s100-ro8/watchdog';

import { fail, toFailure } from '@shared/failure';
import type { z } from 'zod';
import type { Station } from '../../../bus/station';
import { sleep } from '../../../time';
import type { Job, Procedure } from '../job';
import { disturbedAmong, readBystanders } from './bystanders';
import { learnFrom, planFor, reviewTrial } from './register-trial';

type Test = Job<WatchdogTestState>;

const MOST_READS = 3;

const statusOf = ({ live }: Examination) => (live.type === 's100-ro8' ? live.status : 0);

/** The outputs stay as the watchdog left them, so a read that fails can be repeated. */
async function observe(
  { unit, tools, signal }: Test,
  station: Station,
  planned: WatchdogRun,
  statusBefore: number,
): Promise<Partial<WatchdogRun>> {
  for (let read = 1; !signal.aborted; read++) {
    try {
      const seen = await tools.inspector.examine(station, unit.target);
      if (seen.unitId !== unit.id) throw fail('watchdog.anotherModule');
      const after = closedOutputs(seen.settings);
      return { after, ...judgeRun(planned, after, statusBefore, statusOf(seen)) };
    } catch (error) {
      if (read === MOST_READS) return { verdict: 'unread', problems: toFailure(error).problems };
    }
  }
  return { verdict: 'cancelled' };
}

/** One transaction holds the whole line silent past the timeout. */
async function runTest(job: Test): Promise<void> {
  const { unit, signal } = job;
  await job.save({ step: 'test', run: job.state.trial ? job.state.run : undefined });
  const run = await unit.use(async (fresh, station): Promise<WatchdogRun> => {
    const planned = planFor(job, fresh);
    await unit.amendWayBack((recorded) => ({ ...outputsClosing(planned.before), ...recorded }));
    void job.save({ run: planned });
    const bystanders = await readBystanders(job, station);
    await sleep(planned.silentSeconds * 1000, signal);
    const observed = await observe(job, station, planned, statusOf(fresh));
    const others = await disturbedAmong(job, station, bystanders);
    return learnFrom(job, { ...planned, ...observed, ...(others.length > 0 && { others }) }, fresh.image);
  });
  void job.save({ run, trial: undefined });
  await job.save({ run: { ...run, restored: await unit.goBack() } });
}

/** A trial that was given up before its run leaves the offer standing. */
const abandoned = ({ trial, run }: WatchdogTestState, restored: boolean): WatchdogRun | undefined =>
  run && { ...run, register: trial, onTrial: true, restored };

export const watchdogTest: Procedure<object, z.infer<typeof WATCHDOG_TEST.intent>, WatchdogTestState> = {
  kind: WATCHDOG_TEST,
  type: 's100-ro8',
  isTest: true,
  begin: () => ({ step: 'powerCycle' }),
  act(job, intent) {
    if (intent.do === 'move') return job.save({ step: intent.step });
    return intent.do === 'run' ? runTest(job) : reviewTrial(job, intent.register);
  },
  async stopped(job, restored) {
    if (job.state.trial) await job.save({ trial: undefined, run: abandoned(job.state, restored) });
  },
  revive: ({ step, run, failed }) => ({
    step,
    failed,
    run: run && { verdict: 'cancelled', restored: false, ...run },
  }),
};
