/** Asks the host to keep the computer from sleeping, and returns what lets it sleep again. */
export type KeepAwake = () => () => void;

/** Keeps the computer awake for as long as any write, test or recording needs it. */
export class Wakefulness {
  private readonly holders = new Set<object>();
  private letSleep?: () => void;

  constructor(private readonly keepAwake?: KeepAwake) {}

  hold(): () => void {
    const holder = {};
    if (this.holders.size === 0) this.letSleep = this.keepAwake?.();
    this.holders.add(holder);
    return () => {
      if (this.holders.delete(holder) && this.holders.size === 0) this.letSleep?.();
    };
  }
}
