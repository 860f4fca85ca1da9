import { Box } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import type { Live } from '@shared/devices/live';
import type { Translator } from '@shared/i18n/translator';
import type { ReactNode } from 'react';
import { useT } from '../engine/engine';
import { Mark, Working } from '../parts/feedback';
import { Column, Hint } from '../parts/layout';
import { useAge } from './use-age';

const GREYED = { filter: 'grayscale(1)', '&, && *': { color: 'text.secondary' } };

function describeSpan(t: Translator, seconds: number): string {
  if (seconds < 120) return t('age.seconds', { seconds });
  if (seconds < 7200) return t('age.minutes', { minutes: Math.floor(seconds / 60) });
  return t('age.hours', { hours: Math.floor(seconds / 3600) });
}

/** Shows whatever comes from a device's last reading: greyed, and with its age, once that is old. */
export function Aged({
  device,
  inline,
  unlabelled,
  children,
}: {
  device: DeviceView;
  /** For a value within a line of text. */
  inline?: boolean;
  /** For a block that stands beside another which states the age. */
  unlabelled?: boolean;
  children: ReactNode;
}) {
  const t = useT();
  const { fresh, seconds, cause } = useAge(device);
  const age = fresh || seconds === undefined ? undefined : describeSpan(t, seconds);
  const look = { 'data-old': age && true, sx: age ? GREYED : undefined };
  if (inline)
    return (
      <Box component="span" {...look}>
        {children}
        {age && <Box component="span" sx={{ whiteSpace: 'nowrap' }}>{` · ${t('age.ago', { age })}`}</Box>}
      </Box>
    );
  return (
    <>
      {age && !unlabelled && (
        <Mark tone="warn">
          {t('live.old', { age })}
          {cause && `: ${t(`age.cause.${cause}`)}`}
        </Mark>
      )}
      <Column {...look}>{children}</Column>
    </>
  );
}

/** The same, for what is drawn from the reading of one type. Until there is one, it says so. */
export function Reading<Type extends Live['type']>({
  device,
  type,
  children,
}: {
  device: DeviceView;
  type: Type;
  children(live: Extract<Live, { type: Type }>): ReactNode;
}) {
  const t = useT();
  const { cause } = useAge(device);
  const { live } = device;
  if (live?.type !== type)
    return cause ? <Hint>{t('state.notRead')}</Hint> : <Working label={t('app.reading')} />;
  return <Aged device={device}>{children(live as Extract<Live, { type: Type }>)}</Aged>;
}
