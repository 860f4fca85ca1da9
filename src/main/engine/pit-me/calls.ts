import { exportLibrary, importLibrary } from '../../services/store/pit-me/library';
import type { EngineParts, Handlers } from '../handlers';
import { pauseWhileTeaching } from './teaching-pause';

export function pitMeCalls(parts: EngineParts) {
  const { files, workspace } = parts;
  const { store, inspector } = parts.services;
  pauseWhileTeaching(parts, readAgain);

  /** What is on screen was read by the lessons as they were. */
  function readAgain(): void {
    for (const { target } of workspace.view().flatMap(({ devices }) => devices))
      if (target.type === 'pit-me') workspace.refresh(target);
  }

  return {
    'profiles.list': () => store.profiles.list(),
    'profiles.save': ({ profile }) => store.profiles.file(profile.id).write(profile),
    'profiles.remove': ({ id }) => store.profiles.file(id).remove(),
    'profiles.export': () => files.deliver('range-profiles.json', () => exportLibrary(store)),
    'profiles.import': async ({ upload }) => {
      const file = await files.receive(upload, ['json']);
      return file && importLibrary(store, file.bytes, file.name).finally(readAgain);
    },
    'lessons.list': () => store.lessons.list(),
    'lessons.forget': ({ id }) => store.lessons.put(id, undefined).then(readAgain),
    'records.list': ({ unitId }) =>
      unitId === undefined ? store.records.list() : inspector.recordsOf(unitId),
  } satisfies Partial<Handlers>;
}
