import { Button } from '@mui/material';
import type { OpenedSite } from '@shared/api/site';
import type { DeviceView } from '@shared/api/workspace';
import { labelWithPlace, noticesOfRow, rowFor } from '@shared/config-file/row-for';
import { exportDevice, settingsToApply, SITE_FORMATS, type SiteFormat } from '@shared/config-file/site';
import { DEVICES, findSetting } from '@shared/devices/registry';
import type { Message } from '@shared/i18n/message';
import { useState } from 'react';
import { call, useT } from '../engine/engine';
import { handOver } from '../engine/files';
import { useAction } from '../engine/hooks';
import { Modal, Problems } from '../parts/feedback';
import { Check, Select } from '../parts/inputs';
import { Hint, Row, Spacer } from '../parts/layout';
import { onlyFor, prepareWrite, ReviewDialog, type Prepare } from '../write/ReviewPanel';

export function ExportDialog({
  device: { target, name },
  hasDraft,
  onClose,
}: {
  device: DeviceView;
  hasDraft: boolean;
  onClose(): void;
}) {
  const t = useT();
  const [format, setFormat] = useState<SiteFormat>('json');
  const [extras, setExtras] = useState<string[]>([]);
  const { run, busy, problems } = useAction();

  async function save() {
    const snapshot = await call('device.read', { target });
    const fileName = name ?? `${target.type}-${target.address}`;
    const devices = [exportDevice(snapshot, extras, name)];
    const saved = await call('site.save', { name: fileName, devices, format, language: t.language });
    if (!saved) return;
    const odd = Object.entries(snapshot.odd).map(([key, value]): Message => ({
      code: 'file.oddLeftOut',
      params: { key: findSetting(target.type, key)?.label ?? key, value },
    }));
    handOver({ ...saved, notices: [...(saved.notices ?? []), ...odd] });
    onClose();
  }

  return (
    <Modal title={t('form.exportTitle')} onClose={onClose}>
      <Select
        label={t('form.fileFormat')}
        width={260}
        value={format}
        onChange={setFormat}
        options={SITE_FORMATS.map((each) => [each, t(`format.${each}`)])}
      />
      {DEVICES[target.type].settings
        .filter(({ scope }) => scope === 'optional')
        .map(({ key, label }) => (
          <Check
            key={key}
            label={t('form.include', { what: label })}
            checked={extras.includes(key)}
            onChange={(on) => setExtras(on ? [...extras, key] : extras.filter((each) => each !== key))}
          />
        ))}
      {hasDraft && <Problems severity="info" problems={[{ code: 'form.exportsDevice' }]} />}
      <Problems problems={problems} />
      <Row>
        <Spacer />
        <Button onClick={onClose}>{t('app.cancel')}</Button>
        <Button variant="contained" autoFocus disabled={busy} onClick={() => run(save)}>
          {t('app.save')}
        </Button>
      </Row>
    </Modal>
  );
}

export function ImportDialog({
  opened,
  device: { id, target },
  onClose,
}: {
  opened: OpenedSite;
  device: DeviceView;
  onClose(): void;
}) {
  const t = useT();
  const candidates = opened.site.devices.filter(({ type }) => type === target.type);
  const [index, setIndex] = useState(() => {
    const likeliest = rowFor(candidates, target);
    return likeliest ? candidates.indexOf(likeliest) : -1;
  });
  const [withLine, setWithLine] = useState(false);
  const [prepare, setPrepare] = useState<Prepare>();
  const source = candidates[index];
  if (prepare) return <ReviewDialog prepare={prepare} onClose={onClose} />;
  return (
    <Modal title={t('form.importTitle', { name: opened.name })} onClose={onClose}>
      <Problems severity="warning" problems={opened.notices} />
      {candidates.length > 0 ? (
        <>
          <Select
            label={t('form.source')}
            width="100%"
            value={String(index)}
            onChange={(next) => setIndex(Number(next))}
            options={[
              ...(source ? [] : [['-1', t('form.chooseValue')] as const]),
              ...candidates.map((device, each) => [String(each), labelWithPlace(device)] as const),
            ]}
          />
          <Problems severity="warning" problems={source && noticesOfRow(opened.site, source, target)} />
          <Check label={t('form.withLine')} checked={withLine} onChange={setWithLine} />
          <Hint>{t('form.nothingYet')}</Hint>
        </>
      ) : (
        <Problems problems={[{ code: 'site.noSuchDevice', params: { device: DEVICES[target.type].name } }]} />
      )}
      <Row>
        <Spacer />
        <Button onClick={onClose}>{t('app.cancel')}</Button>
        {source && (
          <Button
            variant="contained"
            autoFocus
            onClick={() =>
              setPrepare(() => onlyFor(id, prepareWrite(target, settingsToApply(source, withLine), 'import')))
            }
          >
            {t('review.open')}
          </Button>
        )}
      </Row>
    </Modal>
  );
}
