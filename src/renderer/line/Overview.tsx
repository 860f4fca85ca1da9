import { Box, Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { worstEntriesFirst, type Entry } from '@shared/desk/roll';
import { describeChannel, describeLabel } from '@shared/devices/describe';
import { DEVICES } from '@shared/devices/registry';

import { describeDialect } from '@shared/line';
import { useT } from '../engine/engine';
import { Aged } from '../live/Aged';
import { Card, Hint, Mono, Row } from '../parts/layout';
import { PlainTable } from '../parts/tables';
import { goTo } from '../state/navigation';
import { showInPlan } from '../state/plan';
import { DeviceStatus } from '../unit/DeviceStatus';
import { Notes } from '../site/Notes';
import { PlanMark, StateMark } from '../unit/PlanMark';
import { entryTitle } from '../unit/titles';
import { WorkMark } from '../unit/WorkMark';
import { NextStep } from './NextStep';

const MOST_NAMED = 3;

function Name({ entry }: { entry: Entry }) {
  const t = useT();
  const { unit, row, key } = entry;
  const { name } = DEVICES[unit?.target.type ?? row?.type ?? 'unknown'];
  const title = entryTitle(t, entry);
  return (
    <>
      <Row sx={{ flexWrap: 'nowrap', gap: 0 }}>
        <Button
          variant="text"
          sx={{
            ml: -0.6,
            py: 0,
            minHeight: 24,
            minWidth: 0,
            flexShrink: 1,
            whiteSpace: 'normal',
            overflowWrap: 'anywhere',
            textAlign: 'left',
          }}
          onClick={() => (unit ? goTo('devices', { kind: 'device', id: key }) : showInPlan(key))}
        >
          {title}
        </Button>
        {unit && <WorkMark unit={unit} />}
      </Row>
      <Hint>
        {[title !== t.text(name) && t.text(name), unit && describeDialect(unit.target)]
          .filter(Boolean)
          .join(' · ')}
      </Hint>
      <Notes text={row?.notes} />
    </>
  );
}

function Readings({ unit }: { unit: DeviceView }) {
  const t = useT();
  const channels = unit.live?.channels.filter(({ state }) => state !== 'off') ?? [];
  return (
    <>
      <DeviceStatus device={unit} withConditions />
      {channels.length > 1 && !unit.problem && (
        <Hint>
          <Aged device={unit} inline>
            {channels.map((channel) => describeChannel(t, channel, 0)).join(' · ')}
          </Aged>
        </Hint>
      )}
    </>
  );
}

function AgainstPlan({ entry: { unit, state } }: { entry: Entry }) {
  const t = useT();
  if (!unit) return state && <StateMark state={state} />;
  const labels = (unit.plan?.differing ?? []).map((key) => describeLabel(t, unit.target.type, key));
  const more = labels.length - MOST_NAMED;
  return (
    <>
      <PlanMark device={unit} />
      <Hint>
        {[...labels.slice(0, MOST_NAMED), ...(more > 0 ? [t('app.andMore', { more })] : [])].join('; ')}
      </Hint>
    </>
  );
}

/** A line's units as they are now, worst first. */
export function Overview({ port, entries }: { port: string; entries: Entry[] }) {
  const t = useT();
  const withPlan = entries.some(({ state }) => state);
  const ordered = worstEntriesFirst(entries);
  return (
    <Card sx={{ p: 0, overflow: 'hidden' }}>
      <PlainTable
        label={t('section.devices')}
        sx={{ '& td': { py: 0.4 }, mb: '-1px' }}
        headings={[
          t('column.address'),
          t('report.device'),
          t('report.state'),
          ...(withPlan ? [t('site.tab.plan')] : []),
          '',
        ]}
        keys={ordered.map(({ key }) => key)}
        rows={ordered.map((entry) => [
          <Mono key="address">{entry.address}</Mono>,
          <Name key="name" entry={entry} />,
          entry.unit ? (
            <Readings key="state" unit={entry.unit} />
          ) : (
            entry.state === 'wrongType' &&
            entry.problem && (
              <Hint key="state" sx={{ maxWidth: 320 }}>
                {t.message(entry.problem)}
              </Hint>
            )
          ),
          ...(withPlan
            ? [
                <Box key="plan" sx={{ maxWidth: 260 }}>
                  <AgainstPlan entry={entry} />
                </Box>,
              ]
            : []),
          <NextStep key="next" port={port} entry={entry} />,
        ])}
      />
    </Card>
  );
}
