import { Alert } from '@mui/material';
import { VERIFICATION, verificationStages, type PointIntent } from '@shared/api/pit-me/jobs';
import { isFinished, isOutdated, outcomeOf, passFor } from '@shared/devices/pit-me/checking';
import { asItStands, COLD_JUNCTION_CHECK, withSetpointsOf } from '@shared/devices/pit-me/verification';
import { parseDecimal } from '@shared/numbers';
import { checkNotes } from '@shared/report/pit-me/checks';
import { verificationReport } from '@shared/report/pit-me/verification';

import { setPreferences, useT } from '../../engine/engine';
import { Check } from '../../parts/inputs';
import { Hint } from '../../parts/layout';
import { ReportView } from '../../parts/ReportView';
import { inBackground } from '../../state/ui';
import { askingToDiscard } from '../../wizard/discarding';
import { useEntry } from '../../wizard/entries';
import type { Step, WizardProps } from '../../wizard/Wizard';
import { captureSteps, useAdjustmentChoice } from './adjusting';
import { JobWizard, withJob, type JobProps } from './JobWizard';
import { PassTable, type LoopField } from './PassTable';
import { useVerificationSetUp } from './verification-set-up';

const NOT_BEGUN = { asFound: { rows: [] }, asLeft: { rows: [] } };

const isMistyped = (text: string) => text.trim() !== '' && parseDecimal(text) === undefined;

function Verification({ device, job, ...wizard }: WizardProps & JobProps<typeof VERIFICATION>) {
  const t = useT();
  const { state } = job;
  const { form, setUp } = useVerificationSetUp(device, state?.setUp);
  const choice = useAdjustmentChoice(device, state?.adjusting);
  // As typed, since half a number is no loop current yet. Each pass of each record has its own.
  const [typing, setTyping] = useEntry<Record<number, string>>(`loop/${state?.recordId}/${state?.step}`, {});

  const measuring = state?.setUp.measuring;
  const found = state && outcomeOf(state.asFound, state.setUp.measuring);
  const [adjusts, setAdjusts] = useEntry(
    `adjusts/${state?.recordId}`,
    state?.adjusting !== undefined || found === 'fail',
  );
  const isUndecided = !state || ['setUp', 'asFound', 'decision'].includes(state.step);
  const adjusting = isUndecided ? (adjusts ? choice.planned : undefined) : state.adjusting;

  async function begin(discard: boolean) {
    if (!setUp) return;
    await (state ? job.act({ do: 'setUp', setUp, discard }) : job.start(setUp));
    inBackground(
      setPreferences({ technician: setUp.technician, referenceInstrument: setUp.referenceInstrument }),
    );
  }

  function checkHint(intent: PointIntent): string {
    if (intent.do !== 'switching') return t('shorted.how');
    const how = t(intent.side === 'release' ? 'switching.releaseHow' : 'switching.how');
    const celsius = state?.setUp.coldJunction;
    return celsius === undefined
      ? how
      : `${how} ${t('switching.coldJunction', { celsius: t.number(celsius) })}`;
  }

  function passStep(pass: 'asFound' | 'asLeft'): Step {
    const checking =
      state && (device.settings ? passFor(state[pass], device.settings, state.setUp) : state[pass]);
    const outdated = state !== undefined && isOutdated(state[pass], device.settings);
    const loopField: LoopField = (row) => ({
      value: typing[row] ?? String(state?.[pass].rows[row]?.loopCurrent ?? ''),
      error: isMistyped(typing[row] ?? ''),
      onChange(text) {
        setTyping({ ...typing, [row]: text });
        inBackground(job.act({ do: 'loopCurrent', row, milliamps: parseDecimal(text) }));
      },
    });
    return {
      title: `verify.${pass}`,
      ready:
        !Object.values(typing).some(isMistyped) &&
        (outdated || (checking && isFinished(checking, measuring))),
      content: state && checking && (
        <>
          <PassTable
            {...{ device, job, checking, outdated, checkHint, loopField }}
            measuring={state.setUp.measuring}
            coldJunctionHint={t('verification.coldJunctionRowHow', { ohms: COLD_JUNCTION_CHECK.ohms })}
          />
          <Hint>
            {checkNotes(t, checking)
              .map(({ text }) => text)
              .join(' ')}
          </Hint>
        </>
      ),
    };
  }

  const decision = (
    <>
      {state && isOutdated(state.asFound, device.settings) ? (
        <Alert severity="warning">{t('verification.outdated')}</Alert>
      ) : (
        <Alert severity={found === 'pass' ? 'success' : 'error'}>
          {t(found === 'pass' ? 'verification.foundGood' : 'verification.foundBad')}
        </Alert>
      )}
      {state &&
        checkNotes(t, state.asFound).map(
          ({ text, isGap }) =>
            isGap && (
              <Alert key={text} severity="warning">
                {text}
              </Alert>
            ),
        )}
      <Check label={t('verification.adjust')} checked={adjusts} onChange={setAdjusts} />
      {adjusts && choice.inputs}
    </>
  );
  return (
    <JobWizard
      {...wizard}
      job={job}
      stages={verificationStages({ ...(state ?? NOT_BEGUN), adjusting })}
      setUp={begin}
      steps={{
        setUp: { title: 'calibration.prepare', ready: setUp !== undefined, content: form },
        asFound: passStep('asFound'),
        decision: {
          title: 'verify.result',
          ready: !adjusts || choice.warm,
          content: decision,
          beforeNext: () =>
            askingToDiscard((discard) =>
              job.act({ do: 'decide', adjustment: adjusts ? choice.adjustment : undefined, discard }),
            ),
        },
        ...(adjusting && captureSteps(device, adjusting, measuring, job.act)),
        asLeft: passStep('asLeft'),
        record: {
          title: 'verify.record',
          content: state?.record && (
            <ReportView
              title={t('verify.record')}
              fileName={`verification-${state.record.id}`}
              html={verificationReport(
                t,
                withSetpointsOf(asItStands(state.record, device.settings), device.settings),
              )}
            />
          ),
        },
      }}
    />
  );
}

export const VerificationWizard = withJob(VERIFICATION, Verification);
