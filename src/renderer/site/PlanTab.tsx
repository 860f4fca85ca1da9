import { Box, Button, Checkbox, Typography } from '@mui/material';
import { findClashes } from '@shared/config-file/clashes';
import { asRows, checkedRow } from '@shared/desk/open-site';
import { exportDevice, labelOf, type SiteDevice } from '@shared/config-file/site';
import { NO_VALUE } from '@shared/devices/describe';
import { DEVICES, KNOWN_TYPES, type KnownType } from '@shared/devices/registry';
import type { Message } from '@shared/i18n/message';
import { Plus, Redo2, Undo2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { call, useEngine, useT } from '../engine/engine';
import { useAction, useKey } from '../engine/hooks';
import { Mark, Problems } from '../parts/feedback';
import { IconAction, MenuButton, TextInput } from '../parts/inputs';
import { Column, Hint, Page, Row, Spacer } from '../parts/layout';
import { LongTable } from '../parts/tables';
import { editSite, redo, undo, useSite, useUndo } from '../state/site';
import { RecentFiles } from './RecentFiles';
import { SelectionEditor } from './SelectionEditor';

const isTyping = ({ target }: KeyboardEvent) =>
  target instanceof HTMLInputElement && target.type !== 'checkbox';

export function PlanTab() {
  const t = useT();
  const devices = useSite((site) => site.devices);
  const { past, future } = useUndo();
  const [chosen, setChosen] = useState<number[]>([]);
  const [filter, setFilter] = useState('');
  const [added, setAdded] = useState<number>();
  const { run, busy, problems } = useAction();
  const hasFound = useEngine(({ ports }) => ports.some((port) => port.devices.length > 0));
  useKey(
    (event) =>
      (event.ctrlKey || event.metaKey) && event.code === 'KeyZ' && !event.shiftKey && !isTyping(event),
    undo,
  );
  useKey(
    (event) =>
      (event.ctrlKey || event.metaKey) &&
      (event.code === 'KeyY' || (event.code === 'KeyZ' && event.shiftKey)) &&
      !isTyping(event),
    redo,
  );

  const clashes = useMemo(() => {
    const found = findClashes(devices.map((device) => checkedRow(device).device));
    return new Map<number, Message>(
      found.flatMap(({ indexes, notice }) => indexes.map((index) => [index, notice])),
    );
  }, [devices]);
  const shown = useMemo(() => {
    const words = filter.trim().toLowerCase();
    return devices.flatMap(({ name, type, port, settings }, index) =>
      `${name ?? ''} ${DEVICES[type].name.join(' ')} ${port ?? ''} ${settings.address ?? ''}`
        .toLowerCase()
        .includes(words)
        ? [index]
        : [],
    );
  }, [devices, filter]);
  const selection = useMemo(
    () => new Set(chosen.filter((index) => index < devices.length)),
    [chosen, devices],
  );

  function append(more: SiteDevice[]) {
    editSite((all) => [...all, ...asRows(more)]);
    setFilter('');
    setChosen(more.map((_, index) => devices.length + index));
    setAdded(devices.length + more.length);
  }
  function addNew(type: KnownType) {
    const { port } = devices.at(-1) ?? {};
    const used = new Set(
      devices.filter((device) => device.port === port).map(({ settings }) => Number(settings.address)),
    );
    let address = 1;
    while (used.has(address)) address++;
    append([{ type, port, settings: { address } }]);
  }
  async function addFound() {
    const isPlanned = (type: string, port: string, address: number) =>
      devices.some(
        (device) =>
          device.type === type && device.port === port && Number(device.settings.address) === address,
      );
    const found = useEngine
      .getState()
      .ports.flatMap((port) => port.devices)
      .filter(
        ({ target: { type, port, address }, problem }) =>
          type !== 'unknown' && !problem && !isPlanned(type, port, address),
      );
    append(
      await Promise.all(
        found.map(async ({ target, name }) => exportDevice(await call('device.read', { target }), [], name)),
      ),
    );
  }

  function cells(row: number) {
    const index = shown[row] ?? 0;
    const device = devices[index];
    if (!device) return [];
    const { name, type, port, settings } = device;
    const flag =
      checkedRow(device).problems.length > 0 ? t('site.invalid') : clashes.has(index) && t('site.clashes');
    return [
      <Checkbox
        key="select"
        checked={selection.has(index)}
        slotProps={{ input: { 'aria-label': labelOf(device) } }}
        onClick={(event) => event.stopPropagation()}
        onChange={(_, on) =>
          setChosen(on ? [...selection, index] : [...selection].filter((each) => each !== index))
        }
      />,
      name || NO_VALUE,
      t.text(DEVICES[type].name),
      port || NO_VALUE,
      flag ? (
        <Mark key="flag" tone="warn">
          {String(settings.address ?? NO_VALUE)} {flag}
        </Mark>
      ) : (
        String(settings.address ?? NO_VALUE)
      ),
    ];
  }
  const allChosen = shown.length > 0 && shown.every((index) => selection.has(index));
  const selectAll = (
    <Checkbox
      checked={allChosen}
      slotProps={{ input: { 'aria-label': t('menu.selectAll') } }}
      onChange={(_, on) => setChosen(on ? shown : [])}
    />
  );

  return (
    <>
      <Row sx={{ px: 2, py: 1, borderBottom: 1, borderColor: 'divider' }}>
        <MenuButton
          label={t('site.addDevice')}
          icon={<Plus />}
          items={KNOWN_TYPES.map((type) => [t.text(DEVICES[type].name), () => addNew(type)])}
        />
        {hasFound && (
          <Button loading={busy} onClick={() => run(addFound)}>
            {t('site.addFound')}
          </Button>
        )}
        <IconAction label={t('menu.undo')} disabled={past.length === 0} onClick={undo}>
          <Undo2 />
        </IconAction>
        <IconAction label={t('menu.redo')} disabled={future.length === 0} onClick={redo}>
          <Redo2 />
        </IconAction>
        <TextInput
          bare
          label={t('site.search')}
          placeholder={t('site.search')}
          width={180}
          value={filter}
          onChange={setFilter}
        />
        <Spacer />
        {clashes.size > 0 && <Mark tone="warn">{t('site.clashCount', { devices: clashes.size })}</Mark>}
        <Hint>{t('site.deviceCount', { devices: devices.length })}</Hint>
      </Row>
      <Problems problems={problems} />
      {devices.length === 0 ? (
        <Page>
          <Column sx={{ maxWidth: 620, mx: 'auto', mt: 3 }}>
            <Typography variant="h2">{t('site.emptyTitle')}</Typography>
            <Typography sx={{ color: 'text.secondary' }}>{t('site.emptyText')}</Typography>
            <RecentFiles />
          </Column>
        </Page>
      ) : (
        <Box sx={{ flex: 1, minHeight: 0, display: 'flex' }}>
          <LongTable
            label={t('site.tab.plan')}
            columns={[
              [selectAll, 42],
              [t('column.name')],
              [t('column.type'), 88],
              [t('column.port'), 84],
              [t('column.address'), 112],
            ]}
            count={shown.length}
            rowHeight={31}
            cells={cells}
            reveal={added}
            isSelected={(row) => selection.has(shown[row] ?? -1)}
            onRowClick={(row) => setChosen([shown[row] ?? 0])}
            sx={{
              flex: 'none',
              width: { xs: 450, lg: 500 },
              borderRight: 1,
              borderColor: 'divider',
              '& td, & th': {
                py: 0,
                px: 0.75,
                height: 31,
                whiteSpace: 'nowrap',
                overflow: 'hidden',
                textOverflow: 'ellipsis',
              },
              '& tbody tr': { cursor: 'pointer' },
            }}
          />
          <SelectionEditor
            selection={selection}
            clash={clashes.get([...selection][0] ?? -1)}
            onDuplicate={append}
            onRemoved={() => setChosen([])}
          />
        </Box>
      )}
    </>
  );
}
