import { z } from 'zod';
import type { Image } from '../devices/image';
import type { Identity, Live } from '../devices/live';
import type { Settings } from '../devices/setting';
import type { Overrides, Target } from '../devices/target';
import type { Condition } from '../devices/unit';
import type { Message } from '../i18n/message';
import { LANGUAGES } from '../i18n/text';
import type { Route } from '../line';
import type { FindView } from './finding';
import type { JobSummary, WayBack } from './jobs';
import type { ScanState } from './scanning';
import { nameSchema } from './schemas';
import type { HistoryEntry } from './writing';

export const preferencesSchema = z.object({
  /** Absent: follow the system. */
  language: z.enum(LANGUAGES).optional(),
  theme: z.enum(['light', 'dark']).optional(),
  technician: nameSchema.optional(),
  referenceInstrument: nameSchema.optional(),
});
export type Preferences = z.infer<typeof preferencesSchema>;

/** Line settings that a unit has stored and will take up at its next power cycle. */
export interface PendingMove {
  unitId: string;
  target: Target;
  route: Route;
}

export interface RecentFile {
  id: string;
  name: string;
  time: string;
  /** Absent for a file opened in a browser, of which a copy is kept instead. */
  path?: string;
}

/**
 * - `extra`: not in the plan.
 * - `unread`: nothing is known yet, or its line cannot be used.
 * - `unconfirmed`: nothing is known against it, but its settings cannot be read or its plan has an invalid entry.
 */
export type PlanState =
  'asPlanned' | 'differs' | 'missing' | 'wrongType' | 'extra' | 'unfit' | 'unread' | 'unconfirmed';

/** How a unit stands against the open site, as of its last reading. */
export interface Standing {
  /** Absent for one that is not in the plan. */
  rowId?: string;
  state: PlanState;
  /** The keys of the planned settings that it does not hold, line settings included. */
  differing: string[];
}

export interface DeviceView {
  /** The unit's id, which lasts through moves and restarts. */
  id: string;
  /** The unit that stood in the list at this place, until this one was found to answer there. */
  replaces?: string;
  /** That one had never answered: it was this unit, listed at the wrong line settings. */
  corrected?: boolean;
  /** That one had never answered: it was this unit, listed as another type. */
  takenFor?: Target['type'];
  /** When its settings were last found changed by other means, where they are all that tells it from another unit. */
  doubtedAt?: string;
  /** The units just like it that have unfinished work, on ports where they do not answer now. */
  workElsewhere?: { unitId: string; port: string }[];
  target: Target;
  /** Its name in the plan, or else the one that the user gave it. */
  name?: string;
  /** Absent while no site is open, and for a virtual unit beside a real site. */
  plan?: Standing;
  overrides?: Overrides;
  identity?: Identity;
  /** Without the password. */
  settings?: Settings;
  /** What its type worked out in order to understand the settings. */
  facts?: Image['facts'];
  /** `live` and `conditions` are as of `readAt`, and no newer. */
  live?: Live;
  conditions: Condition[];
  readAt?: number;
  /** Why the last poll failed. */
  problem?: Message;
  pendingRoute?: Route;
  recording?: { path: string; rows: number; problems?: Message[]; notices?: Message[] };
}

export interface PortView {
  name: string;
  paused: boolean;
  scan?: ScanState;
  finds: FindView[];
  /** Why the line cannot be used at all, such as an unplugged adapter. It stands for its units' problems. */
  problem?: Message;
  devices: DeviceView[];
  /** The planned devices that have been looked for here and are not in the list, by the id of their row. */
  absent: Record<string, { state: PlanState; problem: Message }>;
}

/** A line that was open when the app last ran. */
export interface LastLine {
  port: string;
  paused: boolean;
  unitIds: string[];
}

export interface Progress {
  done: number;
  total: number;
}

/** All that the screens show without asking. It is sent whole, so a reloaded screen needs nothing else. */
export interface WorkspaceView {
  host: 'desktop' | 'web';
  version: string;
  preferences: Preferences;
  ports: PortView[];
  /** Those that have not been opened again. */
  lastLines: LastLine[];
  pendingMoves: PendingMove[];
  interrupted: HistoryEntry[];
  jobs: JobSummary[];
  /** Tests that have ended, and whose units have not been read back as restored. */
  leftInTest: WayBack[];
  recentFiles: RecentFile[];
  /** By review id. */
  progress: Record<string, Progress>;
  /** Stored files that could not be read. */
  problems: Message[];
  /** Those of them that have since been moved out of the way. */
  setAside: Message[];
}

/** Times in seconds since 1970; a null where a reading failed. */
export interface Trend {
  times: number[];
  channels: (number | null)[][];
}

/** For each channel that has had a reading since the device was opened. */
export type Extremes = ({ lowest: number; highest: number } | null)[];
