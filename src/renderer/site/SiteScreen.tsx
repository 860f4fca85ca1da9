import { Box, Button, Chip, Tab, Tabs, Typography } from '@mui/material';
import type { Plan } from '@shared/api/desk';
import type { OpenedSite } from '@shared/api/site';
import { compareSites } from '@shared/config-file/compare';
import { labelOf, SITE_FORMATS } from '@shared/config-file/site';
import { isOfSite } from '@shared/desk/lines';
import { isUnsaved, titleOf } from '@shared/desk/open-site';
import { DEMO_PORT } from '@shared/port';
import { FolderOpen, Save } from 'lucide-react';
import { lazy, Suspense, useEffect, useState } from 'react';
import { call, useEngine, useT } from '../engine/engine';
import { handOver } from '../engine/files';
import { useAction, useKey } from '../engine/hooks';
import { Problems, VirtualMark } from '../parts/feedback';
import { MenuButton } from '../parts/inputs';
import { Row, Spacer } from '../parts/layout';
import { resolveDraft } from '../settings/draft';
import { chosenFile, readSiteFile } from '../state/read-file';
import { useSite } from '../state/site';
import { newSite, openSite, saveSite } from '../state/site-files';
import { useUi, type SiteTab } from '../state/ui';
import { AuditTab } from '../audit/AuditTab';
import { CompareDialog, type Comparison } from './CompareDialog';
import { PlanTab } from './PlanTab';
import { ReplaceWizard } from './ReplaceWizard';
import { SiteDetails } from './SiteDetails';

const GridTab = lazy(async () => ({ default: (await import('../grid/GridTab')).GridTab }));

const TABS = ['plan', 'grid', 'commission', 'replace'] as const;

const setTab = (siteTab: SiteTab) => useUi.setState({ siteTab });

function comparisonOf(name: string, { devices }: Plan, other: OpenedSite): Comparison {
  const planned = devices.map((device) => ({
    ...device,
    settings: { ...device.settings, ...resolveDraft(device.type, device.settings).changes },
  }));
  return {
    names: [name, other.name],
    notices: other.notices,
    groups: compareSites(planned, other.site.devices).map(({ device, ...rest }) => ({
      title: labelOf(device),
      type: device.type,
      ...rest,
    })),
  };
}

export function SiteScreen() {
  const t = useT();
  const site = useSite((open) => open);
  const tab = useUi(({ siteTab }) => siteTab);
  const isReadingFile = useUi((ui) => ui.isReadingFile);

  const [compared, setCompared] = useState<OpenedSite>();
  const { run, problems } = useAction();
  // One file's errors would pass for those of the next.
  useEffect(() => void (isReadingFile && run(() => undefined)), [isReadingFile, run]);
  const name = titleOf(site) ?? t('site.untitled');
  // On the desktop these keys belong to the native menu.
  const inBrowser = useEngine(({ host }) => host === 'web');
  useKey(
    ({ code, ctrlKey, metaKey }) => inBrowser && code === 'KeyS' && (ctrlKey || metaKey),
    () => run(() => saveSite()),
  );

  const more: [string, () => void][] = [
    [t('site.new'), () => run(newSite)],
    [t('sheet.openAndChoose'), () => run(() => openSite(chosenFile('open', true)))],
    ...SITE_FORMATS.map((format): [string, () => void] => [
      t('app.saveAs', { format: t(`format.${format}`) }),
      () => run(() => saveSite(format, false)),
    ]),
    ...(['xlsx', 'csv'] as const).map((format): [string, () => void] => [
      t('site.templateAs', { format: t(`format.${format}`) }),
      () => run(() => call('site.template', { format, language: t.language }).then(handOver)),
    ]),
    [t('site.compareWithFile'), () => run(() => readSiteFile(chosenFile('compare')).then(setCompared))],
  ];

  return (
    <>
      <Box sx={{ px: 2, pt: 1, bgcolor: 'background.paper', borderBottom: 1, borderColor: 'divider' }}>
        <Row sx={{ flexWrap: 'nowrap' }}>
          <Typography variant="h1" noWrap>
            {name}
          </Typography>
          {isOfSite(DEMO_PORT, site) && <VirtualMark port={DEMO_PORT} />}
          {isUnsaved(site) && <Chip color="warning" label={t('site.unsaved')} />}
          <Spacer />
          <Button startIcon={<FolderOpen />} onClick={() => run(openSite)}>
            {t('app.open')}
          </Button>
          <Button
            startIcon={<Save />}
            disabled={site.devices.length === 0}
            onClick={() => run(() => saveSite())}
          >
            {t('app.save')}
          </Button>
          <MenuButton label={t('menu.file')} items={more} />
        </Row>
        <Tabs value={tab} onChange={(_, next: typeof tab) => setTab(next)} sx={{ ml: -1.5 }}>
          {TABS.map((each) => (
            <Tab key={each} value={each} label={t(`site.tab.${each}`)} />
          ))}
        </Tabs>
      </Box>
      <Problems problems={problems} onClose={() => run(() => undefined)} />
      {tab === 'plan' && <SiteDetails />}
      {tab === 'plan' && <PlanTab key={site.id} />}
      <Suspense>{tab === 'grid' && <GridTab key={site.id} />}</Suspense>
      {tab === 'commission' && <AuditTab key={site.id} title={name} />}
      {tab === 'replace' && <ReplaceWizard key={site.id} onExit={() => setTab('commission')} />}
      {compared && (
        <CompareDialog {...comparisonOf(name, site, compared)} onClose={() => setCompared(undefined)} />
      )}
    </>
  );
}
