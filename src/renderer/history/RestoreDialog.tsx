import { Button, Typography } from '@mui/material';
import type { HistoryEntry } from '@shared/api/writing';
import { describeTarget } from '@shared/devices/describe';
import type { MessageCode } from '@shared/i18n/message';
import type { Translator } from '@shared/i18n/translator';
import { useState } from 'react';
import { call, useT } from '../engine/engine';
import { Modal } from '../parts/feedback';
import { Check } from '../parts/inputs';
import { Hint, Row, Spacer } from '../parts/layout';
import { ReviewDialog } from '../write/ReviewPanel';

export const describeBackup = (t: Translator, { time, purpose, target, name }: HistoryEntry): string =>
  `${t.dateTime(time)} · ${t(`purpose.${purpose}`)} · ${describeTarget(t, target, name)}`;

export function RestoreDialog({
  entry,
  sameUnitOption,
  onClose,
}: {
  entry: HistoryEntry;
  sameUnitOption?: MessageCode;
  onClose(): void;
}) {
  const t = useT();
  const [withLine, setWithLine] = useState(false);
  const [sameUnit, setSameUnit] = useState(false);
  const [reviewing, setReviewing] = useState(false);
  if (reviewing)
    return (
      <ReviewDialog
        prepare={() => call('history.restore', { id: entry.id, withLine, sameUnit })}
        onClose={onClose}
      />
    );
  return (
    <Modal title={t('history.restoreTitle')} onClose={onClose}>
      <Typography>{t('history.restoreText')}</Typography>
      <Hint>{describeBackup(t, entry)}</Hint>
      {entry.target.type !== 'unknown' && (
        <Check label={t('form.withLine')} checked={withLine} onChange={setWithLine} />
      )}
      {sameUnitOption && <Check label={t(sameUnitOption)} checked={sameUnit} onChange={setSameUnit} />}
      <Row>
        <Spacer />
        <Button onClick={onClose}>{t('app.cancel')}</Button>
        <Button variant="contained" onClick={() => setReviewing(true)}>
          {t('review.open')}
        </Button>
      </Row>
    </Modal>
  );
}
