import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { isOfLine } from '@shared/devices/holding';
import { ArrowLeftToLine, ArrowRightToLine, ListPlus, Undo2 } from 'lucide-react';
import { useT } from '../engine/engine';
import { Mark } from '../parts/feedback';
import { Hint, Row } from '../parts/layout';
import { addToPlan } from '../site/add-to-plan';
import { undo } from '../state/site';
import type { PlannedUnit } from './use-planned';

/** How the unit's settings stand against the plan, and what can be done about all of them at once. */
export function PlanStrip({
  device,
  plan,
  isRead,
}: {
  device: DeviceView;
  plan: PlannedUnit;
  isRead: boolean;
}) {
  const t = useT();
  const { side, differing, busy, canUndo, draftAll, adoptAll, run } = plan;
  return (
    <Row
      role="group"
      aria-label={t('planned.column')}
      sx={{ minHeight: 26, rowGap: 0, '& button': { minHeight: 26, py: 0 } }}
    >
      {!side ? (
        <>
          <Mark tone="plain">{t('planned.absent')}</Mark>
          <Button
            variant="text"
            startIcon={<ListPlus />}
            disabled={busy || !isRead}
            onClick={() => run(() => addToPlan([device]))}
          >
            {t('planned.add')}
          </Button>
        </>
      ) : !isRead ? (
        <Mark tone="plain">{t('planned.unread')}</Mark>
      ) : differing.length === 0 ? (
        <Mark tone="good">{t('planned.agrees')}</Mark>
      ) : (
        <>
          <Mark tone="warn">{t('planned.differs', { settings: differing.length })}</Mark>
          <Button variant="text" startIcon={<ArrowLeftToLine />} disabled={!draftAll} onClick={draftAll}>
            {t('planned.draftAll')}
          </Button>
          <Button
            variant="text"
            startIcon={<ArrowRightToLine />}
            disabled={busy || !adoptAll}
            onClick={adoptAll}
          >
            {t('planned.adoptAll')}
          </Button>
          {differing.some((key) => isOfLine(device.target.type, key)) && (
            <Hint>{t('planned.lineByItself')}</Hint>
          )}
        </>
      )}
      {canUndo && (
        <Button variant="text" startIcon={<Undo2 />} onClick={undo}>
          {t('planned.undo')}
        </Button>
      )}
    </Row>
  );
}
