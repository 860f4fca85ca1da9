import { Box, ButtonBase, LinearProgress, Typography, type SxProps } from '@mui/material';
import { isScanning } from '@shared/api/scanning';
import { AUDIT } from '@shared/api/site';
import { isUnplugged } from '@shared/contact';
import { isUnsaved, titleOf } from '@shared/desk/open-site';
import type { Entry, Line } from '@shared/desk/roll';
import { Cable, ClipboardList, Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { useEngine, useT } from '../engine/engine';
import { findJob } from '../engine/use-job';
import { Mark } from '../parts/feedback';
import { Hint, Mono } from '../parts/layout';
import { Notes } from '../site/Notes';
import { goTo } from '../state/navigation';
import { useSite } from '../state/site';
import { useUi, type Selection } from '../state/ui';
import { DeviceStatus } from '../unit/DeviceStatus';
import { PlanMark, StateMark } from '../unit/PlanMark';
import { entryTitle, portTitle } from '../unit/titles';
import { WorkMark } from '../unit/WorkMark';

const BLOCK = { display: 'block' };

function Item({
  selected,
  onClick,
  sx,
  children,
}: {
  selected?: boolean;
  onClick(): void;
  sx?: SxProps;
  children: ReactNode;
}) {
  return (
    <ButtonBase
      aria-current={selected}
      onClick={onClick}
      sx={{
        width: '100%',
        px: 1.25,
        py: 0.6,
        gap: 1,
        justifyContent: 'start',
        textAlign: 'left',
        font: 'inherit',
        borderLeft: 3,
        borderLeftColor: selected ? 'primary.main' : 'transparent',
        bgcolor: selected ? 'background.default' : undefined,
        '& > svg': { flexShrink: 0 },
        '&:hover': { bgcolor: 'action.hover' },
        '&.Mui-focusVisible': { outlineOffset: -2 },
        ...sx,
      }}
    >
      {children}
    </ButtonBase>
  );
}

const useIsSelected = (id: string | undefined) =>
  useUi(({ selection }) => selection.kind !== 'connect' && selection.id === id);

const screenOf = ({ port }: Line): Selection =>
  port ? { kind: 'port', id: port.name } : { kind: 'connect' };

export function SiteItem() {
  const t = useT();
  const site = useSite((open) => open);
  const hasAudit = useEngine(({ jobs }) => findJob(jobs, AUDIT) !== undefined);
  if (site.devices.length === 0) return null;
  const notes = [
    t('site.deviceCount', { devices: site.devices.length }),
    isUnsaved(site) && t('site.unsaved'),
    hasAudit && t('work.audit'),
  ];
  return (
    <Item
      onClick={() => useUi.setState({ section: 'site', ...(hasAudit && { siteTab: 'commission' }) })}
      sx={{ flexShrink: 0, borderBottom: 1, borderBottomColor: 'divider' }}
    >
      <ClipboardList size={15} />
      <Box component="span" sx={{ minWidth: 0 }}>
        <Typography noWrap component="span" sx={{ ...BLOCK, fontWeight: 650 }}>
          {titleOf(site) ?? t('site.untitled')}
        </Typography>
        <Hint as="span" sx={BLOCK}>
          {notes.filter(Boolean).join(' · ')}
        </Hint>
      </Box>
    </Item>
  );
}

export function LineItem({ line }: { line: Line }) {
  const t = useT();
  const { name, port } = line;
  const selected = useIsSelected(port?.name);
  return (
    <Box sx={{ pt: 0.75 }}>
      <Item selected={selected} onClick={() => goTo('devices', screenOf(line))}>
        {port && !port.problem ? <Cable size={15} /> : <Unplug size={15} />}
        <Box component="span" sx={{ minWidth: 0 }}>
          <Typography noWrap component="span" sx={{ ...BLOCK, fontWeight: 650 }}>
            {name === undefined ? t('lines.noPort') : portTitle(t, name)}
          </Typography>
          {!port && <Hint as="span"> {t('lines.notConnected')}</Hint>}
          {port?.problem && (
            <Hint as="span">
              {' '}
              <Mark tone="bad">{t(isUnplugged(port.problem) ? 'lines.unplugged' : 'lines.unusable')}</Mark>
            </Hint>
          )}
        </Box>
      </Item>
      {port?.scan && isScanning(port.scan) && !port.scan.listenOnly && (
        <LinearProgress
          aria-label={t('scan.running')}
          variant="determinate"
          value={100 * port.scan.progress}
          sx={{ mx: 1.5, height: 2 }}
        />
      )}
    </Box>
  );
}

export function EntryItem({ line, entry }: { line: Line; entry: Entry }) {
  const t = useT();
  const { unit, state, address } = entry;
  const selected = useIsSelected(unit?.id);
  return (
    <Item
      selected={selected}
      onClick={() => goTo('devices', unit ? { kind: 'device', id: unit.id } : screenOf(line))}
    >
      <Mono sx={{ width: 24, textAlign: 'right', flexShrink: 0, alignSelf: 'start', pt: '1px' }}>
        {address}
      </Mono>{' '}
      <Box component="span" sx={{ minWidth: 0, flex: 1 }}>
        <Typography
          noWrap
          component="span"
          sx={{ ...BLOCK, fontWeight: 550, color: unit ? undefined : 'text.secondary' }}
        >
          {entryTitle(t, entry)}
        </Typography>
        <Notes text={entry.row?.notes} />
        <Hint as="span" sx={{ display: 'flex', flexWrap: 'wrap', columnGap: 1 }}>
          {unit ? (
            <>
              {' '}
              {/* Its status says these two itself. */}
              {state !== 'unfit' && state !== 'unread' && <PlanMark device={unit} />}{' '}
              {state !== 'missing' && state !== 'wrongType' && <DeviceStatus device={unit} withConditions />}
            </>
          ) : (
            line.port &&
            state && (
              <>
                {' '}
                <StateMark state={state} />
              </>
            )
          )}
        </Hint>
      </Box>
      {unit && <WorkMark unit={unit} />}
    </Item>
  );
}
