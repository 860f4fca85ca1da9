import { Button } from '@mui/material';
import { placeOf } from '@shared/desk/lines';
import { isMissing, type Entry } from '@shared/desk/roll';
import { isPlanOnly } from '@shared/devices/registry';
import { useT } from '../engine/engine';
import { Row } from '../parts/layout';
import { FindIt } from '../remedy/FindIt';
import { addToPlan } from '../site/add-to-plan';
import { startReplacing } from '../site/replacing';
import { showInPlan } from '../state/plan';
import { inBackground, useUi } from '../state/ui';

/** What can be done about a unit that is silent, or not as planned. */
export function NextStep({ port, entry }: { port: string; entry: Entry }) {
  const t = useT();
  const { unit, row, state } = entry;
  const place = unit?.target ?? (row && placeOf(row, port));
  const openSettings = (id: string) =>
    useUi.setState({ selection: { kind: 'device', id }, unitTab: 'settings' });
  return (
    <Row sx={{ justifyContent: 'end', gap: 0.5 }}>
      {isMissing(entry) && place && <FindIt target={place} />}
      {state === 'missing' && row && !isPlanOnly(row.type) && (
        <Button onClick={() => startReplacing(row.id)}>{t('commission.replace')}</Button>
      )}
      {row && (state === 'wrongType' || !place) && (
        <Button onClick={() => showInPlan(row.id)}>{t('standing.editPlan')}</Button>
      )}
      {unit?.plan?.differing[0] && (
        <Button onClick={() => openSettings(unit.id)}>{t('standing.compare')}</Button>
      )}
      {unit && state === 'extra' && !unit.problem && unit.target.type !== 'unknown' && (
        <Button onClick={() => inBackground(addToPlan([unit]))}>{t('planned.add')}</Button>
      )}
    </Row>
  );
}
