import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { WINDOWS_NODE, windowsNode } from './lib/node-builds.js';
import { NOTICES, runtimePackages, section } from './lib/notices.js';
import { ensureBuilt, inProject, PORTABLE_ZIP, root } from './lib/project.js';

/** What only Electron, a compiler or another system has a use for. */
const LEFT_OUT =
  /^out\/(\.fingerprint|preload\/|main\/desktop\.js|THIRD)|\/prebuilds\/(?!win32-x64\/)|\.(d\.ts|cpp|h|gypi?)$/;

const filesIn = (folder) =>
  readdirSync(inProject(folder), { recursive: true })
    .map((name) => join(folder, name).replaceAll('\\', '/'))
    .filter((name) => !LEFT_OUT.test(name) && statSync(inProject(name)).isFile());

const textOf = (...parts) => readFileSync(inProject(...parts), 'utf8');
const withCrLf = (text) => Buffer.from(text.replace(/\r?\n/g, '\r\n'));
/** An older Notepad knows UTF-8 only by its mark, which cmd.exe would take for a command. */
const forNotepad = (text) => withCrLf(`\ufeff${text}`);

ensureBuilt();
const { zipSync } = await import('fflate');
const { exe, licence } = windowsNode();
const { name, version, type } = JSON.parse(textOf('package.json'));
const app = ['out', ...runtimePackages(root)].flatMap(filesIn);
const files = {
  'buswright.cmd': withCrLf(textOf('resources/portable/buswright.cmd')),
  'README.txt': forNotepad(textOf('resources/portable/README.txt')),
  [NOTICES]: forNotepad(textOf('out', NOTICES) + section(`Node.js ${WINDOWS_NODE.version}`, licence)),
  'app/node.exe': exe,
  'app/start.mjs': Buffer.from(textOf('resources/portable/start.mjs')),
  'app/package.json': Buffer.from(JSON.stringify({ name, version, type })),
  ...Object.fromEntries(app.map((file) => [`app/${file}`, readFileSync(inProject(file))])),
};

mkdirSync(dirname(PORTABLE_ZIP), { recursive: true });
writeFileSync(PORTABLE_ZIP, zipSync({ Buswright: files }));
console.log(PORTABLE_ZIP);
