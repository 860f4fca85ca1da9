import { RANGE_CHANGE, rangeStages, type RangeSetUp, type RangeState } from '@shared/api/pit-me/jobs';
import type { Cells } from '@shared/devices/image';
import { ageShownBy } from '@shared/devices/pit-me/calibration';
import { pitMeCodec } from '@shared/devices/pit-me/codec';
import { BYTE, PROFILE_BYTES, wordIn } from '@shared/devices/pit-me/database';
import type { PitMeLive } from '@shared/devices/pit-me/live';
import { profileBytesOf, suits } from '@shared/devices/pit-me/profile';
import { spotCheckPoints } from '@shared/devices/pit-me/verification';
import type { Settings } from '@shared/devices/setting';
import { refuse } from '@shared/failure';
import type { z } from 'zod';
import type { Job, Procedure } from '../job';
import { checkSensor, recordCheck } from './checking';
import { withoutWait } from './settling';
import { refuseUnless, stepAfter } from './stages';
import { refuseToLose, unfinishedIn } from './taken-points';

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
  const { wanted, before: earlier } = job.state;
  const image = await job.unit.use((fresh) => fresh.image);
  const isHalfWritten = earlier && profileBytesOf({ cells: earlier, facts: {} }) !== profileBytesOf(image);
  return job.unit.review(wanted, 'range', {
    before: () =>
      job.save({
        before: isHalfWritten ? earlier : image.cells,
        after: pitMeCodec.encode(image, wanted).image.cells,
      }),
    after: async (result) => (result?.ok ? job.save({ written: true }) : undefined),
  });
}

/** The bytes that the change wrote. A value edited since is left out, and a setpoint then keeps its °C. */
function undoing(before: Cells, after: Cells, now: Cells): Settings {
  const bytesOf = (word: number) => [word, word + 1];
  const written = PROFILE_BYTES.filter((byte) => before[byte] !== after[byte]);
  const edited = [BYTE.setpoint1, BYTE.setpoint2, BYTE.coldJunctionA1]
    .filter((word) => wordIn(now, word) !== wordIn(after, word))
    .flatMap(bytesOf);
  return Object.fromEntries(
    [...written, ...[BYTE.setpoint1, BYTE.setpoint2].flatMap(bytesOf)]
      .filter((byte) => !edited.includes(byte))
      .map((byte) => [`byte${byte}`, before[byte] ?? 0]),
  );
}

async function reviewUndoing(job: Job<RangeState>) {
  const { before, after } = job.state;
  refuseUnless(before);
  const now = await job.unit.use(({ image }) => image.cells);
  return job.unit.review(undoing(before, after ?? now, now), 'restore', {
    after: async (result) => (result?.ok ? job.save({ undone: true }) : undefined),
  });
}

export const rangeChange: Procedure<RangeSetUp, z.infer<typeof RANGE_CHANGE.intent>, RangeState> = {
  kind: RANGE_CHANGE,
  type: 'pit-me',
  revive: withoutWait,
  begin: prepared,
  checkEnding: ({ check, undone }) => refuseToLose(undone ? 0 : unfinishedIn(check)),

  async act(job, intent) {
    const { step, setUp, written, undone } = job.state;
    switch (intent.do) {
      case 'setUp':
        refuseUnless(!written);
        return job.save(await prepared(intent.setUp, job));
      case 'move':
        return job.save({ step: stepAfter(rangeStages(job.state), step, intent) });
      case 'review':
        refuseUnless(!written);
        return review(job);
      case 'record':
        refuseUnless(written && !undone);
        return recordCheck(job, intent.row, setUp.measuring);
      case 'undo':
        return reviewUndoing(job);
    }
  },
};
