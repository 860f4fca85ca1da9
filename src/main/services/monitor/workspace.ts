import { isScanning, type ScanOptions, type ScanState } from '@shared/api/scanning';
import type { DeviceView, PortView } from '@shared/api/workspace';
import type { WriteResult } from '@shared/api/writing';
import type { Identity } from '@shared/devices/live';
import { isLineSetting } from '@shared/devices/registry';
import { plainRoute, targetKey, type Target } from '@shared/devices/target';
import { refuse } from '@shared/failure';
import { normalPortName } from '@shared/port';
import type { Services } from '..';
import { Scanner } from '../scan/scanner';
import { Poller, type PollerOwner } from './poller';

interface OpenPort {
  paused: boolean;
  scan?: { state: ScanState; cancel: AbortController; ended: Promise<unknown> };
}

/** The ports that are open on screen, their scans, and the devices being polled. */
export class Workspace implements PollerOwner {
  private readonly openPorts = new Map<string, OpenPort>();
  private readonly pollers = new Map<string, Poller>();
  /** The device that each screen has open. */
  private readonly watched = new Map<object, string | undefined>();
  private lastId = 0;

  constructor(
    private readonly services: Services,
    readonly changed: () => void,
    private readonly onMoved: () => void = () => undefined,
  ) {
    services.writer.on('ended', (_, { target }, result) => this.afterWrite(target, result));
  }

  view(): PortView[] {
    const devices = [...this.pollers.values()]
      .map(({ view }) => view)
      .sort((a, b) => a.target.address - b.target.address);
    return [...this.openPorts].map(([name, { paused, scan }]) => ({
      name,
      paused,
      scan: scan?.state,
      devices: devices.filter(({ target }) => target.port === name),
    }));
  }

  poller(id: string): Poller {
    const poller = this.pollers.get(id);
    if (!poller) throw refuse('device.notOpen');
    return poller;
  }

  find(target: Target): Poller | undefined {
    return [...this.pollers.values()].find(({ view }) => targetKey(view.target) === targetKey(target));
  }

  async add(target: Target, identity?: Identity): Promise<string> {
    const { details, pendingMoves } = await this.services.known.read();
    this.port(target.port);
    const existing = this.find(target);
    if (existing) {
      existing.view.target = { ...existing.view.target, ...target };
      existing.refresh();
      return existing.view.id;
    }
    const { name, timing, overrides } = details[targetKey(target)] ?? {};
    const pendingRoute = pendingMoves.find((move) => targetKey(move.target) === targetKey(target))?.route;
    const view: DeviceView = {
      id: String(++this.lastId),
      target: { ...timing, overrides, ...target },
      name,
      identity,
      pendingRoute,
    };
    const poller = new Poller(view, this.services.ports, this);
    this.pollers.set(view.id, poller);
    void poller.run();
    this.changed();
    return view.id;
  }

  remove(id: string): void {
    this.pollers.get(id)?.stop();
    this.pollers.delete(id);
    this.changed();
  }

  watch(screen: object, id: string | undefined): void {
    if (id === undefined) this.watched.delete(screen);
    else this.watched.set(screen, id);
    this.pollers.get(id ?? '')?.refresh();
  }

  /** A port that is held must be on screen, where it can be disconnected. */
  show(name: string): void {
    this.port(name);
    this.changed();
  }

  pause(name: string, paused: boolean): void {
    this.port(name).paused = paused;
    for (const poller of this.pollers.values()) if (!paused && this.isOpen(poller.view)) poller.refresh();
    this.changed();
  }

  async startScan(given: string, options: ScanOptions): Promise<string> {
    const name = normalPortName(given);
    const { known, ports } = this.services;
    const cancel = new AbortController();
    const scanner = new Scanner(ports.bus(name), options, {
      signal: cancel.signal,
      remembered: (await known.read()).routes,
      onChange: this.changed,
      onFound: ({ type, identity, ...route }) => {
        const target = { ...plainRoute(route), port: name, type };
        void this.add(target, identity).then(() => known.found(target));
      },
    });
    const port = this.port(name);
    await this.cancelScan(name);
    // Polling beside another master would garble both, so it stays off until the user turns it on.
    port.paused = options.mode === 'listen';
    const ended = scanner.run().then(({ phase }) => phase === 'otherMaster' && this.pause(name, true));
    port.scan = { state: scanner.state, cancel, ended };
    this.changed();
    return name;
  }

  async cancelScan(name: string): Promise<void> {
    const scan = this.openPorts.get(name)?.scan;
    scan?.cancel.abort();
    await scan?.ended;
  }

  async closePort(name: string): Promise<void> {
    await this.cancelScan(name);
    for (const { view } of [...this.pollers.values()]) if (view.target.port === name) this.remove(view.id);
    this.openPorts.delete(name);
    this.changed();
    // At a scan's priority this comes after any poll that is still queued, which would open the port again.
    await this.services.ports.bus(name).run('scan', ({ channel }) => channel.close());
  }

  async close(): Promise<void> {
    for (const poller of this.pollers.values()) poller.stop();
    await Promise.all([...this.openPorts.keys()].map((name) => this.cancelScan(name)));
  }

  isOpen({ id }: DeviceView): boolean {
    return [...this.watched.values()].includes(id);
  }

  mayPoll(view: DeviceView): boolean {
    const { paused, scan } = this.port(view.target.port);
    if (paused || view.target.type === 'unknown' || scan?.state.phase === 'listening') return false;
    // A scan is slowed only by the open device, and by one first reading of each that it finds.
    return (
      !isScanning(scan?.state) ||
      this.isOpen(view) ||
      (!view.readAt && !view.problem && view.target.address !== 0)
    );
  }

  moved(from: Target, to: Target): void {
    void this.services.known.moved(from, to).then(this.onMoved);
  }

  private port(name: string): OpenPort {
    this.services.ports.bus(name);
    const port = this.openPorts.get(name) ?? { paused: false };
    this.openPorts.set(name, port);
    return port;
  }

  private afterWrite(from: Target, result: WriteResult | undefined): void {
    this.show(from.port);
    const poller = this.find(from);
    if (!poller) return;
    if (result?.results.some(({ key }) => isLineSetting(from.type, key))) {
      const { view } = poller;
      // A failed unit's entry may still stand at the address that its spare has just taken.
      const replaced = this.find(result.target);
      if (replaced && replaced !== poller) {
        view.name ??= replaced.view.name;
        this.remove(replaced.view.id);
      }
      Object.assign(view, {
        target: { ...view.target, ...plainRoute(result.target) },
        pendingRoute: result.pendingRoute,
      });
    }
    poller.refresh();
    this.changed();
  }
}
