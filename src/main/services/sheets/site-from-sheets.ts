import type { Reading, SheetChoices, SheetOutline } from '@shared/api/sheets';
import { MOST_DEVICES, siteOf } from '@shared/config-file/site';
import { MASK } from '@shared/devices/format-value';
import { anySpecOf } from '@shared/config-file/headings';
import { refuse } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { messages } from '@shared/i18n/messages';
import { knownKeyOf } from './column-keys';
import { chooser } from './columns';
import { readDetails } from './details';
import { deviceLines } from './device-lines';
import { habitsOf } from './entries';
import { omissionsOf } from './omissions';
import { columnProblems, readDevice, type Findings } from './read-table';
import { columnLabel, inSheet, rowLabel, shortened, type Line, type Sheet } from './sheet';
import { kindsOf, usualSheets } from './sheet-kinds';
import { checkSkipped } from './skipped-lines';
import { layoutOf, type Layout, type Table } from './tables';

const MOST_MESSAGES = 10_000;
const [ROWS_OUTLINED, COLUMNS_OUTLINED, TABLES_OUTLINED] = [8, 200, 20];

export interface Choices extends SheetChoices {
  /** Sheets that `sheets` does not name are not read. */
  onlyChosenSheets?: boolean;
}

const isOurHelp = ({ lines: [first] }: Sheet) =>
  messages['template.helpTitle'].some((title) => title === first?.cells.get(0)?.text);

function sheetsToRead(
  layouts: Layout[],
  usual: Layout[],
  { sheets = {}, onlyChosenSheets }: Choices,
): Layout[] {
  const chosen = new Map(Object.entries(sheets));
  return layouts.filter(
    (layout) =>
      layout.sheet.name === undefined ||
      (chosen.get(layout.sheet.name) ?? (!onlyChosenSheets && usual.includes(layout))),
  );
}

function outlineOf(
  { sheet, tables }: Layout,
  isRead: boolean,
  devicesOf: Map<Table, Set<Line>>,
): SheetOutline {
  return {
    name: sheet.name,
    isRead,
    tables: (isRead ? tables : []).slice(0, TABLES_OUTLINED).map((table) => {
      const lines = table.body.slice(0, ROWS_OUTLINED);
      return {
        rows: lines.map((line) => ({
          label: rowLabel(sheet, line.row),
          isDevice: devicesOf.get(table)?.has(line) === true,
        })),
        columns: table.columns.slice(0, COLUMNS_OUTLINED).map(({ index, id, heading, key, knownKey }) => ({
          id,
          letter: columnLabel(sheet, index),
          heading,
          key,
          isForeign: !knownKey && id === heading && !knownKeyOf(heading),
          samples: lines.map(({ cells }) => {
            const text = shortened(cells.get(index)?.text ?? '', 40);
            return text && anySpecOf(key)?.kind === 'password' ? MASK : text;
          }),
        })),
      };
    }),
  };
}

const cutShort = (all: Message[]): Message[] =>
  all.length > MOST_MESSAGES
    ? [...all.slice(0, MOST_MESSAGES), { code: 'app.andMore', params: { more: all.length - MOST_MESSAGES } }]
    : all;

export function siteFromSheets(given: Sheet[], choices: Choices): Reading {
  const chosen = chooser(choices.columns);
  const sheets = given.filter((sheet) => !isOurHelp(sheet));
  const layouts = sheets.map((sheet) => layoutOf(sheet, chosen));
  const kinds = kindsOf(layouts);
  const usual = usualSheets(kinds);
  const read = sheetsToRead(layouts, usual, choices);
  const devicesOf = new Map(
    read.flatMap((layout) => layout.tables.map((table) => [table, deviceLines(layout, table)])),
  );
  if ([...devicesOf.values()].reduce((sum, { size }) => sum + size, 0) > MOST_DEVICES)
    throw refuse('file.tooManyDevices', { most: MOST_DEVICES });

  const covers = layouts.filter((layout) => !layout.sheet.isHidden && !usual.includes(layout));
  const { details, problems } = readDetails(
    layouts.filter((each) => read.includes(each) || covers.includes(each)),
  );
  const found: Findings = { devices: [], problems, notices: [] };
  for (const layout of layouts) {
    const { sheet, tables } = layout;
    const params = { sheet: sheet.name ?? '' };
    if (!read.includes(layout)) {
      const unusual = kinds.get(layout) === 'types' ? 'noUnits' : 'noDevices';
      const why = sheet.isHidden ? 'hidden' : usual.includes(layout) ? 'unchosen' : unusual;
      if (sheet.lines.length > 0) found.notices.push({ code: `file.sheetSkipped.${why}`, params });
      continue;
    }
    if (sheet.isHidden) found.notices.push({ code: 'file.hiddenSheetRead', params });
    const problemsBefore = problems.length;
    if (tables.length === 0) problems.push({ code: 'file.noHeader', at: inSheet(sheet) });
    for (const notice of omissionsOf(layout, devicesOf)) found.notices.push(notice);
    checkSkipped(layout, devicesOf, found);
    const habits = habitsOf(layout);
    for (const table of tables) {
      const devices = devicesOf.get(table) ?? new Set();
      const ofTable = columnProblems(layout, table, devices);
      for (const problem of ofTable) problems.push(problem);
      if (ofTable[0]?.code === 'file.noHeader' || ofTable[0]?.code === 'file.tablesSideBySide') continue;
      for (const line of devices) readDevice(layout, table, line, habits, found);
    }
    if (problems.length > problemsBefore && kinds.get(layout) === 'doubt' && read.length > 1)
      problems.push({ code: 'file.sheetInDoubt', params });
  }
  if (read.length === 0) problems.push({ code: 'file.noHeader' });
  return {
    site: problems.length === 0 ? siteOf(found.devices, details) : undefined,
    problems: cutShort(problems),
    notices: cutShort(found.notices),
    sheets: layouts.map((layout) => outlineOf(layout, read.includes(layout), devicesOf)),
  };
}
