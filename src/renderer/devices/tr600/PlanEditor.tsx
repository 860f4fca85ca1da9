import { Alert, Button, Checkbox } from '@mui/material';
import { adviceOn } from '@shared/devices/advice';
import { formatValue, unitOf } from '@shared/devices/format-value';
import { findSetting } from '@shared/devices/registry';
import { UNITS, type Settings } from '@shared/devices/setting';
import { STARTING_POINTS, twoWireCompensation } from '@shared/devices/tr600/planning';
import {
  relayLabel,
  SENSOR_GROUPS,
  sensorLabel,
  sensorsOf,
  SIX,
  TR600_SETTINGS,
} from '@shared/devices/tr600/settings';
import { parseDecimal } from '@shared/numbers';
import { keypadChecklist } from '@shared/report/tr600/keypad-checklist';
import { useState } from 'react';
import { useT } from '../../engine/engine';
import { Notices, Problems } from '../../parts/feedback';
import { asOptions, MenuButton, Select, TextInput } from '../../parts/inputs';
import { Card, Hint, Row, Tiles } from '../../parts/layout';
import { ReportDialog } from '../../parts/ReportView';
import { PlainTable } from '../../parts/tables';
import { resolveDraft, type Entries } from '../../settings/draft';
import { SettingInput } from '../../settings/SettingInput';
import { SettingsForm } from '../../settings/SettingsForm';

const RELAY_FIELDS = {
  Sensor: 88,
  Limit: 74,
  Hysteresis: 60,
  DelayOn: 64,
  DelayOff: 60,
  Latching: 122,
  Function: 180,
};
const IN_TABLES = /^(relay[1-6]|sensor\d)/;
const DENSE = { '& td': { py: 0.25, px: 0.35 }, '& th': { px: 0.35 } };

/** The keypad offers only some groups, so a click picks the smallest that holds what was asked for. */
function groupAfterToggle(current: number[], sensor: number): string {
  const wanted = current.includes(sensor) ? current.filter((each) => each !== sensor) : [...current, sensor];
  const choices = [...SIX.map(String), ...SENSOR_GROUPS];
  const exact = choices.find((choice) => sensorsOf(choice).join() === wanted.toSorted().join());
  return exact ?? String(current.includes(sensor) ? (wanted[0] ?? sensor) : sensor);
}

function Compensation() {
  const t = useT();
  const [sensors, setSensors] = useState<`${number}`>('1');
  const [line, setLine] = useState('');
  const ohms = parseDecimal(line);
  return (
    <>
      <Row sx={{ alignItems: 'end' }}>
        <Select
          label={t('plan.onCommonReturn')}
          width={190}
          value={sensors}
          onChange={setSensors}
          options={asOptions(SIX)}
        />
        <TextInput
          label={t('plan.loopResistance')}
          width={190}
          unit={t.text(UNITS.ohm)}
          value={line}
          onChange={setLine}
        />
      </Row>
      <Hint role="status">
        RK = (n + 1) × RL / 2
        {ohms !== undefined && ohms >= 0 && (
          <b>
            {' '}
            = {t.number(twoWireCompensation(Number(sensors), ohms))} {t.text(UNITS.ohm)}
          </b>
        )}
      </Hint>
    </>
  );
}

export function PlanEditor({
  name,
  draft,
  edit,
}: {
  name: string;
  draft: Settings;
  edit(entries: Entries, field?: string): void;
}) {
  const t = useT();
  const [showChecklist, setShowChecklist] = useState(false);
  const { changes: plan, problems } = resolveDraft('tr600', draft);
  const cleared = Object.fromEntries(
    TR600_SETTINGS.filter(({ key }) => IN_TABLES.test(key)).map(({ key }) => [key, undefined]),
  );

  function input(key: string, width: number, disabled = false) {
    const spec = findSetting('tr600', key);
    if (!spec) return null;
    const isChoice = spec.kind === 'choice';
    const placeholder =
      spec.factory === undefined
        ? ''
        : formatValue(t, spec, spec.factory).replace(` ${t.text(unitOf(spec) ?? ['', '', ''])}`, '');
    return (
      <SettingInput
        key={key}
        {...{ spec, width, placeholder, disabled }}
        clearable={!isChoice}
        value={draft[key] ?? (isChoice ? spec.factory : undefined)}
        error={problems.some((problem) => problem.key === key)}
        onChange={(value) => edit({ [key]: value }, isChoice ? undefined : key)}
      />
    );
  }
  const watched = (relay: number) => sensorsOf(plan[`relay${relay}Sensor`] ?? relay);
  const starts = (['motor', 'transformer', 'factory'] as const).map((kind): [string, () => void] => [
    t(`plan.start.${kind}`),
    () => edit({ ...cleared, ...(kind !== 'factory' && STARTING_POINTS[kind]) }),
  ]);

  return (
    <>
      <Alert severity="info">
        <b>{t('report.plannedNotRead')}.</b> {t('plan.intro')}
      </Alert>
      <Card
        title={t('live.relays')}
        sx={{ overflowX: 'auto' }}
        actions={
          <>
            <MenuButton label={t('plan.startFrom')} items={starts} />
            <Button disabled={problems.length > 0} onClick={() => setShowChecklist(true)}>
              {t('plan.checklist')}
            </Button>
          </>
        }
      >
        <PlainTable
          label={t('live.relays')}
          sx={DENSE}
          headings={[
            '',
            ...Object.keys(RELAY_FIELDS).map((field) =>
              t(`plan.column.${field as keyof typeof RELAY_FIELDS}`),
            ),
          ]}
          rows={SIX.map((relay) => [
            <b key="relay">K{relay}</b>,
            ...Object.entries(RELAY_FIELDS).map(([field, width]) => input(`relay${relay}${field}`, width)),
          ])}
        />
        <Hint>{t('plan.ranges')}</Hint>
      </Card>
      <Problems problems={problems} />
      <Notices notices={adviceOn('tr600', plan)} />
      <Tiles least={380}>
        <Card title={t('plan.matrix')}>
          <PlainTable
            label={t('plan.matrix')}
            sx={DENSE}
            headings={['', ...SIX.map((relay) => `K${relay}`)]}
            rows={SIX.map((sensor) => [
              t.text(sensorLabel(sensor)),
              ...SIX.map((relay) => (
                <Checkbox
                  key={relay}
                  checked={watched(relay).includes(sensor)}
                  slotProps={{
                    input: { 'aria-label': `${t.text(relayLabel(relay))}, ${t.text(sensorLabel(sensor))}` },
                  }}
                  onChange={() => edit({ [`relay${relay}Sensor`]: groupAfterToggle(watched(relay), sensor) })}
                />
              )),
            ])}
          />
          <Hint>{t('plan.groups', { groups: SENSOR_GROUPS.slice(0, -1).join(', ') })}</Hint>
        </Card>
        <Card title={t('plan.wiring')}>
          <PlainTable
            label={t('plan.wiring')}
            sx={DENSE}
            headings={['', t('plan.wiring'), t('plan.compensation')]}
            rows={SIX.map((sensor) => [
              t.text(sensorLabel(sensor)),
              input(`sensor${sensor}Wiring`, 150),
              input(`sensor${sensor}Resistance`, 100, plan[`sensor${sensor}Wiring`] !== 'two-wire'),
            ])}
          />
          <Compensation />
        </Card>
      </Tiles>
      <SettingsForm
        specs={TR600_SETTINGS.filter(({ key }) => !IN_TABLES.test(key))}
        draft={draft}
        onChange={(key, value) => edit({ [key]: value }, key)}
      />
      {showChecklist && (
        <ReportDialog
          title={t('keypad.title')}
          fileName="tr600-checklist"
          html={keypadChecklist(t, name, plan)}
          onClose={() => setShowChecklist(false)}
        />
      )}
    </>
  );
}
