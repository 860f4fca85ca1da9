import { Box, Button, Typography } from '@mui/material';
import { DEMO_PORT } from '@shared/port';
import { FlaskConical, Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useT } from '../engine/engine';
import { useAction, useQuery } from '../engine/hooks';
import { Problems } from '../parts/feedback';
import { Select, TextInput } from '../parts/inputs';
import { Card, Column, FormRow, Hint, Mono, Page, Row, Spacer, Tiles } from '../parts/layout';
import { RecentFiles } from '../site/RecentFiles';
import { scanPort } from '../state/navigation';
import { AddByAddress } from './AddByAddress';
import { PlannedLines } from './PlannedLines';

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
  const { run, problems } = useAction();
  const scan = (port: string) => run(() => scanPort(port, { serialNumber }));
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
            startIcon={<Search />}
            onClick={() => scan(path)}
          >
            {t('scan.start')}
          </Button>
        </Row>
      ))}
      <Spacer />
      <Entry disabled={!typed.trim()} onSubmit={() => scan(typed)}>
        <TextInput
          label={t('connect.otherPort')}
          width="100%"
          placeholder="COM12, /dev/ttyUSB0"
          value={typed}
          onChange={setTyped}
        />
      </Entry>
      <Problems problems={problems ?? ofListing} />
    </Card>
  );
}

function Network() {
  const t = useT();
  const [kind, setKind] = useState<'tcp' | 'modbus-tcp'>('tcp');
  const [address, setAddress] = useState('');
  const { run, problems } = useAction();
  return (
    <Card title={t('connect.network')}>
      <Select
        label={t('connect.kind')}
        width="100%"
        value={kind}
        onChange={setKind}
        options={[
          ['tcp', t('connect.transparent')],
          ['modbus-tcp', t('connect.gateway')],
        ]}
      />
      <Spacer />
      <Entry
        disabled={!address.trim()}
        onSubmit={() =>
          run(() => scanPort(address.includes('://') ? address : `${kind}://${address.trim()}`))
        }
      >
        <TextInput
          label={t('connect.hostAndPort')}
          width="100%"
          placeholder={kind === 'tcp' ? '192.168.127.254:4001' : '192.168.127.254:502'}
          value={address}
          onChange={setAddress}
        />
      </Entry>
      <Problems problems={problems} />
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
          <Network />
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
