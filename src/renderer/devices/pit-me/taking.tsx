import { Box, Button } from '@mui/material';
import type { PointIntent, Settling } from '@shared/api/pit-me/jobs';
import { SETTLING_SECONDS } from '@shared/devices/pit-me/accuracy';
import { clamp } from '@shared/numbers';
import { useEffect, useEffectEvent, useState } from 'react';
import { useT } from '../../engine/engine';
import { useAction, useNow } from '../../engine/hooks';
import { Working } from '../../parts/feedback';
import { Row } from '../../parts/layout';
import { inBackground } from '../../state/ui';

export interface TakingJob<Intent> {
  state?: { settling?: Settling };
  act(intent: Intent): Promise<unknown>;
  stop(): Promise<void>;
}

export type RecordIntent = Extract<PointIntent, { do: 'record' }>;

/** Takes one point at a time. Whoever leaves the table may change the signal, so that ends the wait. */
export function useTaking<Intent>(job: TakingJob<Intent>) {
  const { run, busy, problems } = useAction();
  const [asked, setAsked] = useState<number>();
  const isBusy = busy || job.state?.settling !== undefined;
  const leave = useEffectEvent(() => isBusy && inBackground(job.stop()));
  useEffect(() => () => void leave(), []);
  return {
    problems,
    isBusy,
    /** The line that is being taken. */
    line: busy ? asked : undefined,
    take(line: number, intent: Intent) {
      if (isBusy) return;
      setAsked(line);
      run(() => job.act(intent));
    },
  };
}

export function SettlingBar({ settling, stop }: { settling: Settling; stop(): Promise<void> }) {
  const t = useT();
  const seconds = clamp(Math.ceil((settling.until - useNow()) / 1000), 0, SETTLING_SECONDS);
  return (
    <Row sx={{ flexWrap: 'nowrap' }}>
      <Box sx={{ flex: 1 }}>
        <Working
          label={t(settling.again ? 'settling.again' : 'settling.waiting', { seconds })}
          progress={{ done: SETTLING_SECONDS - seconds, total: SETTLING_SECONDS }}
        />
      </Box>
      <Button onClick={() => inBackground(stop())}>{t('app.stop')}</Button>
    </Row>
  );
}
