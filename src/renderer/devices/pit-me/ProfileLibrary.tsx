import { Button, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { describeTarget } from '@shared/devices/describe';
import { modelOf, scaleOf } from '@shared/devices/pit-me/database';
import { modelFor, profileBytesOf, sensorsFor, type RangeProfile } from '@shared/devices/pit-me/profile';
import { refuse } from '@shared/failure';
import { newId } from '@shared/ids';
import { DEMO_PORT } from '@shared/port';
import { CURVES, type SensorId } from '@shared/sensors/curves';
import { Trash2 } from 'lucide-react';

import { sensorName } from '@shared/sensors/name';
import { call, useT } from '../../engine/engine';
import { useAction, type Loaded } from '../../engine/hooks';
import { Problems, VirtualMark } from '../../parts/feedback';
import { IconAction, Select } from '../../parts/inputs';
import { Hint, Row, Spacer } from '../../parts/layout';
import { PlainTable } from '../../parts/tables';
import { ask, notify } from '../../state/ui';
import { useEntry } from '../../wizard/entries';
import { useImageSources } from './image-sources';
import { LibraryButtons } from './LibraryButtons';
import { describeScale, pitFacts } from './unit';

export function ProfileLibrary({ device, library }: { device: DeviceView; library: Loaded<RangeProfile[]> }) {
  const t = useT();
  const sources = useImageSources(device, true);
  const [sourceId, setSourceId] = useEntry('captureFrom', device.id);
  const [statedSensor, setStatedSensor] = useEntry<SensorId | ''>('captureSensor', '');
  const { run, busy, problems } = useAction();
  const source = sources.find(({ id }) => id === sourceId);
  const evidence = source?.device ? pitFacts(source.device).sensors : [];
  const sensor = statedSensor || (evidence.length === 1 && evidence[0]?.id) || '';
  const profiles = library.data ?? [];

  async function capture() {
    if (!source || !sensor) return;
    const image = await source.load();
    if (modelOf(image) !== modelFor(sensor)) return notify([{ code: 'pit.profileOtherModel' }], 'error');
    const bytes = profileBytesOf(image);
    const virtual = source.target.port === DEMO_PORT;
    const id =
      profiles.find((profile) => profile.bytes === bytes && profile.virtual === virtual)?.id ?? newId();
    const scale = scaleOf(image);
    if (!scale) throw refuse('pit.rangeDoubted');
    await call('profiles.save', {
      profile: {
        id,
        sensor,
        ...scale,
        bytes,
        virtual,
        source: describeTarget(t, source.target).slice(0, 300),
      },
    });
    library.reload();
  }
  async function remove(id: string) {
    if (
      await ask({ title: 'range.removeProfile', messages: [{ code: 'range.removeText' }], yes: 'app.remove' })
    )
      await call('profiles.remove', { id }).then(library.reload);
  }

  return (
    <>
      <Row>
        <Typography variant="h3">{t('range.library')}</Typography>
        <Spacer />
        <LibraryButtons run={run} isEmpty={profiles.length === 0} onImported={library.reload} />
      </Row>
      {profiles.length === 0 ? (
        <Hint>{t('range.libraryEmpty')}</Hint>
      ) : (
        <PlainTable
          label={t('range.library')}
          sx={{ '& td': { py: 0.1 } }}
          headings={[t('range.sensor'), t('range.range'), t('range.capturedFrom'), '', '']}
          rows={profiles.map((profile) => [
            sensorName(t, CURVES[profile.sensor]),
            describeScale(t, profile),
            profile.source,
            <VirtualMark key="virtual" port={profile.virtual ? DEMO_PORT : ''} />,
            <IconAction
              key="remove"
              label={t('range.removeProfile')}
              onClick={() => run(() => remove(profile.id))}
            >
              <Trash2 />
            </IconAction>,
          ])}
        />
      )}
      <Row sx={{ alignItems: 'end' }}>
        <Select
          label={t('range.captureFrom')}
          width={380}
          value={sourceId}
          onChange={(id) => {
            setSourceId(id);
            setStatedSensor('');
          }}
          options={sources.map(({ id, label }) => [id, label])}
        />
        <Select
          label={t('range.itsSensor')}
          width={140}
          value={sensor}
          onChange={setStatedSensor}
          options={[
            ['', t('form.chooseValue')],
            ...[...sensorsFor('rtd'), ...sensorsFor('thermocouple')].map(
              (curve) => [curve.id, sensorName(t, curve)] as const,
            ),
          ]}
        />
        <Button disabled={busy || !sensor} onClick={() => run(capture)}>
          {t('range.capture')}
        </Button>
      </Row>
      <Problems problems={problems ?? library.problems} />
    </>
  );
}
