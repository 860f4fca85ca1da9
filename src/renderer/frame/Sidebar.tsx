import { Box, Button } from '@mui/material';
import type { Entry, Line } from '@shared/desk/roll';
import { useVirtualizer } from '@tanstack/react-virtual';
import { Plus } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { useT } from '../engine/engine';
import { Column } from '../parts/layout';
import { goTo } from '../state/navigation';
import { useRoll } from '../state/plan';
import { useUi } from '../state/ui';
import { EntryItem, LineItem, SiteItem } from './list-items';

const USUAL_ITEM_HEIGHT = 48;

/** The one list of units. It draws only those in view, since a site may have thousands. */
export function Sidebar() {
  const t = useT();
  const lines = useRoll();
  const items = lines.flatMap((line): { line: Line; entry?: Entry }[] => [
    { line },
    ...line.entries.map((entry) => ({ line, entry })),
  ]);
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the warning is for the React Compiler, which is not in use
  const list = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => items[index]?.entry?.key ?? `line ${items[index]?.line.name}`,
    estimateSize: () => USUAL_ITEM_HEIGHT,
    overscan: 8,
  });
  const openId = useUi(({ selection }) => (selection.kind === 'device' ? selection.id : undefined));
  const openIndex = openId ? items.findIndex(({ entry }) => entry?.key === openId) : -1;
  useEffect(() => {
    if (openIndex >= 0) list.scrollToIndex(openIndex);
  }, [list, openIndex]);
  const inView = list.getVirtualItems();

  return (
    <Column
      as="nav"
      aria-label={t('section.devices')}
      sx={{
        width: { xs: 216, lg: 252 },
        flexShrink: 0,
        gap: 0,
        bgcolor: 'background.paper',
        borderRight: 1,
        borderColor: 'divider',
      }}
    >
      <SiteItem />
      <Box ref={scroller} sx={{ flex: 1, minHeight: 0, overflow: 'auto', overflowAnchor: 'none' }}>
        <div style={{ height: list.getTotalSize(), paddingTop: inView[0]?.start, boxSizing: 'border-box' }}>
          {inView.map(({ index, key }) => {
            const { line, entry } = items[index] as (typeof items)[number];
            return (
              <div key={key} data-index={index} ref={list.measureElement}>
                {entry ? <EntryItem line={line} entry={entry} /> : <LineItem line={line} />}
              </div>
            );
          })}
        </div>
      </Box>
      <Button
        variant="text"
        startIcon={<Plus />}
        sx={{ m: 0.5, justifyContent: 'start', flexShrink: 0 }}
        onClick={() => goTo('devices', { kind: 'connect' })}
      >
        {t('connect.another')}
      </Button>
    </Column>
  );
}
