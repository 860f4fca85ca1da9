import { templateSite } from '@shared/config-file/table';
import { refuse } from '@shared/failure';
import { listAdapters } from '../link/adapters';
import { formatOfName, renderSite } from '../services/files/site-file';
import type { EngineParts, Handlers } from './handlers';

const FRAMES_IN_DIAGNOSTICS = 500;

/** Holds no settings, and traffic only as it is shown, with passwords hidden. */
async function diagnostics(engine: EngineParts): Promise<string> {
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
export function fileCalls(engine: EngineParts) {
  const { files, host } = engine;
  const { store, desk } = engine.services;
  return {
    'preferences.set': ({ preferences }) =>
      store.preferences.update(() => preferences).then(() => engine.reloadStored()),
    'desk.get': () => desk.load().then(() => ({ desk: desk.desk, revision: desk.revision })),
    'desk.edit': ({ tag, edits }) => desk.edit(tag, edits),

    'site.open': (input) => files.openSite(input),
    'site.save': (input) => files.saveSite(input),
    'site.isChangedOnDisk': () => files.isChangedOnDisk(desk.desk.site),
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
