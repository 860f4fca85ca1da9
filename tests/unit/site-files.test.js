import { renderSite } from '@main/services/files/render-site';
import { findClashes } from '@shared/config-file/clashes';
import { compareDetails, compareSites } from '@shared/config-file/compare';
import { SEMICOLONS as SEMICOLON_STYLE } from '@shared/config-file/csv';
import { siteJsonSchema } from '@shared/config-file/json-schema';
import { siteOf } from '@shared/config-file/site';
import { templateSite } from '@shared/config-file/table';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { z } from 'zod';
import { inProject } from '../../scripts/lib/project.js';
import { errorsOf, open } from '../support/sheets.js';

const windows1251 = (text) =>
  Buffer.from(
    [...text].map((char) => (/[А-я]/.test(char) ? char.charCodeAt(0) - 0x350 : char.charCodeAt(0))),
  );

const SITE = siteOf([
  {
    name: 'Трансформатор Т1',
    type: 'tr100m',
    settings: { address: 7, tripTemperature: 150, password: '007' },
  },
  { name: 'Bearing', type: 'pit-me', settings: { address: 17, setpoint1: 82.5 } },
]);
const CLEAN =
  'name,type,address,tripTemperature,setpoint1,password\nТрансформатор Т1,tr100m,7,150,,007\nBearing,pit-me,17,,82.5,\n';
const SEMICOLONS = CLEAN.replaceAll(',', ';').replace('82.5', '82,5');

describe('a file as people save it gives the same site', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'a byte-order mark and CR LF': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`,
      'Windows-1251 with semicolons and decimal commas': windows1251(SEMICOLONS),
      'UTF-16 with tabs': Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
      'UTF-16, big-endian, unmarked': Buffer.from(CLEAN, 'utf16le').swap16(),
      'a sep= line': `sep=;\r\n${SEMICOLONS}`,
      'a title and empty rows': `Substation 4, bay 2;;;\n\n${SEMICOLONS.replace('\nBearing', '\n;;;;;\n\nBearing')};;;;;\n`,
      'any case, and spaces': CLEAN.replace(/^.*/, (line) =>
        line.toUpperCase().replaceAll(',', ' , '),
      ).replace('tr100m', ' TR-100M '),
      'units after numbers, and a quoted decimal comma': CLEAN.replace('150', '150 °С').replace(
        '82.5',
        '"82,5°C"',
      ),
      'Cyrillic types, labels and a display code': CLEAN.replace(
        /^.*/,
        'Назва,Тип,Адрес,trP,"Уставка 1, °C",Пароль',
      )
        .replace('tr100m', 'ТР-100М')
        .replace('pit-me', 'ПИТ-ТС МЕ'),
      'a number in scientific notation': CLEAN.replace('82.5', '8.25E+01'),
      'a password without its zeros': CLEAN.replace('007', '7'),
      "Notepad's JSON": Buffer.from(
        `\ufeff${JSON.stringify(SITE, null, 2).replaceAll('\n', '\r\n')}`,
        'utf16le',
      ),
      "Notepad's JSON in Windows-1251": windows1251(JSON.stringify(SITE)),
    }),
  )('%s', async (_, data) => expect(await open(data)).toEqual(SITE));

  test('a workbook with a cover sheet, a title, and numbers for text', async () => {
    const rows = [
      ['Site'],
      [],
      ['Name', 'Type', 'Address', 'Trip temperature', 'Setpoint 1', 'PAS'],
      ['Трансформатор Т1', 'TR-100M', 7, '150', null, 7],
      ['Bearing', 'PIT ME', 17, null, 82.5, null],
    ];
    expect(
      await open(
        await writeExcelFile([
          { sheet: 'Cover', data: [['Notes']] },
          { sheet: 'Devices', data: rows },
        ]).toBuffer(),
        'site.xlsx',
      ),
    ).toEqual(SITE);
  });

  test('8E1 after a spreadsheet took it for a number', async () => {
    expect(
      (await open('type;format\ntr600;8,00E+01\ntr100m;80')).devices.map(({ settings }) => settings.format),
    ).toEqual(['8E1', '8E1']);
  });
});

describe('writing', () => {
  const names = [
    '=1+1',
    '+7 (495)',
    '-x',
    '@SUM(A1)',
    "'=kept",
    '="x"',
    'a "b", c;\nd',
    '007',
    'x;=1+1;',
    'a,"=b";\'@c',
  ];
  const awkward = siteOf([
    ...names.map((name) => ({
      name,
      type: 's100-ro8',
      port: '=P',
      settings: { fallbackOutputs: [1, 3], presetOutputs: [], format: '8E1', watchdogSeconds: 2.5 },
    })),
    ...templateSite().devices,
    {
      type: 'tr100m',
      notes: 'Hall A;-2 floor,=B1',
      settings: { ch1Offset: -5, password: '000', ch4Enabled: false },
    },
  ]);

  test.each(['json', 'csv', 'xlsx'])('%s reads back whole', async (format) =>
    expect(await open(await renderSite(awkward, format), `site.${format}`)).toEqual(awkward),
  );

  test('CSV with semicolons has decimal commas, and reads back whole', async () => {
    const text = await renderSite(awkward, 'csv', SEMICOLON_STYLE);
    expect(text.toString()).toContain(';2,5;');
    expect(await open(text)).toEqual(awkward);
  });

  test('a name can never become a formula, whichever separator the file is opened with', async () => {
    for (const style of [undefined, SEMICOLON_STYLE])
      expect((await renderSite(awkward, 'csv', style)).toString()).not.toMatch(
        /(^|[,;\t])[" ]*([=+@]|-(?!5[,;]))/m,
      );
    expect(strFromU8(unzipSync(await renderSite(awkward, 'xlsx'))['xl/worksheets/sheet1.xml'])).not.toContain(
      '<f>',
    );
  });
});

describe("a site's details", () => {
  const details = {
    name: '=Підстанція "4", bay 2',
    customer: 'name;type;port;address;baud;trP;PAS;format;protocol;x',
    place: 'Device',
  };
  const detailed = siteOf(SITE.devices, details);

  test.each(['json', 'csv', 'xlsx'])('read back from %s, whatever they say', async (format) =>
    expect(await open(await renderSite(detailed, format), `site.${format}`)).toEqual({
      ...SITE,
      version: 2,
      ...details,
    }),
  );

  test('stand above the header, and never as a formula', async () =>
    expect((await renderSite(detailed, 'csv')).toString()).toMatch(
      /^\ufeffsite\.name,"'=.*\r\nsite\.customer,.*\r\nsite\.place,Device\r\nname,type,/,
    ));

  test('a site with none stays at version 1, and a title is not one', async () => {
    expect(siteOf(SITE.devices, { name: ' ' })).toStrictEqual({
      format: 'buswright',
      version: 1,
      devices: SITE.devices,
    });
    expect(await open(`Site name,A\nCustomer,B\nsite.place,\n${CLEAN}`)).toStrictEqual(SITE);
    expect(await open(`A,,site.customer\n${CLEAN}`)).toEqual(siteOf(SITE.devices, { customer: 'A' }));
    expect(await open(`Title;;\n; Site.Name ;4, east;;\n${SEMICOLONS}`)).toEqual(
      siteOf(SITE.devices, { name: '4, east' }),
    );
  });

  test('are compared, and fit the schema', () => {
    expect(compareDetails(detailed, { ...details, place: undefined })).toEqual([
      { key: 'place', left: 'Device' },
    ]);
    expect(z.fromJSONSchema(siteJsonSchema()).safeParse(detailed).success).toBe(true);
  });

  test.each(['json', 'csv', 'xlsx'])('the stored %s opens whole', async (format) => {
    const read = (ending) => readFileSync(inProject(`tests/fixtures/version-3/site.${ending}`));
    expect(await open(read(format))).toEqual({
      ...JSON.parse(read('json')),
      version: 2,
      customer: 'Обленерго',
    });
  });
});

test.each(['json', 'csv', 'xlsx'])('the stored %s with notes opens whole', async (format) => {
  const read = (ending) => readFileSync(inProject(`tests/fixtures/version-5/site.${ending}`));
  expect(await open(read(format))).toEqual(JSON.parse(read('json')));
});

describe('bad files', () => {
  test('every error at once, with its row, column, value and range', async () => {
    expect(
      await errorsOf(
        'Title\nname,type,trP,colour,setpoint1\nA,tr100m,300,red,\n\nB,toaster,,,\nC,tr100m,150 °F,,5,x\nD,pit-me,,,hot',
      ),
    ).toEqual([
      expect.stringMatching(/^Row 2, column D \(colour\): Unknown column "colour"/),
      expect.stringMatching(/^Row 6, column F: "x" stands in a column with no heading/),
      'Row 3, column C (trP): tripTemperature: 300 is out of range. Allowed: 50..240 °C, step 1.',
      expect.stringMatching(/^Row 5, column B \(type\): "toaster"/),
      expect.stringMatching(/^Row 6, column C \(trP\): tripTemperature: "150 °F"/),
      expect.stringMatching(/^Row 6, column E \(setpoint1\): A TR-100M has no setting/),
      expect.stringMatching(/^Row 7, column E \(setpoint1\): setpoint1: "hot"/),
    ]);
  });

  const json = (devices, more) => JSON.stringify({ format: 'buswright', version: 1, devices, ...more });
  test.each([
    ['a newer version', json([], { version: 6, future: 1 }), 'version 6, from a newer Buswright'],
    ['a detail in version 1', json([], { customer: 'A' }), 'Unknown field "customer"'],
    ['a detail that is no text', json([], { version: 2, place: { toString: 1 } }), '"place" must be text'],
    ['a long detail', json([], { version: 2, name: 'x'.repeat(301) }), 'name is longer than 300'],
    ['a long detail in a sheet', `site.name,${'x'.repeat(301)}\n${CLEAN}`, 'Line 1: site.name is longer'],
    ['a detail twice', `site.name,A\nsite.name,B\n${CLEAN}`, 'Line 2: "site.name" is given twice'],
    [
      'a detail split at its comma',
      `site.place,Kyiv, bay 2\n${CLEAN}`,
      'Line 1: A detail of the site takes two',
    ],
    ['a detail in one cell', `site.place: Kyiv\n${CLEAN}`, 'Line 1: A detail of the site takes two'],
    ["a unit's calibration", json([{ type: 'pit-me', settings: { adcStart: 1 } }]), 'belongs to one unit'],
    ['an action', json([{ type: 'tr100m', settings: { factoryReset: true } }]), 'is an action'],
    ['a setting outside "settings"', json([{ type: 'tr100m', address: 7 }]), 'Unknown field "address"'],
    [
      'a prototype',
      '{"format":"buswright","version":1,"devices":[{"type":"tr100m","settings":{"__proto__":{"address":1}}}]}',
      'no setting "__proto__"',
    ],
    ['a key twice', '{"format":"buswright",\n"version":1,"version":1}', 'Line 2: "version" is given twice'],
    ['a missing comma', '{\n"a":1\n"b":2}', 'Line 3: The file is not valid JSON'],
    ['deep nesting', '['.repeat(100_000), 'more than 16 levels'],
    ['too many devices', json(Array(100_001).fill(0)), 'more than 100000 devices'],
    ['an unquoted decimal comma', 'type,setpoint1,setpoint2\npit-me,82,5,', '"82,5" may be one value'],
    ['an open quote', 'name,type\n"A,tr600\n', 'quotation mark is not closed'],
    ['a column twice', 'type,trP,tripTemperature\ntr100m,150,160', 'repeats an earlier column'],
    ['no type', 'name,type,address\nA,tr600,1\nB,,2', 'Row 3, column B (type): The type is missing'],
    ['notes in version 2', json([{ type: 'tr600', notes: 'A' }], { version: 2 }), 'Unknown field "notes"'],
    ['one bad byte in UTF-8', Buffer.concat([Buffer.from(CLEAN), Buffer.of(0xeb)]), 'Line 4 is not UTF-8'],
    ['nothing', ' \n', 'is empty'],
    ['binary', Buffer.from([0x89, 0x50, 0x4e, 0x47, ...Array(60).fill(200), 0]), 'not text'],
    ['the start of an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'workbook cannot be read'],
    ['another archive', zipSync({ 'a.txt': new Uint8Array(9) }), 'workbook cannot be read'],
    ['too large', Buffer.alloc(65 * 2 ** 20), 'limit of 64 MB'],
  ])('%s', async (_, data, cause) => expect((await errorsOf(data)).join()).toContain(cause));
});

test('addresses clash for certain only on one port, in one family of protocols, at one speed', () => {
  const at = (type, port) => ({ type, port, settings: { address: 1 } });
  const levels = (...devices) => findClashes(devices).map(({ notice }) => notice.level);
  expect([
    levels(at('tr100m', 'com3'), at('pit-me', 'COM3')),
    levels(at('tr100m', 'COM3'), at('s100-ro8', 'COM3')),
    levels(at('tr100m'), at('pit-me')),
  ]).toEqual([['danger'], ['warning'], ['warning']]);
  expect([
    levels(at('tr100m', 'COM3'), at('tr600', 'COM3')),
    levels(at('tr100m', 'COM3'), at('tr100m', 'COM4')),
  ]).toEqual([[], []]);
});

test('files are compared by name, then by place', () => {
  const device = (name, address, more) => ({ name, type: 'tr100m', settings: { address, ...more } });
  expect(
    compareSites(
      [device('A', 1), device(undefined, 2, { relayDelay: 1 }), device('C', 3)],
      [device('B', 2), device('A', 9), device('D', 4)],
    ),
  ).toMatchObject([
    { device: { name: 'A' }, differences: [{ key: 'address', left: 1, right: 9 }] },
    { differences: [{ key: 'relayDelay', left: 1 }] },
    { device: { name: 'C' }, only: 'left' },
    { device: { name: 'D' }, only: 'right' },
  ]);
});

test('the shipped schema is current (npm run docs), and the example site fits it and equals its spreadsheet', async () => {
  const read = (name) => readFileSync(inProject('docs', name));
  expect(JSON.parse(read('site.schema.json'))).toEqual(JSON.parse(JSON.stringify(siteJsonSchema())));
  const schema = z.fromJSONSchema(siteJsonSchema());
  const example = JSON.parse(read('example-site.json'));
  expect([
    schema.safeParse(example).success,
    schema.safeParse(siteOf([{ type: 'tr100m', settings: { tripTemperature: 300 } }])).success,
  ]).toEqual([true, false]);
  expect(await open(read('example-site.csv'))).toEqual(await open(read('example-site.json')));
});
