import { Alert, Button, Typography } from '@mui/material';
import { isScanning } from '@shared/api/scanning';
import type { DeviceView } from '@shared/api/workspace';
import type { Review } from '@shared/api/writing';
import { signsOfService } from '@shared/config-file/spare';
import { checkedRow } from '@shared/desk/open-site';
import { fillsVacancy, lineForSpare, mayBeSpare } from '@shared/desk/spares';
import { describeTarget } from '@shared/devices/describe';
import { DEVICES } from '@shared/devices/registry';
import { isUnfit } from '@shared/devices/unit';
import { refuse } from '@shared/failure';
import { sameDialect } from '@shared/line';
import { DEVICE_SCREENS } from '../devices/registry';
import { call, useEngine, useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Aged } from '../live/Aged';
import { Conditions } from '../live/Conditions';
import { Problems, Working } from '../parts/feedback';
import { Select } from '../parts/inputs';
import { Hint, Row, Steps } from '../parts/layout';
import { showInPlan } from '../state/plan';
import { useSite } from '../state/site';
import { ask } from '../state/ui';
import { forgetAll } from '../state/kept';
import { PlanMark } from '../unit/PlanMark';
import { portTitle } from '../unit/titles';
import { useEntry, WizardPlace } from '../wizard/entries';
import { Wizard } from '../wizard/Wizard';
import { onlyFor } from '../write/ReviewPanel';
import { useSources } from './replacement-sources';
import { REPLACING } from './replacing';
import { useSpareGaps } from './spare-gaps';
import { usePortOptions } from './use-port-options';

/** Where the factory address is not documented, the line settings alone have to do. */
function looksFactoryFresh({ target, identity = {} }: DeviceView): boolean {
  const { factoryAddress = () => target.address } = DEVICE_SCREENS[target.type].spare ?? {};
  return target.address === factoryAddress(identity) && sameDialect(target, DEVICES[target.type].factory);
}

function Outcome({ spare }: { spare?: DeviceView }) {
  const t = useT();
  if (!spare) return <Alert severity="info">{t('replace.notListed')}</Alert>;
  const { target, pendingRoute, conditions, problem, plan } = spare;
  if (pendingRoute) return <Alert severity="info">{t('write.powerCycle')}</Alert>;
  if (problem) return <Problems problems={[problem]} />;
  if (plan?.state === 'unread') return <Working label={t('app.reading')} />;
  const isWell = !isUnfit(conditions) && (plan?.rowId === undefined || plan.state === 'asPlanned');
  return (
    <>
      <Alert severity={isWell ? 'success' : 'warning'}>
        {t('replace.done', { device: describeTarget(t, target) })}
      </Alert>
      <PlanMark device={spare} />
      <Aged device={spare}>
        <Conditions conditions={conditions} />
      </Aged>
    </>
  );
}

function Replacement({ onExit }: { onExit(): void }) {
  const t = useT();
  const { sources, loading } = useSources();
  const site = useSite((open) => open);
  const knownPorts = usePortOptions().map(([name]) => name);
  const [sourceId, setSourceId] = useEntry('source', '');
  const source = sources.find(({ id }) => id === sourceId);
  const [chosenPort, setPort] = useEntry('port', '');
  const [spareId, setSpareId] = useEntry('spare', '');
  const { run, problems } = useAction();
  const { copyingHint, findingHint } = (source && DEVICE_SCREENS[source.type].spare) ?? {};
  const portName = chosenPort || (source && lineForSpare(source, site, knownPorts)) || '';
  const portOptions = [...new Set([portName, ...knownPorts])].map(
    (name) => [name, name ? portTitle(t, name) : t('form.chooseValue')] as const,
  );
  const port = useEngine(({ ports }) => ports.find(({ name }) => name === portName));
  // The chosen one stays, whatever its address or the plan makes of it meanwhile.
  const candidates = (port?.devices ?? []).filter(
    (device) =>
      source && (mayBeSpare(device, source) || (device.id === spareId && device.target.type === source.type)),
  );
  const spare = candidates.find(({ id }) => id === spareId);
  const row = site.devices.find(({ id }) => id === source?.rowId);
  const gaps = useSpareGaps(row, source?.port, spare);
  function spareLabel(device: DeviceView): string {
    const isInPlace = source && fillsVacancy(device, source);
    return [
      describeTarget(t, device.target, isInPlace ? undefined : device.name),
      isInPlace && t('replace.inPlace'),
      looksFactoryFresh(device) && t('replace.fresh'),
    ]
      .filter(Boolean)
      .join(' · ');
  }
  function changeSource(id: string) {
    forgetAll(REPLACING);
    setSourceId(id);
  }

  async function confirmSpare({ target, name }: DeviceView) {
    await call('scan.cancel', { port: portName });
    const others = site.devices.filter(({ id }) => id !== sourceId).map((row) => checkedRow(row).device);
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
  async function review(): Promise<Review> {
    if (!source || !spare) throw refuse('replace.chooseAnother');
    return onlyFor(spare.id, () => source.prepare(spare.target))();
  }

  const chooseSource = (
    <>
      <Steps items={[t('replace.disconnect'), t('replace.connect')]} />
      <Select
        label={t('replace.source')}
        width={680}
        value={source?.id ?? ''}
        onChange={changeSource}
        options={[['', t('form.chooseValue')], ...sources.map(({ id, label }) => [id, label] as const)]}
      />
      {sources.length === 0 && !loading && <Alert severity="info">{t('replace.noSources')}</Alert>}
      <Problems
        problems={source?.problems}
        action={
          <Button color="inherit" onClick={() => showInPlan(sourceId)}>
            {t('standing.editPlan')}
          </Button>
        }
      />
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
          disabled={!portName || isScanning(port?.scan)}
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
        value={spare?.id ?? ''}
        onChange={setSpareId}
        options={[
          ['', t(candidates.length > 0 ? 'form.chooseValue' : 'replace.noneYet')],
          ...candidates.map((device) => [device.id, spareLabel(device)] as const),
        ]}
      />
      {gaps.notice}
      {findingHint && <Hint>{t(findingHint)}</Hint>}
    </>
  );
  return (
    <Wizard
      title={t('site.tab.replace')}
      onExit={onExit}
      cancelsUnasked
      steps={[
        {
          title: 'replace.failedUnit',
          ready: source?.problems.length === 0,
          content: chooseSource,
        },
        {
          title: 'replace.spare',
          ready: spare !== undefined && gaps.isSettled,
          // The unit may have gone into service since it was last checked.
          askedAgain: true,
          content: findSpare,
          beforeNext: spare && (() => confirmSpare(spare)),
        },
        {
          title: 'review.title',
          content: <Typography>{t('replace.order')}</Typography>,
          write: review,
        },
        { title: 'verify.result', content: <Outcome spare={spare} /> },
      ]}
    />
  );
}

const PLACE = { prefix: REPLACING };

export function ReplaceWizard({ onExit }: { onExit(): void }) {
  const exit = () => {
    forgetAll(REPLACING);
    onExit();
  };
  return (
    <WizardPlace value={PLACE}>
      <Replacement onExit={exit} />
    </WizardPlace>
  );
}
