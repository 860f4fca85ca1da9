import type { Desk, Edit, Edited, OpenSite } from '@shared/api/desk';
import { applyEdits } from '@shared/desk/edits';
import { isUnsaved, openSiteOf } from '@shared/desk/open-site';
import { toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { newId } from '@shared/ids';
import { EventEmitter } from 'node:events';
import { untilDone } from '../../until-done';
import type { Store } from '../store/store';
import type { Units } from '../units/units';
import { readDesk } from './read-desk';

/** A large site takes a while to write, and the bus's timers wait meanwhile. */
const SAVE_DELAY_MS = 200;
const RETRY_DELAY_MS = 5000;

/** What is on disk, with this process's changes since it last wrote. Another may have written meanwhile. */
function merged<Value>(
  stored: Record<string, Value> = {},
  before: Record<string, Value>,
  now: Record<string, Value>,
) {
  const theirs = Object.entries(stored).filter(([key]) => now[key] === before[key]);
  const ours = Object.entries(now).filter(([key, value]) => value !== before[key]);
  return Object.fromEntries([...theirs, ...ours]);
}

/** Holds the desk, puts the windows' edits in one order, and keeps the result in the home folder. */
export class DeskKeeper extends EventEmitter<{
  edited: [Edited];
  /** Whether it can be saved has changed. */
  problems: [];
  /** Another running copy of the app had this unsaved site in the file that has just been written over. */
  displaced: [OpenSite];
}> {
  desk: Desk = { site: openSiteOf(), drafts: {}, kept: {} };
  revision = 0;
  /** Why the last save failed. */
  unwritable: Message[] = [];
  private unreadable: Message[] = [];
  private written = this.desk;
  private stamp?: string;
  private saving = Promise.resolve(true);
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly store: Store,
    private readonly units: Units,
  ) {
    super();
  }

  get problems(): Message[] {
    return [...this.unreadable, ...this.unwritable];
  }

  /** The open site, if the last save did not reach it. */
  get siteNotKept(): OpenSite | undefined {
    return this.desk.site === this.written.site ? undefined : this.desk.site;
  }

  readonly load = untilDone(async () => {
    const { desk, asStored, stamp, problems } = await readDesk(this.store, this.units);
    [this.desk, this.written, this.stamp, this.unreadable] = [desk, asStored, stamp, problems];
  });

  async edit(tag: string, edits: Edit[]): Promise<void> {
    await this.load();
    this.desk = applyEdits(this.desk, edits);
    this.saveAfter(SAVE_DELAY_MS);
    this.emit('edited', { revision: ++this.revision, tag, edits });
  }

  /** Says whether all of it is on disk. */
  save(): Promise<boolean> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return (this.saving = this.saving.then(async () => {
      const before = this.problems.length;
      try {
        await this.write(this.desk);
        this.unwritable = [];
      } catch (error) {
        this.unwritable = [{ code: 'desk.notKept' }, ...toFailure(error).problems];
        this.saveAfter(RETRY_DELAY_MS);
      }
      if (this.problems.length !== before) this.emit('problems');
      return this.unwritable.length === 0;
    }));
  }

  private saveAfter(ms: number): void {
    this.timer ??= setTimeout(() => void this.save(), ms).unref();
  }

  /** The site goes first, since writing the drafts drops the one that an older version kept among them. */
  private async write(desk: Desk): Promise<void> {
    const { written, store } = this;
    const { site, drafts, kept } = desk;
    if (site !== written.site) {
      const stamp = newId();
      await store.openSite.update((stored) => {
        if (stored && stored.stamp !== this.stamp && isUnsaved(stored.site))
          this.emit('displaced', stored.site);
        return { stamp, site };
      });
      [this.stamp, this.written] = [stamp, { ...written, site }];
      this.forgetDamage(store.openSite);
    }
    if (drafts !== written.drafts || kept !== written.kept) {
      await store.drafts.update((stored) => ({
        devices: stored ? merged(stored.devices, written.drafts, drafts) : drafts,
        kept: stored ? merged(stored.kept, written.kept, kept) : kept,
      }));
      this.forgetDamage(store.drafts);
    }
    this.written = desk;
  }

  /** A damaged file has been set aside by now, which is told on its own. */
  private forgetDamage({ path }: { path: string }): void {
    this.unreadable = this.unreadable.filter(({ params }) => params?.path !== path);
  }
}
