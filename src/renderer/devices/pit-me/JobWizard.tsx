import type { JobKind } from '@shared/api/jobs';
import type { Settling, Stage, StepName } from '@shared/api/pit-me/jobs';
import type { Review } from '@shared/api/writing';
import { useState, type ComponentType } from 'react';
import { useT } from '../../engine/engine';
import { useJob } from '../../engine/use-job';
import { Working } from '../../parts/feedback';
import { forgetAll, useKept } from '../../state/kept';
import { askingToDiscard } from '../../wizard/discarding';
import { entryKey, useWizardPlace } from '../../wizard/entries';
import { Wizard, type Step, type WizardProps } from '../../wizard/Wizard';
import { jumperStep, remindOfJumper } from './jumper';
import { MEASURING } from './SensorChoice';

export type JobProps<Kind> =
  Kind extends JobKind<infer Start, infer Intent, infer State>
    ? { job: ReturnType<typeof useJob<Start, Intent, State>> }
    : never;

/** Waits for the unit's job, if it has one, so that a wizard's forms can start from what that job was told. */
export function withJob<Start, Intent, State>(
  kind: JobKind<Start, Intent, State>,
  Shown: ComponentType<WizardProps & { job: ReturnType<typeof useJob<Start, Intent, State>> }>,
) {
  return function WizardWithJob(props: WizardProps) {
    const t = useT();
    const job = useJob(kind, props.device.id);
    const [isLoaded, setIsLoaded] = useState(false);
    if (!isLoaded && !job.loading) setIsLoaded(true);
    return isLoaded ? <Shown {...props} job={job} /> : <Working label={t('app.reading')} />;
  };
}

interface Props {
  title: string;
  job: {
    state?: { step: StepName; settling?: Settling };
    act(intent: { do: 'move'; by: 1 | -1; from?: StepName }): Promise<unknown>;
    review(intent: { do: 'review' }): () => Promise<Review>;
    stop(): Promise<void>;
    end(discard: boolean): Promise<void>;
  };
  stages: Stage[];
  /** All but the jumper's steps and the review. */
  steps: Partial<Record<StepName, Step>>;
  /** A step before the set-up, of which the job knows nothing. */
  opening?: Step;
  /** Gives the job its set-up, starting it if there is none. */
  setUp(discard: boolean): Promise<unknown>;
  onExit(): void;
}

/** Shows the step that a PIT ME's job is at, and tells it to move. */
export function JobWizard({ title, job, stages, steps, opening, setUp, onExit }: Props) {
  const { prefix } = useWizardPlace();
  const [isPastOpening, setIsPastOpening] = useKept<boolean | undefined>(`${prefix}pastOpening`, undefined);
  const indexOf = (step: StepName) => stages.findIndex(([name]) => name === step);
  const index = indexOf(job.state?.step ?? 'setUp');
  const isOpening = opening !== undefined && index === 0 && !isPastOpening;
  const at = isOpening ? 0 : index + (opening ? 1 : 0);

  const shown = stages.flatMap(([name, isDone]): Step[] => {
    if (name === 'fitJumper' || name === 'removeJumper') return [jumperStep(name === 'fitJumper')];
    if (name === 'review')
      return [{ title: 'review.title', write: job.review({ do: 'review' }), written: isDone }];
    const step = steps[name];
    return step ? [{ ...step, ready: isDone && step.ready !== false }] : [];
  });

  const stopWaiting = () => job.state?.settling && job.stop();

  async function move(to: number) {
    await stopWaiting();
    if (index > 0) {
      if (opening) setIsPastOpening(true);
      return job.act({ do: 'move', by: to > at ? 1 : -1, from: job.state?.step });
    }
    if (isOpening || to < at) return setIsPastOpening(isOpening || undefined);
    await askingToDiscard(setUp);
    // The job has them now, or else the user would rather keep its points, and so its sensor and range.
    forgetAll(entryKey(prefix, MEASURING));
  }
  const mayHaveJumper = index >= indexOf('fitJumper') && index <= indexOf('removeJumper');
  return (
    <Wizard
      title={title}
      steps={opening ? [opening, ...shown] : shown}
      at={at}
      onMove={move}
      cancelsUnasked={job.state !== undefined}
      onCancelled={() => mayHaveJumper && remindOfJumper()}
      onExit={async () => {
        await stopWaiting();
        return (await askingToDiscard(job.end)) && onExit();
      }}
    />
  );
}
