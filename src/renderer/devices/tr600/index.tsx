import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { describeTarget } from '@shared/devices/describe';
import { keypadChecklist } from '@shared/report/tr600/keypad-checklist';
import { ListPlus, Save } from 'lucide-react';
import { useT } from '../../engine/engine';
import { useAction } from '../../engine/hooks';
import { Problems } from '../../parts/feedback';
import { Hint, Page, Row, Spacer } from '../../parts/layout';
import { ReportView } from '../../parts/ReportView';
import { openSite, saveSite } from '../../state/site-files';
import { Wizard, type WizardProps } from '../../wizard/Wizard';
import type { DeviceScreens } from '../screens';
import { PlanCheckWizard } from './PlanCheckWizard';
import { PlanEditor } from './PlanEditor';
import { Tr600Live } from './Tr600Live';
import { usePlan } from './use-plan';

function PlanTab({ device }: { device: DeviceView }) {
  const t = useT();
  const { draft, edit, exists } = usePlan(device);
  const { run, problems } = useAction();
  return (
    <>
      <Row sx={{ px: 2, pt: 1, '& + *': { pt: 0.5, gap: 1 } }}>
        <Hint>{t('plan.keptInSite')}</Hint>
        <Spacer />
        {!exists && (
          <Button startIcon={<ListPlus />} onClick={() => run(() => edit({}))}>
            {t('planned.add')}
          </Button>
        )}
        <Button onClick={() => run(openSite)}>{t('menu.open')}</Button>
        <Button
          variant="contained"
          startIcon={<Save />}
          onClick={() => run(async () => (await edit({})) && saveSite())}
        >
          {t('menu.save')}
        </Button>
      </Row>
      <Page>
        <Problems problems={problems} />
        <PlanEditor
          name={describeTarget(t, device.target, device.name)}
          draft={draft}
          edit={(entries, field) => run(() => edit(entries, field))}
        />
      </Page>
    </>
  );
}

function ChecklistWizard({ device, ...wizard }: WizardProps) {
  const t = useT();
  const { plan, problems } = usePlan(device);
  const html = keypadChecklist(t, describeTarget(t, device.target, device.name), plan);
  const content =
    problems.length > 0 ? (
      <Problems problems={problems} />
    ) : (
      <ReportView title={t('keypad.title')} fileName="tr600-checklist" html={html} />
    );
  return <Wizard {...wizard} steps={[{ title: 'plan.checklist', content }]} />;
}

export const tr600Screens: DeviceScreens = {
  Live: Tr600Live,
  Settings: PlanTab,
  wizards: [
    ['plan.checklist', 'plan.checklistSummary', ChecklistWizard],
    ['planCheck.title', 'planCheck.summary', PlanCheckWizard],
  ],
  PlanEditor,
};
