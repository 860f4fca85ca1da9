import { Alert, Button, Typography } from '@mui/material';
import { CHANNELS, NO_HIGHEST } from '@shared/devices/tr100m/registers';
import { useState } from 'react';
import { call, useT } from '../../engine/engine';
import { useAction, useQuery } from '../../engine/hooks';
import { Problems } from '../../parts/feedback';
import { Check } from '../../parts/inputs';
import { Hint, Row } from '../../parts/layout';
import { Fields } from '../../settings/SettingsForm';
import { useDeviceForm } from '../../settings/use-form';
import { ask } from '../../state/ui';
import { ReadProblems } from '../../wizard/form-step';
import { Figure } from '../../wizard/Now';
import { Wizard, type WizardProps } from '../../wizard/Wizard';
import { onlyFor, prepareWrite } from '../../write/ReviewPanel';
import { Rs485KeypadHelp } from './keypad-help';
import { describeHighest } from './Tr100mLive';

const NO_PASSWORD = '000';

export function PasswordWizard({ device, ...wizard }: WizardProps) {
  const t = useT();
  // Not the wizard's kept form: a typed password is never stored.
  const { read, form, only, settings, isValid, prepare } = useDeviceForm(device);
  const content = (
    <>
      {' '}
      <ReadProblems read={read} /> <Fields specs={only(/^password$/)} {...form} />
      <Check
        label={t('password.disable')}
        checked={settings.password === NO_PASSWORD}
        onChange={(off) => form.onChange('password', off ? NO_PASSWORD : '')}
      />
      <Typography variant="h3">{t('password.forgotten')}</Typography>
      <Hint>{t('password.recover')}</Hint>
    </>
  );
  return (
    <Wizard
      {...wizard}
      steps={[
        { title: 'password.step', ready: isValid, askedAgain: true, content },
        { title: 'review.title', write: prepare() },
      ]}
    />
  );
}

export function HighestWizard({ device: { id, target }, ...wizard }: WizardProps) {
  const t = useT();
  const read = useQuery('device.read', { target });
  const content = (
    <>
      <ReadProblems read={read} />
      {read.data && (
        <Row sx={{ columnGap: 4 }}>
          {CHANNELS.map((number) => (
            <Figure key={number} label={t('channel.numbered', { number })}>
              {describeHighest(t, read.data?.settings[`ch${number}Highest`])}
            </Figure>
          ))}
        </Row>
      )}
      <Hint>{t('highest.how')}</Hint>
    </>
  );
  const cleared = Object.fromEntries(CHANNELS.map((channel) => [`ch${channel}Highest`, NO_HIGHEST]));
  return (
    <Wizard
      {...wizard}
      steps={[
        { title: 'highest.stored', content },
        { title: 'highest.clear', write: onlyFor(id, prepareWrite(target, cleared, 'action')) },
      ]}
    />
  );
}

export function ResetWizard({ device: { id, target }, ...wizard }: WizardProps) {
  const t = useT();
  return (
    <Wizard
      {...wizard}
      steps={[
        {
          title: 'review.title',
          content: t('reset.intro'),
          write: onlyFor(id, prepareWrite(target, { factoryReset: true }, 'action')),
        },
        {
          title: 'reset.restoreLink',
          content: (
            <>
              <Rs485KeypadHelp />
              <Typography>{t('reset.after')}</Typography>
            </>
          ),
        },
      ]}
    />
  );
}

const LINK_ACTIONS = ['test', 'listenOnly', 'restart'] as const;

export function LinkWizard({ device: { target }, ...wizard }: WizardProps) {
  const t = useT();
  const [outcome, setOutcome] = useState<string>();
  const { run, busy, problems } = useAction();
  async function perform(action: (typeof LINK_ACTIONS)[number]) {
    setOutcome(undefined);
    if (
      action === 'listenOnly' &&
      !(await ask({
        title: 'level.danger',
        messages: [{ code: 'tr100m.listenOnlySilences' }],
        yes: 'review.goAhead',
        dangerous: true,
      }))
    )
      return;
    const { elapsedMs } = await call('tr100m.link', { target, action, acceptDangers: true });
    setOutcome(t(`tr100m.done.${action}`, { ms: elapsedMs }));
  }
  const content = (
    <>
      {LINK_ACTIONS.map((action) => (
        <Row key={action} sx={{ flexWrap: 'nowrap', gap: 2 }}>
          <Button sx={{ width: 230 }} disabled={busy} onClick={() => run(() => perform(action))}>
            {t(`linkTest.action.${action}`)}
          </Button>
          {t(`linkTest.about.${action}`)}
        </Row>
      ))}
      {outcome && <Alert severity="success">{outcome}</Alert>}
      <Problems problems={problems} />
    </>
  );
  return <Wizard {...wizard} steps={[{ title: 'linkTest.title', content }]} />;
}
