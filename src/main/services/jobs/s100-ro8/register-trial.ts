import type { WatchdogTestState } from '@shared/api/s100-ro8/watchdog-test';
import { isOfTest, type Examination, type Review } from '@shared/api/writing';
import { without } from '@shared/collections';
import type { Notice } from '@shared/devices/description';
import type { Image } from '@shared/devices/image';
import { fallbackRegister, s100Codec } from '@shared/devices/s100-ro8/codec';
import { candidateKey, FALLBACK_CANDIDATES, outputsText, REGISTER } from '@shared/devices/s100-ro8/settings';
import { awaitsRestart } from '@shared/devices/s100-ro8/status';
import { planRun, type WatchdogRun } from '@shared/devices/s100-ro8/watchdog';
import { sameValue, type Settings } from '@shared/devices/setting';
import { refuse } from '@shared/failure';
import type { Unit } from '../../store/store';
import type { Job } from '../job';

type Test = Job<WatchdogTestState>;

const MOST_ENTRIES = 200;

const heldIn = ({ cells }: Image, register: number) =>
  s100Codec.decode({ cells, facts: { showsCandidates: true } }).settings[candidateKey(register)];

const memoryOf = ({ tools, unit }: Test) => (tools.units.get(unit.id) as Unit).memory;

/** One that held the fallback state during the failed test has failed with it. */
const othersIn = (image: Image, expected: number[]): number[] =>
  FALLBACK_CANDIDATES.filter((register) => {
    const held = heldIn(image, register);
    return held !== undefined && register !== fallbackRegister(image) && !sameValue(held, expected);
  });

/** While one of these holds the state too, a pass could be its doing. */
const rivalsOf = (image: Image, register: number, expected: number[]): number[] =>
  FALLBACK_CANDIDATES.filter((each) => each !== register && sameValue(heldIn(image, each), expected));

/** A loss of power gives all off too, and the trial's own power cycle sets the one bit that could tell them apart. */
function planTrial(settings: Settings): WatchdogRun {
  const planned = planRun(settings);
  if (planned.expected.length === 0) throw refuse('watchdog.trialNeedsOutput');
  return planned;
}

/** What the register in use held before Buswright first wrote a fallback state to it, if it ever did. */
async function originalValue({ tools, unit }: Test, register: number) {
  const entries = await tools.history.list(MOST_ENTRIES, ({ unitId }) => unitId === unit.id);
  const first = entries.findLast(
    (entry) =>
      !isOfTest(entry) &&
      fallbackRegister(entry.backup) === register &&
      entry.changes.some(({ key }) => key === 'fallbackOutputs'),
  );
  return first && heldIn(first.backup, register);
}

/** Moves the fallback state to another register, and out of all the rest. The way back is on disk before the first byte. */
export async function reviewTrial(job: Test, register: number): Promise<Review> {
  const { unit } = job;
  if (job.state.trial) throw refuse('job.undoFirst');
  const { image, settings } = await unit.use((fresh) => fresh);
  const { expected } = planTrial(settings);
  const inUse = fallbackRegister(image) as number;
  // While the register in use works, any other would seem to pass.
  if (memoryOf(job).failedRegister !== inUse) throw refuse('watchdog.testFirst');
  const others = othersIn(image, expected);
  if (!others.includes(register))
    throw refuse('watchdog.notOffered', { register, others: others.join(', ') || '—' });

  const original = await originalValue(job, inUse);
  const kept: Settings = {
    [candidateKey(register)]: expected,
    ...(original && !sameValue(original, expected) && { [candidateKey(inUse)]: original }),
  };
  const aside = rivalsOf(image, register, expected).filter((each) => !(candidateKey(each) in kept));
  const moved = { ...kept };
  // The module may obey one of these, and all off switches no load on.
  for (const each of aside) moved[candidateKey(each)] = [];

  const begun = { trial: register, offered: others, keptOnPass: Object.keys(kept) };
  const review: Review = await unit.review(moved, 'relayTest', {
    before: () =>
      unit.recordWayBack(Object.fromEntries(review.changes.map(({ key, from = [] }) => [key, from]))),
    after: async (result) => void (await (result?.ok ? job.save(begun) : unit.goBack())),
  });
  const notices: Notice[] = [{ level: 'warning', code: 'watchdog.trialWrite', params: { register, inUse } }];
  if (register === REGISTER.preset) {
    const params = { register, preset: outputsText(settings.presetOutputs) };
    notices.push({ level: 'warning', code: 'watchdog.trialOfPreset', params });
  }
  if (aside.length > 0)
    notices.push({ level: 'warning', code: 'watchdog.movedAside', params: { registers: aside.join(', ') } });
  return { ...review, notices: [...notices, ...review.notices] };
}

/** A run that could prove nothing is refused on trial, since its end would put the register back. */
export function planFor({ state: { trial } }: Test, { settings, image, live }: Examination): WatchdogRun {
  if (!trial) return { ...planRun(settings), register: fallbackRegister(image) };
  const planned = planTrial({ ...settings, fallbackOutputs: heldIn(image, trial) ?? '' });
  if (awaitsRestart(live)) throw refuse('watchdog.cycleFirst');
  const [rival] = rivalsOf(image, trial, planned.expected);
  if (rival) throw refuse('watchdog.heldTwice', { register: rival });
  if (sameValue(planned.before, planned.expected)) throw refuse('watchdog.verdict.inconclusive');
  return { ...planned, register: trial, onTrial: true };
}

/** Takes a verdict into what is known of the unit, and says which registers are left to try. */
export async function learnFrom(job: Test, run: WatchdogRun, image: Image): Promise<WatchdogRun> {
  const { tools, unit } = job;
  const { verdict, register = 0, onTrial, expected } = run;
  const memory = memoryOf(job);
  if (verdict === 'passed') {
    tools.units.update(unit.id, {
      memory: { ...without(memory, 'failedRegister'), ...(onTrial && { provedRegister: register }) },
    });
    await tools.units.saved();
    if (onTrial)
      await unit
        .amendWayBack((recorded) => without(recorded, ...(job.state.keptOnPass ?? [])))
        .catch(() => undefined);
    return tools.units.isUnsaved(unit.id) && onTrial
      ? { ...run, problems: [{ code: 'unit.notSaved' }] }
      : run;
  }
  if (verdict === 'failed') {
    if (!onTrial) tools.units.update(unit.id, { memory: { ...memory, failedRegister: register } });
    await job.save({ failed: [...(onTrial ? (job.state.failed ?? []) : []), register] });
  } else if (!onTrial) return run;
  const left = onTrial ? (job.state.offered ?? []) : othersIn(image, expected);
  return { ...run, untried: left.filter((each) => !job.state.failed?.includes(each)) };
}
