import type { ZodType } from 'zod';
import type { Target } from '../devices/target';
import type { Settings } from '../devices/setting';

/** What both sides know of a procedure: what starts it, what it can be told, and the state that it shows. */
export interface JobKind<Start = unknown, Intent = unknown, State = unknown> {
  name: string;
  start: ZodType<Start>;
  intent: ZodType<Intent>;
  types?: { state: State };
}

export const jobKind =
  <State extends object>() =>
  <Start, Intent>(
    name: string,
    start: ZodType<Start>,
    intent: ZodType<Intent>,
  ): JobKind<Start, Intent, State> => ({
    name,
    start,
    intent,
  });

/** A job's state can be large, so the view carries only this, and a screen fetches the state when `revision` moves. */
export interface JobSummary {
  id: string;
  kind: string;
  /** Absent for a job on a whole site. */
  unitId?: string;
  revision: number;
  /** It is carrying out an intention. */
  busy: boolean;
}

export interface JobView<State = unknown> extends JobSummary {
  state: State;
}

/** How to bring a unit out of a test state. It is on disk from before the test until it has been read back. */
export interface WayBack {
  id: string;
  time: string;
  unitId: string;
  target: Target;
  name?: string;
  /** The unit's evidence, by which another is told from it. */
  marks?: Settings[];
  settings: Settings;
}
