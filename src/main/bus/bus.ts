import { fail } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { portKind } from '@shared/port';
import type { TrafficEntry } from '@shared/traffic/entry';
import type { LinkFactory } from '../link/link';
import { Channel } from './channel';
import { Exchanger } from './exchanger';
import { HealthMeter } from './health-meter';
import { TrafficLog } from './traffic-log';

const PRIORITIES = ['user', 'poll', 'scan'] as const;
export type Priority = (typeof PRIORITIES)[number];

/** Sole use of the port, for the length of one transaction. */
export interface Session {
  channel: Channel;
  exchanger: Exchanger;
  /** The most urgent work that waits and outranks this transaction. Only a scan or a listening poll gives way to it. */
  outrankedBy(): Priority | undefined;
}

/** One queue for one port. A transaction runs to its end before the next begins. */
export class Bus {
  readonly traffic: TrafficLog;
  readonly health: HealthMeter;
  private readonly channel: Channel;
  private readonly exchanger: Exchanger;
  private readonly waiting: Record<Priority, (() => void)[]> = { user: [], poll: [], scan: [] };
  private readonly recorders = new Set<TrafficEntry[]>();
  private busy = false;
  private closed = false;

  constructor(
    readonly name: string,
    openLink: LinkFactory,
    onFault?: () => void,
  ) {
    this.traffic = new TrafficLog(portKind(name) === 'modbus-tcp');
    this.channel = new Channel(name, openLink, this.traffic, onFault);
    this.health = new HealthMeter(this.channel);
    this.exchanger = new Exchanger(this.channel, this.traffic, this.health);
  }

  get fault(): Message | undefined {
    return this.channel.fault;
  }

  get hasAnswered(): boolean {
    return this.channel.farEnd.hasAnswered;
  }

  /** An aborted `signal` wakes the transaction from its wait, so that it can notice. */
  async run<T>(priority: Priority, work: (session: Session) => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (this.busy) {
      const turn = new Promise<void>((resolve) => this.waiting[priority].push(resolve));
      this.channel.interrupt();
      await turn;
    }
    this.busy = true;
    this.channel.isScanning = priority === 'scan';
    const interrupt = () => this.channel.interrupt();
    const { lastId } = this.traffic;
    signal?.addEventListener('abort', interrupt);
    try {
      if (this.closed) throw fail('port.closed', { port: this.name });
      const above = PRIORITIES.slice(0, PRIORITIES.indexOf(priority));
      const outrankedBy = () => above.find((each) => this.waiting[each].length > 0);
      return await work({ channel: this.channel, exchanger: this.exchanger, outrankedBy });
    } finally {
      signal?.removeEventListener('abort', interrupt);
      if (priority === 'user')
        for (const frames of this.recorders) frames.push(...this.traffic.since(lastId));
      const next = PRIORITIES.map((each) => this.waiting[each])
        .find((queue) => queue.length > 0)
        ?.shift();
      if (next) next();
      else this.busy = false;
    }
  }

  /** Adds to `frames` those of the user's transactions, and not of polls or scans, for as long as `work` lasts. */
  async record<T>(frames: TrafficEntry[], work: () => Promise<T>): Promise<T> {
    this.recorders.add(frames);
    return work().finally(() => this.recorders.delete(frames));
  }

  /** Lets go of the port once the user's work is done; the next transaction opens it again. */
  release(): Promise<void> {
    return this.closed ? Promise.resolve() : this.run('user', () => this.channel.close());
  }

  async close(): Promise<void> {
    if (this.closed) return;
    await this.run('user', () => {
      this.closed = true;
      return this.channel.close();
    }).catch(() => undefined);
  }
}
