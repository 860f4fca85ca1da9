import type { InputOf } from '@shared/api/contract';
import type { OpenedSite, SavedFile } from '@shared/api/site';
import type { RecentFile } from '@shared/api/workspace';
import type { OpenSite } from '@shared/api/desk';
import { titleOf } from '@shared/desk/open-site';
import { detailsOf, SITE_FORMATS, siteOf, type Site, type SiteDetails } from '@shared/config-file/site';
import { siteFromJson, siteToJson } from '@shared/config-file/json';
import { failedWith, refuse } from '@shared/failure';
import { basename } from 'node:path';
import { readUserFile, writeUserFile } from '../services/files/disk';
import { formatOfName, parseSiteFile, readSiteFile, renderSite } from '../services/files/site-file';
import { newId } from '@shared/ids';
import type { Store } from '../services/store/store';
import type { Host } from './host';

const MOST_RECENT_FILES = 8;

type Upload = InputOf<'site.open'>['upload'];

export const safeFileName = (name: string): string => name.replace(/[^\p{L}\p{N} ._()+-]/gu, '_');

/** Files that the user opens and saves. Paths come only from the host's dialogs, never from the screens. */
export class UserFiles {
  constructor(
    private readonly host: Host,
    private readonly store: Store,
    private readonly changed: () => void,
  ) {}

  async recent(): Promise<RecentFile[]> {
    return (await this.store.recent.read())?.files ?? [];
  }

  async receive(
    upload: Upload,
    extensions: string[],
    knownPath?: string,
  ): Promise<{ name: string; bytes: Buffer; path?: string } | undefined> {
    if (upload) return { name: upload.name, bytes: Buffer.from(upload.base64, 'base64') };
    const path = knownPath ?? (await this.host.pickFileToOpen?.(extensions));
    return path === undefined ? undefined : { name: basename(path), bytes: await readUserFile(path), path };
  }

  /** `render` gets the name as the user left it in the dialog, whose ending may ask for another format. */
  async deliver(
    suggested: string,
    render: (name: string) => Promise<Uint8Array | string> | string,
    knownPath?: string,
  ): Promise<SavedFile | undefined> {
    const name = safeFileName(suggested);
    if (!this.host.pickPathToSave)
      return { name, base64: Buffer.from(await render(name)).toString('base64') };
    const path = knownPath ?? (await this.host.pickPathToSave(name));
    if (path === undefined) return undefined;
    await writeUserFile(path, await render(path));
    return { name: basename(path), path };
  }

  async openSite(
    { upload, recentId }: InputOf<'site.open'>,
    givenPath?: string,
  ): Promise<OpenedSite | undefined> {
    const recent =
      recentId === undefined ? undefined : (await this.recent()).find(({ id }) => id === recentId);
    if (recentId !== undefined && !recent?.path) {
      const copy = await this.store.recentCopies.file(recentId).read();
      if (!recent || !copy) throw refuse('file.missing', { path: recent?.name ?? recentId });
      return {
        name: recent.name,
        site: siteOf(copy.devices, copy),
        notices: [{ code: 'file.openedCopy' }],
        recentId,
      };
    }
    const file = await this.receive(
      upload,
      [...SITE_FORMATS, 'buswright', 'txt', 'tsv'],
      givenPath ?? recent?.path,
    );
    if (!file) return undefined;
    const opened = await parseSiteFile(file.name, file.bytes);
    return { ...opened, recentId: await this.remember(file, opened.site) };
  }

  async saveSite({
    name,
    details,
    devices,
    format,
    recentId,
  }: InputOf<'site.save'>): Promise<SavedFile | undefined> {
    // What is saved must open again, so it goes through the same checks as a file.
    const site = siteFromJson(siteOf(devices, details));
    const path = (await this.recent()).find(({ id }) => id === recentId)?.path;
    // A spreadsheet is never saved over unasked: it may hold titles, notes and other sheets that are not ours.
    const inPlace = format === 'json' && path && /\.(json|buswright)$/i.test(path) ? path : undefined;
    const saved = await this.deliver(
      `${name.replace(/\.(json|buswright|csv|xlsx|txt|tsv)$/i, '')}.${format}`,
      (chosen) => renderSite(site, formatOfName(chosen)),
      inPlace,
    );
    return saved && { ...saved, recentId: await this.remember(saved, site) };
  }

  async isChangedOnDisk({ recentId, saved }: OpenSite): Promise<boolean> {
    const path = (await this.recent()).find(({ id }) => id === recentId)?.path;
    if (path === undefined) return false;
    try {
      const { site } = await readSiteFile(path);
      return siteToJson(site) !== siteToJson(siteFromJson(siteOf(saved.devices, saved.details)));
    } catch (error) {
      return !failedWith(error, 'file.missing');
    }
  }

  /** Puts an unsaved site among the recent files. */
  async keepCopy(site: OpenSite): Promise<void> {
    await this.remember({ name: `${titleOf(site) ?? 'site'} *` }, { ...site.details, devices: site.devices });
  }

  private async remember(
    { name, path }: { name: string; path?: string },
    site: SiteDetails & Pick<Site, 'devices'>,
  ): Promise<string | undefined> {
    const entry: RecentFile = { id: newId(), name, path, time: new Date().toISOString() };
    try {
      const before = await this.recent().catch(() => []);
      if (!path)
        await this.store.recentCopies.file(entry.id).write({ ...detailsOf(site), devices: site.devices });
      const files = [entry, ...before.filter((each) => each.name !== name || each.path !== path)].slice(
        0,
        MOST_RECENT_FILES,
      );
      await this.store.recent.update(() => ({ files }));
      for (const dropped of before)
        if (!files.includes(dropped)) await this.store.recentCopies.file(dropped.id).remove();
      this.changed();
      return entry.id;
    } catch {
      // The file itself was opened or saved; only the list of recent ones misses it.
      return undefined;
    }
  }
}
