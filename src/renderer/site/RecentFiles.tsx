import { Button, Typography } from '@mui/material';
import { FolderOpen } from 'lucide-react';
import { useEngine, useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Problems } from '../parts/feedback';
import { Card, Hint, Row, Spacer } from '../parts/layout';
import { openRecent, openSite } from '../state/site-files';

export function RecentFiles() {
  const t = useT();
  const recentFiles = useEngine((view) => view.recentFiles);
  const { run, problems } = useAction();
  return (
    <Card
      title={t('connect.recent')}
      actions={
        <Button startIcon={<FolderOpen />} onClick={() => run(openSite)}>
          {t('menu.open')}
        </Button>
      }
    >
      {recentFiles.length === 0 && (
        <Typography sx={{ color: 'text.secondary' }}>{t('connect.noRecent')}</Typography>
      )}
      {recentFiles.slice(0, 5).map(({ id, name, path, time }) => (
        <Row key={id} sx={{ flexWrap: 'nowrap', my: -0.5 }}>
          <Button
            variant="text"
            title={path}
            sx={{ flexShrink: 1, ml: -0.5 }}
            onClick={() => run(() => openRecent(id))}
          >
            <Typography noWrap component="span" sx={{ fontWeight: 600 }}>
              {name}
            </Typography>
          </Button>
          <Spacer />
          <Hint sx={{ whiteSpace: 'nowrap' }}>{t.dateTime(time)}</Hint>
        </Row>
      ))}
      <Problems problems={problems} />
    </Card>
  );
}
