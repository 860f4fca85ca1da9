import { isSameFile, writeUserFile } from '@main/services/files/write-file';
import { chmodSync, existsSync, readFileSync, readlinkSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codeOf } from '../support/rig.js';
import { useSandbox } from '../support/sandbox.js';

function plan() {
  const sandbox = useSandbox();
  const path = sandbox.path('plan.csv');
  writeFileSync(path, 'filled');
  return { sandbox, path, home: sandbox.home, text: (file = path) => readFileSync(file, 'utf8') };
}

test('each file that is replaced is kept, unless nothing changes', async () => {
  const { path, home, text } = plan();
  const kept = [];
  for (const data of ['one', 'two', 'two']) kept.push(...(await writeUserFile(path, data, home)));
  expect([text(), ...kept.map(({ params }) => text(params.keptAs))]).toEqual(['two', 'filled', 'one']);
});

test('a file stays as it is if it is read-only, or if no copy can be kept', async () => {
  const { path, home, text } = plan();
  const withoutHome = await codeOf(writeUserFile(path, 'new', path));
  chmodSync(path, 0o444);
  expect([withoutHome, await codeOf(writeUserFile(path, 'new', home)), text(), existsSync(home)]).toEqual([
    'file.cannotKeep',
    'file.readOnly',
    'filled',
    false,
  ]);
});

test.skipIf(process.platform === 'win32')('a link is its file, and stays a link', async () => {
  const { sandbox, path, home, text } = plan();
  const link = sandbox.path('link.csv');
  symlinkSync(path, link);
  const [{ params }] = await writeUserFile(link, 'new', home);
  expect([await isSameFile(link, path), readlinkSync(link), text(), text(params.keptAs)]).toEqual([
    true,
    path,
    'new',
    'filled',
  ]);
});
