import * as XLSX from '@e965/xlsx';
import { renderTemplate } from '@main/services/files/render-site';
import { findClashes } from '@shared/config-file/clashes';
import { keyOfHeading } from '@shared/config-file/headings';
import { templateSite } from '@shared/config-file/table';
import { parseValue } from '@shared/devices/parse-value';
import { findSetting, findType, KNOWN_TYPES } from '@shared/devices/registry';
import { translatorFor } from '@shared/i18n/translator';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  BARE,
  containing,
  encoded,
  errorsOf,
  expectRead,
  HEADINGS,
  open,
  read,
  relay,
  ROWS,
  sample,
  T1,
  T2,
  workbook,
} from '../support/sheets.js';

function patched(bytes, part, change) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [part]: strToU8(change(strFromU8(parts[part]))) });
}

describe('the samples', () => {
  const noted = (device, number) => ({
    ...device,
    notes: `No.: ${number}; Location: Hall A; Cabinet: C1; spare`,
  });
  test.each([
    ['merged-value.xlsx', [T1, relay('T2', 'COM3', { address: 7, tripTemperature: 150 })]],
    ['percent.xlsx', [{ type: 'pit-me', settings: { address: 17, setpoint1Percent: 75 } }]],
    ['second-sheet-model.xlsx', [T1, T2, relay('T3', 'COM4', { address: 1 })]],
    ['sheet-per-cabinet.xlsx', [T1, T2, relay('T3', 'COM4', T1.settings)]],
    ['hidden-row.xlsx', [T1, T2], ['Hidden rows were read too: 3.']],
    [
      'date-name.xlsx',
      [{ name: '1-Feb', type: 's100-ro8', settings: { address: 3 } }],
      ['C2 has become a date'],
    ],
    ['header-only.csv', [], ['The file has no devices']],
    ['with-cover.xlsx', [T1, T2], ['"Cover" was skipped']],
    ['cover-type.xlsx', [T1, T2], ['"Cover" was skipped']],
    ['hidden-old-sheet.xlsx', [T1, T2], ['"Cabinet 2" was skipped, since it is hidden']],
    ['extra-columns.xlsx', [noted(T1, 1), noted(T2, 2)]],
    ['chart-sheet.xlsx', [BARE]],
    ['two-row-header.xlsx', [relay('T1', 'COM3', { ...T1.settings, alarmTemperature: 140 })]],
    ['units-row.xlsx', [T1, T2], ['no device: 2 (°C)']],
    ['numbering-row.xlsx', [T1, T2], ['no device: 2 (1 | 2']],
    ['totals-row.xlsx', [T1, T2], ['no device: 4 (Total']],
    [
      'dash.xlsx',
      [T1, { name: 'P', type: 'pit-me', port: 'COM3', settings: { address: 17, setpoint1: 80 } }],
    ],
    ['transposed.xlsx', [T1, T2]],
    ['model-heading.csv', [{ ...BARE, name: 'T1' }]],
    ['device-and-type.csv', [{ ...BARE, name: 'T1' }]],
    [
      'wahr.csv',
      [
        {
          ...BARE,
          settings: { address: 1, ch1Enabled: true, ch2Enabled: false, ch3Enabled: true, ch4Enabled: true },
        },
      ],
    ],
    ['site.ods', [T1, T2]],
    ['site.xls', [T1, T2]],
    ['cp1252.csv', [{ ...BARE, name: 'Kühlung Süd' }], ['read as Windows-1252']],
    ['cp866.csv', [{ ...BARE, name: 'Насос 1' }], ['read as cp866']],
    ['far-cell.xlsx', [BARE], ['no device: 20000 (x)']],
    ['unpacks-30mb.xlsx', [BARE]],
  ])('%s is read', (name, devices, notices) => expectRead(sample(name), devices, notices));

  test.each([
    ['error-cell.xlsx', 'D2 shows the error #N/A'],
    ['formula-nocache.xlsx', 'E3 holds a formula with no saved result'],
    ['thousands.csv', '"1,200" is ambiguous'],
    ['models.csv', 'Row 5, column A (type): "TR-100" is not a device type'],
  ])('%s is refused', async (name, cause) =>
    expect(await errorsOf(sample(name))).toEqual(containing([cause])),
  );

  test('com-space.csv has a clash', async () =>
    expect(findClashes((await open(sample('com-space.csv'))).devices)).toMatchObject([
      { notice: { level: 'danger' } },
    ]));
});

describe.each(['xlsx', 'xls', 'ods'])('as LibreOffice saves .%s', (format) => {
  test('results, merges, percentages and what is hidden are seen', () =>
    expectRead(
      sample(`calc-sound.${format}`),
      [
        relay('Т1', 'COM3', { address: 1, tripTemperature: 150, ch1Enabled: true }),
        relay('Т2', 'COM3', { address: 2, tripTemperature: 150, relayDelay: 0, ch1Enabled: false }),
        { name: '1-Feb', type: 'pit-me', port: 'COM3', settings: { address: 17, setpoint1Percent: 75 } },
      ],
      [
        '"Титул" was skipped',
        'no value in G2',
        'rows were read too: 3.',
        'columns were read too: G',
        'A4 has become',
        '"Старый" was skipped',
      ],
    ));

  test('what is struck out, a footnote’s digit, and a number that is not shown are refused', async () =>
    expect(await errorsOf(sample(`calc-looks.${format}`))).toEqual(
      containing([
        'Row 2, column A (name): This device is struck out',
        'E3 is struck out',
        'F4 is struck out, wholly or in part: 48',
        'would be read as 41',
        'F6 shows a blank or a dash, but holds 0',
        'F7 shows a blank or a dash, but holds 0',
        'Row 1, column E (tripTemperature): This heading is struck out',
      ]),
    ));

  test('so is a zero on a sheet that hides zeros', async () =>
    expect(await errorsOf(sample(`calc-no-zeros.${format}`))).toEqual(containing(['F2 shows a blank'])));

  test('other fonts change nothing, a row of unseen zeros is blank, and a failed lookup is told', () =>
    expectRead(
      sample(`calc-looks.${format}`),
      [
        relay('T1', 'COM5', { address: 1, tripTemperature: 150, relayDelay: 0 }),
        relay('T2', 'COM5', { address: 2 }),
      ],
      ['"Struck" has devices', '"Heading" has devices', 'no value in E3, F3', 'note in G2 was left out'],
      { sheets: { Sound: true }, onlyChosenSheets: true },
    ));

  test('errors, dates, times and other units are refused', async () =>
    expect(await errorsOf(sample(`calc-flawed.${format}`))).toEqual(
      containing([
        'E5 shows the error #N/A',
        'G5 shows the error #DIV/0!',
        'C6 shows the error',
        'G6 has become',
        '"150 %"',
        'G7 has become',
        '"150 °F"',
      ]),
    ));
});

test('in an .xls file, struck-out parts are found beyond the first pieces of its texts', async () =>
  expect(await errorsOf(sample('calc-long-texts.xls'))).toEqual(
    containing([
      'B1 is struck out',
      'C43 is struck out, wholly or in part: COM13',
      'F43 is struck out',
      'read as 1501 °C',
    ]),
  ));

test('a hidden value is refused as a setting, and hidden zeros beside a row’s number make no device', async () => {
  const zero = { t: 'n', v: 0, z: '0;-0;;@' };
  const rows = (trip) => [
    ['No.', ...HEADINGS],
    [1, 'T1', 'TR-100M', 'COM3', 1, trip],
    [2, ...Array(5).fill(zero)],
  ];
  await expectRead(workbook({ S: rows(150) }), [{ ...T1, notes: 'No.: 1' }], ['3 (2)']);
  for (const hidden of [
    { t: 's', v: '150', z: ';;;' },
    { t: 'n', v: 0, z: '#" °C"' },
  ])
    expect((await read(workbook({ S: rows(hidden) }))).codes).toEqual(['file.unseenNumber']);
});

describe('cells', () => {
  const withTrip = (cell, bookType) =>
    workbook({ S: [HEADINGS, ['T1', 'TR-100M', 'COM3', 1, cell]] }, bookType);

  test("a formula's zero counts only if a spreadsheet has calculated it", async () => {
    const bytes = workbook({
      S: [
        ['type', 'relayDelay'],
        ['tr100m', { t: 'n', v: 0, f: '2+2' }],
      ],
    });
    const asking = patched(bytes, 'xl/workbook.xml', (xml) =>
      xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/>$&'),
    );
    expect([await errorsOf(bytes), await errorsOf(asking)]).toEqual([[], containing(['B2 holds a formula'])]);
  });

  test('an .ods formula that was never calculated is refused', async () => {
    const bytes = patched(withTrip(150, 'ods'), 'content.xml', (xml) =>
      xml.replace(
        /<table:table-cell[^>]*office:value="150".*?<\/table:table-cell>/,
        '<table:table-cell table:formula="of:=1+1"/>',
      ),
    );
    expect(await errorsOf(bytes)).toEqual(containing(['E2 holds a formula']));
  });

  test('a number that is shown otherwise than it is stored is told, and arithmetic leaves no dust', async () => {
    const cells = [{ t: 'n', v: 82.46, z: '0.0' }, { t: 'n', v: 1200, z: '#,##0.00' }, 0.1 + 0.2];
    const devices = [82.46, 1200, 0.3].map((setpoint1) => ({ type: 'pit-me', settings: { setpoint1 } }));
    const bytes = workbook({ S: [['type', 'setpoint1'], ...cells.map((cell) => ['pit-me', cell])] });
    await expectRead(bytes, devices, ['B2 shows 82.5 but holds 82.46']);
  });

  test.each([
    ['type;setpoint1\npit-me;1,200', 1.2],
    ['type,setpoint1\npit-me,1.200', 1.2],
    ['type;setpoint1\npit-me;1 200', 1200],
    ['type,setpoint1\npit-me,"82,500"', 82.5],
    ['type;setpoint1;setpoint2\npit-me;1.125;20.5', 1.125],
    ['type;setpoint1\npit-me;1.200', undefined],
    ['type;setpoint1;setpoint2\npit-me;1,200;20.5', undefined],
    ['type\tsetpoint1\npit-me\t2,600 °C', undefined],
  ])('%j is %s', async (text, setpoint1) => {
    const { site, codes } = await read(text);
    expect([site?.devices[0].settings.setpoint1, codes]).toEqual([
      setpoint1,
      setpoint1 ? [] : ['value.thousandsOrFraction'],
    ]);
  });

  test('a speed has no fraction', () =>
    expectRead('type;baud\ntr100m;19.200', [{ ...BARE, settings: { baud: 19200 } }]));

  test('a dash among outputs still means none, and says so', () =>
    expectRead(
      'type;fallbackOutputs\ns100-ro8;-\ntr100m;-',
      [
        { type: 's100-ro8', settings: { fallbackOutputs: [] } },
        { ...BARE, settings: {} },
      ],
      ['B2 was read as "no outputs"'],
    ));

  test.each([
    ['an error that went into CSV as a port', 'type;port\ntr100m;#Н/Д', 'B2 shows the error'],
    ['a ditto mark for a port', 'type;port\ntr100m;COM3\ntr100m;-//-', 'B3 says "the same"'],
    ['a ditto mark that quotes a whole row', 'type,port,notes\ntr100m,COM3,"\ntr600,COM4,"\n', 'quot'],
    ['a decimal comma that spills into a remark', 'type,setpoint1,Comment\npit-me,82,5', '82,5'],
    ['a dash beside pluses', 'type;ch1Enabled;ch2Enabled\ntr100m;+;-', 'The dash in C2 may mean "off"'],
  ])('%s is refused', async (_, text, cause) => expect(await errorsOf(text)).toEqual(containing([cause])));

  test('a damaged digit in a workbook is noticed', async () => {
    const stored = Buffer.from(zipSync(unzipSync(withTrip(150)), { level: 0 }));
    stored.write('<v>160', stored.indexOf('<v>150'));
    expect(await errorsOf(stored)).toEqual(containing(['cannot be read']));
  });
});

describe('columns of their own', () => {
  const text = 'Изделие;Address;T max;Colour;Address;\nTR-100M;1;150;red;Bay 2;x';

  test('an unknown one is never dropped unasked', async () =>
    expect((await read(text)).codes).toEqual([
      'file.noHeader',
      'file.unknownColumn',
      'file.unknownColumn',
      'file.unknownColumn',
      'file.columnTwice',
      'file.noHeading',
    ]));

  test('each can be given a meaning, or be ignored', () =>
    expectRead(
      text,
      [{ ...BARE, notes: 'Address: Bay 2', settings: T1.settings }],
      ['Columns not read: D (Colour), F.'],
      {
        columns: {
          изделие: 'type',
          'T max': 'tripTemperature',
          Colour: 'ignore',
          'Address [E]': 'notes',
          '[F]': 'ignore',
        },
      },
    ));

  test.each([
    '№ п/п;Место установки;№ шкафа',
    '№ з/п;Розташування;Шафа',
    'Lfd. Nr.;Einbauort;Schaltschrank',
    '#;Room;Cabinet No.',
  ])('%s are notes', async (headings) => {
    const notes = headings
      .split(';')
      .map((heading, index) => `${heading}: ${index}`)
      .join('; ');
    expect(await open(`type;${headings}\ntr600;0;1;2`)).toMatchObject({ version: 3, devices: [{ notes }] });
  });
});

describe('their words', () => {
  test.each([
    'TR-100',
    'TR-100M-2',
    'TR600 analog',
    'TR1200',
    'аналог TR-100M',
    'S-100-RO4',
    'Ziehl',
    'Реле',
  ])('%s is no type', (name) => expect(findType(name)).toBeUndefined());

  test.each(['com 3', 'СОМ3', 'сом-3', 'COM03', 'COM3:'])('%s is COM3', async (port) =>
    expect((await open(`type;port\ntr600;${port}`)).devices[0].port).toBe('COM3'),
  );

  test.each([
    ['windows-1251', ['Т1', 'Насос №2', 'ЩИТ ВВОДУ', 'Підстанція «Південна»', 'ТП-4 – ввод', 'TР-1 шкаф']],
    ['cp866', ['Т1', 'Насос №2', 'ЩИТ ВВОДА', 'трансформатор', 'котел 150°']],
    ['windows-1252', ['Kühlung Süd', 'Größe', 'Öl – Trafo', 'Réfrigérant à eau', 'Señal', 'Überwachung']],
    ['windows-1250', ['Chłodzenie główne', 'Łożysko', 'Čerpadlo třetí', 'Hűtő', 'Rozdzielnia średnia']],
  ])('%s is told from the others', async (encoding, names) => {
    for (const name of names)
      expect((await open(encoded(`name;type\n${name};tr600`, encoding))).devices[0].name).toBe(name);
  });

  test('a stated encoding wins over the guess, and not over Unicode', async () => {
    const nameIn = async (data) => (await open(data, 'a.csv', { encoding: 'windows-1251' })).devices[0].name;
    expect([await nameIn(sample('cp1252.csv')), await nameIn('name;type\nSüd;tr600')]).toEqual([
      'Kьhlung Sьd',
      'Süd',
    ]);
  });
});

describe('limits', () => {
  test('a long stretch of blank lines keeps the rows under it at their numbers', async () => {
    for (const blank of ['\n', '\r\n', '\r', ';;\r\n'])
      expect(await errorsOf(`name;type\n${blank.repeat(500_000)};TR-100`)).toEqual(
        containing(['Row 500002, column B']),
      );
  });

  test('a merge as large as the sheet costs no more than its cells', () =>
    expectRead(
      patched(workbook({ S: ROWS, Cover: [['Title']] }), 'xl/worksheets/sheet2.xml', (xml) =>
        xml.replace('</sheetData>', '$&<mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>'),
      ),
      [T1, T2],
      ['"Cover"'],
    ));

  test('too many devices are refused before they are checked', async () => {
    const rows = '<row><c><v>1</v></c></row>'.repeat(200_000);
    const sheet = patched(workbook({ S: ROWS }), 'xl/worksheets/sheet1.xml', (xml) =>
      xml.replace('</sheetData>', `${rows}$&`),
    );
    for (const data of [`type\n${'tr600\n'.repeat(100_001)}`, sheet])
      expect((await read(data)).codes).toEqual(['file.tooManyDevices']);
  });
});

describe.each(['en', 'ru', 'uk'])('the template in %s', (language) => {
  const made = renderTemplate(translatorFor(language), 'xlsx');

  test('reads back with no notice', async () => {
    const examples = templateSite().devices.map((device) => ({ ...device, name: expect.any(String) }));
    await expectRead(await made, examples);
  });

  test('offers only values that are accepted, within the ranges that are', async () => {
    const bytes = await made;
    const { Sheets, SheetNames } = XLSX.read(bytes);
    const checked = KNOWN_TYPES.flatMap((type, index) => {
      const xml = strFromU8(unzipSync(bytes)[`xl/worksheets/sheet${index + 1}.xml`]);
      const rules = xml.matchAll(
        /type="(\w+)"[^>]*sqref="([A-Z]+)2:[^>]*><formula1>(.*?)<\/formula1>(?:<formula2>(.*?)<)?/g,
      );
      return [...rules].map(([, kind, column, first, second]) => {
        const key = keyOfHeading(Sheets[SheetNames[index]][`${column}1`].v);
        const spec = findSetting(type, key);
        if (kind !== 'list') return expect([Number(first), Number(second)]).toEqual([spec.min, spec.max]);
        const [offered] = XLSX.utils.sheet_to_json(Sheets[SheetNames.at(-1)], {
          header: 1,
          range: first.replace(/.*!|\$/g, ''),
        });
        const allowed =
          spec?.options?.filter(({ readOnly }) => !readOnly).map(({ value }) => value) ??
          (spec ? [true, false] : [type]);
        return expect(offered.map((text) => (spec ? parseValue(spec, text).value : findType(text)))).toEqual(
          allowed,
        );
      });
    });
    expect(checked.length).toBeGreaterThan(100);
  });
});
