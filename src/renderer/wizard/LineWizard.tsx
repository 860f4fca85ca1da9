import { Alert, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { describeDialect } from '@shared/line';
import type { ReactNode } from 'react';
import { useT } from '../engine/engine';
import { Working } from '../parts/feedback';
import { useWizardForm } from './entries';
import { formStep } from './form-step';
import { Wizard, type WizardProps } from './Wizard';

function Following({
  device: { target, pendingRoute, problem },
  howToRestart,
}: {
  device: DeviceView;
  howToRestart: ReactNode;
}) {
  const t = useT();
  if (!pendingRoute && !problem)
    return (
      <Alert severity="success">
        {t('lineWizard.arrived', { address: target.address, line: describeDialect(target) })}
      </Alert>
    );
  return (
    <>
      {pendingRoute && howToRestart}
      <Working label={t(problem ? 'lineWizard.looking' : 'lineWizard.stillOld')} />
      <Typography sx={{ color: 'text.secondary' }}>{t('lineWizard.mayLeave')}</Typography>
    </>
  );
}

export function LineWizard({
  device,
  intro,
  howToRestart,
  ...wizard
}: WizardProps & { intro?: ReactNode; howToRestart: ReactNode }) {
  const form = useWizardForm(device);
  return (
    <Wizard
      {...wizard}
      steps={[
        formStep('line.settings', form, /^(address|protocol|baud|format|replyDelay)$/, intro),
        { title: 'review.title', write: form.prepare() },
        {
          title: 'lineWizard.follow',
          ready: !device.pendingRoute && !device.problem,
          content: <Following device={device} howToRestart={howToRestart} />,
        },
      ]}
    />
  );
}
