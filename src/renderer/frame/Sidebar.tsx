import { Box, Button, ButtonBase, LinearProgress, Typography } from '@mui/material';
import { isScanning } from '@shared/api/scanning';
import { Cable, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { DeviceStatus } from '../unit/DeviceStatus';
import { deviceTitle, portTitle } from '../unit/titles';
import { useEngine, useT } from '../engine/engine';
import { Column, Hint, Mono } from '../parts/layout';
import { goTo } from '../state/navigation';
import { useUi } from '../state/ui';

function Item({ kind, id, children }: { kind: 'port' | 'device'; id: string; children: ReactNode }) {
  const selected = useUi(({ selection }) => selection.kind === kind && selection.id === id);
  return (
    <ButtonBase
      aria-current={selected}
      onClick={() => goTo('devices', { kind, id })}
      sx={{
        width: '100%',
        px: 1.25,
        py: 0.6,
        gap: 1,
        justifyContent: 'start',
        textAlign: 'left',
        font: 'inherit',
        borderLeft: 3,
        borderColor: selected ? 'primary.main' : 'transparent',
        bgcolor: selected ? 'background.default' : undefined,
        '&:hover': { bgcolor: 'action.hover' },
        '&.Mui-focusVisible': { outlineOffset: -2 },
      }}
    >
      {children}
    </ButtonBase>
  );
}

export function Sidebar() {
  const t = useT();
  const ports = useEngine((view) => view.ports);
  return (
    <Column
      as="nav"
      aria-label={t('section.devices')}
      sx={{
        width: { xs: 208, lg: 236 },
        flexShrink: 0,
        gap: 1,
        py: 1,
        overflow: 'auto',
        bgcolor: 'background.paper',
        borderRight: 1,
        borderColor: 'divider',
      }}
    >
      {ports.map((port) => (
        <div key={port.name}>
          <Item kind="port" id={port.name}>
            <Cable size={15} />
            <Typography noWrap component="span" sx={{ fontWeight: 650, flex: 1 }}>
              {portTitle(t, port.name)}
            </Typography>
          </Item>
          {isScanning(port.scan) && !port.scan?.listenOnly && (
            <LinearProgress
              aria-label={t('scan.running')}
              variant="determinate"
              value={100 * (port.scan?.progress ?? 0)}
              sx={{ mx: 1.5, height: 2 }}
            />
          )}
          {port.devices.map((device) => (
            <Item key={device.id} kind="device" id={device.id}>
              <Mono sx={{ width: 24, textAlign: 'right', flexShrink: 0 }}>{device.target.address}</Mono>{' '}
              <Box component="span" sx={{ minWidth: 0 }}>
                <Typography noWrap component="span" sx={{ display: 'block', fontWeight: 550 }}>
                  {deviceTitle(t, device)}
                </Typography>
                <Hint as="span" sx={{ display: 'block' }}>
                  <DeviceStatus device={device} withConditions />
                </Hint>
              </Box>
            </Item>
          ))}
        </div>
      ))}
      <Button
        variant="text"
        startIcon={<Plus />}
        sx={{ mx: 1, justifyContent: 'start' }}
        onClick={() => goTo('devices', { kind: 'connect' })}
      >
        {t('connect.another')}
      </Button>
    </Column>
  );
}
