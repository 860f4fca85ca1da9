import { RELAY_TEST, type RelayTestState } from '@shared/api/tr100m/relay-test';
import type { Examination, Review } from '@shared/api/writing';
import { isPastTrip } from '@shared/devices/tr100m/live';
import type { Relay } from '@shared/devices/tr100m/registers';
import { fail, failedWith, Failure, refuse, toFailure } from '@shared/failure';
import type { z } from 'zod';
import { now, sleep } from '../../../time';
import type { Job, Procedure } from '../job';

type Test = Job<RelayTestState>;

const WATCH_EVERY_MS = 1000;

function takeControl(job: Test): Promise<Review> {
  return job.unit.review({ rs485Mode: 'remote' }, 'relayTest', {
    // Also for a unit that is in remote control already: a test always ends with the protection on.
    before: () => job.unit.recordWayBack({ rs485Mode: 'on' }),
    async after(result) {
      if (!result?.ok) await job.unit.goBack();
      await job.save({
        step: 'control',
        inControl: result?.ok ?? false,
        moved: [],
        problems: undefined,
        back: undefined,
      });
      void watch(job);
    },
  });
}

/** After a failure nobody knows what the relays do, so the unit gets them back. The first cause is the one that is kept. */
async function endEarly(job: Test, error: unknown): Promise<void> {
  void job.save({ problems: job.state.problems ?? toFailure(error).problems });
  await job.save({ step: 'result', inControl: false, back: await job.unit.goBack() });
}

function throwIfEnded({ state: { problems } }: Test): void {
  if (problems) throw new Failure('failed', problems);
}

async function inControl(job: Test, work: () => Promise<void>): Promise<void> {
  if (!job.state.inControl) throw refuse('tr100m.relaysNeedRemote');
  try {
    throwIfEnded(job);
    await work();
  } catch (error) {
    if (!job.signal.aborted && !failedWith(error, 'write.needsForce')) await endEarly(job, error);
    throw error;
  }
}

async function switchRelay(job: Test, relay: Relay, on: boolean, acceptDangers: boolean): Promise<void> {
  const review = await job.unit.review({ [`${relay}Relay`]: on }, 'relayTest');
  const { ok, problems, results } = await job.tools.writer.commit(review.id, acceptDangers);
  if (!ok) throw new Failure('failed', problems);
  if (results.length > 0) await job.save({ moved: [...new Set([...job.state.moved, relay])] });
}

function checkOn({ live, settings }: Examination): void {
  if (live.type !== 'tr100m' || !live.remoteControl) throw fail('relayTest.controlLost');
  if (isPastTrip(live, settings) && !live.relays.trip) throw fail('relayTest.tooHot');
}

/** Stands in for the suspended protection, between intentions as well as during them. */
async function watch(job: Test): Promise<void> {
  const goesOn = () => !job.signal.aborted && job.state.inControl && !job.state.problems;
  while (goesOn()) {
    await sleep(WATCH_EVERY_MS, job.signal);
    if (goesOn())
      await job.unit.use(checkOn).catch((error: unknown) => (goesOn() ? endEarly(job, error) : undefined));
  }
}

async function hold(job: Test, seconds: number): Promise<void> {
  const end = now() + seconds * 1000;
  while (!job.signal.aborted && now() < end) {
    await sleep(Math.min(WATCH_EVERY_MS, end - now()), job.signal);
    throwIfEnded(job);
  }
}

export const relayTest: Procedure<object, z.infer<typeof RELAY_TEST.intent>, RelayTestState> = {
  kind: RELAY_TEST,
  type: 'tr100m',
  isTest: true,
  begin: () => ({ step: 'control', inControl: false, moved: [] }),
  act(job, intent) {
    switch (intent.do) {
      case 'takeControl':
        return takeControl(job);
      case 'proceed':
        return inControl(job, () => job.save({ step: 'switch' }));
      case 'switch':
        return inControl(job, () => switchRelay(job, intent.relay, intent.on, intent.acceptDangers ?? false));
      case 'hold':
        return inControl(job, () => hold(job, intent.seconds));
    }
  },
  async stopped(job, back) {
    if (job.state.inControl) await job.save({ step: 'result', inControl: false, back });
  },
  revive: (state) => (state.inControl ? { ...state, step: 'result', inControl: false, back: false } : state),
};
