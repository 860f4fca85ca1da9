import { parseJson } from '@shared/config-file/json';
import { refuse } from '@shared/failure';
import { decodeText } from '../../services/files/decode-text';
import { unwrap, wrap } from '../../services/store/home';
import { PROFILE_LIBRARY } from '../../services/store/pit-me/files';
import type { EngineParts, Handlers } from '../handlers';

/** Room for thousands of profiles. It is parsed in this process, which a larger file would hold up. */
const LARGEST_LIBRARY_BYTES = 1 << 21;

export function pitMeCalls({ files, services: { store, inspector } }: EngineParts) {
  return {
    'profiles.list': () => store.profiles.list(),
    'profiles.save': ({ profile }) => store.profiles.file(profile.id).write(profile),
    'profiles.remove': ({ id }) => store.profiles.file(id).remove(),
    'profiles.export': () =>
      files.deliver('range-profiles.json', async () =>
        wrap(PROFILE_LIBRARY, { profiles: await store.profiles.list() }),
      ),
    'profiles.import': async ({ upload }) => {
      const file = await files.receive(upload, ['json']);
      if (!file) return undefined;
      if (file.bytes.length > LARGEST_LIBRARY_BYTES) throw refuse('store.unreadable', { path: file.name });
      const { profiles } = unwrap(PROFILE_LIBRARY, parseJson(decodeText(file.bytes).text), file.name);
      const held = await store.profiles.list();
      // A profile that is here already is never replaced by an imported one.
      const fresh = profiles.filter(
        (profile) =>
          !held.some(
            ({ id, bytes, virtual }) =>
              id === profile.id || (bytes === profile.bytes && virtual === profile.virtual),
          ),
      );
      for (const profile of fresh) await store.profiles.file(profile.id).write(profile);
      return fresh.length;
    },
    'records.list': ({ unitId }) =>
      unitId === undefined ? store.records.list() : inspector.recordsOf(unitId),
  } satisfies Partial<Handlers>;
}
