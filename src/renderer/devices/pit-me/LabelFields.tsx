import type { DeviceView } from '@shared/api/workspace';
import type { Overrides } from '@shared/devices/overrides';
import type { PitMeModel } from '@shared/devices/pit-me/live';
import { refuse } from '@shared/failure';
import type { Translator } from '@shared/i18n/translator';
import { useState } from 'react';
import { useT } from '../../engine/engine';
import { Select, TextInput } from '../../parts/inputs';
import { Hint, Row } from '../../parts/layout';
import { optionalNumber } from '../../parts/typed-values';

type Typed = Record<'model' | 'start' | 'end', string>;

function overridesOf(t: Translator, typed: Typed): Overrides {
  const start = optionalNumber(typed.start, t('range.start'), -270, 2500);
  const end = optionalNumber(typed.end, t('range.end'), -270, 2500);
  const range: Overrides['range'] =
    start !== undefined && end !== undefined && start < end ? [start, end] : undefined;
  if (!range && (start ?? end) !== undefined)
    throw refuse('pit.startNotBelowEnd', { start: typed.start, end: typed.end });
  return { model: (typed.model as PitMeModel) || undefined, range };
}

/** What the transmitter's label says. */
export function LabelFields({
  device,
  onChange,
}: {
  device: DeviceView;
  onChange(entered: () => Overrides): void;
}) {
  const t = useT();
  const { model = '', range = [] } = device.overrides ?? {};
  const [typed, setTyped] = useState<Typed>({ model, start: `${range[0] ?? ''}`, end: `${range[1] ?? ''}` });
  const field = (key: keyof Typed) => ({
    value: typed[key],
    onChange(value: string) {
      const next = { ...typed, [key]: value };
      setTyped(next);
      onChange(() => overridesOf(t, next));
    },
  });
  return (
    <>
      <Row>
        <Select
          label={t('identity.model')}
          width={220}
          {...field('model')}
          options={[
            ['', t('details.automatic')],
            ['rtd', t('pit.model.rtd')],
            ['thermocouple', t('pit.model.thermocouple')],
          ]}
        />
        <TextInput label={t('range.start')} width={130} unit="°C" {...field('start')} />
        <TextInput label={t('range.end')} width={130} unit="°C" {...field('end')} />
      </Row>
      <Hint>{t('details.fromLabel')}</Hint>
    </>
  );
}
