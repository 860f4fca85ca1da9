import { TEACHING, type TeachingState } from '@shared/api/pit-me/teaching';
import { parseValue } from '@shared/devices/parse-value';
import { LEARNABLE } from '@shared/devices/pit-me/learnable';
import { checkTeachable, type Reading } from '@shared/devices/pit-me/teaching';
import { refuse } from '@shared/failure';
import type { z } from 'zod';
import { learn } from '../../store/pit-me/library';
import { readSighting } from '../../units/snapshot';
import type { Job, Procedure } from '../job';

type Intent = z.infer<typeof TEACHING.intent>;

const readingOf = ({ target, identity, image }: Reading): Reading => ({ target, identity, image });

/** At a scan's priority this comes after any poll that is still queued, which would open the port again. */
const release = ({ tools, state }: Job<TeachingState>) =>
  tools.ports.bus(state.first.target.port).run('scan', ({ channel }) => channel.close());

async function compare(job: Job<TeachingState>, { from, to, secondUnit }: Intent & { do: 'compare' }) {
  const { key, first, lesson } = job.state;
  if (lesson) return;
  const target = { ...first.target, address: secondUnit ?? first.target.address };
  // Not through the inspector, which would take the first unit off the screen if the second stands in its place.
  const second = await job.tools.ports.use(target, (station) => readSighting(station, target));
  const claim = { key, from, to, isSecondUnit: secondUnit !== undefined };
  const learned = await learn(job.tools.store, claim, first, second);
  await job.save({
    lesson: learned,
    // The user's word on the model holds for both.
    first: readingOf({ ...second, image: { ...first.image, cells: second.image.cells } }),
    from: parseValue(LEARNABLE[key], to).value as string | number,
  });
}

/** Only reads. The port is left closed after each step, for PM_SERV to open. */
export const teaching: Procedure<z.infer<typeof TEACHING.start>, Intent, TeachingState> = {
  kind: TEACHING,

  async begin({ key, target }, { tools }) {
    if (target.type !== 'pit-me') throw refuse('learn.onlyPit');
    const first = readingOf(await tools.inspector.look(target));
    checkTeachable(key, first);
    return { key, first };
  },

  async act(job, intent) {
    try {
      if (intent.do === 'compare') await compare(job, intent);
      if (intent.do === 'another') await job.save({ lesson: undefined });
    } finally {
      await release(job);
    }
  },
};
