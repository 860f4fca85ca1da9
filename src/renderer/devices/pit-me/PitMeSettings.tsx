import type { DeviceView } from '@shared/api/workspace';
import { scaleOf } from '@shared/devices/pit-me/database';
import { useT } from '../../engine/engine';
import { Problems } from '../../parts/feedback';
import { Hint } from '../../parts/layout';
import { SettingsTab } from '../../settings/SettingsTab';
import type { FitSpecs } from '../../settings/use-form';

/** Until it is read, a unit is taken for the usual kind; then its setpoints are held to its range. */
export const fitToUnit: FitSpecs = (specs, snapshot) => {
  if (!snapshot) return specs.filter(({ key }) => !/Percent|^coldJunction/.test(key));
  const scale = scaleOf(snapshot.image);
  return specs.map((spec) =>
    scale && /^setpoint\d$/.test(spec.key) ? { ...spec, min: scale.start, max: scale.end } : spec,
  );
};

export function PitMeSettings({ device }: { device: DeviceView }) {
  const t = useT();
  return (
    <SettingsTab
      device={device}
      fit={fitToUnit}
      above={({ settings }) =>
        'setpoint1Percent' in settings && (
          <Problems severity="warning" problems={[{ code: 'form.rangeDoubted' }]} />
        )
      }
      below={<Hint>{t('pit.unplacedSettings')}</Hint>}
    />
  );
}
