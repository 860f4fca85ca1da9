import { WATCHDOG_TEST, type WatchdogTestState } from '@shared/api/s100-ro8/watchdog-test';
import type { Examination } from '@shared/api/writing';
import {
  closedOutputs,
  judgeRun,
  outputsClosing,
  planRun,
  type WatchdogRun,
} from '@shared/devices/s100-ro8/watchdog';

import { fail, toFailure } from '@shared/failure';
import type { z } from 'zod';
import type { Station } from '../../../bus/station';
import { sleep } from '../../../time';
import type { Job, Procedure } from '../job';
import { disturbedAmong, readBystanders } from './bystanders';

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
  await job.save({ step: 'test', run: undefined });
  const run = await unit.use(async (fresh, station): Promise<WatchdogRun> => {
    const planned = planRun(fresh.settings);
    await unit.recordWayBack(outputsClosing(planned.before));
    void job.save({ run: planned });
    const bystanders = await readBystanders(job, station);
    await sleep(planned.silentSeconds * 1000, signal);
    const observed = await observe(job, station, planned, statusOf(fresh));
    const others = await disturbedAmong(job, station, bystanders);
    return { ...planned, ...observed, ...(others.length > 0 && { others }) };
  });
  void job.save({ run });
  await job.save({ run: { ...run, restored: await unit.goBack() } });
}

export const watchdogTest: Procedure<object, z.infer<typeof WATCHDOG_TEST.intent>, WatchdogTestState> = {
  kind: WATCHDOG_TEST,
  type: 's100-ro8',
  isTest: true,
  begin: () => ({ step: 'powerCycle' }),
  act: (job, intent) => (intent.do === 'run' ? runTest(job) : job.save({ step: intent.step })),
  revive: ({ step, run }) => ({ step, run: run && { verdict: 'cancelled', restored: false, ...run } }),
};
