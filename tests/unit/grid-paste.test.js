import { asRows } from '@shared/desk/open-site';
import { DEVICES, KNOWN_TYPES } from '@shared/devices/registry';
import { travelsInFiles } from '@shared/devices/setting';
import { LANGUAGES } from '@shared/i18n/text';
import { translatorFor } from '@shared/i18n/translator';
import { describe, expect, test } from 'vitest';
import { cellText, columnKeys, problemOf, specOf, withChanges } from '../../src/renderer/grid/cells';
import { choiceMeant } from '../../src/renderer/grid/choices';
import { blockFromText, textFromCells } from '../../src/renderer/grid/clipboard';
import { paste } from '../../src/renderer/grid/paste';

const en = translatorFor('en');
const PLAN = asRows([
  {
    name: 'T1',
    type: 'tr100m',
    port: 'COM3',
    settings: { address: 1, tripTemperature: 150, password: '007' },
  },
  { name: 'Bearing', type: 'pit-me', port: 'COM3', settings: { address: 2, setpoint1: '82,5' } },
  { name: 'T2', type: 'tr100m', port: 'COM3', settings: { address: 3, tripTemperature: 155 } },
  { name: 'T3', type: 'tr100m', port: 'COM3', settings: { address: 4 } },
]);
const [T1, BEARING, T2, T3] = PLAN;
const KEYS = [
  'name',
  'port',
  'address',
  'type',
  'alarmTemperature',
  'tripTemperature',
  'setpoint1',
  'password',
];

/** Pastes at a row and a column, and gives the changes by the units' names. */
function pasteAt(text, row, key, { plan = PLAN, rows = plan, keys = KEYS, selected } = {}) {
  const start = { row: rows.indexOf(row), column: keys.indexOf(key) };
  const pasted = paste(blockFromText(text), {
    plan,
    rows,
    keys,
    start,
    selected: selected ?? { rows: [row], keys: [key] },
  });
  const misfits = {};
  for (const { kind, cells } of pasted.misfits) misfits[kind] = (misfits[kind] ?? 0) + cells;
  return {
    ...pasted,
    misfits,
    reasons: pasted.misfits.map(({ message }) => en.message(message)),
    set: Object.fromEntries(
      [...pasted.changes].map(([id, entries]) => [plan.find((each) => each.id === id).name, entries]),
    ),
    after: withChanges(plan, pasted.changes),
  };
}

test.each([
  [
    'a\tb\r\nc\td\r\n',
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
  ],
  ['1\n\n3\n\n', [['1'], [''], ['3'], ['']]],
  ['"two\r\nlines"\t"a ""b"" c"\r\n', [['two\nlines', 'a "b" c']]],
  [
    '"Big" pump\t1\n"Small\t2',
    [
      ['"Big" pump', '1'],
      ['"Small', '2'],
    ],
  ],
  ["\ufeff 82,5 \t'=A1", [['82,5', '=A1']]],
  ['\r\n', [['']]],
  ['', []],
])('the clipboard text %j is split into cells', (text, block) => expect(blockFromText(text)).toEqual(block));

describe('a block', () => {
  test('follows the rows and columns as they are shown', () => {
    const { set, counts, misfits } = pasteAt('140\t160\r\n141\t161 °C\r\n', T1, 'alarmTemperature', {
      rows: [T1, T3],
    });
    expect([set, counts.set, misfits]).toEqual([
      {
        T1: { alarmTemperature: 140, tripTemperature: 160 },
        T3: { alarmTemperature: 141, tripTemperature: 161 },
      },
      4,
      {},
    ]);
  });

  test('accounts for every cell, and leaves alone those where it does not fit', () => {
    const { set, counts, misfits, reasons } = pasteAt(
      '150\t\t\tx\n160\t90,5\n\n999\n170\t1',
      T1,
      'tripTemperature',
    );
    expect(set).toStrictEqual({
      T1: { password: undefined },
      Bearing: { setpoint1: 90.5 },
      T2: { tripTemperature: undefined },
    });
    expect([counts, misfits]).toEqual([
      { set: 1, cleared: 2, same: 1 },
      { pastEdge: 3, notApplicable: 1, invalid: 1 },
    ]);
    expect(reasons).toContainEqual(expect.stringMatching(/4.*T3.*999.*50\.\.240/));
  });

  test('sets names and ports, and refuses those that a file could not hold', () => {
    const { after, misfits } = pasteAt(`007\t\n${'x'.repeat(301)}\ttcp://`, T1, 'name');
    expect([after[0], after[1], misfits]).toEqual([
      { ...T1, name: '007', port: undefined },
      BEARING,
      { invalid: 2 },
    ]);
    expect(after[2]).toBe(T2);
  });

  test('leaves out whole a line that states another type', () => {
    const { set, misfits } = pasteAt('A\tCOM4\t1\tТР-100М\nB\tCOM4\t9\ttr100m', T1, 'name');
    expect([set, misfits]).toEqual([{ T1: { name: 'A', port: 'COM4' } }, { otherType: 4 }]);
  });

  test('of names is not taken for headings because the first is a display code', () => {
    expect(pasteAt('Fan\nPump', T2, 'name').set).toEqual({ T2: { name: 'Fan' }, T3: { name: 'Pump' } });
  });
});

test('one value fills the selected cells that can take it, and one row is repeated', () => {
  const selected = { rows: [T1, BEARING, T3], keys: ['alarmTemperature', 'tripTemperature'] };
  const { set, misfits } = pasteAt('150\r\n', T1, 'alarmTemperature', { selected });
  expect([set, misfits]).toEqual([
    { T1: { alarmTemperature: 150 }, T3: { alarmTemperature: 150, tripTemperature: 150 } },
    { notApplicable: 2 },
  ]);
  expect(pasteAt('140\t160', T1, 'alarmTemperature', { selected }).set.T3).toEqual({
    alarmTemperature: 140,
    tripTemperature: 160,
  });
});

describe('a block with headings', () => {
  const label = (key, language) => translatorFor(language).text(specOf(T1, key).label);

  test.each(LANGUAGES)('goes by them in %s, from the focused row down', (language) => {
    const text = `${label('tripTemperature', language)}, °C\tRemark\tALr\ttrP\n160\t\t140\t1\n161\t\t141\n162`;
    const { by, set, misfits } = pasteAt(text, T2, 'port');
    expect([by, set, misfits]).toEqual([
      'headings',
      {
        T2: { tripTemperature: 160, alarmTemperature: 140 },
        T3: { tripTemperature: 161, alarmTemperature: 141 },
      },
      { noColumn: 1, pastEdge: 1 },
    ]);
  });

  test.each(['name', 'alarmTemperature'])('may have one column, pasted at %s', (key) =>
    expect(pasteAt('trP\n160', T3, key).set).toEqual({ T3: { tripTemperature: 160 } }),
  );

  test('that names planned units goes to those, in any order, but not to hidden or unknown ones', () => {
    const text = 'Имя\ttrP\nT3\t163\nT9\t169\nT1\t161\nT2\t162\nT1\t100\n\t170';
    const { by, set, misfits } = pasteAt(text, T1, 'name', { rows: [T1, T3] });
    expect([by, set, misfits]).toEqual([
      'names',
      { T3: { tripTemperature: 163 }, T1: { tripTemperature: 161 } },
      { noUnit: 7 },
    ]);
  });

  test('tells namesakes apart by their addresses, and never guesses', () => {
    const plan = [T1, { ...T2, name: 'T1' }];
    const trips = (text) =>
      pasteAt(text, T1, 'name', { plan }).after.map(({ settings }) => settings.tripTemperature);
    expect([trips('name\taddress\ttrP\nT1\t3\t170'), trips('name\ttrP\nT1\t170')]).toEqual([
      [150, 170],
      [150, 155],
    ]);
  });

  test('may be a whole sheet with its title', () => {
    const { set, misfits } = pasteAt('site.name\tEast\nname\ttype\ttrP\nT3\ttr100m\t170', T1, 'name');
    expect([set, misfits]).toEqual([{ T3: { tripTemperature: 170 } }, { noColumn: 2 }]);
  });
});

describe('no line goes to another unit than it was meant for', () => {
  const rows = [T1, T2, T3];
  const meant = { T1: { tripTemperature: 160 }, T2: { tripTemperature: 170 }, T3: { tripTemperature: 180 } };

  test.each([
    ['Device\ttrP\nT3\t180\nT1\t160\nT2\t170', 'name'],
    ['trP\tUnit\n180\tT3\n160\tT1\n170\tT2', 'name'],
    ['name\ttrP\nТ3\t180\nт 1\t160\nТ2\t170', 'name'],
    ['address\ttrP\n4\t180\n1\t160\n3\t170', 'name'],
    ['T3\t180\nT1\t160\nT2\t170', 'tripTemperature'],
    ['T3\tCOM3\t4\t\t\t180\nT1\tCOM3\t1\t\t\t160\nT2\tCOM3\t3\t\t\t170', 'name'],
  ])('%j, at %s', (text, key) => {
    const { set, misfits } = pasteAt(text, T1, key, { rows });
    expect([set, misfits]).toEqual([meant, {}]);
  });

  test.each([
    ['T max\n160\n170\n180', {}],
    ['trP\n°C\n160\n170\n180', {}],
    ['160\nCabinet 2\n170\n180', { T1: meant.T1 }],
  ])('%j stops at the line that would shift the rest', (text, set) =>
    expect(pasteAt(text, T1, 'tripTemperature', { rows })).toMatchObject({
      after: withChanges(PLAN, new Map(set.T1 ? [[T1.id, set.T1]] : [])),
      misfits: { outOfStep: set.T1 ? 3 : 4 },
    }),
  );

  test.each([
    ['name\ttrP\nT-3\t180\nT-1\t160', 'unmatched'],
    ['Transformer\ttrP\nT-3\t180\nT-1\t160', 'unmatched'],
    ['name\ttrP\nT9\t170', 'unmatched'],
    ['Cabinet\tALr\ttrP\nT9\t160\t170', 'unmatched'],
    ['Tr-2\t120\nTr-1\t121', 'unmatched'],
    ['Tr-2\t120', 'unmatched'],
    ['Node\ttrP\tALr\n4\t180\t140\n1\t160\t140', 'unmatched'],
    ['name\taddress\ttrP\nТр-3\t4\t180\nТр-5\t11\t170', 'unmatched'],
    ['Standby for\tTransformer\ttrP\nT2\tT1\t160\nT1\tT2\t170', 'unmatched'],
    ['ALr\ttrP\n\n140\t160\n141\t170', 'outOfStep'],
    ['ALr\ttrP\n3\t4\n140\t160', 'outOfStep'],
    ['1 секция\n160\n170', 'outOfStep'],
  ])('%j changes nothing, as %s', (text, kind) => {
    const { set, misfits } = pasteAt(text, T1, 'tripTemperature', { rows });
    expect([set, Object.keys(misfits)]).toEqual([{}, [kind]]);
  });

  test('of two lines with one name, the one with its port counts', () => {
    const text = 'name\tport\ttrP\nT1\tCOM4\t190\nT1\tCOM3\t160';
    expect(pasteAt(text, T1, 'name').set).toEqual({ T1: meant.T1 });
  });

  test('a line for a hidden namesake does not go to the one that is shown', () => {
    const other = { ...T2, name: 'T1', port: 'COM4' };
    const pasted = (text) => pasteAt(text, other, 'name', { plan: [T1, other], rows: [other] });
    expect(pasted('name\tport\taddress\ttrP\nT1\tCOM3\t1\t170')).toMatchObject({
      after: [T1, other],
      misfits: { noUnit: 4 },
    });
    expect(pasted('name\ttrP\nT1\t170').after.map(({ settings }) => settings.tripTemperature)).toEqual([
      150, 170,
    ]);
  });

  test('a dash or a wrong number keeps its row, and a column of addresses still renumbers', () => {
    expect(pasteAt('-\n999\n180', T1, 'tripTemperature', { rows }).set).toEqual({ T3: meant.T3 });
    expect(pasteAt('address\n3\n4', T1, 'name', { rows }).set).toEqual({
      T1: { address: 3 },
      T2: { address: 4 },
    });
  });
});

describe('what is copied', () => {
  const samples = (spec) =>
    ({
      number: () => [spec.min, spec.max, spec.min + (spec.step ?? 0.5)],
      choice: () => spec.options.filter(({ readOnly }) => !readOnly).map(({ value }) => value),
      switch: () => [true, false],
      outputs: () => [[], [2], [1, 3]],
      password: () => [],
      bytes: () => [Array(spec.length).fill('0A').join(' ')],
    })[spec.kind]();

  test.each(LANGUAGES)('pastes back, for every setting of every type, in %s', (language) => {
    const names = ['=1+1', '-x', "'=kept", 'a "b"\tc', '"quoted"', '007'];
    const devices = KNOWN_TYPES.flatMap((type) =>
      DEVICES[type].settings
        .filter(travelsInFiles)
        .flatMap((spec) => samples(spec).map((value) => ({ type, settings: { [spec.key]: value } }))),
    );
    const plan = asRows(devices.map((device, index) => ({ ...device, name: names[index % names.length] })));
    const keys = columnKeys(KNOWN_TYPES);
    const text = textFromCells(translatorFor(language), plan, keys);
    const blank = plan.map(({ id, type }) => ({ id, type, settings: {} }));
    const { after, misfits } = pasteAt(text, blank[0], 'name', { plan: blank, keys });
    expect([after, misfits]).toEqual([plan, {}]);
    expect(text).not.toMatch(/^[=-]/m);
  });

  test('never holds a password, and its mask changes none', () => {
    const text = textFromCells(en, [T1], ['password']);
    expect([text, pasteAt(text, T1, 'password')]).toMatchObject([
      '•••\r\n',
      { after: PLAN, misfits: { masked: 1 } },
    ]);
    const wrong = { ...T1, settings: { password: '12345' } };
    expect(
      [
        cellText(en, wrong, 'password'),
        en.message(problemOf(wrong, 'password')),
        ...pasteAt('12345', T1, 'password').reasons,
      ].join(),
    ).not.toContain('12345');
  });
});

test('a choice is typed by any of its spellings, or by a beginning that only it has', () => {
  const meant = (key, typed) => choiceMeant(en, specOf(T1, key), typed);
  expect([
    meant('baud', '96'),
    meant('protocol', 'ascii'),
    meant('ch1Sensor', 'pt100'),
    meant('ch1Enabled', 'да'),
  ]).toEqual(['9600', 'Modbus ASCII', 'Pt100', en('value.on')]);
  expect([meant('ch1Sensor', 'pt1'), meant('baud', ''), meant('tripTemperature', '150')]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('a pasted number that may hold thousands is left out', () =>
  expect(pasteAt('1,200', BEARING, 'setpoint1')).toMatchObject({ set: {}, misfits: { invalid: 1 } }));
