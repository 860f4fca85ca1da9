import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { describeIdentity } from '@shared/devices/describe';
import type { Overrides } from '@shared/devices/overrides';
import { DEVICES } from '@shared/devices/registry';
import { UNITS } from '@shared/devices/setting';
import { useState } from 'react';
import { DEVICE_SCREENS } from '../devices/registry';
import { call, useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Modal, Problems } from '../parts/feedback';
import { TextInput } from '../parts/inputs';
import { Facts, Hint, Row, Spacer } from '../parts/layout';
import { optionalNumber } from '../parts/typed-values';
import { usePlanRow } from '../state/plan';
import { editRow } from '../state/site';

/** What Buswright keeps about a device. None of it is written to the device. */
export function DetailsDialog({ device, onClose }: { device: DeviceView; onClose(): void }) {
  const t = useT();
  const { id, target, identity = {} } = device;
  const { OverrideFields } = DEVICE_SCREENS[target.type];
  const [enteredOverrides, setEnteredOverrides] = useState<() => Overrides>();
  const row = usePlanRow(device);
  const [nameAtFirst] = useState(device.name ?? '');
  const [form, setForm] = useState({
    name: nameAtFirst,
    pause: `${target.pauseMs ?? ''}`,
    timeout: `${target.timeoutMs ?? ''}`,
  });
  const { run, problems } = useAction();
  const field = (key: keyof typeof form) => ({
    value: form[key],
    onChange: (value: string) => setForm({ ...form, [key]: value }),
  });

  async function save() {
    const isRenamed = form.name !== nameAtFirst;
    const timing = {
      pauseMs: optionalNumber(form.pause, t('details.pause'), 0, 10_000),
      timeoutMs: optionalNumber(form.timeout, t('details.timeout'), 1, 60_000),
    };
    if (row && isRenamed) editRow(row.id, () => ({ name: form.name.trim() || undefined }));
    await call('device.update', {
      id,
      name: isRenamed && !row ? form.name : undefined,
      timing,
      overrides: enteredOverrides?.() ?? device.overrides,
    });
    onClose();
  }

  const ms = t.text(UNITS.millisecond);
  return (
    <Modal title={t('device.details')} onClose={onClose}>
      <Facts facts={[[t('column.port'), target.port], ...describeIdentity(t, identity)]} />
      <TextInput
        label={t(row ? 'standing.plannedName' : 'column.name')}
        width="100%"
        autoFocus
        {...field('name')}
      />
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
      {OverrideFields && (
        <OverrideFields device={device} onChange={(entered) => setEnteredOverrides(() => entered)} />
      )}
      <Hint>{t('details.notWritten')}</Hint>
      <Problems problems={problems} />
      <Row>
        {/* A planned unit that answers would be listed again at once. */}
        {(!row || device.problem) && (
          <Button color="error" variant="text" onClick={() => run(() => call('device.remove', { id }))}>
            {t('details.remove')}
          </Button>
        )}
        <Spacer />
        <Button onClick={onClose}>{t('app.cancel')}</Button>
        <Button variant="contained" onClick={() => run(save)}>
          {t('app.save')}
        </Button>
      </Row>
    </Modal>
  );
}
