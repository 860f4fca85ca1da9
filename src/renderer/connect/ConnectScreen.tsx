import { Box, Button, Typography } from '@mui/material';
import { refuse } from '@shared/failure';
import { DEMO_PORT, isNetworkPort, lacksKind, MODBUS_TCP_PORT } from '@shared/port';
import { FlaskConical, Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useT } from '../engine/engine';
import { useAction, useQuery } from '../engine/hooks';
import { Problems } from '../parts/feedback';
import { TextInput } from '../parts/inputs';
import { Card, Column, FormRow, Hint, Mono, Page, Row, Spacer, Tiles } from '../parts/layout';
import { RecentFiles } from '../site/RecentFiles';
import { scanPort } from '../state/navigation';
import { AddByAddress } from './AddByAddress';
import { PlannedLines } from './PlannedLines';
import { useScanStart } from './use-scan-start';

const ADAPTERS_EVERY_MS = 2000;

function Entry({
  children,
  onSubmit,
  disabled,
}: {
  children: ReactNode;
  onSubmit(): void;
  disabled: boolean;
}) {
  const t = useT();
  return (
    <FormRow sx={{ flexWrap: 'nowrap' }} onSubmit={onSubmit}>
      <Box sx={{ flex: 1, minWidth: 0 }}>{children}</Box>
      <Button type="submit" disabled={disabled} startIcon={<Search />}>
        {t('scan.start')}
      </Button>
    </FormRow>
  );
}

function Adapters({ serialNumber }: { serialNumber?: string }) {
  const t = useT();
  const { data: adapters, problems: ofListing } = useQuery('adapters.list', {}, ADAPTERS_EVERY_MS);
  const [typed, setTyped] = useState('');
  const { start, busy, status } = useScanStart();
  const scan = (port: string) => start(() => port, { serialNumber });
  return (
    <Card title={t('connect.adapters')}>
      {adapters?.length === 0 && (
        <Typography sx={{ color: 'text.secondary' }}>{t('connect.noAdapters')}</Typography>
      )}
      {adapters?.map(({ path, usb, manufacturer, chip }) => (
        <Row key={path} sx={{ flexWrap: 'nowrap' }}>
          <Mono sx={{ fontWeight: 600 }}>{path}</Mono>
          <Hint>{[usb ? 'USB' : t('connect.builtIn'), manufacturer, chip].filter(Boolean).join(' · ')}</Hint>
          <Spacer />
          <Button
            variant={usb ? 'contained' : 'outlined'}
            aria-label={`${t('scan.start')} ${path}`}
            disabled={busy}
            startIcon={<Search />}
            onClick={() => scan(path)}
          >
            {t('scan.start')}
          </Button>
        </Row>
      ))}
      <Spacer />
      <Entry disabled={!typed.trim() || busy} onSubmit={() => scan(typed)}>
        <TextInput
          label={t('connect.otherPort')}
          width="100%"
          placeholder="COM12, /dev/ttyUSB0"
          value={typed}
          onChange={setTyped}
        />
      </Entry>
      {status}
      <Problems problems={ofListing} />
    </Card>
  );
}

/** Under this heading, a name alone is a host's and never a serial port's. */
function converterName(typed: string): string {
  const name = typed.trim();
  if (isNetworkPort(name)) return name;
  if (/^[\w.-]+$/.test(name) && lacksKind(`${name}:${MODBUS_TCP_PORT}`)) return `${name}:${MODBUS_TCP_PORT}`;
  throw refuse('port.badName', { port: name });
}

function Network({ serialNumber }: { serialNumber?: string }) {
  const t = useT();
  const [address, setAddress] = useState('');
  const { start, busy, status } = useScanStart();
  return (
    <Card title={t('connect.network')}>
      <Typography sx={{ color: 'text.secondary' }}>{t('connect.networkIntro')}</Typography>
      <Spacer />
      <Entry
        disabled={!address.trim() || busy}
        onSubmit={() => start(() => converterName(address), { serialNumber })}
      >
        <TextInput
          label={t('connect.hostAndPort')}
          width="100%"
          placeholder="192.168.127.254:4001"
          value={address}
          onChange={setAddress}
        />
      </Entry>
      {status}
    </Card>
  );
}

export function ConnectScreen() {
  const t = useT();
  const [serialNumber, setSerialNumber] = useState('');
  const { run, problems } = useAction();
  return (
    <Page>
      <Column sx={{ width: '100%', maxWidth: 980, mx: 'auto', mt: 1 }}>
        <Row sx={{ alignItems: 'end' }}>
          <div>
            <Typography variant="h1">{t('connect.title')}</Typography>
            <Typography sx={{ color: 'text.secondary' }}>{t('connect.intro')}</Typography>
          </div>
          <Spacer />
          <TextInput
            label={t('scan.serialOptional')}
            width={270}
            value={serialNumber}
            onChange={setSerialNumber}
          />
        </Row>
        <PlannedLines />
        <Tiles least={360}>
          <Adapters serialNumber={serialNumber.trim() || undefined} />
          <Network serialNumber={serialNumber.trim() || undefined} />
          <Card title={t('bench.title')}>
            <Typography sx={{ color: 'text.secondary' }}>{t('connect.benchIntro')}</Typography>
            <Spacer />
            <Row>
              <Button
                variant="contained"
                startIcon={<FlaskConical />}
                onClick={() => run(() => scanPort(DEMO_PORT))}
              >
                {t('connect.tryBench')}
              </Button>
            </Row>
            <Problems problems={problems} />
          </Card>
          <RecentFiles />
        </Tiles>
        <AddByAddress />
      </Column>
    </Page>
  );
}
