import type { OpenSite } from '@shared/api/desk';
import { AUDIT } from '@shared/api/site';
import { atDevice, type SiteFormat } from '@shared/config-file/site';
import { checkedRow, isUnsaved, openSiteOf, planOf } from '@shared/desk/open-site';
import { refuse } from '@shared/failure';
import { call, currentLanguage, useEngine } from '../engine/engine';
import { handOver } from '../engine/files';
import { findJob } from '../engine/use-job';
import { editDesk } from './desk';
import { goTo } from './navigation';
import { showInPlan } from './plan';
import { chosenFile, readSiteFile, type FileSource } from './read-file';
import { currentSite } from './site';
import { ask, notify, useUi } from './ui';

function mayReplace(hasAudit: boolean): boolean | Promise<boolean> {
  const unsaved = isUnsaved(currentSite());
  if (!unsaved && !hasAudit) return true;
  return ask({
    title: unsaved ? 'site.unsavedTitle' : 'site.auditOpenTitle',
    messages: [
      ...(unsaved ? [{ code: 'site.unsavedText' } as const] : []),
      ...(hasAudit ? [{ code: 'site.auditGoes' } as const] : []),
    ],
    yes: unsaved ? 'leave.discard' : 'commission.end',
    no: 'leave.stay',
  });
}

/** An audit goes with its plan. */
async function replaceSite(site: OpenSite): Promise<boolean> {
  const openAudit = () => findJob(useEngine.getState().jobs, AUDIT);
  if (!(await mayReplace(openAudit() !== undefined))) return false;
  const audit = openAudit();
  if (audit?.busy) throw refuse('site.auditAtWork');
  if (audit) await call('job.end', { id: audit.id });
  editDesk({ do: 'open', site: { ...site, saved: undefined } });
  useUi.setState({ toast: undefined });
  return true;
}

export const newSite = (): Promise<boolean> => replaceSite(openSiteOf());

/** A file can be dropped, or finish reading, at any moment. Behind a dialog it would change what that is about. */
function refuseBehindDialog(): void {
  if (document.querySelector('[role=dialog]:not(:has([data-gives-way]))')) throw refuse('file.dialogIsOpen');
}

export async function openSite(source: FileSource = chosenFile('open')): Promise<void> {
  refuseBehindDialog();
  const opened = await readSiteFile(source);
  if (!opened) return;
  refuseBehindDialog();
  if (!(await replaceSite(openSiteOf(opened.site, { fileName: opened.name, recentId: opened.recentId }))))
    return;
  if (opened.notices.length > 0) notify(opened.notices, 'warning');
  goTo('site');
}

export const openRecent = (recentId: string): Promise<void> => openSite((open) => open({ recentId }));

const MOST_PROBLEMS_TOLD = 8;

/** Asks, since a notice would stay after the entries are corrected. */
async function stopsAtInvalidRows({ devices }: OpenSite): Promise<boolean> {
  const first = devices.find((row) => checkedRow(row).problems.length > 0);
  if (!first) return false;
  const problems = devices.flatMap((row, index) =>
    checkedRow(row).problems.map((problem) => ({ ...problem, at: atDevice(index, row.name?.slice(0, 60)) })),
  );
  const more = problems.length - MOST_PROBLEMS_TOLD;
  const messages = [
    ...problems.slice(0, MOST_PROBLEMS_TOLD),
    ...(more > 0 ? [{ code: 'app.andMore', params: { more } } as const] : []),
  ];
  if (await ask({ title: 'site.cannotSaveTitle', messages, yes: 'standing.editPlan' })) showInPlan(first.id);
  return true;
}

/** With `inPlace`, the desktop writes over the file that was opened instead of asking where. */
export async function saveSite(format: SiteFormat = 'json', inPlace = true): Promise<void> {
  const site = currentSite();
  if (await stopsAtInvalidRows(site)) return;
  const name = site.fileName ?? site.details.name ?? 'site';
  // What somebody else has put in the file meanwhile is not replaced without the dialog's question.
  const recentId = inPlace && !(await call('site.isChangedOnDisk', {})) ? site.recentId : undefined;
  const file = handOver(
    await call('site.save', { name, ...planOf(site), format, language: currentLanguage(), recentId }),
  );
  if (file)
    editDesk({
      do: 'saved',
      siteId: site.id,
      fileName: file.name,
      recentId: file.recentId,
      saved: planOf(site),
    });
}
