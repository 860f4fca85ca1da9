import { COLUMN_KEYS } from '@shared/config-file/headings';
import { siteOf } from '@shared/config-file/site';
import { unitOf } from '@shared/devices/format-value';
import { DEVICES, findSetting, KNOWN_TYPES } from '@shared/devices/registry';
import { FILE_SCOPES, validateSettings } from '@shared/devices/validate';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encoded, read, workbook } from '../support/sheets.js';

const SEED = 13;
const FORMS = [
  'title',
  'groups',
  'units',
  'numbering',
  'sections',
  'total',
  'signature',
  'dashes',
  'notes',
  'merges',
  'hiddenRow',
  'sideways',
  'cabinets',
  'cover',
  'cables',
  'labels',
  'words',
  'shuffled',
];
const TEXTS = {
  name: ['Name', 'Наименование', 'Назва'],
  type: ['Model', 'Тип', 'Тип приладу'],
  port: ['COM port', 'Порт', 'Порт'],
};
const MODELS = {
  'pit-me': 'ПИТ-ТС МЕ ЦКЛГ.405511.002',
  's100-ro8': 'Модуль S-100-RO8',
  tr100m: 'Реле ТР-100М',
  tr600: 'Ziehl TR 600 RS-485',
};

/** Each puts its cell in the place of an address, and must be refused with its code. */
const FLAWS = {
  'file.errorCell': (isText, container) => (isText || container === 'ods' ? '#N/A' : { t: 'e', v: 0x2a }),
  'file.dateCell': (isText) => !isText && { t: 'n', v: 46054, z: 'm/d/yy' },
  'file.unseenNumber': (isText, container) => container === 'xlsx' && { t: 'n', v: 1, z: ';;;' },
  'value.invalid': (isText) => (isText ? '100%' : { t: 'n', v: 1, z: '0%' }),
};

function valueOf(spec) {
  if (spec.kind === 'switch') return fc.boolean();
  if (spec.kind === 'outputs') return fc.subarray([1, 2, 5, 8]);
  if (spec.kind === 'choice')
    return fc.constantFrom(...spec.options.filter(({ readOnly }) => !readOnly).map(({ value }) => value));
  const step = spec.step ?? 0.5;
  const steps = fc.integer({ min: Math.ceil(spec.min / step), max: Math.floor(spec.max / step) });
  return steps.map((count) => Number((count * step).toFixed(1)) + 0);
}

function settingsOf(type) {
  const specs = DEVICES[type].settings.filter(
    ({ scope, key }) => ['setting', 'line'].includes(scope) && key !== 'address',
  );
  return fc
    .subarray(specs, { maxLength: 4 })
    .chain((some) => fc.record(Object.fromEntries(some.map((spec) => [spec.key, valueOf(spec)]))))
    .filter((settings) => validateSettings(type, settings, FILE_SCOPES).problems.length === 0)
    .map((settings) => ({ type, settings }));
}

const scenario = fc.record({
  devices: fc.array(fc.oneof(...KNOWN_TYPES.map(settingsOf)), { minLength: 1, maxLength: 5 }),
  forms: fc.subarray(FORMS).map((forms) => Object.fromEntries(forms.map((form) => [form, true]))),
  language: fc.nat(2),
  container: fc.constantFrom('xlsx', 'xlsx', 'xls', 'ods', ',', ';', '\t'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'windows-1251', 'cp866'),
  flaw: fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, fc.constantFrom(...Object.keys(FLAWS))),
});

function cellFor(device, key, { forms, language, container }) {
  const value = key in TEXTS || key === 'place' ? device[key] : device.settings[key];
  const spec = findSetting(device.type, key);
  const isText = container.length === 1;
  if (value === undefined) return forms.dashes && spec?.kind !== 'outputs' ? '—' : null;
  if (forms.words && key === 'type') return MODELS[value];
  if (forms.words && key === 'port') return value.replace('COM', 'СОМ ');
  if (Array.isArray(value)) return value.join(', ') || 'none';
  if (typeof value === 'boolean')
    return isText
      ? ['FALSE', 'TRUE', 'ЛОЖЬ', 'ИСТИНА', 'FALSCH', 'WAHR'][language * 2 + Number(value)]
      : value;
  if (spec?.kind === 'choice' && forms.words)
    return spec.options.find((option) => option.value === value).label[language];
  if (spec?.unit === 'percent' && !isText) return { t: 'n', v: value / 100, z: '0.0%' };
  return container === ';' && typeof value === 'number' ? String(value).replace('.', ',') : value;
}

function sheetOf(devices, dress) {
  const { forms, language, container, flaw } = dress;
  const isText = container.length === 1;
  const used = COLUMN_KEYS.filter((key) => devices.some(({ settings }) => key in settings));
  const keys = ['name', 'type', 'port', ...used, ...(forms.notes ? ['place'] : [])];
  if (forms.shuffled) keys.reverse();
  const specOf = (key) => devices.map(({ type }) => findSetting(type, key)).find(Boolean);
  const headingOf = (key) =>
    key === 'place' ? 'Шкаф' : forms.labels ? (TEXTS[key] ?? specOf(key).label)[language] : key;

  const [rows, merges] = [[], []];
  const merge = (top, left, bottom, right) => !isText && merges.push([top, left, bottom, right]);
  const across = (text) => merge(rows.length, 0, rows.push([text]) - 1, keys.length - 1);
  if (forms.title) across('Подстанция 4');
  if (forms.groups) {
    const [top, left] = [rows.length, keys.findIndex(specOf)];
    rows.push(
      keys.map((key, column) => (specOf(key) ? (column === left ? 'Уставки' : null) : headingOf(key))),
    );
    keys.forEach((key, column) => specOf(key) || merge(top, column, top + 1, column));
    if (used.length > 1) merge(top, left, top, left + used.length - 1);
  }
  rows.push(keys.map((key) => (forms.groups && !specOf(key) ? null : headingOf(key))));
  if (forms.units) rows.push(keys.map((key) => (specOf(key) && unitOf(specOf(key))?.[language]) || null));
  if (forms.numbering) rows.push(keys.map((_, column) => column + 1));

  const hiddenRows = [];
  for (const [index, device] of devices.entries()) {
    if (forms.sections && index % 2 === 0) across(`Секция ${index + 1}`);
    const row = keys.map((key) => cellFor(device, key, dress));
    if (index === 0 && flaw) row[keys.indexOf('address')] = FLAWS[flaw](isText, container);
    if (
      forms.merges &&
      index % 2 === 1 &&
      merge(rows.length - 1, keys.indexOf('port'), rows.length, keys.indexOf('port'))
    )
      row[keys.indexOf('port')] = null;
    if (forms.hiddenRow && index === 1) hiddenRows.push(rows.length);
    rows.push(row);
  }
  if (forms.total) rows.push(keys.map((key) => ({ name: 'Итого', address: devices.length })[key] ?? null));
  if (forms.signature) rows.push([], ['Проверил', '________', 'Инженер']);

  const corner = (row, column) => (forms.sideways ? { r: column, c: row } : { r: row, c: column });
  return {
    rows: forms.sideways ? keys.map((_, column) => rows.map((row) => row[column] ?? null)) : rows,
    merges: merges.map(([top, left, bottom, right]) => ({ s: corner(top, left), e: corner(bottom, right) })),
    hiddenRows: forms.sideways ? [] : hiddenRows,
  };
}

function fileOf(devices, dress) {
  const { forms, container, encoding } = dress;
  if (container.length === 1) {
    const quoted = (cell) => (String(cell).includes(container) ? `"${cell}"` : (cell ?? ''));
    const text = sheetOf(devices, dress)
      .rows.map((row) => row.map(quoted).join(container))
      .join('\r\n');
    if (encoding.startsWith('utf')) return Buffer.from(`\ufeff${text}`, encoding);
    const bytes = encoded(text, encoding);
    const hasAllLetters = new TextDecoder(encoding).decode(bytes) === text;
    return hasAllLetters ? bytes : Buffer.from(text);
  }
  const cabinets = forms.cabinets ? [devices.slice(0, 2), devices.slice(2)] : [devices];
  return workbook(
    {
      ...(forms.cover && { Титул: [['Проект 12'], ['Тип', 'Исполнительная'], ['Адрес', 'Киев']] }),
      ...Object.fromEntries(
        cabinets
          .filter(({ length }) => length > 0)
          .map((some, index) => [`Шкаф ${index + 1}`, sheetOf(some, dress)]),
      ),
      ...(forms.cables && {
        Кабели: [
          ['Наименование', 'Тип', 'Куда'],
          ['W1', 'КВВГ', 'TR600'],
        ],
      }),
    },
    container,
  );
}

test('a site, dressed in any mix of forms, reads back the same, or is refused for the flaw that it was given', async () => {
  await fc.assert(
    fc.asyncProperty(scenario, async ({ devices: given, ...dress }) => {
      const flaw =
        dress.flaw && FLAWS[dress.flaw](dress.container.length === 1, dress.container)
          ? dress.flaw
          : undefined;
      const devices = given.map(({ type, settings }, index) => ({
        name: `Трансформатор ${index}`,
        type,
        port: `COM${3 + (index >> 1)}`,
        place: 'Ш-1',
        notes: dress.forms.notes ? 'Шкаф: Ш-1' : undefined,
        settings: { ...settings, address: index + 1 },
      }));
      const { site, errors, codes } = await read(fileOf(devices, { ...dress, flaw }), 'site');
      if (flaw) expect([site, [...new Set(codes)]]).toEqual([undefined, [flaw]]);
      else expect([errors, site]).toEqual([[], siteOf(devices)]);
    }),
    { seed: Number(process.env.BUSWRIGHT_SEED ?? SEED), numRuns: Number(process.env.BUSWRIGHT_RUNS ?? 250) },
  );
});
