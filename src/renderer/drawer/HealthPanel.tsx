import { Box, Button } from '@mui/material';
import { NO_VALUE } from '@shared/devices/describe';
import { adviseOnLine } from '@shared/traffic/health';
import { call, useT } from '../engine/engine';
import { useQuery } from '../engine/hooks';
import { Mark, Problems } from '../parts/feedback';
import { Column, Row, Spacer } from '../parts/layout';
import { PlainTable } from '../parts/tables';
import { inBackground } from '../state/ui';

export function HealthPanel({ port }: { port: string }) {
  const t = useT();
  const { data: health, reload } = useQuery('health.get', { port }, 1000);
  if (!health) return null;
  const advice = adviseOnLine(health);
  return (
    <Box
      tabIndex={0}
      sx={{
        display: 'grid',
        gridTemplateColumns: '3fr 2fr',
        gap: 2,
        alignItems: 'start',
        px: 1.5,
        py: 0.5,
        overflow: 'auto',
        outlineOffset: -2,
      }}
    >
      <PlainTable
        label={t('drawer.tab.health')}
        sx={{ '& td': { py: 0.25 } }}
        headings={[
          t('column.address'),
          t('healthPanel.replies'),
          t('healthPanel.times'),
          t('healthPanel.timeouts'),
          t('healthPanel.checksums'),
        ]}
        rows={health.devices.map(
          ({ address, replies, fastestMs = 0, meanMs = 0, slowestMs = 0, timeouts, checksumErrors }) => [
            address,
            replies,
            replies > 0 ? [fastestMs, meanMs, slowestMs].map(Math.round).join(' / ') : NO_VALUE,
            timeouts,
            checksumErrors,
          ],
        )}
      />
      <Column sx={{ gap: 0.75 }}>
        <Row>
          {advice.length === 0 && <Mark tone="good">{t('healthPanel.fine')}</Mark>}
          <Spacer />
          <Button onClick={() => inBackground(call('health.get', { port, reset: true }).then(reload))}>
            {t('healthPanel.reset')}
          </Button>
        </Row>
        {advice.map((message, index) => (
          <Problems
            key={index}
            severity="warning"
            problems={[{ ...message, params: { ...message.params, port } }]}
          />
        ))}
      </Column>
    </Box>
  );
}
