import { Alert, Button, Typography } from '@mui/material';
import { isScanning } from '@shared/api/scanning';
import type { DeviceView } from '@shared/api/workspace';
import type { Review, WriteResult } from '@shared/api/writing';
import { labelOf, settingsToApply } from '@shared/config-file/site';
import { signsOfService } from '@shared/config-file/spare';
import { describeTarget } from '@shared/devices/describe';
import { DEVICES, isPlanOnly, type DeviceType } from '@shared/devices/registry';
import type { Target } from '@shared/devices/target';
import { isUnfit } from '@shared/devices/unit';
import { refuse } from '@shared/failure';
import { sameDialect } from '@shared/line';
import { useState } from 'react';
import { DEVICE_SCREENS } from '../devices/registry';
import { call, useEngine, useT } from '../engine/engine';
import { useAction, useQuery } from '../engine/hooks';
import { describeBackup } from '../history/RestoreDialog';
import { Aged } from '../live/Aged';
import { Conditions } from '../live/Conditions';
import { Problems, Working } from '../parts/feedback';
import { Select } from '../parts/inputs';
import { Hint, Row, Steps } from '../parts/layout';
import { useSite } from '../state/site';
import { ask } from '../state/ui';
import { Wizard } from '../wizard/Wizard';
import { onlyFor, prepareWrite } from '../write/ReviewPanel';
import { usePortOptions } from './use-port-options';

interface Source {
  id: string;
  label: string;
  type: DeviceType;
  prepare(spare: Target): Promise<Review>;
}

/** Where the factory address is not documented, the line settings alone have to do. */
function looksFactoryFresh({ target, identity = {} }: DeviceView): boolean {
  const { factoryAddress = () => target.address } = DEVICE_SCREENS[target.type].spare ?? {};
  return target.address === factoryAddress(identity) && sameDialect(target, DEVICES[target.type].factory);
}

function useSources(): Source[] {
  const t = useT();
  const planned = useSite((site) => site.devices);
  const { data: entries = [] } = useQuery('history.latest', {});
  return [
    ...planned.map((device, index): Source => ({
      id: String(index),
      type: device.type,
      label: `${t('site.tab.plan')}: ${labelOf(device)}`,
      prepare: (spare) => prepareWrite(spare, settingsToApply(device, true), 'replace')(),
    })),
    ...entries.map((entry): Source => ({
      id: entry.id,
      type: entry.target.type,
      label: `${t('section.history')}: ${describeBackup(t, entry)}`,
      prepare: (target) =>
        call('history.restore', { id: entry.id, target, sameUnit: false, withLine: true, replacing: true }),
    })),
  ].filter(({ type }) => type !== 'unknown' && !isPlanOnly(type));
}

function Outcome({ result, spare }: { result: WriteResult; spare?: DeviceView }) {
  const t = useT();
  const { target, pendingRoute, conditions } = spare ?? result;
  if (pendingRoute) return <Alert severity="info">{t('write.powerCycle')}</Alert>;
  const list = <Conditions conditions={conditions} />;
  return (
    <>
      <Alert severity={isUnfit(conditions) ? 'warning' : 'success'}>
        {t('replace.done', { device: describeTarget(t, target) })}
      </Alert>
      {spare ? <Aged device={spare}>{list}</Aged> : list}
    </>
  );
}

export function ReplaceWizard({ plannedIndex, onExit }: { plannedIndex?: number; onExit(): void }) {
  const t = useT();
  const sources = useSources();
  const planned = useSite((site) => site.devices);
  const portOptions = usePortOptions();
  const [sourceId, setSourceId] = useState(String(plannedIndex ?? ''));
  const [chosenPort, setPort] = useState<string>();
  const [spareId, setSpareId] = useState('');
  const [result, setResult] = useState<WriteResult>();
  const { run, problems } = useAction();
  const source = sources.find(({ id }) => id === sourceId);
  const { copyingHint, findingHint } = (source && DEVICE_SCREENS[source.type].spare) ?? {};
  const portName = chosenPort ?? portOptions[0]?.[0] ?? '';
  const port = useEngine(({ ports }) => ports.find(({ name }) => name === portName));
  const isInService = ({ target }: DeviceView) =>
    planned.some(
      ({ type, port: where = target.port, settings }) =>
        type === target.type && where === target.port && Number(settings.address) === target.address,
    );
  const candidates = (port?.devices ?? []).filter(
    (device) =>
      device.target.type === source?.type &&
      (device.id === spareId || (!device.problem && !isInService(device))),
  );
  const spare = candidates.find(({ id }) => id === spareId);
  const spareLabel = (device: DeviceView) =>
    describeTarget(t, device.target, device.name) +
    (looksFactoryFresh(device) ? ` · ${t('replace.fresh')}` : '');

  async function confirmSpare({ target, name }: DeviceView) {
    await call('scan.cancel', { port: portName });
    const others = planned.filter((_, index) => String(index) !== sourceId);
    const signs = signsOfService(await call('device.read', { target }), others);
    const isConfirmed =
      signs.length === 0 ||
      (await ask({
        title: 'replace.inServiceTitle',
        messages: [
          { code: 'replace.mayBeInService', params: { device: describeTarget(t, target, name) } },
          ...signs,
        ],
        yes: 'replace.isSpare',
        dangerous: true,
      }));
    if (!isConfirmed) throw refuse('replace.chooseAnother');
  }

  const chooseSource = (
    <>
      <Steps items={[t('replace.disconnect'), t('replace.connect')]} />
      <Select
        label={t('replace.source')}
        width={680}
        value={sourceId}
        onChange={setSourceId}
        options={[['', t('form.chooseValue')], ...sources.map(({ id, label }) => [id, label] as const)]}
      />
      {sources.length === 0 && <Alert severity="info">{t('replace.noSources')}</Alert>}
      {copyingHint && <Hint>{t(copyingHint)}</Hint>}
    </>
  );
  const findSpare = (
    <>
      <Row sx={{ alignItems: 'end' }}>
        <Select
          label={t('column.port')}
          width={220}
          value={portName}
          onChange={setPort}
          options={portOptions}
        />
        <Button
          disabled={isScanning(port?.scan)}
          onClick={() => run(() => call('scan.start', { port: portName, options: {} }))}
        >
          {t('scan.start')}
        </Button>
      </Row>
      {port?.scan && isScanning(port.scan) && (
        <Working label={t('scan.running')} progress={{ done: port.scan.progress, total: 1 }} />
      )}
      <Problems problems={problems ?? port?.scan?.notices} />
      <Select
        label={t('replace.spare')}
        width={680}
        value={spareId}
        onChange={setSpareId}
        options={[
          ['', t(candidates.length > 0 ? 'form.chooseValue' : 'replace.noneYet')],
          ...candidates.map((device) => [device.id, spareLabel(device)] as const),
        ]}
      />
      {findingHint && <Hint>{t(findingHint)}</Hint>}
    </>
  );
  return (
    <Wizard
      title={t('site.tab.replace')}
      onExit={onExit}
      steps={[
        { title: 'replace.failedUnit', ready: source !== undefined, content: chooseSource },
        {
          title: 'replace.spare',
          ready: spare !== undefined,
          content: findSpare,
          beforeNext: spare && (() => confirmSpare(spare)),
        },
        {
          title: 'review.title',
          content: <Typography>{t('replace.order')}</Typography>,
          write: source && spare && onlyFor(spare.id, () => source.prepare(spare.target)),
          ready: false,
          onWritten: setResult,
        },
        { title: 'verify.result', content: result && <Outcome result={result} spare={spare} /> },
      ]}
    />
  );
}
