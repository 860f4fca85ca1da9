import { uniqueBy } from '../collections';
import type { Notice } from '../devices/description';
import type { Decoded, Image } from '../devices/image';
import type { Identity, Live } from '../devices/live';
import type { Settings, SettingValue } from '../devices/setting';
import type { Target } from '../devices/target';
import type { Condition } from '../devices/unit';
import type { Message } from '../i18n/message';
import type { Route } from '../line';

/** What answered at a place. */
export interface Sighting extends Decoded {
  target: Target;
  time: string;
  identity: Identity;
  image: Image;
}

/** A sighting, once it is known which unit it is. */
export interface Snapshot extends Sighting {
  unitId: string;
  /** Where it will answer after a power cycle, if that is elsewhere. */
  pendingRoute?: Route;
  /** Cells that show a value which the unit may not have stored. */
  unstored?: number[];
  /** The cause of that may be a converter's cache. */
  mayBeCached?: true;
}

export interface Examination extends Snapshot {
  live: Live;
  conditions: Condition[];
}

export const PURPOSES = [
  'edit',
  'import',
  'site',
  'restore',
  'replace',
  'calibration',
  'range',
  'action',
  'relayTest',
  'unitCheck',
  'testEnd',
  'console',
  'backup',
] as const;
export type Purpose = (typeof PURPOSES)[number];

export interface Change {
  key: string;
  /** Absent where the device held a value that its manual does not allow; `odd` then shows it raw. */
  from?: SettingValue;
  odd?: string;
  to: SettingValue;
}

/** What a write would do. Committing it writes exactly this, or nothing. */
export interface Review {
  id: string;
  unitId: string;
  target: Target;
  identity: Identity;
  /** The settings as just read. */
  settings: Settings;
  changes: Change[];
  notices: Notice[];
  /** The settings of a file or a backup that this unit cannot hold. The notices say so too. */
  leftOut?: Message[];
  /** The unit's, before the write. */
  conditions: Condition[];
  /** Its type and firmware, if this is the first write to them and our assumptions were never checked on them. */
  offersCheck?: string;
}

/** `verified` and `pending` were both read back; `pending` acts only after a power cycle. */
export const STATUSES = ['verified', 'pending', 'unverifiable', 'failed', 'not-attempted'] as const;
export type Status = (typeof STATUSES)[number];

export interface ChangeResult extends Change {
  status: Status;
  readBack?: SettingValue;
  /** With the status `failed`: it was sent and could not be read back, so the device may hold either value. */
  unconfirmed?: true;
}

export interface WriteResult {
  ok: boolean;
  /** Absent when there was nothing to write. */
  historyId?: string;
  /** Where the device answers now. */
  target: Target;
  /** Where it will answer after a power cycle, if that is elsewhere. */
  pendingRoute?: Route;
  results: ChangeResult[];
  problems: Message[];
  notices: Message[];
  /** The unit's, after the write; absent if it could not be read then. */
  conditions?: Condition[];
}

export interface HistoryEntry {
  id: string;
  time: string;
  /** Absent only for an entry of version 1 that no unit has been matched with. */
  unitId?: string;
  state: 'writing' | 'interrupted' | 'done' | 'failed';
  purpose: Purpose;
  target: Target;
  name?: string;
  identity: Identity;
  /** The device's whole memory before the write. */
  backup: Image;
  /** The same as last read back. */
  after?: Image;
  /** The description of a type that is not built in, as JSON: the cells mean nothing without it. */
  description?: string;
  wanted: Settings;
  /** With no status while the write has not ended. */
  changes: (Change & Partial<ChangeResult>)[];
}

export const entersTest = ({ purpose }: { purpose: Purpose }): boolean =>
  purpose === 'relayTest' || purpose === 'unitCheck';

export const isOfTest = (write: { purpose: Purpose }): boolean =>
  entersTest(write) || write.purpose === 'testEnd';

/** The memory on that side of a test's write which was not in the test state. */
export const outsideTestOf = (entry: HistoryEntry): Image | undefined =>
  entersTest(entry) ? entry.backup : entry.purpose === 'testEnd' ? entry.after : undefined;

/** A check's trial values are never given back. A relay or watchdog test's may prove right, so its type judges those. */
export const withoutTrialValues = (entry: HistoryEntry): Image | undefined =>
  entry.purpose === 'relayTest' ? undefined : outsideTestOf(entry);

export const dangersAmong = (notices: Notice[]): Notice[] =>
  notices.filter(({ level }) => level === 'danger');

/** One for each type and firmware. */
export const checkOffersAmong = (reviews: Review[]): Review[] =>
  uniqueBy(
    reviews.filter(({ offersCheck }) => offersCheck),
    ({ offersCheck }) => offersCheck,
  );

export const hasDanger = ({ notices }: Review): boolean => dangersAmong(notices).length > 0;
