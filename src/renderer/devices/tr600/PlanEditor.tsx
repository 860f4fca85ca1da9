import { Box, Button, Checkbox } from '@mui/material';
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
import { Mark, Notices, Problems } from '../../parts/feedback';
import { asOptions, MenuButton, Select, TextInput } from '../../parts/inputs';
import { Hint, Row } from '../../parts/layout';
import { ReportDialog } from '../../parts/ReportView';
import { resolveDraft, type Entries } from '../../settings/draft';
import { Field } from '../../settings/Field';
import { WithHelpLine } from '../../settings/HelpLine';
import { DenseTable, Panel, PanelTitle, SettingsForm } from '../../settings/SettingsForm';

const RELAY_FIELDS = {
  Sensor: 84,
  Limit: 70,
  Hysteresis: 56,
  DelayOn: 64,
  DelayOff: 60,
  Latching: 120,
  Function: 184,
};
const IN_TABLES = /^(relay[1-6]|sensor\d)/;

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
    <Row sx={{ alignItems: 'end', mt: 0.5, '& .MuiOutlinedInput-input': { py: 0.25 } }}>
      <Select
        label={t('plan.onCommonReturn')}
        width={185}
        value={sensors}
        onChange={setSensors}
        options={asOptions(SIX)}
      />
      <TextInput
        label={t('plan.loopResistance')}
        width={175}
        unit={t.text(UNITS.ohm)}
        value={line}
        onChange={setLine}
      />
      <Hint role="status" sx={{ pb: 0.5 }}>
        RK = (n + 1) × RL / 2
        {ohms !== undefined && ohms >= 0 && (
          <b>
            {' '}
            = {t.number(twoWireCompensation(Number(sensors), ohms))} {t.text(UNITS.ohm)}
          </b>
        )}
      </Hint>
    </Row>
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
    const value = draft[key] ?? (isChoice ? spec.factory : undefined);
    return (
      <Field
        isCell
        {...{ spec, draft }}
        input={{ width, placeholder, disabled, value, clearable: !isChoice }}
        onChange={(_, next) => edit({ [key]: next }, isChoice ? undefined : key)}
      />
    );
  }
  const watched = (relay: number) => sensorsOf(plan[`relay${relay}Sensor`] ?? relay);
  const starts = (['motor', 'transformer', 'factory'] as const).map((kind): [string, () => void] => [
    t(`plan.start.${kind}`),
    () => edit({ ...cleared, ...(kind !== 'factory' && STARTING_POINTS[kind]) }),
  ]);

  return (
    <WithHelpLine>
      <Row>
        <Hint sx={{ flex: '1 1 420px' }}>
          <Mark tone="wait">{t('report.plannedNotRead')}.</Mark> {t('plan.intro')}
        </Hint>
        <MenuButton label={t('plan.startFrom')} items={starts} />
        <Button disabled={problems.length > 0} onClick={() => setShowChecklist(true)}>
          {t('plan.checklist')}
        </Button>
      </Row>
      <Panel label={t('live.relays')}>
        <Box sx={{ overflowX: 'auto' }}>
          <DenseTable aria-label={t('live.relays')} sx={{ '& td': { pr: 0 } }}>
            <thead>
              <tr>
                <th>
                  <PanelTitle>{t('live.relays')}</PanelTitle>
                </th>
                {Object.keys(RELAY_FIELDS).map((field) => (
                  <th key={field} scope="col">
                    {t(`plan.column.${field as keyof typeof RELAY_FIELDS}`)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {SIX.map((relay) => (
                <tr key={relay}>
                  <th scope="row">K{relay}</th>
                  {Object.entries(RELAY_FIELDS).map(([field, width]) => (
                    <td key={field}>{input(`relay${relay}${field}`, width)}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </DenseTable>
        </Box>
        <Hint>{t('field.greyIsFactory')}</Hint>
      </Panel>
      <Problems problems={problems.filter(({ code }) => !code.startsWith('value.'))} />
      <Notices notices={adviceOn('tr600', plan)} />
      <Row
        sx={{
          alignItems: 'start',
          '& > :first-of-type': { flex: '3 1 620px' },
          '& > div': { flex: '2 1 400px' },
        }}
      >
        <Panel label={t('plan.wiring')}>
          <DenseTable aria-label={t('plan.matrix')} sx={{ '& .MuiCheckbox-root': { p: 0.25, ml: -0.5 } }}>
            <thead>
              <tr>
                <th>
                  <PanelTitle>{t('plan.column.Sensor')}</PanelTitle>
                </th>
                {[t('plan.wiring'), t('plan.compensation'), ...SIX.map((relay) => `K${relay}`)].map(
                  (heading) => (
                    <th key={heading} scope="col">
                      {heading}
                    </th>
                  ),
                )}
              </tr>
            </thead>
            <tbody>
              {SIX.map((sensor) => (
                <tr key={sensor}>
                  <th scope="row">{t.text(sensorLabel(sensor))}</th>
                  <td>{input(`sensor${sensor}Wiring`, 146)}</td>
                  <td>
                    {input(`sensor${sensor}Resistance`, 72, plan[`sensor${sensor}Wiring`] !== 'two-wire')}
                  </td>
                  {SIX.map((relay) => (
                    <td key={relay}>
                      <Checkbox
                        checked={watched(relay).includes(sensor)}
                        slotProps={{
                          input: {
                            'aria-label': `${t.text(relayLabel(relay))}, ${t.text(sensorLabel(sensor))}`,
                          },
                        }}
                        onChange={() =>
                          edit({ [`relay${relay}Sensor`]: groupAfterToggle(watched(relay), sensor) })
                        }
                      />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </DenseTable>
          <Hint>{t('plan.groups', { groups: SENSOR_GROUPS.slice(0, -1).join(', ') })}</Hint>
          <Compensation />
        </Panel>
        <div>
          <SettingsForm
            specs={TR600_SETTINGS.filter(({ key }) => !IN_TABLES.test(key))}
            draft={draft}
            onChange={(key, value) => edit({ [key]: value }, key)}
          />
        </div>
      </Row>
      {showChecklist && (
        <ReportDialog
          title={t('keypad.title')}
          fileName="tr600-checklist"
          html={keypadChecklist(t, name, plan)}
          onClose={() => setShowChecklist(false)}
        />
      )}
    </WithHelpLine>
  );
}
