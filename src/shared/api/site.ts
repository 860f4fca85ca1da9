import { z } from 'zod';
import { MOST_DEVICES, type Site, type SiteDevice } from '../config-file/site';
import type { Target } from '../devices/target';
import type { Condition, UnitRecord } from '../devices/unit';
import type { Message } from '../i18n/message';
import { jobKind } from './jobs';
import { idSchema, portSchema, siteDeviceSchema, targetSchema } from './schemas';
import type { Progress } from './workspace';
import type { Change, Review, WriteResult } from './writing';

/**
 * How the settings stand; whether the unit is well is in its conditions. `planned`: they cannot be read.
 * `uncompared`: there is no reading for the plan as it now stands.
 */
export type RowStatus =
  'same' | 'differs' | 'planned' | 'missing' | 'wrongType' | 'error' | 'written' | 'failed' | 'uncompared';

/** One planned device beside what the bus says. */
export interface SiteRow {
  device: SiteDevice;
  status: RowStatus;
  target?: Target;
  review?: Review;
  result?: WriteResult;
  problems: Message[];
  unitId?: string;
  /** As last read: after the write, if there was one. */
  conditions: Condition[];
  /** The unit's, newest first. */
  records?: UnitRecord[];
  /** When its unit was last read for this row, in ms since 1970. */
  readAt?: number;
  /** Its unit has been written to, has changed or has been replaced since then. */
  outdated?: boolean;
  /** It was read before a restart. */
  expired?: boolean;
  /** Its address and line settings that are not the plan's. An audit never writes these. */
  misplaced?: Change[];
}

export interface AuditRow extends SiteRow {
  /** Of the plan's row. `device` is that row as it stood when it was compared. */
  rowId: string;
}

export interface AuditState {
  /** The last reading of each row that has had one, in no order. */
  rows: AuditRow[];
  progress?: Progress;
}

const placedRowSchema = z.object({
  rowId: idSchema,
  device: siteDeviceSchema,
  target: targetSchema,
  /** Where the unit answers that the device list has paired with this row. */
  listedAt: targetSchema.optional(),
});
export type PlacedRow = z.infer<typeof placedRowSchema>;

/** Compares rows of the open site with the bus, and writes the reviews that the user has seen. */
export const AUDIT = jobKind<AuditState>()(
  'audit',
  z.object({}),
  z.discriminatedUnion('do', [
    z.object({
      do: z.literal('compare'),
      rows: z.array(placedRowSchema).max(MOST_DEVICES),
      shownNetworkPorts: z.array(portSchema),
    }),
    z.object({
      do: z.literal('apply'),
      rows: z.array(placedRowSchema.extend({ reviewId: idSchema })).max(MOST_DEVICES),
      acceptDangers: z.boolean(),
    }),
  ]),
);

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
  /** Such as where the file that it replaced is kept. */
  notices?: Message[];
  recentId?: string;
}
