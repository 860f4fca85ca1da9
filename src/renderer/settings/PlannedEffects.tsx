import type { Snapshot } from '@shared/api/writing';
import { formatValue } from '@shared/devices/format-value';
import { effectsOf, type Planned } from '@shared/devices/holding';
import type { SettingSpec } from '@shared/devices/setting';
import { useT } from '../engine/engine';
import { Hint } from '../parts/layout';

interface Props {
  snapshot: Snapshot;
  specs: SettingSpec[];
  planned: Record<string, Planned>;
}

/** A block of bytes or a percentage says little, so this names the quantities that the planned one stands for. */
export function PlannedEffects({ snapshot, specs, planned }: Props) {
  const t = useT();
  return specs.map(({ key, label }) => {
    const own = planned[key];
    const effects = (own?.isWritable ? effectsOf(snapshot, key, own.value) : []).map(
      ({ spec, from, to }) =>
        `${t.text(spec.label)}: ${formatValue(t, spec, from)} → ${formatValue(t, spec, to)}`,
    );
    return (
      effects.length > 0 && (
        <Hint key={key}>{t('planned.effects', { key: label, effects: effects.join('; ') })}</Hint>
      )
    );
  });
}
