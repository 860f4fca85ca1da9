import type { Site, SiteDevice } from '../config-file/site';
import type { Target } from '../devices/target';
import type { Message } from '../i18n/message';
import type { Review, WriteResult } from './writing';

/** `planned`: it answers, but its protocol cannot read settings. */
export type RowStatus =
  'same' | 'differs' | 'planned' | 'missing' | 'wrongType' | 'error' | 'written' | 'failed';

/** One planned device beside what the bus says. */
export interface SiteRow {
  device: SiteDevice;
  status: RowStatus;
  target?: Target;
  review?: Review;
  result?: WriteResult;
  problems: Message[];
}

export interface OpenedSite {
  name: string;
  site: Site;
  notices: Message[];
  recentId?: string;
}

/** On the desktop the file was written to `path`; in a browser, `base64` is there to be downloaded. */
export interface SavedFile {
  name: string;
  path?: string;
  base64?: string;
  recentId?: string;
}
