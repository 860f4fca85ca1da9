import { Box, Button, Typography } from '@mui/material';
import { isScanning, nothingFoundAdvice, type Found, type ScanState } from '@shared/api/scanning';
import type { PortView } from '@shared/api/workspace';
import { describeChannel } from '@shared/devices/describe';
import { DEVICES } from '@shared/devices/registry';
import { describeDialect } from '@shared/line';
import { Pause, Play, Unplug } from 'lucide-react';
import { DEVICE_SCREENS } from '../devices/registry';
import { call, useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Problems, VirtualMark, Working } from '../parts/feedback';
import { Card, Hint, Mono, Page, Row, Spacer, Tiles } from '../parts/layout';
import { PlainTable } from '../parts/tables';
import { goTo, scanPort } from '../state/navigation';
import { DeviceStatus } from '../unit/DeviceStatus';
import { deviceTitle, portTitle } from '../unit/titles';
import { AddByAddress } from './AddByAddress';
import { ScanForm } from './ScanForm';

function ScanStatus({ port, scan }: { port: string; scan: ScanState }) {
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
      {(phase === 'done' || phase === 'cancelled') && (
        <Hint role="status">{t(`scan.ended.${phase}`, { devices: devices.length })}</Hint>
      )}
      <Problems
        problems={problems ?? notices}
        severity={phase === 'failed' ? 'error' : 'warning'}
        action={phase === 'otherMaster' ? offers : undefined}
      />
      <Problems
        severity="warning"
        problems={suspects.map((suspect) => ({
          code: 'scan.suspect',
          params: { address: suspect.address, line: describeDialect(suspect) },
        }))}
      />
      {phase === 'done' && devices.length === 0 && (
        <Problems severity="info" problems={nothingFoundAdvice(port, scan)} />
      )}
    </>
  );
}

function Overheard({ devices }: { devices: Found[] }) {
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

export function PortScreen({ port: { name, paused, scan, devices } }: { port: PortView }) {
  const t = useT();
  const { run, problems } = useAction();
  return (
    <Page>
      <Row>
        <Typography variant="h1">{portTitle(t, name)}</Typography>
        <VirtualMark port={name} />
        <Spacer />
        <Button
          startIcon={paused ? <Play /> : <Pause />}
          disabled={scan?.listenOnly && isScanning(scan)}
          onClick={() => run(() => call('port.pause', { port: name, paused: !paused }))}
        >
          {t(paused ? 'port.resume' : 'port.pausePolling')}
        </Button>
        <Button startIcon={<Unplug />} onClick={() => run(() => call('port.close', { port: name }))}>
          {t('port.disconnect')}
        </Button>
      </Row>
      <Problems problems={problems} />
      {scan && <ScanStatus port={name} scan={scan} />}
      {scan?.listenOnly && <Overheard devices={scan.devices} />}
      {devices.length > 0 && (
        <Card sx={{ p: 0, overflow: 'hidden' }}>
          <PlainTable
            label={t('section.devices')}
            sx={{ '& td': { py: 0.1 }, mb: '-1px' }}
            headings={[t('column.address'), t('report.device'), '', t('line.settings'), t('report.state')]}
            rows={devices.map((device) => [
              <Mono key="address">{device.target.address}</Mono>,
              <Button
                key="open"
                variant="text"
                sx={{ ml: -0.6 }}
                onClick={() => goTo('devices', { kind: 'device', id: device.id })}
              >
                {deviceTitle(t, device)}
              </Button>,
              <Hint key="summary">{t.text(DEVICES[device.target.type].summary)}</Hint>,
              describeDialect(device.target),
              <DeviceStatus key="status" device={device} withConditions />,
            ])}
          />
        </Card>
      )}
      <ScanForm port={name} />
      <AddByAddress port={name} />
      {!isScanning(scan) && (
        <Tiles least={520}>
          {Object.values(DEVICE_SCREENS)
            .flatMap(({ whenMissing }) => (whenMissing ? [whenMissing] : []))
            .map(([title, Help]) => (
              <Card key={title} title={t(title)}>
                <Help port={name} />
              </Card>
            ))}
        </Tiles>
      )}
    </Page>
  );
}
