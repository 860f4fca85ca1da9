import { Box, Button } from '@mui/material';
import {
  describeSuspect,
  isScanning,
  nothingFoundAdvice,
  type Found,
  type ScanState,
} from '@shared/api/scanning';
import { describeChannel } from '@shared/devices/describe';
import { DEVICES } from '@shared/devices/registry';
import { describeDialect } from '@shared/line';
import { call, useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Problems, Working } from '../parts/feedback';
import { Card, Hint, Mono, Row } from '../parts/layout';
import { PlainTable } from '../parts/tables';
import { scanPort } from '../state/navigation';

export function ScanStatus({ port, scan }: { port: string; scan: ScanState }) {
  const t = useT();
  const { run, problems } = useAction();
  const { phase, listenOnly, current, progress, secondsLeft, notices, suspects, devices } = scan;
  const doing = [
    t(phase === 'listening' ? 'scan.listening' : 'scan.running'),
    current && describeDialect(current),
    !listenOnly && t('scan.secondsLeft', { seconds: secondsLeft }),
  ];
  const offers = (
    <>
      <Button color="inherit" onClick={() => run(() => scanPort(port, { mode: 'listen' }))}>
        {t('scan.mode.listen')}
      </Button>
      <Button
        color="inherit"
        variant="text"
        onClick={() => run(() => scanPort(port, { ignoreTraffic: true }))}
      >
        {t('scan.anyway')}
      </Button>
    </>
  );
  return (
    <>
      {isScanning(scan) && (
        <Row sx={{ gap: 2 }}>
          <Box sx={{ flex: 1 }}>
            <Working
              label={doing.filter(Boolean).join(' · ')}
              progress={listenOnly ? undefined : { done: progress, total: 1 }}
            />
          </Box>
          <Button onClick={() => run(() => call('scan.cancel', { port }))}>{t('app.stop')}</Button>
        </Row>
      )}
      {((phase === 'done' && devices.length > 0) || phase === 'cancelled') && (
        <Hint role="status">{t(`scan.ended.${phase}`, { devices: devices.length })}</Hint>
      )}
      <Problems
        problems={problems ?? notices}
        severity={phase === 'failed' && notices[0]?.code !== 'scan.cutShort' ? 'error' : 'warning'}
        action={phase === 'otherMaster' ? offers : undefined}
      />
      <Problems severity="warning" problems={suspects.map(describeSuspect)} />
      {(phase === 'done' || (scan.goesOn && phase !== 'failed' && phase !== 'otherMaster')) &&
        devices.length === 0 && <Problems severity="info" problems={nothingFoundAdvice(port, scan)} />}
    </>
  );
}

export function Overheard({ devices }: { devices: Found[] }) {
  const t = useT();
  const valuesOf = ({ live, values = {} }: Found) =>
    live?.channels.map((channel) => describeChannel(t, channel)).join(', ') ??
    Object.entries(values)
      .map((pair) => pair.join(' = '))
      .join(', ');
  return (
    <Card title={t('scan.overheard')}>
      <PlainTable
        label={t('scan.overheard')}
        headings={[t('column.address'), t('column.type'), t('line.settings'), t('scan.overheardValues')]}
        rows={devices.map((found) => [
          found.address,
          t.text(DEVICES[found.type].name),
          describeDialect(found),
          <Mono key="values">{valuesOf(found)}</Mono>,
        ])}
      />
    </Card>
  );
}
