import { csvStyleOf } from '@shared/config-file/csv';
import { refuse } from '@shared/failure';
import { translatorFor } from '@shared/i18n/translator';
import { listAdapters } from '../link/adapters';
import { formatOfName, renderTemplate } from '../services/files/render-site';
import { VERSIONS } from '../versions';
import type { EngineParts, Handlers } from './handlers';

const FRAMES_IN_DIAGNOSTICS = 500;

/** Holds no settings, and traffic only as it is shown, with passwords hidden. */
async function diagnostics(engine: EngineParts): Promise<string> {
  const { host, ports } = engine.view();
  const report = {
    time: new Date().toISOString(),
    versions: { ...VERSIONS, host },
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
  const { files, siteFiles, host } = engine;
  const { store, desk, fileWorker, setAside } = engine.services;
  return {
    'preferences.set': ({ preferences }) =>
      store.preferences.update(() => preferences).then(() => engine.reloadStored()),
    'desk.get': () => desk.load().then(() => ({ desk: desk.desk, revision: desk.revision })),
    'desk.edit': ({ tag, edits }) => desk.edit(tag, edits),

    'site.open': (input) => siteFiles.open(input),
    'site.tryChoices': (input) => siteFiles.tryChoices(input),
    'site.openAsChosen': (input) => siteFiles.openAsChosen(input),
    'site.save': (input) => siteFiles.save(input),
    'site.isChangedOnDisk': () => siteFiles.isChangedOnDisk(desk.desk.site),
    'site.template': ({ format, language }) =>
      files.deliver(`site-template.${format}`, (name) =>
        renderTemplate(translatorFor(language), formatOfName(name), csvStyleOf(language)),
      ),
    'file.uploadPiece': ({ id, base64 }) => files.addPiece(id, base64),
    'file.save': async ({ name, text, asPdf }) => {
      const { toPdf } = host;
      if (asPdf && !toPdf) throw refuse('report.pdfByPrinting');
      const source = await siteFiles.pathOf(desk.desk.site.recentId);
      return files.deliver(name, () => (asPdf && toPdf ? toPdf(text) : text), { source });
    },
    'recording.toWorkbook': async ({ upload, language }) => {
      const log = await files.receive(upload, ['csv', 'txt']);
      if (!log) return undefined;
      const { bytes, notices } = await fileWorker.logWorkbook(log.name, log.bytes, language);
      const saved = await files.deliver(`${log.name.replace(/\.\w+$/, '')}.xlsx`, () => bytes, {
        source: log.path,
      });
      return saved && { ...saved, notices: [...notices, ...(saved.notices ?? [])] };
    },
    'setAside.dismiss': () => void setAside.take(),
    'diagnostics.save': () => files.deliver('buswright-diagnostics.json', () => diagnostics(engine)),
  } satisfies Partial<Handlers>;
}
