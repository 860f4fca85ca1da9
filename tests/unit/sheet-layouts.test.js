import { describe, expect, test } from 'vitest';
import {
  BARE,
  containing,
  csv,
  errorsOf,
  expectRead,
  HEADINGS,
  read,
  ROWS,
  T1,
  T2,
  workbook,
} from '../support/sheets.js';

const [, first, second] = ROWS;

describe('layouts', () => {
  test('sections, totals and signatures are skipped and named', () =>
    expectRead(
      workbook({
        S: {
          rows: [
            ['Substation 4'],
            HEADINGS,
            ['TR-100M'],
            first,
            ['Шкаф 2'],
            second,
            ['Итого:', null, null, 2],
            ['Проверил', 'Иванов', null, '______'],
          ],
          merges: ['A3:E3'],
        },
      }),
      [T1, T2],
      ['1 (Substation 4), 3 (TR-100M), 5 (Шкаф 2), 7 (Итого: | 2), 8 (Проверил'],
    ));

  test('a second table has its own columns', () =>
    expectRead(
      csv([
        HEADINGS,
        first,
        [],
        ['Address', 'Trip, °C', 'Model', 'Tag', 'COM port'],
        [7, 160, 'TR-100M', 'T2', 'COM3'],
      ]),
      [T1, T2],
    ));

  test('headings of two rows are read together, with or without merges', async () => {
    const rows = [
      ['Type', 'Channel 1', '', 'Channel 2', '', 'Hysteresis', ''],
      ['', 'Sensor', 'Offset', 'Sensor', 'Offset', 'Alarm', 'Trip'],
      ['tr100m', 'PTC', 1, 'Pt100', -2, 60, 70],
    ];
    const settings = {
      ch1Sensor: 'PTC',
      ch1Offset: 1,
      ch2Sensor: 'Pt100',
      ch2Offset: -2,
      alarmHysteresis: 60,
      tripHysteresis: 70,
    };
    await expectRead(csv(rows), [{ ...BARE, settings }]);
    await expectRead(workbook({ S: { rows, merges: ['A1:A2', 'B1:C1', 'D1:E1', 'F1:G1'] } }), [
      { ...BARE, settings },
    ]);
  });

  test('a column that is merged over two in every row is one', () =>
    expectRead(
      workbook({
        S: {
          rows: [
            ['name', null, 'type', 'address'],
            ['T1', null, 'tr100m', 1],
          ],
          merges: ['A1:B1', 'A2:B2'],
        },
      }),
      [{ ...BARE, name: 'T1' }],
    ));

  test('devices side by side may have a title, a corner and units', () =>
    expectRead(
      csv([
        ['Settings map'],
        ['Parameter', 'Unit', 'T1', 'T2'],
        ['Model', '', 'TR-100M', 'TR-100M'],
        ['Port', '', 'COM3', 'COM3'],
        ['Address', '', 1, 7],
        ['Trip temperature', '°C', 150, 160],
      ]),
      [T1, T2],
      ['Columns skipped, since they hold no device: B', 'Rows not read: 1 (Settings map)'],
    ));

  const others = {
    Cables: [
      ['Name', 'Type', 'From', 'To'],
      ['W1', 'КВВГ 4x1.5', 'COM3', 'TR-100M'],
    ],
    Bill: [
      ['Наименование', 'Тип', 'Кол-во'],
      ['Реле', 'TR-100M', 2],
    ],
    People: [
      ['Name', 'Address'],
      ['Dispatcher', 'Bay 2'],
    ],
  };
  test('a cable list, a bill of materials and an address book are no devices', () =>
    expectRead(workbook({ ...others, Site: ROWS }), [T1, T2], Object.keys(others)));

  test('a sheet may be chosen, a hidden one too, and may be named after its type', async () => {
    const bytes = workbook({
      A: ROWS,
      'ТР-100М': {
        rows: [['Address'], [1]].map((row, index) => [index ? 'T1' : 'Name', ...row]),
        hidden: true,
      },
    });
    await expectRead(
      bytes,
      [{ ...BARE, name: 'T1' }],
      ['"A" has devices, and was skipped', 'though it is hidden'],
      { sheets: { 'ТР-100М': true }, onlyChosenSheets: true },
    );
  });

  test.each([
    [
      'a device above the headings',
      csv([first, HEADINGS, second]),
      'Row 1, column B: This device stands before',
    ],
    [
      'a row of other units',
      csv([HEADINGS, ['', '', '', '', '°F'], first]),
      '"°F" is not this setting’s unit',
    ],
    [
      'a sheet of devices with no types',
      workbook({
        A: ROWS,
        B: [
          ['name', 'address'],
          ['T3', 3],
        ],
      }),
      ['Sheet "B": No row of headings with a "type"', '--sheet'],
    ],
    [
      'a sheet whose types are all misspelt',
      workbook({ A: ROWS, B: [HEADINGS, ['T3', 'TR-1OO', null, 3]] }),
      ['"TR-1OO" is not a device type', '--sheet'],
    ],
    ['a device with only a name and a port', csv([HEADINGS, ['T3', '', 'COM3']]), 'The type is missing'],
    [
      "a fan's switching off",
      csv([
        ['Тип', 'Адрес', 'Вентилятор', ''],
        ['', '', 'Режим охлаждения', 'Отключение'],
        ['tr100m', 1, 'off', 110],
      ]),
      'Unknown column "Вентилятор Отключение"',
    ],
    ['two types that disagree', 'Device;Type\nTR600;TR-100M', 'repeats an earlier column'],
    [
      'a device over two rows',
      workbook({
        S: { rows: [HEADINGS, first, [null, null, null, null, 160]], merges: ['A2:A3', 'B2:B3', 'D2:D3'] },
      }),
      'Give each device one line',
    ],
  ])('%s is refused', async (_, data, cause) =>
    expect(await errorsOf(data)).toEqual(containing([cause].flat())),
  );
});

describe('figures to compare with are no device', () => {
  test.each([
    'Заводская уставка',
    'По умолчанию',
    'Factory',
    'Min.',
    'Max',
    'Кол-во',
    'Average',
    'Werkseinstellung',
    'Зав. уст.',
    'Recommended',
  ])('%s', async (name) => {
    const plain = [{ ...T1, port: undefined }];
    const rows = [
      ['Name', 'Address', 'Trip'],
      [name, 1, 155],
      ['T1', 1, 150],
    ];
    await expectRead(workbook({ 'TR-100M': rows }), plain, [`no device: 2 (${name}`]);
    await expectRead(
      workbook({ S: { rows: [HEADINGS, first, [name, null, null, 1, 155]], merges: ['B2:B3'] } }),
      [T1],
      [`no device: 3 (${name}`],
    );
    await expectRead(
      csv([
        ['Parameter', name, 'T1'],
        ['Type', 'TR-100M', 'TR-100M'],
        ['Address', 1, 1],
        ['Trip', 155, 150],
      ]),
      plain,
      ['no device: B'],
    );
  });

  test('a device may still be called so', async () => {
    await expectRead(csv([HEADINGS, first.with(0, 'Max')]), [{ ...T1, name: 'Max' }]);
    await expectRead(
      workbook({
        'TR-100M': [
          ['Name', 'Address'],
          ['Factory pump', 1],
        ],
      }),
      [{ ...BARE, name: 'Factory pump' }],
    );
  });

  test.each(['Werkstatt', 'Factory', 'Заводская', 'Средний'])(
    'a sheet or a device may be called %s',
    (name) =>
      expectRead(
        workbook({
          [name]: [
            ['Type', 'Address'],
            ['TR-100M', 1],
          ],
          'TR-100M': [
            ['Name', 'Address'],
            [name, 8],
          ],
        }),
        [BARE, { ...BARE, name, settings: { address: 8 } }],
      ),
  );

  test('a port of its own makes a device of what one such word names', () =>
    expectRead(workbook({ Limits: ROWS.slice(0, 2), 'TR-100M': [HEADINGS, ['Max', null, 'COM3', 7, 160]] }), [
      T1,
      { ...T2, name: 'Max' },
    ]));

  test('a factory column may repeat the port too', () =>
    expectRead(
      workbook({
        'TR-100M': [
          ['Параметр', 'Зав. уст.', 'T1'],
          ['Порт', 'COM3', 'COM3'],
          ['Адрес', 1, 1],
          ['Trip', 155, 150],
        ],
      }),
      [T1],
      ['no device: B'],
    ));

  test('under any other word, the missing address gives them away', async () =>
    expect(
      (
        await read(
          workbook({
            'TR-100M': [
              ['Name', 'Address', 'Trip'],
              ['As delivered', null, 155],
              ['T1', 1, 150],
            ],
          }),
        )
      ).codes,
    ).toEqual(['file.noTypeNorAddress']));
});

describe('a skipped line that speaks of the devices', () => {
  const sideways = (...rest) => csv([['Type', 'TR-100M'], ['Address', 1], ...rest]);

  test.each([
    ['another heading', [HEADINGS, first, ['Fans', '', '', '', 'Alarm'], second], 'file.headedAnew'],
    ['an unknown heading', [HEADINGS, first, ['Fans', '', '', '', 'Порог Б'], second], 'file.headedAnew'],
    ['a section of another quantity', [HEADINGS, first, ['Hysteresis'], second], 'file.headedAnew'],
    ['a setting in two cells', [['Alarm temperature', 140], ...ROWS], 'file.statedApart'],
    ['a setting in one cell', [['Предупреждение: 140 °C'], ...ROWS], 'file.statedApart'],
    [
      'a setting in a sentence',
      [['All units: alarm temperature 120 °C, please'], ...ROWS],
      'file.statedApart',
    ],
    [
      'a setting that one device lacks',
      [['Trip: 120'], HEADINGS, first.slice(0, 4), second],
      'file.statedApart',
    ],
    ['a setting in a footnote', [...ROWS, ['Fan mode = off']], 'file.statedApart'],
    ['a title in Fahrenheit', [['All temperatures in °F'], ...ROWS], 'file.wrongUnit'],
    ['a footnote in Fahrenheit', [...ROWS, ['* degrees Fahrenheit']], 'file.wrongUnit'],
    [
      'a misspelt type over more headings',
      [HEADINGS, ['T3', 'TR-1OO', '', 3], HEADINGS, first],
      'file.unknownType',
    ],
    [
      'a second table beside the first',
      [
        [...HEADINGS, '', ...HEADINGS],
        [...first, '', ...second],
      ],
      'file.tablesSideBySide',
    ],
  ])('%s is refused', async (_, rows, code) => expect((await read(csv(rows))).codes).toEqual([code]));

  test('a port or a speed over the table is told, and a drawing’s frame is skipped', () =>
    expectRead(
      csv([['Baud rate', 19200], ['150 °C is 302 °F'], ...ROWS, ['', '', 'Лист', 1, 2]]),
      [T1, T2],
      ['no device: 1 (Baud', 'applied to none'],
    ));

  test.each(['Fan 2', 'Trip temperatures were converted from °F', 'Trip: 150', 'Setpoint 1: 80'])(
    '%s is only a title',
    (title) => expectRead(csv([[title], ...ROWS]), [T1, T2], ['no device: 1']),
  );

  test('a section heads the rows under it, where devices stand side by side', async () => {
    const sections = [
      ['Thresholds'],
      ['Trip', 150],
      ['Hysteresis'],
      ['Trip', 10],
      ['Channel 2'],
      ['Sensor', 'PTC'],
    ];
    const settings = { address: 1, tripTemperature: 150, tripHysteresis: 10, ch2Sensor: 'PTC' };
    await expectRead(sideways(...sections), [{ ...BARE, settings }], ['Rows not read']);
    const merged = {
      rows: [['Type', 'TR-100M'], ['Address', 1], ...sections],
      merges: ['A3:B3', 'A5:B5', 'A7:B7'],
    };
    await expectRead(workbook({ S: merged }), [{ ...BARE, settings }], ['Rows not read']);
    expect(await errorsOf(sideways(['Reset temperature'], ['Trip', 140]))).toEqual(
      containing(['Unknown column "Reset temperature Trip"']),
    );
    expect((await read(sideways(['Factory settings'], ['Alarm temperature', 145]))).codes).toEqual([
      'file.unknownColumn',
    ]);
    expect((await read(`All in °F\n${sideways(['Trip', 150])}`)).codes).toEqual(['file.wrongUnit']);
  });
});

describe('a sheet beside the devices', () => {
  const failed = { t: 'e', v: 0x2a };

  test.each([
    [
      'Lists',
      [
        ['Type', 'Baud', 'Port'],
        ['TR-100M', 9600, 'COM1'],
        ['TR600', 19200, 'COM2'],
      ],
    ],
    [
      'Factory defaults',
      [
        ['Type', 'Address', 'Trip'],
        ['TR-100M', 1, 155],
      ],
    ],
    [
      'Equipment',
      [
        ['Name', 'Type'],
        ['T1', 'TR-100M'],
        ['QF1', 'ВА47-29'],
      ],
    ],
    [
      'Cover',
      [
        ['Name', 'Substation 4'],
        ['Model', 'TR-100M'],
        ['Address', '5 Main St'],
      ],
    ],
    [
      'Remarks',
      [
        ['address', 'comment'],
        [1, 'replaced in May'],
      ],
    ],
    [
      'Wiring',
      [
        ['Name', 'From', 'To', 'Address'],
        ['W1', 'PLC', 'TR-100M', 1],
      ],
    ],
    [
      'Map',
      [
        ['Address', 'Name', 'Type'],
        [100, 'Alarm', 'uint16'],
      ],
    ],
    [
      'Contents',
      [
        ['№', 'Раздел', 'Лист'],
        [1, 'ТР-100М', 2],
      ],
    ],
    [
      'Parts',
      [
        ['Item', 'Pcs'],
        ['TR-100M', 2],
      ],
    ],
    ['Changes', [[1, 'TR-100M', 'replaced in March']]],
    [
      'Index',
      [
        ['Address', 'Name'],
        [7, 'T2'],
      ],
    ],
    [
      'Readings',
      [
        ['Date', 'Trip', 'Alarm'],
        ['2025-01-01', 0, 1],
      ],
    ],
  ])('%s is skipped', (name, rows) =>
    expectRead(workbook({ [name]: rows, S: ROWS }), [T1, T2], [`"${name}" was skipped`]),
  );

  test.each([
    ['only errors', [HEADINGS, HEADINGS.map(() => failed)]],
    [
      'errors for its types',
      [
        ['name', 'type'],
        [failed, failed],
      ],
    ],
    ['no headings', [['T3', 'TR-100M', 'COM4', 3, 150]]],
    [
      'unknown headings',
      [
        ['Что', 'Изделие', 'Где'],
        ['T3', 'TR-100M', 3],
      ],
    ],
    [
      'an unknown heading over types side by side',
      [
        ['Изделие', 'TR-100M', 'TR-100M'],
        ['Порт', 'COM4', 'COM4'],
        ['Адрес', 3, 4],
      ],
    ],
    [
      'an unknown address',
      [
        ['Шкаф', 'Тип', 'Адр. в сети'],
        ['Ш2', 'ТР-100М', 8],
      ],
    ],
    [
      'a quantity too',
      [
        ['Имя', 'Тип', 'Кол.', 'Т откл.'],
        ['T3', 'ТР-100М', 1, 140],
      ],
    ],
    [
      'a cable too',
      [
        ['Name', 'Type', 'Address', 'Cable'],
        ['T3', 'TR100', 8, 'W1'],
      ],
    ],
    [
      'one device down the sheet',
      [
        ['Name', 'T3'],
        ['Type', 'TR-100M'],
        ['Bus no', 8],
      ],
    ],
    [
      'a type only in its name',
      [
        ['Name', 'Bus no'],
        ['T3', 8],
      ],
    ],
  ])('with %s is refused', async (_, rows) => {
    const bytes = workbook({ S: ROWS, 'TR600 hall': rows });
    expect((await read(bytes)).codes.at(-1)).toBe('file.sheetInDoubt');
    await expectRead(bytes, [T1, T2], ['"TR600 hall"'], { sheets: { 'TR600 hall': false } });
  });
});

test('addresses that a row of units calls hexadecimal are not read as decimal', async () =>
  expect((await read('type;address\n;hex\ntr100m;11')).codes).toEqual(['file.wrongUnit']));
