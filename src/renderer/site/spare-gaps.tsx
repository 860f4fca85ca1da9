import { Alert, Button } from '@mui/material';
import type { PlanRow } from '@shared/api/desk';
import type { DeviceView } from '@shared/api/workspace';
import { placeOf } from '@shared/desk/lines';
import { checkedRow } from '@shared/desk/open-site';
import { gapsOf } from '@shared/desk/spares';
import { describeLabel, describeValue } from '@shared/devices/describe';
import { DEVICES, findSetting } from '@shared/devices/registry';
import { useState } from 'react';
import { call, useT } from '../engine/engine';
import { useLoad } from '../engine/hooks';
import { Check } from '../parts/inputs';
import { Row } from '../parts/layout';
import { editRow } from '../state/site';
import { inBackground } from '../state/ui';
import { mayTakeInto } from './mixing';

/** A blank in the plan leaves a setting alone, which for a spare means the factory's value and not the failed unit's. */
export function useSpareGaps(
  row: PlanRow | undefined,
  line: string | undefined,
  spare: DeviceView | undefined,
) {
  const t = useT();
  const place = row && line ? placeOf(row, line) : undefined;
  const { data: failed = {}, loading } = useLoad(
    JSON.stringify([place, spare?.id, spare?.doubtedAt]),
    async () => (place && spare ? call('device.lastHeld', { target: place, spareId: spare.id }) : undefined),
  );
  const [accepted, setAccepted] = useState('');
  if (!row || !spare) return { isSettled: true };
  const { settings: held } = spare;
  if (loading || !held) return { isSettled: false };

  const { device } = checkedRow(row);
  const gaps = gapsOf(device, failed, held);
  const isUnknown = DEVICES[row.type].settings.some(
    ({ key, scope, group, kind }) =>
      (scope === 'optional' ? kind !== 'password' : group && scope === 'setting') &&
      key in held &&
      !(key in device.settings || key in failed) &&
      !DEVICES[row.type].setByTests?.includes(key),
  );
  const valueOf = (key: string, from: typeof held) => describeValue(t, row.type, key, from[key]);
  const lines = Object.keys(gaps).map((key) =>
    t(findSetting(row.type, key)?.kind === 'bytes' ? 'replace.gapInBytes' : 'replace.gap', {
      setting: describeLabel(t, row.type, key),
      failed: valueOf(key, gaps),
      spare: valueOf(key, held),
    }),
  );
  const shown = [spare.id, ...lines].join();
  async function take(id: string) {
    if (await mayTakeInto([id])) editRow(id, ({ settings }) => ({ settings: { ...gaps, ...settings } }));
  }

  if (lines.length === 0 && !isUnknown) return { isSettled: true };
  const notice = (
    <Alert severity="warning">
      {t(lines.length > 0 ? 'replace.gaps' : 'replace.gapsUnknown')}
      {lines.map((text) => (
        <div key={text}>{text}</div>
      ))}
      <Row sx={{ mt: 0.5 }}>
        {lines.length > 0 && (
          <Button color="inherit" onClick={() => inBackground(take(row.id))}>
            {t('replace.takeGaps')}
          </Button>
        )}
        <Check
          label={t('replace.leaveGaps')}
          checked={accepted === shown}
          onChange={(on) => setAccepted(on ? shown : '')}
        />
      </Row>
    </Alert>
  );
  return { isSettled: accepted === shown, notice };
}
