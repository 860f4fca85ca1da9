import { Failure, refuse } from '@shared/failure';
import { isNetworkPort, normalPortName } from '@shared/port';
import { prepareRestore, prepareResume } from '../services/history/restore';
import { commitAll, compareSite, placeDevices, type SiteRun } from '../services/site/audit';
import type { Client } from './client';
import type { Engine } from './engine';
import type { Handlers } from './handlers';

const SITE_JOB = 'site';

/** Reviews, writes and their history, for one device or a whole site. */
export function writeCalls(engine: Engine) {
  const { workspace } = engine;
  const { ports, writer, history } = engine.services;
  const siteJob = <T>(client: Client, job: (run: SiteRun) => Promise<T>) =>
    client
      .cancellable(SITE_JOB, (signal) =>
        job({ signal, onProgress: (done, total) => engine.showProgress(SITE_JOB, { done, total }) }),
      )
      .finally(() => engine.showProgress(SITE_JOB, undefined));

  return {
    'write.prepare': (intention) =>
      writer.prepare({ ...intention, name: workspace.find(intention.target)?.view.name }),
    'write.commit': ({ id, acceptDangers }, client) => client.commit(id, acceptDangers),
    'history.list': ({ target, limit }) => history.list(limit, target),
    'history.backUp': ({ target }) => writer.backUp(target, workspace.find(target)?.view.name),
    'history.restore': async ({ id, ...options }) => prepareRestore(writer, await history.get(id), options),
    'history.resume': async ({ id, direction }) => prepareResume(writer, await history.get(id), direction),
    'history.dismiss': ({ id }) => history.dismiss(id).then(() => engine.reloadStored()),

    'site.compare': ({ devices, port, shownNetworkPorts }, client) => {
      const rows = placeDevices(devices, port);
      const shown = [...shownNetworkPorts, port ?? ''].map(normalPortName);
      const unseen = rows.find(
        ({ target }) => target && isNetworkPort(target.port) && !shown.includes(target.port),
      )?.target;
      if (unseen) throw refuse('site.networkNotShown', { port: unseen.port });
      for (const row of rows) {
        if (row.target) workspace.show(row.target.port);
        const { timeoutMs, pauseMs, overrides } =
          (row.target && workspace.find(row.target)?.view.target) ?? {};
        if (row.target) row.target = { ...row.target, timeoutMs, pauseMs, overrides };
      }
      return siteJob(client, (run) => compareSite(ports, writer, rows, run));
    },
    'site.apply': async ({ reviewIds, acceptDangers }, client) => {
      const outcomes = await siteJob(client, (run) => commitAll(writer, reviewIds, acceptDangers, run));
      return Object.fromEntries(
        Object.entries(outcomes).map(([id, outcome]) => [
          id,
          outcome instanceof Failure ? { kind: outcome.kind, problems: outcome.problems } : outcome,
        ]),
      );
    },
    'site.cancel': (_, client) => client.cancel(SITE_JOB),
  } satisfies Partial<Handlers>;
}
