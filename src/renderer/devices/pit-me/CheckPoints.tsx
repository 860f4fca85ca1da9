import { standardRangesOf } from '@shared/devices/pit-me/profile';
import { sixPoints } from '@shared/devices/pit-me/verification';
import { UNITS } from '@shared/devices/setting';
import { CURVES, type SensorId } from '@shared/sensors/curves';
import { useT } from '../../engine/engine';
import { Card } from '../../parts/layout';
import { PlainTable } from '../../parts/tables';
import { attempt } from '../../parts/typed-values';

const LOOP_CURRENTS_MA = [4, 7.2, 10.4, 13.6, 16.8, 20];

/** A sensor's signal at the check points of each standard range. */
export function CheckPoints({
  sensor,
  coldJunction,
}: {
  sensor: SensorId;
  coldJunction(): number | undefined;
}) {
  const t = useT();
  const curve = CURVES[sensor];
  const title = t('calculator.ranges', { unit: t.text(UNITS[curve.unit]) });
  const { value: rows } = attempt(() =>
    standardRangesOf(sensor).map((range) => [
      `${range.start}..${range.end} °C`,
      ...sixPoints({ ...range, sensor }, coldJunction()).map(({ signal }) => t.number(signal, 3)),
    ]),
  );
  if (!rows?.length) return null;
  return (
    <Card title={title}>
      <PlainTable
        label={title}
        headings={[
          t('range.range'),
          ...LOOP_CURRENTS_MA.map((current) => `${t.number(current)} ${t.text(UNITS.mA)}`),
        ]}
        rows={rows}
      />
    </Card>
  );
}
