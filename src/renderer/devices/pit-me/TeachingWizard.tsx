import { Alert, Button } from '@mui/material';
import { TEACHING, type TeachingState } from '@shared/api/pit-me/teaching';
import { describeTarget } from '@shared/devices/describe';
import { formatValue } from '@shared/devices/format-value';
import { parseValue } from '@shared/devices/parse-value';
import {
  existsOn,
  isTrim,
  LEARNABLE,
  LEARNABLE_KEYS,
  needsJumper,
  type LearnableKey,
} from '@shared/devices/pit-me/learnable';
import { describePlace, makeOf } from '@shared/devices/pit-me/lesson';
import { findSetting } from '@shared/devices/registry';
import { UNITS, type SettingSpec } from '@shared/devices/setting';
import { useT } from '../../engine/engine';
import { useAction } from '../../engine/hooks';
import { useJob } from '../../engine/use-job';
import { Problems, Working } from '../../parts/feedback';
import { Check, Select, TextInput } from '../../parts/inputs';
import { Hint, Row, Steps } from '../../parts/layout';
import { useEntry } from '../../wizard/entries';
import { Wizard, type WizardProps } from '../../wizard/Wizard';
import { remindOfJumper } from './jumper';
import { describeValues, LessonLibrary } from './LessonLibrary';
import { pitFacts } from './unit';

interface Entries {
  from?: string;
  to?: string;
  /** Present while a second unit is meant. */
  address?: string;
}

const NO_ENTRIES: Entries = {};
const ADDRESS = findSetting('pit-me', 'address') as SettingSpec;

function ValueInput({
  spec,
  ...input
}: {
  spec: SettingSpec;
  label: string;
  value: string;
  onChange(text: string): void;
}) {
  const t = useT();
  if (spec.kind !== 'choice') return <TextInput {...input} width={230} unit={t.text(UNITS.microamp)} />;
  const options = spec.options.map(({ value, label }) => [String(value), t.text(label)] as const);
  return <Select {...input} width={230} options={[['', t('form.chooseValue')], ...options]} />;
}

function Change({
  state: { key, first },
  entries,
  enter,
}: {
  state: TeachingState;
  entries: Entries;
  enter(change: Entries): void;
}) {
  const t = useT();
  const spec = LEARNABLE[key];
  const { from = '', to = '', address } = entries;
  const isSecond = address !== undefined;
  return (
    <>
      <Steps
        items={[
          ...(needsJumper(key) && !isSecond ? [t('learn.step.jumper')] : []),
          t(isSecond ? 'learn.step.connect' : 'learn.step.change', { key: spec.label }),
          t('learn.step.state'),
        ]}
      />
      {makeOf(first.target.port, first.identity).virtual && <Hint>{t('learn.onBench')}</Hint>}
      <Row sx={{ alignItems: 'end' }}>
        <ValueInput
          spec={spec}
          label={t('learn.from')}
          value={from}
          onChange={(text) => enter({ from: text })}
        />
        <ValueInput spec={spec} label={t('learn.to')} value={to} onChange={(text) => enter({ to: text })} />
      </Row>
      <Row sx={{ alignItems: 'end' }}>
        <Check
          label={t('learn.secondUnit')}
          checked={isSecond}
          onChange={(on) => enter({ address: on ? String(first.target.address) : undefined })}
        />
        {isSecond && (
          <TextInput
            label={t('learn.secondAddress')}
            width={120}
            value={address}
            error={parseValue(ADDRESS, address).problem !== undefined}
            onChange={(text) => enter({ address: text })}
          />
        )}
      </Row>
    </>
  );
}

export function TeachingWizard({ device, title, onExit }: WizardProps) {
  const t = useT();
  const job = useJob(TEACHING);
  const { state } = job;
  const { run, problems } = useAction();
  const keys = LEARNABLE_KEYS.filter((key) => existsOn(key, pitFacts(device).model));
  const [chosen, setChosen] = useEntry<LearnableKey | ''>('key', '');
  // Another unit's wizard may end this teaching and begin one of its own.
  const [typed, setTyped] = useEntry(`values/${state?.key}`, NO_ENTRIES);
  if (job.loading) return <Working label={t('app.reading')} />;

  const entries = { from: state?.from?.toString(), ...typed };
  const { from = '', to = '', address } = entries;
  const secondUnit = address === undefined ? undefined : Number(parseValue(ADDRESS, address).value);
  const at = state ? (state.lesson ? 2 : 1) : 0;

  async function move(next: number) {
    if (at === 0 && chosen)
      return job.act({ do: 'release' }, await job.start({ key: chosen, target: device.target }));
    await (next === 0 ? job.end() : job.act({ do: 'compare', from, to, secondUnit }));
    setTyped(NO_ENTRIES);
  }
  async function exit() {
    await job.end();
    if (state && needsJumper(state.key)) remindOfJumper();
    onExit();
  }

  const choice = (
    <>
      <Hint>{t('learn.intro')}</Hint>
      <Select
        label={t('learn.toTeach')}
        width={300}
        value={chosen}
        onChange={setChosen}
        options={[
          ['', t('form.chooseValue')],
          ...keys.map((key) => [key, t.text(LEARNABLE[key].label)] as const),
        ]}
      />
      <LessonLibrary />
    </>
  );
  const change = state && (
    <>
      <Alert
        severity="info"
        action={
          <Button color="inherit" onClick={() => run(() => job.act({ do: 'release' }))}>
            {t('learn.releaseAgain')}
          </Button>
        }
      >
        {t('learn.released', { unit: describeTarget(t, state.first.target) })}
      </Alert>
      <Change state={state} entries={entries} enter={(more) => setTyped({ ...typed, ...more })} />
      <Problems problems={problems} />
    </>
  );
  const spec = state && LEARNABLE[state.key];
  const result = state?.lesson && spec && (
    <>
      <Alert severity="success">
        {t('learn.found', {
          key: spec.label,
          bits: describePlace(state.lesson),
          values: describeValues(t, state.lesson),
        })}
      </Alert>
      <div>{t('learn.staysChanged', { value: formatValue(t, spec, state.from ?? '') })}</div>
      {isTrim(state.key) && (
        <Row>
          <Button onClick={() => run(() => job.act({ do: 'another' }))}>{t('learn.another')}</Button>
        </Row>
      )}
      <Problems problems={problems} />
    </>
  );
  return (
    <Wizard
      title={title}
      at={at}
      onMove={move}
      onExit={exit}
      cancelsUnasked
      steps={[
        { title: 'learn.choose', content: choice, ready: chosen !== '' },
        {
          title: 'learn.change',
          content: change,
          ready: from !== '' && to !== '' && !Number.isNaN(secondUnit),
          written: at === 2,
        },
        { title: 'learn.result', content: result },
      ]}
    />
  );
}
