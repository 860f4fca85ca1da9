import { Alert, Button, Typography } from '@mui/material';
import type { Difference } from '@shared/config-file/compare';
import { describeLabel, describeValue } from '@shared/devices/describe';
import type { DeviceType } from '@shared/devices/registry';
import type { Message } from '@shared/i18n/message';
import { useT } from '../engine/engine';
import { Modal, Problems } from '../parts/feedback';
import { Row, Spacer } from '../parts/layout';
import { LongTable } from '../parts/tables';

export interface Comparison {
  names: [string, string];
  /** About how a compared file was read. */
  notices?: Message[];
  groups: { title?: string; type: DeviceType; only?: 'left' | 'right'; differences: Difference[] }[];
}

export function CompareDialog({ names, notices, groups, onClose }: Comparison & { onClose(): void }) {
  const t = useT();
  const rows = groups.flatMap(({ title, type, only, differences }) => [
    ...(title
      ? [
          [
            <Typography key="title" variant="h3">
              {title}
            </Typography>,
            ...(['left', 'right'] as const).map((side) => only === side && t('compare.onlyHere')),
          ],
        ]
      : []),
    ...differences.map(({ key, left, right }) => [
      key === 'port' ? t('column.port') : describeLabel(t, type, key),
      describeValue(t, type, key, left),
      describeValue(t, type, key, right),
    ]),
  ]);
  return (
    <Modal wide title={t('compare.title')} onClose={onClose}>
      <Problems severity="warning" problems={notices} />
      {rows.length === 0 ? (
        <Alert severity="success">{t('compare.same')}</Alert>
      ) : (
        <LongTable
          label={t('compare.title')}
          columns={[[t('report.setting')], [names[0]], [names[1]]]}
          count={rows.length}
          rowHeight={30}
          cells={(index) => rows[index] ?? []}
          sx={{ flex: 'none', height: Math.min(460, 56 + rows.length * 30) }}
        />
      )}
      <Row>
        <Spacer />
        <Button variant="contained" autoFocus onClick={onClose}>
          {t('app.close')}
        </Button>
      </Row>
    </Modal>
  );
}
