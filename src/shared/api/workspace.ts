import { z } from 'zod';
import type { Identity, Live } from '../devices/live';
import type { Settings } from '../devices/setting';
import type { Target } from '../devices/target';
import type { Message } from '../i18n/message';
import { LANGUAGES } from '../i18n/text';
import type { Route } from '../line';
import type { ScanState } from './scanning';
import { nameSchema, routeSchema, targetSchema } from './schemas';
import type { HistoryEntry } from './writing';

export const preferencesSchema = z.object({
  /** Absent: follow the system. */
  language: z.enum(LANGUAGES).optional(),
  theme: z.enum(['light', 'dark']).optional(),
  technician: nameSchema.optional(),
  referenceInstrument: nameSchema.optional(),
});
export type Preferences = z.infer<typeof preferencesSchema>;

/** Line settings that a device has stored and will take up at its next power cycle. */
export const pendingMoveSchema = z.object({ target: targetSchema, route: routeSchema });
export type PendingMove = z.infer<typeof pendingMoveSchema>;

export interface RecentFile {
  id: string;
  name: string;
  time: string;
  /** Absent for a file opened in a browser, of which a copy is kept instead. */
  path?: string;
}

export interface DeviceView {
  /** Stays the same when the device moves. */
  id: string;
  target: Target;
  name?: string;
  identity?: Identity;
  /** Without the password. */
  settings?: Settings;
  live?: Live;
  readAt?: number;
  /** Why the last poll failed. */
  problem?: Message;
  pendingRoute?: Route;
  recording?: { path: string; rows: number; problem?: Message };
}

export interface PortView {
  name: string;
  paused: boolean;
  scan?: ScanState;
  devices: DeviceView[];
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
  pendingMoves: PendingMove[];
  interrupted: HistoryEntry[];
  recentFiles: RecentFile[];
  /** By review id, and `site` for a whole site. */
  progress: Record<string, Progress>;
  /** Stored files that could not be read. */
  problems: Message[];
}

/** Times in seconds since 1970; a null where a reading failed. */
export interface Trend {
  times: number[];
  channels: (number | null)[][];
}

/** For each channel that has had a reading since the device was opened. */
export type Extremes = ({ lowest: number; highest: number } | null)[];
