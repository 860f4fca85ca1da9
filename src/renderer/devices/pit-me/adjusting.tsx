import type { Adjusting, StepName } from '@shared/api/pit-me/jobs';
import type { DeviceView } from '@shared/api/workspace';
import { POINT_KEYS, POINTS_OF, type Age, type PointKey } from '@shared/devices/pit-me/calibration';
import type { Measuring } from '@shared/devices/pit-me/verification';
import { useState } from 'react';
import { useT } from '../../engine/engine';
import { Problems } from '../../parts/feedback';
import { Check, Select } from '../../parts/inputs';
import { Row } from '../../parts/layout';
import { askingToDiscard } from '../../wizard/discarding';
import { useEntry } from '../../wizard/entries';
import type { Step } from '../../wizard/Wizard';
import { Capture } from './Capture';
import { pitFacts } from './unit';

const POINT_CHOICES = { main: POINTS_OF.main, coldJunction: POINTS_OF.coldJunction, both: [...POINT_KEYS] };
type PointChoice = keyof typeof POINT_CHOICES;

const choiceOf = (points: PointKey[]): PointChoice =>
  points.length === POINT_KEYS.length ? 'both' : points.includes('adcStart') ? 'main' : 'coldJunction';

/** What is to be calibrated and at which signals, starting from what a job was told. */
export function useAdjustmentChoice(device: DeviceView, told?: Adjusting) {
  const t = useT();
  const { model, age: shown } = pitFacts(device);
  // The first evidence is kept, so that the choice does not change under the user.
  const [seen, setSeen] = useState(shown);
  if (!seen && shown) setSeen(shown);
  const [age, setAge] = useEntry<Age>('age', told?.age ?? seen ?? 'newer');
  const [choice, setChoice] = useEntry('inputs', choiceOf(told?.points ?? POINTS_OF.main));
  // The unit may have been off since this was last said.
  const [warm, setWarm] = useState(false);

  const inputs = (
    <>
      <Row>
        <Select<Age>
          label={t('calibration.made')}
          width={300}
          value={age}
          onChange={setAge}
          options={[
            ['newer', t('calibration.newer')],
            ['older', t('calibration.older')],
          ]}
        />
        {model === 'thermocouple' && (
          <Select<PointChoice>
            label={t('calibration.inputs')}
            width={300}
            value={choice}
            onChange={setChoice}
            options={[
              ['main', t('calibration.mainInput')],
              ['coldJunction', t('pit.coldJunction')],
              ['both', t('calibration.bothInputs')],
            ]}
          />
        )}
      </Row>
      {model === 'thermocouple' && (
        <Problems severity="warning" problems={[{ code: 'calibration.compensationUnknown' }]} />
      )}
      <Check label={t('calibration.warm')} checked={warm} onChange={setWarm} />
    </>
  );
  const adjustment = { age, points: POINT_CHOICES[choice] };
  return { inputs, warm, adjustment, planned: { ...adjustment, model, codes: {} } satisfies Adjusting };
}

export const captureSteps = (
  device: DeviceView,
  adjusting: Adjusting,
  measuring: Measuring | undefined,
  act: (intent: { do: 'capture'; point: PointKey; discard: boolean }) => Promise<unknown>,
): Partial<Record<StepName, Step>> =>
  Object.fromEntries(
    adjusting.points.map((point): [PointKey, Step] => [
      point,
      {
        title: `calibration.point.${point}`,
        content: (
          <Capture
            {...{ device, point, adjusting, measuring }}
            capture={() => askingToDiscard((discard) => act({ do: 'capture', point, discard }))}
          />
        ),
      },
    ]),
  );
