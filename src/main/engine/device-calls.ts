import { completeTarget, targetKey } from '@shared/devices/target';
import { refuse } from '@shared/failure';
import { listAdapters } from '../link/adapters';
import { captureCode } from '../services/jobs/pit-me/capture';
import { runLinkCommand } from '../services/jobs/tr100m/link-commands';
import { testWatchdog } from '../services/jobs/s100-ro8/watchdog-test';
import { readAll, readSnapshot } from '../services/units/snapshot';
import { benchPanels, operateBench } from '../simulator/bench';
import type { Engine } from './engine';
import type { Handlers } from './handlers';

/** Ports, scans, devices and their procedures. */
export function deviceCalls(engine: Engine) {
  const { workspace, recordings } = engine;
  const { ports, writer, known } = engine.services;
  return {
    'workspace.get': () => engine.reloadStored().then(() => engine.view()),
    'adapters.list': listAdapters,
    'port.pause': ({ port, paused }) => workspace.pause(port, paused),
    'port.close': async ({ port }) => {
      await recordings.end(
        ...workspace
          .view()
          .flatMap(({ name, devices }) => (name === port ? devices.map(({ id }) => id) : [])),
      );
      await workspace.closePort(port);
    },
    'scan.start': ({ port, options }) => workspace.startScan(port, options),
    'scan.cancel': ({ port }) => workspace.cancelScan(port),

    'device.add': ({ target }) => workspace.add(completeTarget(target)),
    'device.remove': ({ id }) => recordings.end(id).then(() => workspace.remove(id)),
    'device.update': async ({ id, ...details }) => {
      const poller = workspace.poller(id);
      const { view } = poller;
      const { name = view.name, timing, overrides = view.target.overrides } = details;
      view.name = name?.trim() || undefined;
      view.target = {
        ...view.target,
        ...(timing && { timeoutMs: timing.timeoutMs, pauseMs: timing.pauseMs }),
        overrides,
      };
      poller.refresh();
      engine.changed();
      await known.describe(view.target, { ...details, name: view.name });
    },
    'device.watch': ({ id }, client) => workspace.watch(client, id),
    'device.read': ({ target }) =>
      ports.use(completeTarget(target), (station) => readSnapshot(station, target)),
    'device.readLive': async ({ target }) =>
      (await ports.use(target, (station) => readAll(station, target))).live,
    'device.trend': ({ id }) => workspace.poller(id).trend(),
    'device.extremes': ({ id }) => workspace.poller(id).extremes,
    'device.dropPendingMove': async ({ target }) => {
      const view = workspace.find(target)?.view;
      if (view) view.pendingRoute = undefined;
      await known.moved(target, target);
      await engine.reloadStored();
    },
    'recording.start': ({ id, intervalSeconds }) =>
      recordings.start(workspace.poller(id).view, intervalSeconds),
    'recording.stop': ({ id }) => recordings.stop(workspace.poller(id).view),

    'pit.capture': ({ target, input }) => captureCode(ports, target, input),
    's100.testWatchdog': ({ target }, client) =>
      client.cancellable(targetKey(target), (signal) => testWatchdog(ports, writer, target, signal)),
    's100.cancelTest': ({ target }, client) => client.cancel(targetKey(target)),
    'tr100m.link': ({ target, action, acceptDangers }) =>
      runLinkCommand(ports, target, action, acceptDangers).finally(() => workspace.find(target)?.refresh()),
    'tr100m.endRelayTests': (_, client) => client.endRelayTests(),
    'console.read': ({ target, fn, first, count }) => {
      if (target.address === 0 || target.protocol === 'ziehl' || first + count > 0x10000)
        throw refuse('console.badRead');
      return ports.use(target, async (station) => {
        if (fn === 1 || fn === 2) return (await station.readBits(fn, first, count)).map(Number);
        return fn === 3 ? station.readHolding(first, count) : station.readInput(first, count);
      });
    },

    'traffic.list': ({ port, after }) => ports.bus(port).traffic.since(after),
    'health.get': ({ port, reset }) => {
      const { health } = ports.bus(port);
      if (reset) health.reset();
      return health.report();
    },
    'bench.get': () => benchPanels(ports.bench),
    'bench.set': ({ panel, key, value }) => {
      operateBench(ports.bench, panel, key, value);
      return benchPanels(ports.bench);
    },
  } satisfies Partial<Handlers>;
}
