import { isLineSetting } from '@shared/devices/registry';
import type { Dial } from '../link/dial';
import type { VirtualWire } from '../simulator/wire';
import { Findings } from './checks/findings';
import { Descriptions } from './descriptions/library';
import { DeskKeeper } from './desk/desk-keeper';
import { FileWorker, type StartTask } from './files/file-worker';
import { History } from './history/history';
import { Jobs } from './jobs/jobs';
import { PROCEDURES } from './jobs/registry';
import { Wakefulness, type KeepAwake } from './jobs/wakefulness';
import { WayBackLedger } from './jobs/way-back-ledger';
import { WaysBack } from './jobs/ways-back';
import { Ports } from './ports';
import { Converters } from './ports/converters';
import { realDisk, type Disk } from './store/file-system';
import { homeFolder } from './store/home';
import { patientDisk } from './store/patient-disk';
import { SetAside } from './store/set-aside';
import { openStore } from './store/store';
import { Inspector } from './units/inspector';
import { RecentRoutes } from './units/recent-routes';
import { Units } from './units/units';
import { Writer } from './write/writer';

interface Surroundings {
  home?: string;
  disk?: Disk;
  /** A virtual bench that outlives these services; without it they make a new one. */
  bench?: VirtualWire;
  keepAwake?: KeepAwake;
  dial?: Dial;
  startTask?: StartTask;
}

/** What the app and the command line share. Nothing is opened until it is used. */
export function createServices({
  home = homeFolder(),
  disk = realDisk,
  bench,
  keepAwake,
  dial,
  startTask,
}: Surroundings = {}) {
  const setAside = new SetAside();
  const isTesting = (): boolean => waysBack.inForce;
  const store = openStore(home, patientDisk(disk, isTesting), setAside.add);
  const fileWorker = new FileWorker(startTask);
  const ports = new Ports(bench, dial);
  const converters = new Converters(ports, store);
  const awake = new Wakefulness(keepAwake);
  const units = new Units(store, bench === undefined);
  const routes = new RecentRoutes(store);
  const ledger = new WayBackLedger(store);
  const findings = new Findings(store, units);
  const inspector = new Inspector(ports, units, store, ledger, findings);
  const history = new History(store, units);
  const writer: Writer = new Writer(ports, { history, units, inspector, findings }, awake, (file) =>
    descriptions.confirm(file),
  );
  const tools = { store, ports, converters, units, inspector, findings, history, writer };
  const waysBack = new WaysBack(ledger, tools, awake);
  const jobs = new Jobs(PROCEDURES, tools, waysBack);
  const descriptions = new Descriptions(store, writer);
  const desk = new DeskKeeper(store, units);

  writer.on('ended', (_, { target }, result) => {
    if (result?.results.some(({ key }) => isLineSetting(target.type, key)))
      void routes.add({ ...result.target, ...result.pendingRoute });
  });

  /** Waits for writes under way, and brings every unit out of its test state. */
  async function close(): Promise<void> {
    fileWorker.stop();
    await Promise.all([jobs.stopAll(), desk.save()]);
    await waysBack.finish();
    await writer.idle();
    await ports.closeAll();
    await Promise.all(
      [store.devices, store.lines, store.units, store.history, store.jobs, store.waysBack].map((each) =>
        each.settled(),
      ),
    );
  }

  return { ...tools, routes, waysBack, jobs, desk, descriptions, awake, fileWorker, setAside, close };
}

export type Services = ReturnType<typeof createServices>;
