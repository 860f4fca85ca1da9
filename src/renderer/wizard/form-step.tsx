import type { MessageCode } from '@shared/i18n/message';
import { Button } from '@mui/material';
import { use, useEffect, type ReactNode } from 'react';
import { useT } from '../engine/engine';
import type { Loaded } from '../engine/hooks';
import { ProblemList, RemedyContext } from '../parts/feedback';
import { Fields } from '../settings/SettingsForm';
import type { DeviceForm } from '../settings/use-form';
import type { Step } from './Wizard';

export function ReadProblems({ read }: { read: Loaded<unknown> }) {
  const t = useT();
  const { retell, onScreen } = use(RemedyContext);
  // A read changes nothing, so its failure is no news beside the unit's own problem, and is mended by the next one.
  const told = retell(read.problems ?? []);
  const isInterrupted = told.some(({ code }) => code === 'remedy.interrupted');
  const isSaid = !onScreen.port?.paused && told[0]?.code === onScreen.unit?.problem?.code;
  const isBack = isInterrupted && !onScreen.port?.problem && !onScreen.unit?.problem;
  const { reload } = read;
  useEffect(() => void (isBack && reload()), [isBack, reload]);
  return (
    <ProblemList
      problems={isInterrupted || isSaid ? undefined : told}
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
