import { Paper, Tab, Tabs } from '@mui/material';
import { DEMO_PORT } from '@shared/port';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { portTitle } from '../unit/titles';
import { useEngine, useT } from '../engine/engine';
import { IconAction } from '../parts/inputs';
import { Column, Hint, Row, Spacer } from '../parts/layout';
import { useUi, type DrawerTab } from '../state/ui';
import { BenchControls } from './BenchControls';
import { HealthPanel } from './HealthPanel';
import { TrafficPanel } from './TrafficPanel';

export function Drawer() {
  const t = useT();
  const { drawer, selection } = useUi();
  const ports = useEngine((view) => view.ports);
  const id = selection.kind === 'connect' ? undefined : selection.id;
  const port =
    ports.find(({ name, devices }) => name === id || devices.some((device) => device.id === id)) ?? ports[0];
  if (!port) return null;
  const tabs: DrawerTab[] = ports.some(({ name }) => name === DEMO_PORT)
    ? ['traffic', 'health', 'bench']
    : ['traffic', 'health'];
  const open = tabs.find((tab) => tab === drawer);
  const show = (tab?: DrawerTab) => useUi.setState({ drawer: tab });
  const target =
    port.name === DEMO_PORT ? port.devices.find((device) => device.id === id)?.target : undefined;

  return (
    <Paper
      component="aside"
      aria-label={t('drawer.title')}
      square
      elevation={0}
      sx={{ borderTop: 1, borderColor: 'divider', flexShrink: 0 }}
    >
      <Row sx={{ px: 0.5, flexWrap: 'nowrap' }}>
        <Tabs value={open ?? false}>
          {tabs.map((tab) => (
            <Tab
              key={tab}
              value={tab}
              label={t(`drawer.tab.${tab}`)}
              onClick={() => show(tab === open ? undefined : tab)}
            />
          ))}
        </Tabs>
        <Spacer />
        <Hint>{portTitle(t, port.name)}</Hint>
        <IconAction
          label={t(open ? 'drawer.collapse' : 'drawer.expand')}
          onClick={() => show(open ? undefined : 'traffic')}
        >
          {open ? <ChevronDown /> : <ChevronUp />}
        </IconAction>
      </Row>
      {open && (
        <Column
          key={port.name}
          sx={{
            [open === 'bench' ? 'maxHeight' : 'height']: 236,
            gap: 0,
            borderTop: 1,
            borderColor: 'divider',
          }}
        >
          {open === 'traffic' && <TrafficPanel port={port} />}
          {open === 'health' && <HealthPanel port={port.name} />}
          {open === 'bench' && <BenchControls key={id} target={target} />}
        </Column>
      )}
    </Paper>
  );
}
