import { foldName } from '@shared/devices/spelling';
import { keyOfHeading } from '@shared/config-file/headings';
import { parseValue } from '@shared/devices/parse-value';
import { DEVICES, KNOWN_TYPES } from '@shared/devices/registry';
import { travelsInFiles } from '@shared/devices/setting';
import { factorySettings } from '@shared/devices/validate';
import { messages } from '@shared/i18n/messages';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';
import { rig, tr100m } from '../support/rig.js';

const sources = (folder) =>
  readdirSync(inProject(folder), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => ({ name, text: readFileSync(inProject(folder, name), 'utf8') }));

test.each(KNOWN_TYPES)('the table of %s is sound', (type) => {
  const { settings } = DEVICES[type];
  expect(new Set(settings.map(({ key }) => key)).size).toBe(settings.length);
  for (const spec of settings) {
    if (spec.factory !== undefined)
      expect(parseValue(spec, spec.factory), spec.key).toEqual({ value: spec.factory });
    if (spec.group) expect(spec.help, spec.key).toHaveLength(3);
    for (const heading of travelsInFiles(spec) ? [spec.key, ...spec.label, spec.code ?? spec.key] : [])
      expect(keyOfHeading(heading), heading).toBe(spec.key);
    for (const { value, label, aliases = [], readOnly } of spec.options ?? []) {
      for (const name of readOnly ? [] : [value, ...label, ...aliases])
        expect(parseValue(spec, name).value, `${spec.key}: ${foldName(String(name))}`).toBe(value);
    }
  }
});

test("the TR-100M's factory values agree with the simulator's own copy of the manual", async () => {
  const { read, units } = rig(() => [tr100m(1)]);
  expect((await read(units[0])).settings).toMatchObject({ ...factorySettings('tr100m'), rs485Mode: 'on' });
});

const parameters = (text) => [...new Set(text.match(/\{\{\w+\}\}/g))].sort();
/** Names that are the same in every language. */
const NEEDS_NO_TRANSLATION = /^(JSON|CSV|Excel \(\.xlsx\)|Hex|Mode: \{\{mode\}\}\.)$/;

test('every text exists in English, Russian and Ukrainian, with the same parameters', () => {
  const labels = KNOWN_TYPES.flatMap((type) =>
    DEVICES[type].settings.flatMap(({ key, label, help }) => [[key, label], ...(help ? [[key, help]] : [])]),
  );
  for (const [code, [en, ru, uk]] of [...Object.entries(messages), ...labels]) {
    expect([parameters(ru), parameters(uk)], code).toEqual([parameters(en), parameters(en)]);
    if (NEEDS_NO_TRANSLATION.test(en)) continue;
    expect(
      [/[а-я]/i.test(ru), /[іїєґ]/i.test(ru), /[а-я]/i.test(uk), /[ыэъё]/i.test(uk), /[а-я]{5}/i.test(en)],
      code,
    ).toEqual([true, false, true, false, false]);
  }
});

test('no message is defined twice or left unused', () => {
  const all = sources('src');
  const defined = all
    .filter(({ name }) => /messages/.test(name))
    .flatMap(({ text }) => text.match(/^ {2}'[\w.-]+':/gm) ?? []);
  expect(defined).toHaveLength(Object.keys(messages).length);
  const code = all
    .filter(({ name }) => !/messages/.test(name))
    .map(({ text }) => text)
    .join('\n');
  const families = [...code.matchAll(/`([\w.]+\.)\$\{/g)].map(([, prefix]) => prefix);
  expect(
    Object.keys(messages).filter(
      (key) => !new RegExp(`['"]${key}['"]`).test(code) && !families.some((prefix) => key.startsWith(prefix)),
    ),
  ).toEqual([]);
});

test('no screen has words of its own outside the catalogue', () => {
  const literals = sources('src/renderer').flatMap(({ name, text }) =>
    name.endsWith('.tsx')
      ? (text.match(
          /(?<=<[A-Za-z][^<>]*[^=]>)\s*[A-Z][a-z]{2,}[\w ,.]*(?=\s*<\/)|(?<=(?:label|title|placeholder)=")[A-Z][a-z]{2,}[^"]*/g,
        ) ?? [])
      : [],
  );
  expect(literals.map((text) => text.trim())).toEqual(['Buswright']);
});
