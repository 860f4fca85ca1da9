import type { Desk } from '@shared/api/desk';
import { openSiteOf, planOf } from '@shared/desk/open-site';
import { toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { withOldAudit } from '../site/old-audit';
import { throwIfOutOfReach } from '../store/home';
import type { Store } from '../store/store';
import type { Units } from '../units/units';

/** The desk as the home folder has it. It differs from `asStored` where an older version left it. */
export async function readDesk(store: Store, units: Units) {
  const problems: Message[] = [];
  // To start without work that is only out of reach would have the user do it again.
  const note = (error: unknown) =>
    throwIfOutOfReach(error) ?? void problems.push(...toFailure(error).problems);
  const [open, stored] = await Promise.all([
    store.openSite.read().catch(note),
    store.drafts.read().catch(note),
    units.load(),
  ]);
  const asStored: Desk = {
    site: open?.site ?? openSiteOf(),
    drafts: stored?.devices ?? {},
    kept: stored?.kept ?? {},
  };

  // Version 1 kept a draft under its device's place.
  const byUnit = Object.entries(asStored.drafts).map(
    ([id, draft]) => [units.ownerOf({ id }) ?? id, draft] as const,
  );
  const isOld = stored !== undefined && stored.kept === undefined;
  const drafts = isOld ? Object.fromEntries(byUnit) : asStored.drafts;
  const old = stored?.site;
  const left = old
    ? {
        ...openSiteOf({ devices: old.devices }, { fileName: old.name || undefined, recentId: old.recentId }),
        saved: planOf(openSiteOf()),
      }
    : asStored.site;
  const site = open && !old ? left : await withOldAudit(store, left);
  // With no stamp, an unsaved site that this one takes the place of is kept as a copy.
  return { desk: { ...asStored, site, drafts }, asStored, stamp: old ? undefined : open?.stamp, problems };
}
