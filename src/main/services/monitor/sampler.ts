import type { Snapshot } from '@shared/api/writing';
import type { Live } from '@shared/devices/live';
import type { Target } from '@shared/devices/target';
import type { Priority } from '../../bus/bus';
import { DRIVERS } from '../../drivers/registry';
import { now } from '../../time';
import type { Ports } from '../ports';
import { readAll } from '../units/snapshot';

/** Settings decide how a reading is understood, and somebody may change them at the keypad. */
const SETTINGS_STAY_FRESH_MS = 15_000;

/** Reads live values again and again, and the identity and settings only now and then. */
export class Sampler {
  snapshot?: Snapshot;
  private staleAt = 0;

  constructor(private readonly ports: Ports) {}

  forget(): void {
    this.staleAt = 0;
  }

  read(target: Target, priority: Priority, attempts?: number): Promise<Live> {
    return this.ports.use(
      target,
      async (usual) => {
        const station = attempts ? usual.with({ attempts }) : usual;
        try {
          if (this.snapshot && now() < this.staleAt)
            return await DRIVERS[target.type].readLive(station, this.snapshot.image);
          const { live, ...snapshot } = await readAll(station, target);
          [this.snapshot, this.staleAt] = [snapshot, now() + SETTINGS_STAY_FRESH_MS];
          return live;
        } catch (error) {
          // What answers next may be another unit.
          this.forget();
          throw error;
        }
      },
      priority,
    );
  }
}
