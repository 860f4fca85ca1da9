import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';
import { benchOnLoopback, useSandbox } from '../support/sandbox.js';

test('a setting is taught at the command line, and an imported one serves a site file', async () => {
  const sandbox = useSandbox();
  const { at, unit } = await benchOnLoopback(sandbox);
  const [pit, target, cli] = [unit('pit-rtd'), at('pit-me', 17), sandbox.cli.bind(sandbox)];
  const { since } = (await cli('teach lineBreakOutput --json', target)).json;
  pit.database[4] |= 0x08;
  expect(
    (await cli(`teach lineBreakOutput --since ${since} --from min --to max --json`, target)).json,
  ).toMatchObject({
    learned: [{ bits: '5.3', virtual: true }],
  });

  cpSync(inProject('tests/fixtures/version-8/learned-site.json'), sandbox.path('site.json'));
  const apply = () => cli('apply --yes', sandbox.path('site.json'), target);
  expect(await apply()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('buswright teach contactType'),
  });
  const library = inProject('tests/fixtures/version-8/range-profiles.json');
  expect((await cli('learned import --json', library)).json.lessons).toBe(
    JSON.parse(readFileSync(library)).lessons.length,
  );
  expect([(await apply()).status, pit.database[4]]).toEqual([0, 0]);
});
