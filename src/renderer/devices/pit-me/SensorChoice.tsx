import type { DeviceView } from '@shared/api/workspace';

import { sensorsFor, standardRangesOf } from '@shared/devices/pit-me/profile';
import type { Measuring } from '@shared/devices/pit-me/verification';
import { refuse } from '@shared/failure';
import { CURVES, toSignal, type SensorId } from '@shared/sensors/curves';
import { useState } from 'react';
import { sensorName } from '@shared/sensors/name';
import { attempt, typedNumber } from '../../parts/typed-values';
import { useT } from '../../engine/engine';
import { Problems } from '../../parts/feedback';
import { Select, TextInput } from '../../parts/inputs';
import { Row } from '../../parts/layout';
import { useEntry } from '../../wizard/entries';
import { describeScale, pitFacts } from './unit';

/** The name of its entry. */
export const MEASURING = 'measuring';

interface Chosen {
  sensor?: SensorId | '';
  ends?: [string, string];
}

/** A sensor and range, standard or not, starting from what a job was told, or else from what the unit appears to have. */
export function useSensorChoice(device: DeviceView, told?: Measuring) {
  const t = useT();
  const { model, sensors, scale } = pitFacts(device);
  // The first evidence is kept: a calibrator at the input, or a write, must not change the choice under the user.
  const [seen, setSeen] = useState<Chosen>({});
  if (!seen.sensor && sensors.length === 1) setSeen({ ...seen, sensor: sensors[0]?.id });
  else if (!seen.ends && scale) setSeen({ ...seen, ends: [String(scale.start), String(scale.end)] });
  const offered: Chosen = told ? { sensor: told.sensor, ends: [String(told.start), String(told.end)] } : seen;
  const [entered, setChosen] = useEntry(MEASURING, offered);
  const chosen = { ...offered, ...entered };
  const { sensor = '', ends: [startText, endText] = ['', ''] } = chosen;

  const { value, problems } = attempt((): Measuring | undefined => {
    if (sensor === '' || startText === '' || endText === '') return undefined;
    const [curve, start, end] = [CURVES[sensor], typedNumber(startText), typedNumber(endText)];
    if (start >= end) throw refuse('pit.startNotBelowEnd', { start, end });
    for (const celsius of [start, end]) toSignal(curve, celsius);
    return { sensor, start, end };
  });
  const standard = (sensor ? standardRangesOf(sensor) : []).map(
    (range) => [`${range.start} ${range.end}`, describeScale(t, range)] as const,
  );
  const rangeKey = standard.find(([key]) => key === `${startText} ${endText}`)?.[0] ?? '';
  const setEnds = (start = '', end = '') => setChosen({ ...chosen, ends: [start, end] });

  const inputs = (
    <>
      <Row>
        <Select
          label={t('range.sensor')}
          width={150}
          value={sensor}
          onChange={(next) => setChosen({ ...chosen, sensor: next })}
          options={[
            ['', t('form.chooseValue')],
            ...sensorsFor(model).map((curve) => [curve.id, sensorName(t, curve)] as const),
          ]}
        />
        <Select<string>
          label={t('range.standard')}
          width={190}
          value={rangeKey}
          onChange={(key) => setEnds(...key.split(' '))}
          options={[['', t('range.custom')], ...standard]}
        />
        <TextInput
          label={t('range.start')}
          width={130}
          unit="°C"
          value={startText}
          onChange={(text) => setEnds(text, endText)}
        />
        <TextInput
          label={t('range.end')}
          width={130}
          unit="°C"
          value={endText}
          onChange={(text) => setEnds(startText, text)}
        />
      </Row>
      <Problems problems={problems} />
    </>
  );
  return { measuring: value, inputs };
}
