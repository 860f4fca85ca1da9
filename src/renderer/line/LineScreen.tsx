import { Button, Typography } from '@mui/material';
import { isScanning } from '@shared/api/scanning';
import type { PortView } from '@shared/api/workspace';
import { isMissing, type Entry } from '@shared/desk/roll';
import { Pause, Play, Unplug } from 'lucide-react';
import { useState } from 'react';
import { AddByAddress } from '../connect/AddByAddress';
import { ScanForm } from '../connect/ScanForm';
import { call, useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Problems, VirtualMark } from '../parts/feedback';
import { Page, Row, Spacer } from '../parts/layout';
import { LineProblem } from '../remedy/Contact';
import { MissingHelp } from '../remedy/MissingHelp';
import { useRoll } from '../state/plan';
import { portTitle } from '../unit/titles';
import { Overview } from './Overview';
import { Overheard, ScanStatus } from './ScanStatus';
import { StandIn } from './StandIn';

/** With no plan, only the user knows that a device is missing. */
function HelpIfMissing({ port, entries }: { port: string; entries: Entry[] }) {
  const t = useT();
  const [isAsked, setAsked] = useState(false);
  const missing = entries.filter(isMissing).flatMap(({ unit, row }) => unit?.target.type ?? row?.type ?? []);
  if (isAsked || entries.length === 0) return <MissingHelp port={port} />;
  if (missing.length > 0) return <MissingHelp port={port} types={missing} />;
  return (
    <Row>
      <Button variant="text" onClick={() => setAsked(true)}>
        {t('lines.oneMissing')}
      </Button>
    </Row>
  );
}

export function LineScreen({ port }: { port: PortView }) {
  const t = useT();
  const { name, paused, scan, problem } = port;
  const { run, problems } = useAction();
  const entries = useRoll().find((line) => line.name === name)?.entries ?? [];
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
      <LineProblem port={port} />
      <Problems problems={problems} />
      <StandIn port={name} />
      {scan && (!problem || isScanning(scan)) && <ScanStatus port={name} scan={scan} />}
      {scan?.listenOnly && <Overheard devices={scan.devices} />}
      {entries.length > 0 && <Overview port={name} entries={entries} />}
      {!problem && !isScanning(scan) && !scan?.listenOnly && <HelpIfMissing port={name} entries={entries} />}
      <ScanForm port={name} />
      <AddByAddress port={name} />
    </Page>
  );
}
