import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { describeIdentity } from '@shared/devices/describe';
import type { PitMeModel } from '@shared/devices/pit-me/live';
import { DEVICES } from '@shared/devices/registry';
import { UNITS } from '@shared/devices/setting';
import { refuse } from '@shared/failure';
import type { MessageCode } from '@shared/i18n/message';
import { parseDecimal } from '@shared/numbers';
import { useState } from 'react';
import { call, useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Modal, Problems } from '../parts/feedback';
import { Select, TextInput } from '../parts/inputs';
import { Facts, Hint, Row, Spacer } from '../parts/layout';

/** What Buswright keeps about a device. None of it is written to the device. */
export function DetailsDialog({ device, onClose }: { device: DeviceView; onClose(): void }) {
  const t = useT();
  const { id, target, identity = {} } = device;
  const { model = '', range = [] } = target.overrides ?? {};
  const [form, setForm] = useState({
    name: device.name ?? '',
    pause: `${target.pauseMs ?? ''}`,
    timeout: `${target.timeoutMs ?? ''}`,
    model: model as string,
    start: `${range[0] ?? ''}`,
    end: `${range[1] ?? ''}`,
  });
  const { run, problems } = useAction();
  const field = (key: keyof typeof form) => ({
    value: form[key],
    onChange: (value: string) => setForm({ ...form, [key]: value }),
  });

  function optionalNumber(text: string, label: MessageCode, min: number, max: number): number | undefined {
    const value = parseDecimal(text) ?? NaN;
    if (text.trim() !== '' && !(value >= min && value <= max))
      throw refuse('value.invalid', { key: t(label), value: text, allowed: `${min}..${max}` });
    return text.trim() === '' ? undefined : value;
  }

  async function save() {
    const timing = {
      pauseMs: optionalNumber(form.pause, 'details.pause', 0, 10_000),
      timeoutMs: optionalNumber(form.timeout, 'details.timeout', 1, 60_000),
    };
    const [start, end] = [
      optionalNumber(form.start, 'range.start', -270, 2500),
      optionalNumber(form.end, 'range.end', -270, 2500),
    ];
    const labelled: [number, number] | undefined =
      start !== undefined && end !== undefined && start < end ? [start, end] : undefined;
    if (!labelled && (start ?? end) !== undefined)
      throw refuse('pit.startNotBelowEnd', { start: form.start, end: form.end });
    await call('device.update', {
      id,
      name: form.name,
      timing,
      overrides: { model: (form.model as PitMeModel) || undefined, range: labelled },
    });
    onClose();
  }

  const ms = t.text(UNITS.millisecond);
  return (
    <Modal title={t('device.details')} onClose={onClose}>
      <Facts facts={[[t('column.port'), target.port], ...describeIdentity(t, identity)]} />
      <TextInput label={t('column.name')} width="100%" autoFocus {...field('name')} />
      <Row>
        <TextInput
          label={t('details.pause')}
          width={220}
          unit={ms}
          placeholder={`${DEVICES[target.type].factory.pauseMs ?? t('details.automatic')}`}
          {...field('pause')}
        />
        <TextInput
          label={t('details.timeout')}
          width={220}
          unit={ms}
          placeholder={t('details.automatic')}
          {...field('timeout')}
        />
      </Row>
      {target.type === 'pit-me' && (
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
      )}
      <Hint>{t('details.notWritten')}</Hint>
      <Problems problems={problems} />
      <Row>
        <Button color="error" variant="text" onClick={() => run(() => call('device.remove', { id }))}>
          {t('details.remove')}
        </Button>
        <Spacer />
        <Button onClick={onClose}>{t('app.cancel')}</Button>
        <Button variant="contained" onClick={() => run(save)}>
          {t('app.save')}
        </Button>
      </Row>
    </Modal>
  );
}
