import { Button } from '@mui/material';
import type { OpenedSite } from '@shared/api/site';
import type { DeviceView } from '@shared/api/workspace';
import type { Snapshot } from '@shared/api/writing';

import { compareSettings } from '@shared/config-file/compare';
import { describeTarget } from '@shared/devices/describe';
import { heldBy } from '@shared/devices/holding';
import { DEVICES } from '@shared/devices/registry';
import type { Settings } from '@shared/devices/setting';
import { unstoredSettings, whyUnstored } from '@shared/devices/unstored';
import { pickSettings } from '@shared/devices/validate';
import { Download, RefreshCw, Upload } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { call, useDevices, useT } from '../engine/engine';
import { useAction, useKey } from '../engine/hooks';
import { Problems } from '../parts/feedback';
import { MenuButton } from '../parts/inputs';
import { Hint, Page, Row, Spacer } from '../parts/layout';
import { CompareDialog, type Comparison } from '../site/CompareDialog';

import { chosenFile, readSiteFile } from '../state/read-file';
import { onlyFor, prepareWrite, ReviewDialog, type Prepare } from '../write/ReviewPanel';
import { draftAfter } from './draft';
import { DraftNotice } from './DraftNotice';
import { ExportDialog, ImportDialog } from './file-dialogs';
import { PlannedEffects } from './PlannedEffects';
import { PlanStrip } from './PlanStrip';
import { SettingsForm } from './SettingsForm';
import { draftOf, settleDraft, setUnitDraft, useDraftOrigin, useUnitDraft } from './unit-draft';
import { useDeviceForm, type FitSpecs } from './use-form';
import { usePlanned } from './use-planned';

interface Props {
  device: DeviceView;
  fit?: FitSpecs;
  /** What the type has to say above the form. */
  above?(snapshot: Snapshot): ReactNode;
  below?(snapshot: Snapshot): ReactNode;
}

export function SettingsTab({ device, fit, above, below }: Props) {
  const t = useT();
  const { id, target } = device;
  const draft = useUnitDraft(id);
  const {
    read,
    snapshot,
    specs,
    form,
    changes,
    problems: invalid,
    isValid,
    prepare,
  } = useDeviceForm(device, {
    kept: [draft, (next, seen) => setUnitDraft(id, next, seen)],
    follows: true,
    fit,
  });
  useEffect(() => snapshot && settleDraft(snapshot), [snapshot]);
  const origin = useDraftOrigin(device, draft, snapshot);
  const plan = usePlanned(device, read);
  const [dialog, setDialog] = useState<{
    review?: { prepare: Prepare; draft: Settings };
    again?: Prepare;
    imported?: OpenedSite;
    exporting?: boolean;
    comparison?: Comparison;
  }>();
  const { run, problems } = useAction();
  const others = useDevices().filter((other) => other.target.type === target.type && other.id !== id);
  const count = Object.keys(changes).length;
  const canWrite = isValid && count > 0 && !origin.strange;
  const unstored = snapshot ? unstoredSettings(snapshot) : {};
  const writeAgain = () => setDialog({ again: onlyFor(id, prepareWrite(target, unstored, 'edit')) });
  const close = () => setDialog(undefined);
  const review = () => canWrite && !dialog && setDialog({ review: { prepare: prepare(), draft } });
  useKey(({ key }) => key === 'F9', read.reload);
  useKey(({ key }) => key === 'F10', review);

  const formless = DEVICES[target.type].settings.filter(
    ({ key }) =>
      (key in draft || plan.differing.includes(key)) && !specs.some((spec) => spec.key === key && spec.group),
  );

  async function compareWith(other: DeviceView) {
    const [left, right] = await Promise.all(
      [target, other.target].map(async (each) =>
        pickSettings(
          target.type,
          (await call('device.read', { target: each })).settings,
          ({ group }) => group !== undefined,
        ),
      ),
    );
    const names: [string, string] = [
      describeTarget(t, target, device.name),
      describeTarget(t, other.target, other.name),
    ];
    setDialog({
      comparison: {
        names,
        groups: [{ type: target.type, differences: compareSettings(target.type, left ?? {}, right ?? {}) }],
      },
    });
  }

  return (
    <>
      <Row
        sx={{
          px: 2,
          pt: 1,
          '& + *': { pt: 0.5, gap: 0.5 },
          '& .MuiButton-startIcon, & [role=status]': { display: { xs: 'none', lg: 'inherit' } },
        }}
      >
        <Button startIcon={<RefreshCw />} disabled={read.loading} onClick={read.reload}>
          {t('form.read')}
        </Button>
        <Button
          startIcon={<Upload />}
          onClick={() =>
            run(async () =>
              setDialog(
                await readSiteFile(chosenFile('import')).then((imported) => imported && { imported }),
              ),
            )
          }
        >
          {t('form.import')}
        </Button>
        <Button startIcon={<Download />} disabled={!snapshot} onClick={() => setDialog({ exporting: true })}>
          {t('form.export')}
        </Button>
        <MenuButton
          label={t('compare.with')}
          items={others.map((other) => [
            describeTarget(t, other.target, other.name),
            () => run(() => compareWith(other)),
          ])}
        />
        <Spacer />
        <Hint role="status">
          {read.loading ? t('app.reading') : count > 0 && t('form.changed', { changes: count })}
        </Hint>
        {Object.keys(draft).length > 0 && (
          <Button variant="text" onClick={() => setUnitDraft(id, {})}>
            {t('form.discard')}
          </Button>
        )}
        <Button variant="contained" disabled={!canWrite} onClick={review}>
          {t('form.write')}
        </Button>
      </Row>
      <Page>
        <PlanStrip device={device} plan={plan} isRead={snapshot !== undefined} />
        <Problems problems={plan.problems} onClose={plan.dismiss} />
        {snapshot && <DraftNotice snapshot={snapshot} origin={origin} />}
        {Boolean(form.unconfirmed?.length) && (
          <Problems severity="warning" problems={[{ code: 'form.notKnown' }]} />
        )}
        {Object.keys(unstored).length > 0 && (
          <Problems
            problems={[{ code: whyUnstored(snapshot) }]}
            action={
              <Button color="inherit" onClick={writeAgain}>
                {t('form.writeAgain')}
              </Button>
            }
          />
        )}
        <Problems problems={problems ?? (device.problem ? undefined : read.problems)} />
        <Problems problems={invalid.filter(({ code }) => !code.startsWith('value.'))} />
        {snapshot && above?.(snapshot)}
        <SettingsForm
          {...form}
          specs={specs}
          others={formless}
          aboutOthers={
            snapshot &&
            plan.side && <PlannedEffects snapshot={snapshot} specs={formless} planned={plan.side.planned} />
          }
          held={snapshot ? { odd: snapshot.odd, settings: heldBy(snapshot) } : 'unread'}
          overtaken={origin.overtaken.map(({ key }) => key)}
          plan={plan.side}
        />
        {snapshot && below?.(snapshot)}
      </Page>
      {dialog?.review && (
        <ReviewDialog
          prepare={dialog.review.prepare}
          onResult={(result) => setUnitDraft(id, draftAfter(result, dialog.review?.draft ?? {}, draftOf(id)))}
          onClose={close}
        />
      )}
      {dialog?.again && <ReviewDialog prepare={dialog.again} onClose={close} />}
      {dialog?.imported && <ImportDialog opened={dialog.imported} device={device} onClose={close} />}
      {dialog?.exporting && <ExportDialog device={device} hasDraft={count > 0} onClose={close} />}
      {dialog?.comparison && <CompareDialog {...dialog.comparison} onClose={close} />}
    </>
  );
}
