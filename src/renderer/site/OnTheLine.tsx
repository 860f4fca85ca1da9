import { Button } from '@mui/material';
import { useT } from '../engine/engine';
import { NextStep } from '../line/NextStep';
import { Hint, Row } from '../parts/layout';
import { goTo } from '../state/navigation';
import { useRoll } from '../state/plan';

import { PlanMark, StateMark } from '../unit/PlanMark';

/** What the bus says of a planned device, and the way to it. */
export function OnTheLine({ rowId }: { rowId: string }) {
  const t = useT();
  const line = useRoll().find(({ entries }) => entries.some(({ row }) => row?.id === rowId));
  const entry = line?.entries.find(({ row }) => row?.id === rowId);
  if (!line?.port || !entry)
    return (
      <Button variant="text" onClick={() => goTo('devices', { kind: 'connect' })}>
        {t('standing.connect')}
      </Button>
    );
  const { unit, state = 'unread' } = entry;
  return (
    <Row>
      <Hint>{unit ? <PlanMark device={unit} /> : <StateMark state={state} />}</Hint>
      {unit ? (
        <Button variant="text" onClick={() => goTo('devices', { kind: 'device', id: unit.id })}>
          {t('standing.open')}
        </Button>
      ) : (
        state === 'missing' && <NextStep port={line.port.name} entry={entry} />
      )}
    </Row>
  );
}
