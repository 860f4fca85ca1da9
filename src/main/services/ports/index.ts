import { DEVICES } from '@shared/devices/registry';
import { plainRoute, type Target } from '@shared/devices/target';
import { fail } from '@shared/failure';
import { lacksKind, normalPortName, parsePort } from '@shared/port';
import { EventEmitter } from 'node:events';
import { Bus, type Priority, type Session } from '../../bus/bus';
import { Station } from '../../bus/station';
import { dialTcp, type Dial } from '../../link/dial';
import type { LinkFactory } from '../../link/link';
import { SerialLink } from '../../link/serial-link';
import { TcpLink } from '../../link/tcp-link';
import { createBench } from '../../simulator/bench';
import { VirtualLink } from '../../simulator/virtual-link';
import type { VirtualWire } from '../../simulator/wire';

/** One bus for each port name, made on first use. */
export class Ports extends EventEmitter<{ used: [port: string]; fault: [port: string] }> {
  private readonly buses = new Map<string, Bus>();

  constructor(
    private wire?: VirtualWire,
    private readonly dial: Dial = dialTcp,
  ) {
    super();
  }

  get bench(): VirtualWire {
    return (this.wire ??= createBench());
  }

  get open(): Bus[] {
    return [...this.buses.values()];
  }

  bus(given: string): Bus {
    const name = normalPortName(given);
    const bus = this.buses.get(name) ?? new Bus(name, this.linkTo(name), () => this.emit('fault', name));
    this.buses.set(name, bus);
    return bus;
  }

  /** Runs one transaction on a connection of its own, of which nothing is kept. */
  async tryOut<T>(name: string, work: (session: Session) => Promise<T>, signal: AbortSignal): Promise<T> {
    const bus = new Bus(name, this.linkTo(name));
    return bus.run('scan', work, signal).finally(() => bus.close());
  }

  /** Runs one transaction with one device. */
  use<T>(target: Target, work: (station: Station) => Promise<T>, priority: Priority = 'user'): Promise<T> {
    const route = {
      ...plainRoute(target),
      timeoutMs: target.timeoutMs,
      pauseMs: target.pauseMs ?? DEVICES[target.type].factory.pauseMs,
    };
    if (lacksKind(target.port)) return Promise.reject(fail('port.kindUnknown', { port: target.port }));
    const bus = this.bus(target.port);
    this.emit('used', bus.name);
    return bus.run(priority, (session) => work(new Station(session, route)));
  }

  /** A serial port that stayed open through sleep takes writes and delivers nothing. */
  async releaseAll(): Promise<void> {
    await Promise.all(this.open.map((bus) => bus.release()));
  }

  async closeAll(): Promise<void> {
    await Promise.all(this.open.map((bus) => bus.close()));
  }

  private linkTo(name: string): LinkFactory {
    const address = parsePort(name);
    if (address.kind === 'virtual') return (events) => new VirtualLink(this.bench, events);
    return (events) =>
      address.kind === 'serial'
        ? new SerialLink(address.path, events)
        : new TcpLink(name, address, events, this.dial);
  }
}
