import { Alert, Box } from '@mui/material';
import { NO_VALUE } from '@shared/devices/describe';
import { checkPlan, type RelayCheck } from '@shared/devices/tr600/plan-check';
import { useT } from '../../engine/engine';
import { useSeries } from '../../engine/hooks';
import { Reading } from '../../live/Aged';
import { useAge } from '../../live/use-age';
import { Mark, Problems, type Tone } from '../../parts/feedback';
import { Hint } from '../../parts/layout';
import { PlainTable } from '../../parts/tables';
import { Wizard, type WizardProps } from '../../wizard/Wizard';
import { usePlan } from './use-plan';

/** Enough for the longest delay, 999 s. */
const READINGS_KEPT = 1600;

const TONES: Record<RelayCheck['verdict'], Tone> = {
  agrees: 'good',
  hysteresis: 'plain',
  delay: 'wait',
  latched: 'warn',
  noReading: 'plain',
  disagrees: 'bad',
};

export function PlanCheckWizard({ device, ...wizard }: WizardProps) {
  const t = useT();
  const { live, readAt = 0 } = device;
  const { fresh } = useAge(device);
  const { plan, problems, exists } = usePlan(device);
  const seen = useSeries(
    readAt,
    live?.type === 'tr600' ? { seconds: readAt / 1000, live } : undefined,
    READINGS_KEPT,
  );
  const { relays, misplannedSensors } = checkPlan(plan, seen);
  const content = (
    <>
      {!exists && <Alert severity="info">{t('planCheck.noPlan')}</Alert>}
      <Problems problems={problems} />
      <Reading device={device} type="tr600">
        {() => (
          <PlainTable
            label={wizard.title}
            headings={[
              t('planCheck.relay'),
              t('calculator.temperature'),
              t('planCheck.limit'),
              t('planCheck.shouldBe'),
              t('planCheck.is'),
              t('verify.result'),
            ]}
            rows={relays.map(({ relay, temperature, expected, actual, verdict }) => [
              <b key="relay">K{relay}</b>,
              <Box key="now" sx={{ fontSize: 22, fontWeight: 650, lineHeight: 1.2, whiteSpace: 'nowrap' }}>
                {temperature === undefined ? NO_VALUE : `${temperature} °C`}
              </Box>,
              relay === 7 ? NO_VALUE : `${plan[`relay${relay}Limit`] ?? 100} °C`,
              t(expected === 'either' ? 'planCheck.either' : `value.${expected}`),
              t(actual ? 'value.on' : 'value.off'),
              <Mark key="verdict" tone={TONES[verdict]}>
                {t(`planCheck.verdict.${verdict}`)}
              </Mark>,
            ])}
          />
        )}
      </Reading>
      {fresh && misplannedSensors.length > 0 && (
        <Alert severity="warning">
          {t('planCheck.misplanned', { sensors: misplannedSensors.join(', ') })}
        </Alert>
      )}
      <Hint>{t('planCheck.limits')}</Hint>
    </>
  );
  return <Wizard {...wizard} steps={[{ title: 'planCheck.title', content }]} />;
}
