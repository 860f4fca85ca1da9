import type { Line } from '@shared/line';
import type { Endpoint } from '@shared/port';
import { now } from '../time';
import type { Dial, Party } from './dial';
import { escapeTelnet, opensWithTelnet, Telnet } from './telnet';

/** As ser2net and its like greet a second client. */
const IN_USE = /already in use|port is busy/i;

/** One connection to a converter, with the telnet commands taken out of it if the converter sends any. */
export class Connection {
  readonly openedAt = now();
  isClosed = false;
  saidInUse = false;
  firstSentAt?: number;
  /** When bytes last came after something had been sent. */
  answeredAt?: number;
  telnet?: Telnet;
  /** What the converter has agreed to over RFC 2217. */
  line?: Line;
  private converter?: Party;
  private hasReceived = false;
  private wake?: () => void;

  constructor(private readonly events: { data(bytes: Uint8Array): void; hungUp(): void }) {}

  get hasSent(): boolean {
    return this.firstSentAt !== undefined;
  }

  async open(dial: Dial, remote: Endpoint): Promise<void> {
    this.converter = await dial(remote, {
      send: (bytes) => this.receive(bytes),
      hangUp: () => {
        if (this.isClosed) return;
        this.isClosed = true;
        this.events.hungUp();
        this.wake?.();
      },
    });
  }

  speakTelnet(): Telnet {
    return (this.telnet ??= new Telnet((bytes) => this.converter?.send(bytes)));
  }

  send(bytes: Uint8Array): void {
    this.firstSentAt ??= now();
    this.converter?.send(this.telnet ? escapeTelnet(bytes) : bytes);
  }

  /** Waits no longer than `ms`, nor past the connection's end. */
  async wait(ms: number, done: () => boolean = () => false): Promise<void> {
    for (const until = now() + ms; !this.isClosed && !done() && now() < until;)
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, Math.ceil(until - now()));
        this.wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
  }

  close(): void {
    this.isClosed = true;
    this.converter?.hangUp();
  }

  private receive(bytes: Uint8Array): void {
    if (this.isClosed) return;
    // A stray FF before a reply from address 251 looks like one command, but not like two.
    if (!this.hasReceived && opensWithTelnet(bytes, this.hasSent ? 2 : 1)) this.speakTelnet();
    this.hasReceived = true;
    const data = this.telnet?.decode(bytes) ?? bytes;
    if (this.answeredAt === undefined && IN_USE.test(Buffer.from(data).toString('latin1')))
      this.saidInUse = true;
    else if (data.length > 0) {
      if (this.hasSent) this.answeredAt = now();
      this.events.data(data);
    }
    this.wake?.();
  }
}
