import type { SiteDevice } from '@shared/config-file/site';
import { COLUMN_KEYS } from '@shared/config-file/headings';
import { cellOf, templateSite } from '@shared/config-file/table';
import { describeAllowed, formatValue, unitOf } from '@shared/devices/format-value';
import { DEVICES, findSetting, type KnownType } from '@shared/devices/registry';
import { travelsInFiles, type SettingSpec, type SettingValue } from '@shared/devices/setting';
import type { Translator } from '@shared/i18n/translator';
import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import writeExcelFile, { type Feature, type Row } from 'write-excel-file/node';
import {
  getOpeningTagMarkup,
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
  sanitizeTextContent,
} from 'write-excel-file/utility';
import { lettersOf } from './sheet';

const ROWS_PREPARED = 200;
const HELP_LINES = ['rows', 'example', 'blank', 'port', 'columns', 'check'] as const;

/** The help page lists each setting's choices from this column on, and the drop-downs take them from there. */
const FIRST_CHOICE_COLUMN = 4;
const HELP_WIDTHS = [34, 36, 20, 56];

const HEADING = { fontWeight: 'bold', backgroundColor: '#DDE6F0', wrap: true, alignVertical: 'top' } as const;

const text = (value: string, style: object = {}) => ({ value, type: String, format: '@', ...style });

const specsOf = (type: KnownType) =>
  COLUMN_KEYS.flatMap((key) => findSetting(type, key) ?? []).filter(
    (spec) => travelsInFiles(spec) && spec.kind !== 'bytes',
  );

function headingOf(t: Translator, spec: SettingSpec): string {
  const [label, unit] = [t.text(spec.label), unitOf(spec)];
  return unit && !label.includes('%') ? `${label}, ${t.text(unit)}` : label;
}

function choicesOf(t: Translator, spec: SettingSpec): string[] {
  if (spec.kind === 'switch') return [t('value.on'), t('value.off')];
  return spec.kind === 'choice'
    ? spec.options.flatMap(({ label, readOnly }) => (readOnly ? [] : t.text(label)))
    : [];
}

/** All but numbers are text cells, in which "8E1" and "1-3" stay as they are typed. */
function settingCell(t: Translator, spec: SettingSpec, value: SettingValue | undefined) {
  if (spec.kind === 'number') return value === undefined ? null : cellOf(value);
  const bare = spec.kind === 'choice' ? { ...spec, unit: undefined } : spec;
  return text(value === undefined ? '' : formatValue(t, bare, value));
}

function deviceRows(t: Translator, { name = '', type, settings }: SiteDevice): Row[] {
  const specs = specsOf(type);
  const row = (texts: string[], values: SiteDevice['settings']) => [
    ...texts.map((each) => text(each)),
    ...specs.map((spec) => settingCell(t, spec, values[spec.key])),
    text(''),
  ];
  const headings = [
    t('column.name'),
    t('column.type'),
    t('column.port'),
    ...specs.map((spec) => headingOf(t, spec)),
  ];
  return [
    [...headings, t('column.notes')].map((heading) => text(heading, { ...HEADING, height: 54 })),
    row([name, t.text(DEVICES[type].name), ''], settings),
    ...Array.from({ length: ROWS_PREPARED }, () => row(['', '', ''], {})),
  ];
}

/** Also says in which of its rows each type's name and each of its settings stand. */
function helpPage(t: Translator, types: KnownType[]): { rows: Row[]; rowOf: Map<string, number> } {
  const wrapped = { wrap: true, alignVertical: 'top' };
  const rows: Row[] = [
    [text(t('template.helpTitle'), { fontWeight: 'bold', fontSize: 14, height: 26 })],
    ...HELP_LINES.map((line) => [
      text(t(`template.help.${line}`), { ...wrapped, columnSpan: 4, height: 32 }),
      null,
      null,
      null,
    ]),
  ];
  const rowOf = new Map<string, number>();
  for (const type of types) {
    const headings = [
      t.text(DEVICES[type].name),
      t('template.allowed'),
      t('template.factory'),
      t('template.meaning'),
    ];
    rowOf.set(
      type,
      rows.push(
        [],
        [...headings, t('template.choices')].map((heading) => text(heading, HEADING)),
      ),
    );
    for (const spec of specsOf(type)) {
      const choices = choicesOf(t, spec);
      const cells = [
        headingOf(t, spec),
        choices.length > 0 ? choices.join('; ') : t.text(describeAllowed(spec)),
        spec.factory === undefined ? '' : formatValue(t, spec, spec.factory, true),
        spec.help ? t.text(spec.help) : '',
      ];
      // LibreOffice does not fit these rows to their text.
      const lines = cells.map(({ length }, column) =>
        Math.ceil((length * 1.15) / (HELP_WIDTHS[column] ?? 1)),
      );
      const style = { ...wrapped, height: 2 + 13 * Math.max(...lines) };
      rowOf.set(`${type} ${spec.key}`, rows.push([...cells, ...choices].map((cell) => text(cell, style))));
    }
  }
  return { rows, rowOf };
}

function validationsOf(t: Translator, type: KnownType, rowOf: Map<string, number>): string {
  const list = (row: number | undefined, first: number, count: number) =>
    `'${t('template.help')}'!$${lettersOf(first)}$${row}:$${lettersOf(first + count - 1)}$${row}`;
  const rule = (column: number, attributes: Record<string, string>, formulas: (string | number)[]) => {
    const sqref = `${lettersOf(column)}2:${lettersOf(column)}${ROWS_PREPARED + 2}`;
    const inner = formulas.map((formula, index) => {
      const tag = `formula${index + 1}`;
      return `<${tag}>${sanitizeTextContent(String(formula))}</${tag}>`;
    });
    const flags = { allowBlank: 1, showErrorMessage: 1, showInputMessage: 1 };
    return `${getOpeningTagMarkup('dataValidation', { ...attributes, ...flags, sqref })}${inner.join('')}</dataValidation>`;
  };
  const rules = specsOf(type).map((spec, index) => {
    const { length } = choicesOf(t, spec);
    const allowed = t.text(describeAllowed(spec));
    if (length > 0)
      return rule(index + 3, { type: 'list' }, [
        list(rowOf.get(`${type} ${spec.key}`), FIRST_CHOICE_COLUMN, length),
      ]);
    if (spec.kind !== 'number') return rule(index + 3, { prompt: allowed }, []);
    const kind = spec.step === 1 ? 'whole' : 'decimal';
    return rule(index + 3, { type: kind, prompt: allowed, error: allowed }, [spec.min, spec.max]);
  });
  rules.unshift(rule(1, { type: 'list' }, [list(rowOf.get(type), 0, 1)]));
  return `<dataValidations count="${rules.length}">${rules.join('')}</dataValidations>`;
}

export function templateWorkbook(t: Translator): Promise<Buffer> {
  const { devices } = templateSite();
  const help = helpPage(
    t,
    devices.map(({ type }) => type),
  );
  const part = 'xl/worksheets/sheet{id}.xml';
  const validation: Feature<Stream | Buffer | Blob> = {
    files: {
      transform: {
        [part]: {
          transform(xml, _, { sheetIndex }) {
            const type = devices[sheetIndex]?.type;
            if (!type) return xml;
            const order = getOrderOfSiblings(part, 'worksheet') ?? [];
            return insertElementMarkupAccordingToOrderOfSiblings(
              xml,
              validationsOf(t, type, help.rowOf),
              order,
              'worksheet',
            );
          },
        },
      },
    },
  };
  const widths = (...each: number[]) => each.map((width) => ({ width }));
  const widthOf = (spec: SettingSpec) =>
    3 + Math.max(9, ...[...choicesOf(t, spec), ...headingOf(t, spec).split(' ')].map(({ length }) => length));
  const sheets = devices.map((device) => ({
    sheet: t.text(DEVICES[device.type].name),
    data: deviceRows(t, device),
    columns: widths(24, 12, 12, ...specsOf(device.type).map(widthOf), 36),
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
  }));
  const helpSheet = {
    sheet: t('template.help'),
    data: help.rows,
    columns: widths(...HELP_WIDTHS, ...Array<number>(13).fill(22)),
  };
  return writeExcelFile([...sheets, helpSheet], {
    features: [validation],
    fontFamily: 'Arial',
    fontSize: 10,
  }).toBuffer();
}
