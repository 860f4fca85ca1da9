import { Alert, Typography } from '@mui/material';
import { useState } from 'react';
import { call, useT } from '../../engine/engine';
import { Check, Select } from '../../parts/inputs';
import { useEntry } from '../../wizard/entries';
import { Wizard, type WizardProps } from '../../wizard/Wizard';
import { jumperStep, remindOfJumper } from './jumper';
import { onlyFor } from '../../write/ReviewPanel';
import { useImageSources } from './image-sources';

export function RecoveryWizard({ device, ...wizard }: WizardProps) {
  const t = useT();
  const backups = useImageSources(device, false).filter((source) => !source.device);
  const [id, setId] = useEntry('backup', '');
  // The user's word for the unit that is on the bench now.
  const [sameUnit, setSameUnit] = useState(false);
  const [withLine, setWithLine] = useEntry('withLine', false);
  const choice =
    backups.length === 0 ? (
      <Alert severity="info">{t('recovery.noBackups')}</Alert>
    ) : (
      <>
        <Typography>{t('recovery.intro')}</Typography>
        <Select
          label={t('purpose.backup')}
          width={620}
          value={id}
          onChange={setId}
          options={[
            ['', t('form.chooseValue')],
            ...backups.map((backup) => [backup.id, backup.label] as const),
          ]}
        />
        <Check label={t('recovery.sameUnit')} checked={sameUnit} onChange={setSameUnit} />
        <Check label={t('form.withLine')} checked={withLine} onChange={setWithLine} />
      </>
    );
  return (
    <Wizard
      {...wizard}
      cancelsUnasked
      onCancelled={(step) => step > 0 && remindOfJumper()}
      steps={[
        { title: 'purpose.backup', content: choice, ready: id !== '' && sameUnit, askedAgain: true },
        jumperStep(true),
        {
          title: 'review.title',
          write: onlyFor(device.id, () =>
            call('history.restore', { id, target: device.target, sameUnit, withLine }),
          ),
        },
        jumperStep(false),
      ]}
    />
  );
}
