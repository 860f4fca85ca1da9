import { prepareRestore, prepareResume } from '../services/history/restore';
import type { EngineParts, Handlers } from './handlers';

/** Reviews, writes and their history. */
export function writeCalls(engine: EngineParts) {
  const { services } = engine;
  const { writer, history } = services;
  return {
    'write.prepare': (intention) => writer.prepare(intention),
    'write.commit': ({ id, acceptDangers }) => writer.commit(id, acceptDangers),
    'history.list': ({ unitId, limit }) =>
      history.list(limit, (entry) => unitId === undefined || entry.unitId === unitId),
    'history.backUp': ({ target }) => writer.backUp(target),
    'history.restore': async ({ id, ...options }) => prepareRestore(services, await history.get(id), options),
    'history.resume': async ({ id, direction }) => prepareResume(services, await history.get(id), direction),
    'history.dismiss': ({ id }) => history.dismiss(id).then(() => engine.reloadStored()),
  } satisfies Partial<Handlers>;
}
