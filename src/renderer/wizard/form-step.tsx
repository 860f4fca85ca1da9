import type { MessageCode } from '@shared/i18n/message';
import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { useT } from '../engine/engine';
import type { Loaded } from '../engine/hooks';
import { Problems } from '../parts/feedback';
import { Fields } from '../settings/SettingsForm';
import type { DeviceForm } from '../settings/use-form';
import type { Step } from './Wizard';

export function ReadProblems({ read }: { read: Loaded<unknown> }) {
  const t = useT();
  return (
    <Problems
      problems={read.problems}
      action={
        <Button color="inherit" onClick={read.reload}>
          {t('app.tryAgain')}
        </Button>
      }
    />
  );
}

/** A step that edits the settings whose keys match. */
export const formStep = (
  title: MessageCode,
  { read, form, only, isValid }: DeviceForm,
  keys: RegExp,
  above?: ReactNode,
): Step => ({
  title,
  ready: isValid,
  content: (
    <>
      <ReadProblems read={read} />
      {above}
      <Fields specs={only(keys)} {...form} />
    </>
  ),
});
