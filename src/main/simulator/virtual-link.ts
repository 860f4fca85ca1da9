import { fail } from '@shared/failure';
import type { Line } from '@shared/line';
import { DEMO_PORT } from '@shared/port';
import type { Link, LinkEvents } from '../link/link';
import type { Tap, VirtualWire } from './wire';

export class VirtualLink implements Link {
  private tap?: Tap;

  constructor(
    private readonly wire: VirtualWire,
    private readonly events: LinkEvents,
  ) {}

  async configure({ baud, format }: Line): Promise<void> {
    const { unplugged, refusesFastBaud } = this.wire.faults;
    if (unplugged) {
      this.lose();
      throw fail('port.missing', { port: DEMO_PORT });
    }
    if (refusesFastBaud && baud >= 115200) throw fail('port.lineRefused', { port: DEMO_PORT, baud, format });
    if (!this.tap) {
      this.tap = { data: (bytes) => this.events.data(bytes), lost: () => this.lose() };
      this.wire.attach(this.tap);
    }
    this.tap.line = { baud, format };
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (!this.tap) throw fail('port.lost', { port: DEMO_PORT });
    this.wire.write(this.tap, bytes);
  }

  async close(): Promise<void> {
    if (this.tap) this.wire.detach(this.tap);
    this.tap = undefined;
  }

  private lose(): void {
    if (!this.tap) return;
    void this.close();
    this.events.lost();
  }
}
