import * as XLSX from '@e965/xlsx';
import { LogFile } from '@main/services/monitor/log-file';
import { logWorkbook } from '@main/services/monitor/log-workbook';
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';
import { codeOf, useSimulatedTime } from '../support/rig.js';
import { useSandbox } from '../support/sandbox.js';
import { encoded } from '../support/sheets.js';

const ROW = {
  time: '2026-03-01T10:20:30.000Z',
  temperature1: 82.5,
  error: null,
  conditions: null,
  unitId: 'a-1',
  type: 'pit-me',
  port: 'COM3',
  address: 7,
  name: 'Т1',
};
const HEADINGS = Object.keys(ROW).join();
const LINE = '2026-03-01T10:20:30.000Z,82.5,,,a-1,pit-me,COM3,7,Т1';
const LOG = `${HEADINGS}\r\n${LINE}\r\n`;
const inSemicolons = (text) => text.replaceAll(',', ';').replace('82.5', '82,5');
const wide = (text) => Buffer.from(text.replaceAll(',', '\t'), 'utf16le');

async function continued(held, row = ROW) {
  const path = useSandbox().path('log.csv');
  writeFileSync(path, held);
  const log = new LogFile(path);
  const { notices, previousAt } = await log.append(row);
  await log.close();
  const bytes = readFileSync(path);
  expect(bytes.subarray(0, Buffer.byteLength(held))).toEqual(Buffer.from(held));
  return {
    bytes,
    previousAt,
    added: bytes.subarray(Buffer.byteLength(held)),
    notices: notices.map(({ code }) => code),
  };
}

test.each([
  ['as it was written', LOG, `${LINE}\r\n`],
  [
    'with a mark, quotes and bare line feeds',
    `\ufeff${HEADINGS.replace(/\w+/g, '"$&"')}\n${LINE}\n`,
    `${LINE}\r\n`,
  ],
  ['with no end to its last line', LOG.trim(), `\r\n${LINE}\r\n`],
  ['with semicolons', inSemicolons(LOG), inSemicolons(`${LINE}\r\n`)],
  ['in Windows-1251', encoded(LOG, 'windows-1251'), `${LINE.replace('Т1', '')}\r\n`],
  ['as Unicode text', wide(`\ufeff${LOG}`), wide(`${LINE}\r\n`)],
  [
    'with columns of the user’s',
    LOG.replace('time,', 'time,Remark,').replace('Z,', 'Z,hot,'),
    `${LINE.replace('Z,', 'Z,,')}\r\n`,
  ],
  ['cut off in its headings', HEADINGS.slice(0, 12), LOG.slice(12)],
])('a log %s is continued in that form', async (_, held, added) =>
  expect(await continued(held)).toMatchObject({ added: Buffer.from(added), notices: [] }),
);

test('wherever a log is cut off, the next row stands whole, and its workbook has no value that lost digits', async () => {
  const whole = Buffer.from(LOG + LINE.replace('COM3', '"a,b"'));
  for (let length = HEADINGS.length; length < whole.length; length++) {
    const { bytes } = await continued(whole.subarray(0, length));
    const rows = XLSX.utils.sheet_to_json(
      XLSX.read((await logWorkbook('log', bytes, 'en')).bytes).Sheets.Sheet1,
    );
    expect(
      [rows.at(-1).address, new Set(rows.map(({ temperature1 }) => temperature1))],
      String(length),
    ).toEqual([7, new Set([82.5])]);
  }
});

test('the log of another unit, and any other file, are left alone', async () =>
  expect([
    await codeOf(continued(LOG, { ...ROW, unitId: 'a-2' })),
    await codeOf(continued(LOG.slice(0, -15), { ...ROW, unitId: 'a-2' })),
    await codeOf(continued('name,type\n')),
    await codeOf(continued(LOG.replace('temperature1', 'output1'))),
  ]).toEqual(['log.otherUnit', 'log.otherUnit', 'log.otherFile', 'log.otherFile']));

test.each([0, 2000])(
  'a log that goes on as another unit’s after %i more rows is not continued',
  async (rows) => {
    const joined = LOG + `${LINE}\r\n`.repeat(rows) + LOG.replace('a-1', 'a-2').replace('Т1', 'Т2');
    expect(await codeOf(continued(joined))).toBe('log.otherUnit');
    expect(await logWorkbook('log', Buffer.from(joined), 'en')).toMatchObject({
      rows: rows + 2,
      notices: [{ code: 'log.severalUnits', params: { units: 'Т1 #7 (COM3), Т2 #7 (COM3)' } }],
    });
  },
);

test('joined logs whose columns differ are neither continued nor read', async () => {
  const joined = LOG + LOG.replace('temperature1', 'signal');
  expect([
    await codeOf(continued(joined)),
    await codeOf(logWorkbook('log', Buffer.from(joined), 'en')),
  ]).toEqual(Array(2).fill('log.changesColumns'));
});

test.each([1, 1000, 1001])('a remark of several lines stays in its row, among %i', async (rows) => {
  const log = `${HEADINGS.replace(',', ',constructor,')}\r\n${`${LINE.replace(',', ',"hot,\n2 fans\nchecked",')}\r\n`.repeat(rows)}`;
  const { bytes, added } = await continued(log);
  expect([added.toString(), await logWorkbook('log', bytes, 'en')]).toMatchObject([
    `${LINE.replace(',', ',,')}\r\n`,
    { rows: rows + 1, notices: [] },
  ]);
});

test('of two units whose logs begin together in one file, one is refused', async () => {
  const path = useSandbox().path('log.csv');
  const logs = ['a-1', 'a-2'].map((unitId) => ({ log: new LogFile(path), row: { ...ROW, unitId } }));
  const outcomes = await useSimulatedTime().drive(
    Promise.all(logs.map(({ log, row }) => codeOf(log.append(row)))),
  );
  for (const { log } of logs) await log.close();
  expect([outcomes.sort(), readFileSync(path, 'utf8').replace('a-2', 'a-1')]).toEqual([
    ['log.otherUnit', 'no failure'],
    LOG,
  ]);
});

test('a log is as old as its last row, whenever it was copied or saved', async () =>
  expect((await continued(LOG)).previousAt).toEqual(new Date(ROW.time)));

test('rows whose empty last cell a spreadsheet has dropped are whole', async () =>
  expect(await logWorkbook('log', Buffer.from(LOG.replace(',Т1', '')), 'en')).toMatchObject({
    rows: 1,
    notices: [],
  }));

test('a log that is saved, or removed, during the recording goes on under its name', async () => {
  const sandbox = useSandbox();
  const path = sandbox.path('log.csv');
  const log = new LogFile(path);
  const afterRow = async () => [
    (await log.append(ROW)).notices.map(({ code }) => code),
    readFileSync(path, 'utf8'),
  ];
  await log.append(ROW);
  expect(await afterRow()).toEqual([[], `${LOG}${LINE}\r\n`]);
  writeFileSync(sandbox.path('saved'), inSemicolons(LOG));
  renameSync(sandbox.path('saved'), path);
  expect(await afterRow()).toEqual([
    ['log.changedMeanwhile'],
    inSemicolons(LOG) + inSemicolons(`${LINE}\r\n`),
  ]);
  rmSync(path);
  expect(await afterRow()).toEqual([['log.changedMeanwhile'], LOG]);
  writeFileSync(path, LOG.replace('a-1', 'other-1'));
  expect(await codeOf(log.append(ROW))).toBe('log.otherUnit');
  await log.close();
});

test('a workbook has real dates and numbers, and text that stays text', async () => {
  const { bytes } = await logWorkbook('log', Buffer.from(inSemicolons(LOG.replace('Т1', "'=1+1"))), 'ru');
  const { B1, B2, C2, J2 } = XLSX.read(bytes).Sheets.Sheet1;
  expect([B1.v, B2, C2, J2]).toMatchObject([
    'Время UTC',
    { t: 'n', w: '2026-03-01 10:20:30' },
    { v: 82.5 },
    { t: 's', v: '=1+1' },
  ]);
});

test.each(['site-files/log-resaved.csv', 'version-2/log.csv', 'version-5/log.csv'])(
  '%s becomes a workbook',
  async (name) => {
    const stored = readFileSync(inProject(`tests/fixtures/${name}`));
    expect(await logWorkbook('log', stored, 'en')).toMatchObject({
      rows: stored.toString().trim().split('\n').length - 1,
      notices: [],
    });
  },
);
