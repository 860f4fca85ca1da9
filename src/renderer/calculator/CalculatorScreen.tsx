import { Typography } from '@mui/material';
import { UNITS } from '@shared/devices/setting';
import { CURVES, SENSOR_IDS, toCelsius, toSignal, type SensorId } from '@shared/sensors/curves';
import { sensorName } from '@shared/sensors/name';
import { ArrowLeftRight } from 'lucide-react';

import { DEVICE_SCREENS } from '../devices/registry';
import { useT } from '../engine/engine';
import { Problems } from '../parts/feedback';
import { Select, TextInput } from '../parts/inputs';
import { Card, Column, Hint, Page, Row } from '../parts/layout';
import { attempt, typedNumber } from '../parts/typed-values';
import { useKept } from '../state/kept';

export function CalculatorScreen() {
  const t = useT();
  const [sensor, setSensor] = useKept<SensorId>('calculator/sensor', 'Pt100');
  const [typed, setTyped] = useKept('calculator/typed', { side: 'celsius', text: '100' });
  const [coldText, setColdText] = useKept('calculator/coldJunction', '0');
  const curve = CURVES[sensor];
  const unit = t.text(UNITS[curve.unit]);
  const coldJunction = () => (curve.unit === 'mV' ? typedNumber(coldText) : undefined);
  const fromCelsius = typed.side === 'celsius';
  const answer = attempt(
    () =>
      typed.text.trim() &&
      t.number(
        (fromCelsius ? toSignal : toCelsius)(curve, typedNumber(typed.text), coldJunction()),
        fromCelsius ? 4 : 2,
      ),
  );
  const field = (side: string) => ({
    value: typed.side === side ? typed.text : (answer.value ?? ''),
    onChange: (text: string) => setTyped({ side, text }),
  });

  return (
    <Page>
      <Column sx={{ width: '100%', maxWidth: 860, mx: 'auto' }}>
        <Typography variant="h1">{t('section.calculator')}</Typography>
        <Card>
          <Row sx={{ alignItems: 'end', gap: 2 }}>
            <Select
              label={t('range.sensor')}
              width={140}
              value={sensor}
              onChange={setSensor}
              options={SENSOR_IDS.map((id) => [id, sensorName(t, CURVES[id])])}
            />
            <TextInput label={t('calculator.temperature')} unit="°C" {...field('celsius')} />
            <ArrowLeftRight size={16} aria-hidden style={{ marginBottom: 8 }} />
            <TextInput label={t('calculator.signal')} unit={unit} {...field('signal')} />
            {curve.unit === 'mV' && (
              <TextInput
                label={t('calculator.coldJunction')}
                unit="°C"
                value={coldText}
                onChange={setColdText}
              />
            )}
          </Row>
          <Hint>
            {t('calculator.hint', { min: curve.min, max: curve.max })}{' '}
            {curve.approximate && t('sensor.approximate')}
          </Hint>
          <Problems problems={answer.problems} />
        </Card>
        {Object.entries(DEVICE_SCREENS).map(
          ([type, { SensorTable }]) =>
            SensorTable && <SensorTable key={type} sensor={sensor} coldJunction={coldJunction} />,
        )}
      </Column>
    </Page>
  );
}
