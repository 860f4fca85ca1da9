import { ESLint } from 'eslint';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import typescript from 'typescript-eslint';
import { describe, expect, it, onTestFinished } from 'vitest';
import { KNOWN_TYPES } from '@shared/devices/name-registry';
import { circlesIn, importGraph } from '../../scripts/lib/import-circles.js';
import { inProject, root } from '../../scripts/lib/project.js';

describe("lint keeps a device type's name in its own files", () => {
  const eslint = new ESLint({ cwd: root, overrideConfig: typescript.configs.disableTypeChecked });
  async function isRefused(code, filePath = 'src/renderer/frame/Example.tsx') {
    const [{ messages, fatalErrorCount }] = await eslint.lintText(code, { filePath });
    expect(fatalErrorCount).toBe(0);
    return messages.some(({ ruleId }) => ruleId === 'no-restricted-syntax');
  }

  it.each([
    ...KNOWN_TYPES.map((type) => `if (type === '${type}') act();`),
    "import type { Model } from '@shared/devices/pit-me/live';",
    "export * from '../devices/tr600';",
    "type Module = Extract<Live, { type: 's100-ro8' }>;",
    'const { factory } = DEVICES.tr100m;',
    'const isPitMe = true;',
    'const HIGHEST_PIT_ADDRESS = 32;',
    't(`s100.${code}`);',
    '/^tr600/.test(type);',
    '<Tr600Live />;',
    '<p>TR-100M</p>;',
  ])('refuses %s', async (code) => expect(await isRefused(code)).toBe(true));

  it.each(['const pitch = CAPITAL + rows100 + despite;', '// A TR-100M may answer after 200 ms.'])(
    'allows %s',
    async (code) => expect(await isRefused(code)).toBe(false),
  );

  it.each([
    ['src/main/drivers/tr600/index.ts', false],
    ['src/main/simulator/tr600.ts', false],
    ['src/main/drivers/registry.ts', false],
    ['src/shared/i18n/messages/devices.ts', false],
    ['src/main/services/scan/passes.ts', true],
    ['src/shared/traffic/describe.ts', true],
  ])('in %s, refused: %s', async (file, refused) =>
    expect(await isRefused("export const type = 'tr600';", file)).toBe(refused),
  );
});

describe('import circles', () => {
  function circlesAmong(files) {
    const folder = mkdtempSync(join(tmpdir(), 'buswright-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return circlesIn(importGraph(folder));
  }

  it('the source has none', () => {
    const graph = importGraph(inProject('src'));
    expect(graph.get('main/services/scan/scanner.ts')).toContain('shared/failure.ts');
    expect(circlesIn(graph)).toEqual([]);
  });

  it.each([
    "import { a } from '../a';",
    "import type { A } from '../a';",
    "export type { A } from '@shared/a';",
    "export * from '../a';",
    "type A = import('../a').A;",
    "const load = () => import('../a');",
  ])('finds one that is closed by %s', (line) => {
    const files = {
      'shared/a.ts': "import './b';",
      'shared/b/index.ts': "import './C';",
      'shared/b/C.tsx': line,
    };
    expect(circlesAmong(files)).toEqual([
      'shared/a.ts -> shared/b/index.ts -> shared/b/C.tsx -> shared/a.ts',
    ]);
  });

  it('takes neither a shared import, a package nor a comment for one', () => {
    const files = {
      'a.ts': "import './b'; import './c';",
      'b.ts': "import './c';",
      'c.ts': "import 'a'; // import './a';",
    };
    expect(circlesAmong(files)).toEqual([]);
  });
});
