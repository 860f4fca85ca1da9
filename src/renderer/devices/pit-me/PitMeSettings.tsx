import type { DeviceView } from '@shared/api/workspace';
import type { Snapshot } from '@shared/api/writing';
import { modelOf, scaleOf } from '@shared/devices/pit-me/database';
import { existsOn, isLearnable, LEARNABLE, LEARNABLE_KEYS } from '@shared/devices/pit-me/learnable';
import { lessonsIn } from '@shared/devices/pit-me/learned';
import { valuesOf } from '@shared/devices/pit-me/lesson';
import type { SettingSpec } from '@shared/devices/setting';
import { untranslated } from '@shared/i18n/text';
import { useT } from '../../engine/engine';
import { Problems } from '../../parts/feedback';
import { Hint } from '../../parts/layout';
import { SettingsTab } from '../../settings/SettingsTab';
import type { FitSpecs } from '../../settings/use-form';

/** A trim is offered as a list of the values that have been taught. */
function asTaught(spec: SettingSpec, { image }: Snapshot): SettingSpec {
  const lesson = lessonsIn(image).find(({ key }) => key === spec.key);
  if (!lesson || spec.kind !== 'number') return spec;
  const options = valuesOf(lesson).map((value) => ({ value, label: untranslated(String(value)) }));
  return { ...spec, kind: 'choice', options };
}

/** Until it is read, a unit is taken for the usual kind; then its setpoints are held to its range. */
export const fitToUnit: FitSpecs = (specs, snapshot) => {
  if (!snapshot) return specs.filter(({ key }) => !/Percent|^coldJunction/.test(key) && !isLearnable(key));
  const scale = scaleOf(snapshot.image);
  return specs.map((spec) =>
    scale && /^setpoint\d$/.test(spec.key)
      ? { ...spec, min: scale.start, max: scale.end }
      : asTaught(spec, snapshot),
  );
};

/** Says why a setting that has to be taught has no field. */
function Unlearned({ snapshot: { image, settings } }: { snapshot: Snapshot }) {
  const t = useT();
  const lacking = LEARNABLE_KEYS.filter((key) => !(key in settings) && existsOn(key, modelOf(image)));
  const unreadable = lacking.filter((key) => lessonsIn(image).some((lesson) => lesson.key === key));
  const untaught = lacking
    .filter((key) => !unreadable.includes(key))
    .map((key) => t.text(LEARNABLE[key].label));
  return (
    <>
      {unreadable.map((key) => (
        <Hint key={key}>{t('learn.unreadable', { key: LEARNABLE[key].label })}</Hint>
      ))}
      {untaught.length > 0 && <Hint>{t('learn.untaught', { settings: untaught.join('; ') })}</Hint>}
    </>
  );
}

export function PitMeSettings({ device }: { device: DeviceView }) {
  return (
    <SettingsTab
      device={device}
      fit={fitToUnit}
      above={({ settings }) =>
        'setpoint1Percent' in settings && (
          <Problems severity="warning" problems={[{ code: 'form.rangeDoubted' }]} />
        )
      }
      below={(snapshot) => <Unlearned snapshot={snapshot} />}
    />
  );
}
