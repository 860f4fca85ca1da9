import type { VirtualWire } from '../simulator/wire';
import { History } from './history/history';
import { KnownDevices } from './units/recent-routes';
import { Ports } from './ports';
import { homeFolder } from './store/home';
import { openStore } from './store/store';
import { Writer } from './write/writer';

/** What the app and the command line share. Nothing is opened until it is used. */
export function createServices({ home = homeFolder(), bench }: { home?: string; bench?: VirtualWire } = {}) {
  const store = openStore(home);
  const ports = new Ports(bench);
  const history = new History(store);
  const writer = new Writer(ports, history);
  const known = new KnownDevices(store);
  writer.on('ended', (_, { target }, result) => result && void known.follow(target, result));

  async function close(): Promise<void> {
    await writer.idle();
    await Promise.all([ports.closeAll(), store.devices.settled(), store.drafts.settled()]);
  }
  return { store, ports, history, writer, known, close };
}

export type Services = ReturnType<typeof createServices>;
