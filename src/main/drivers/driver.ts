import type { Bits, Image } from '@shared/devices/image';
import type { Identity, Live } from '@shared/devices/live';
import type { Settings } from '@shared/devices/setting';
import type { Overrides } from '@shared/devices/target';
import type { Message } from '@shared/i18n/message';
import type { Route } from '@shared/line';
import type { Station } from '../bus/station';

export interface Identified {
  identity: Identity;
  /** The line settings that the device has stored, where it can tell. */
  storedLine?: Partial<Route>;
}

export interface StepOutcome {
  /** Where the device answers now, if it has moved. */
  station?: Station;
  /** `failed` holds even if the cells read back right; `unverifiable` excuses them if they do not. */
  status?: 'pending' | 'unverifiable' | 'failed';
  message?: Message;
  /** With `failed`: whatever reads back, nothing shows that the device has stored it. */
  unconfirmed?: true;
  /** The device has taken up the line settings that were waiting. */
  restarted?: true;
}

/** Tells the unit that is being written from any other, once a step may have moved it. */
export interface Witness {
  /** What answers at a place. `ours` shows the unit's identity, and in every cell its old value or its new one. */
  at(station: Station): Promise<{ is: 'ours'; image: Image } | { is: 'another' | 'nobody' }>;
}

export interface WriteStep {
  cells: number[];
  /** Where it shares a cell with another step. */
  bits?: Bits;
  /** All before it is read back first, since contact may be lost: for a while (`moves`) or for good (`ends`). */
  link?: 'moves' | 'ends';
  /** The device is known to take these cells up only at its next power cycle. */
  waitsForRestart?: boolean;
  /** It may do so, whatever it does with the other steps' cells. */
  mayWait?: boolean;
  /** The device shows these cells before it has stored them, and stores all that it shows with any such step. */
  showsUnstored?: boolean;
  /** Until every such step has ended well, the device may lose what the others wrote. */
  stores?: boolean;
  /** The device may restart, and so take up every line setting that it has stored. */
  restarts?: boolean;
  /** What the device holds afterwards, where that is more than the cells written, as after a factory reset. */
  leaves?: Settings;
  run(station: Station, witness: Witness): Promise<StepOutcome | void>;
}

export interface ImageRequest {
  overrides?: Overrides;
  /** The settings about to be written, for cells that are read only on demand. */
  keys?: string[];
}

/** How to talk to one type of device. Only the write path may run a driver's steps. */
export interface Driver {
  /** Only reads. Undefined, or an exception reply, means another type of device. */
  identify(station: Station): Promise<Identified | undefined>;
  readImage(station: Station, request: ImageRequest): Promise<Image>;
  readLive(station: Station, image: Image): Promise<Live>;
  /** For a type that needs fewer requests for both at once. */
  readAll?(station: Station): Promise<{ image: Image; live: Live }>;
  /** One read that the device is sure to answer, for a type that may ignore a read of register 0. */
  probe?(station: Station): Promise<unknown>;
  /** The writes that turn one image into the other, in a safe order. */
  steps(before: Image, after: Image): WriteStep[];
}
