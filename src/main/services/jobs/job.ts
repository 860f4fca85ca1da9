import type { JobKind } from '@shared/api/jobs';
import type { Purpose, Review } from '@shared/api/writing';
import type { DeviceType } from '@shared/devices/registry';
import type { Settings } from '@shared/devices/setting';
import type { Target } from '@shared/devices/target';
import type { Examination } from '@shared/api/writing';
import type { Station } from '../../bus/station';
import type { Findings } from '../checks/findings';
import type { History } from '../history/history';
import type { Ports } from '../ports';
import type { Converters } from '../ports/converters';
import type { Store } from '../store/store';
import type { Inspector } from '../units/inspector';
import type { Units } from '../units/units';
import type { WriteHooks, Writer } from '../write/writer';

export interface JobTools {
  store: Store;
  ports: Ports;
  converters: Converters;
  units: Units;
  inspector: Inspector;
  findings: Findings;
  history: History;
  writer: Writer;
}

/** The unit that a job works on. Whatever goes through here refuses if another unit answers in its place. */
export interface JobUnit {
  readonly id: string;
  readonly name?: string;
  /** Where it is now. */
  readonly target: Target;
  /** One transaction, which begins with a fresh read. */
  use<T>(work: (fresh: Examination, station: Station) => T | Promise<T>): Promise<T>;
  /** Only reads. The review is void once the job has been stopped. */
  review(settings: Settings, purpose: Purpose, hooks?: WriteHooks, again?: boolean): Promise<Review>;
  /** Puts on disk what ends a test state, before that state is entered. If it fails, the test must not begin. */
  recordWayBack(settings: Settings): Promise<void>;
  /** The same for a test of several stages: it changes what is on record, or makes the record. */
  amendWayBack(change: (recorded: Settings) => Settings): Promise<void>;
  /**
   * Writes the recorded way back, and says whether it was read back; true if there is none. It tries a few times,
   * and then goes on by itself in the background. It never throws.
   */
  goBack(): Promise<boolean>;
}

export interface Job<State> {
  readonly id: string;
  readonly state: State;
  /** Aborted when the job is stopped; the next intention gets a new one. */
  readonly signal: AbortSignal;
  /** Throws for a job on a whole site. */
  readonly unit: JobUnit;
  readonly tools: JobTools;
  /** Shows the change at once, and resolves when it is on disk or cannot be put there. */
  save(change: Partial<State>): Promise<void>;
}

/** A procedure's state machine. Its state is plain JSON, and it is told one intention at a time. */
export interface Procedure<Start = unknown, Intent = unknown, State = unknown> {
  kind: JobKind<Start, Intent, State>;
  /** The type that it works on; absent for a whole site. With `any`, it refuses by itself those that it cannot serve. */
  type?: DeviceType | 'any';
  /** It may put a plant into a test state, so it is stopped when the window that last spoke to it goes away. */
  isTest?: boolean;
  /** The first state. It may read, and does not write. */
  begin(input: Start, job: Pick<Job<State>, 'unit' | 'tools'>): State | Promise<State>;
  act(job: Job<State>, intent: Intent): Promise<Review | void>;
  /** The job was stopped, and `back` says whether its way back was read back. */
  stopped?(job: Job<State>, back: boolean): Promise<void>;
  /** Refuses if ending the job now would throw away work. */
  checkEnding?(state: State): void;
  /** The job is about to be forgotten: the last chance to put on record what happened. */
  ended?(job: Job<State>): Promise<void>;
  /** The state to go on with after a restart, which no review and no test outlives. */
  revive?(state: State): State;
}
