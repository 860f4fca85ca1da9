import { parseJson } from '@shared/config-file/json';
import { templateSite } from '@shared/config-file/table';
import { refuse } from '@shared/failure';
import { listAdapters } from '../link/adapters';
import { decodeText } from '../services/files/decode-text';
import { formatOfName, renderSite } from '../services/files/site-file';
import { unwrap, wrap } from '../services/store/home';
import { PROFILE_LIBRARY } from '../services/store/store';
import type { Engine } from './engine';
import type { Handlers } from './handlers';

const FRAMES_IN_DIAGNOSTICS = 500;

/** Holds no settings, and traffic only as it is shown, with passwords hidden. */
async function diagnostics(engine: Engine): Promise<string> {
  const { host, version, ports } = engine.view();
  const { node, electron, chrome } = process.versions;
  const report = {
    time: new Date().toISOString(),
    versions: {
      buswright: version,
      host,
      node,
      electron,
      chrome,
      system: `${process.platform} ${process.arch}`,
    },
    adapters: await listAdapters().catch(String),
    ports: engine.services.ports.open.map(({ name, health, traffic }) => ({
      name,
      devices: ports
        .find((port) => port.name === name)
        ?.devices.map(({ target, identity, problem }) => ({ target, identity, problem })),
      health: health.report(),
      traffic: traffic
        .since()
        .slice(-FRAMES_IN_DIAGNOSTICS)
        .map(({ time, kind, hex }) => `${new Date(time).toISOString()} ${kind} ${hex}`),
    })),
  };
  return `${JSON.stringify(report, null, 1)}\n`;
}

/** What is stored for the user, and what they open and save. */
export function fileCalls(engine: Engine) {
  const { files, host } = engine;
  const { store } = engine.services;
  return {
    'preferences.set': ({ preferences }) =>
      store.preferences.update(() => preferences).then(() => engine.reloadStored()),
    'drafts.get': async () =>
      (await store.drafts.settled().then(() => store.drafts.read())) ?? { devices: {} },
    'drafts.set': ({ drafts }) => store.drafts.update(() => drafts).then(() => undefined),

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
    'records.list': () => store.records.list(),
    'records.save': ({ record }) => store.records.file(record.id).write(record),

    'site.open': (input) => files.openSite(input),
    'site.save': (input) => files.saveSite(input),
    'site.template': ({ format }) =>
      files.deliver(`site-template.${format}`, (name) => renderSite(templateSite(), formatOfName(name))),
    'file.save': ({ name, text, asPdf }) => {
      const { toPdf } = host;
      if (asPdf && !toPdf) throw refuse('report.pdfByPrinting');
      return files.deliver(name, () => (asPdf && toPdf ? toPdf(text) : text));
    },
    'diagnostics.save': () => files.deliver('buswright-diagnostics.json', () => diagnostics(engine)),
  } satisfies Partial<Handlers>;
}
