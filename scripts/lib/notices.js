import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export const NOTICES = 'THIRD-PARTY-NOTICES.txt';
/** Vite writes one beside each bundle, and names in it each package that went into that bundle. */
const BUNDLED = ['out/main/licenses.json', 'out/renderer/licenses.json'];

const HEADING = [
  'Buswright contains the following works of others, each under the licence that follows its name.',
  'Buswright содержит перечисленные ниже сторонние компоненты; лицензия каждого приведена после его названия.',
  'Buswright містить наведені нижче сторонні компоненти; ліцензію кожного подано після його назви.',
].join('\n');

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** The folders of the packages that are shipped as they are, not bundled. */
export const runtimePackages = (root) =>
  Object.entries(readJson(join(root, 'package-lock.json')).packages).flatMap(([folder, { dev }]) =>
    folder && !dev && existsSync(join(root, folder)) ? [folder] : [],
  );

function noticeOf(folder) {
  const { name, version, license } = readJson(join(folder, 'package.json'));
  const file = readdirSync(folder).find((each) => /^(licen[cs]e|copying)/i.test(each));
  return { name, version, identifier: license, text: file && readFileSync(join(folder, file), 'utf8') };
}

export const section = (title, text) => `${'='.repeat(80)}\n${title}\n\n${text.trim()}\n\n`;

/** The text of the notices for a fresh build, whose lists it uses up. */
export function collectNotices(root) {
  const bundled = BUNDLED.flatMap((list) => readJson(join(root, list)));
  for (const list of BUNDLED) rmSync(join(root, list));
  const all = [...bundled, ...runtimePackages(root).map((folder) => noticeOf(join(root, folder)))];
  const sections = new Map(
    all.map(({ name, version, identifier, text = '' }) => [
      `${name} ${version}`,
      section(`${name} ${version} (${identifier})`, text),
    ]),
  );
  return `${HEADING}\n\n${[...sections.values()].sort().join('')}`;
}
