import { z } from 'zod';
import { MOST_DEVICES, type Site, type SiteDevice } from '../config-file/site';
import type { Target } from '../devices/target';
import type { Condition, UnitRecord } from '../devices/unit';
import type { Message } from '../i18n/message';
import { jobKind } from './jobs';
import { nameSchema, portSchema, siteDeviceSchema } from './schemas';
import type { Progress } from './workspace';
import type { Review, WriteResult } from './writing';

/** How the settings stand; whether the unit is well is in its conditions. `planned`: they cannot be read. */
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
  unitId?: string;
  /** As last read: after the write, if there was one. */
  conditions: Condition[];
  /** The unit's, newest first. */
  records?: UnitRecord[];
  /** When its unit was last read for this row, in ms since 1970. */
  readAt?: number;
  /** Its unit has been written to, has changed or has been replaced since then. */
  outdated?: boolean;
}

export interface AuditState {
  /** The plan and the port that it was started with. */
  devices: SiteDevice[];
  port?: string;
  /** The plan's file, for the report. */
  title?: string;
  rows: SiteRow[];
  /** When the bus was last read; absent until it has been. */
  time?: string;
  progress?: Progress;
  /** The reviews were made before a restart, so the bus must be read again before anything is written. */
  expired?: boolean;
}

/** Compares a plan with the bus, and writes what differs. */
export const AUDIT = jobKind<AuditState>()(
  'audit',
  z.object({
    devices: z.array(siteDeviceSchema).max(MOST_DEVICES),
    port: portSchema.optional(),
    title: nameSchema.optional(),
    shownNetworkPorts: z.array(portSchema),
  }),
  z.discriminatedUnion('do', [
    z.object({ do: z.literal('compare') }),
    z.object({ do: z.literal('apply'), acceptDangers: z.boolean() }),
    // Polling has overtaken these readings. A row that has been read again since is left alone.
    z.object({
      do: z.literal('outdate'),
      readings: z.array(z.object({ index: z.int(), readAt: z.number().optional() })),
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
  recentId?: string;
}
