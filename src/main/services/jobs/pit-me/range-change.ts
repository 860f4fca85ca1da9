import { RANGE_CHANGE, rangeStages, type RangeSetUp, type RangeState } from '@shared/api/pit-me/jobs';
import { ageShownBy } from '@shared/devices/pit-me/calibration';
import { pitMeCodec } from '@shared/devices/pit-me/codec';
import type { PitMeLive } from '@shared/devices/pit-me/live';
import { suits } from '@shared/devices/pit-me/profile';
import { awaitingCheck } from '@shared/devices/pit-me/recall';
import { restorable } from '@shared/devices/pit-me/restorable';
import { spotCheckPoints } from '@shared/devices/pit-me/verification';
import type { Settings } from '@shared/devices/setting';
import { refuse } from '@shared/failure';
import type { z } from 'zod';
import type { Job, Procedure } from '../job';
import { checkSensor, recordCheck, remember } from './checking';
import { refuseUnless, stepAfter } from './stages';

type Beginning = Pick<Job<RangeState>, 'unit' | 'tools'>;

async function wantedBy({ measuring, from }: RangeSetUp, { unit, tools }: Beginning): Promise<Settings> {
  if (!('profileId' in from)) return { ...from, rangeStart: measuring.start, rangeEnd: measuring.end };
  const profile = await tools.store.profiles.file(from.profileId).read();
  if (!profile || !suits(profile, measuring, unit.target.port)) throw refuse('range.noProfile');
  return { rangeProfile: profile.bytes };
}

async function prepared(setUp: RangeSetUp, job: Beginning): Promise<RangeState> {
  const fresh = await job.unit.use((examination) => examination);
  checkSensor(fresh, setUp.measuring);
  return {
    step: 'fitJumper',
    setUp,
    wanted: await wantedBy(setUp, job),
    age: ageShownBy(fresh.settings, fresh.live as PitMeLive),
    check: { rows: spotCheckPoints(setUp.measuring) },
  };
}

async function review(job: Job<RangeState>) {
  const before = job.state.before ?? (await job.unit.use(({ image }) => image.cells));
  return job.unit.review(job.state.wanted, 'range', {
    async before() {
      await remember(job, (memory) => awaitingCheck(memory, before));
      await job.save({ before });
    },
    after: async (result) => (result?.ok ? job.save({ written: true }) : undefined),
  });
}

export const rangeChange: Procedure<RangeSetUp, z.infer<typeof RANGE_CHANGE.intent>, RangeState> = {
  kind: RANGE_CHANGE,
  type: 'pit-me',
  begin: prepared,

  async act(job, intent) {
    const { step, setUp, before, written, undone } = job.state;
    switch (intent.do) {
      case 'setUp':
        refuseUnless(!written);
        return job.save(await prepared(intent.setUp, job));
      case 'move':
        return job.save({ step: stepAfter(rangeStages(job.state), step, intent.by) });
      case 'review':
        refuseUnless(!written);
        return review(job);
      case 'record':
        refuseUnless(written && !undone);
        return recordCheck(job, intent.row, setUp.measuring);
      case 'undo':
        refuseUnless(before);
        return job.unit.review(
          restorable(pitMeCodec.decode({ cells: before, facts: {} }).settings, false),
          'restore',
          {
            after: async (result) => (result?.ok ? job.save({ undone: true }) : undefined),
          },
        );
    }
  },
};
