import type { Target } from '../devices/target';
import type { Message } from '../i18n/message';

/** A search for one silent unit. It is in the view while it runs, and after it has failed until that is outdated. */
export interface FindView {
  target: Target;
  running: boolean;
  /** 0..1 */
  progress: number;
  /** The line settings being tried. */
  current?: string;
  /** Why it has not been found. */
  problems: Message[];
  /** What answers at its address instead. */
  others: Target[];
}

export interface FoundUnit {
  unitId: string;
  target: Target;
}
