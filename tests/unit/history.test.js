import { createServices } from '@main/services';
import { renderHistory } from '@main/services/history/export';
import { matching } from '@main/services/history/filter';
import { readWorkbook } from '@main/services/sheets/read-workbook';
import { translatorFor } from '@shared/i18n/translator';
import { unzipSync } from 'fflate';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, onTestFinished, test, vi } from 'vitest';
import { storedEntry } from '../support/history-entries.js';
import { HOME } from '../support/lifetime.js';
import { MemoryDisk } from '../support/memory-disk.js';

const INDEX = join(HOME, 'history.index');
const hour = (count) => Date.UTC(2025, 0, 1, count);
const pathOf = ({ id }) => join(HOME, 'history', `${id}.json`);
const idsOf = (entries) => entries.map(({ id }) => id);

function inZone(zone) {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => vi.unstubAllEnvs());
}

async function homeWith(entries) {
  const disk = new MemoryDisk();
  const put = (entry, path = pathOf(entry)) => disk.write(path, JSON.stringify(entry));
  for (const entry of entries) await put(entry);
  const opened = [];
  const watched = {
    ...Object.fromEntries(
      ['read', 'write', 'rename', 'remove', 'list', 'stamp', 'stampNow'].map((name) => [
        name,
        disk[name].bind(disk),
      ]),
    ),
    readNow: (path) => (opened.push(path), disk.readNow(path)),
  };
  const start = () => createServices({ home: HOME, disk: watched });
  /** One run of the program. */
  async function find(filter, limit = Infinity) {
    const services = start();
    const found = await services.history.list(limit, matching(filter));
    await services.close();
    return idsOf(found);
  }
  return { disk, put, opened, start, find };
}

/** Unit 9 has only the oldest entry. */
const many = () =>
  Array.from({ length: 300 }, (_, index) => storedEntry(hour(index), index ? 1 + (index % 3) : 9));

test('the filter reaches the oldest entry, and a later run opens only the files that match', async () => {
  const entries = many();
  const { find, opened, start } = await homeWith(entries);
  expect(await find({ unitId: 'unit-9' }, 50)).toEqual([entries[0].id]);
  opened.length = 0;
  expect(await find({ unitId: 'unit-9' }, 50)).toEqual([entries[0].id]);
  expect(opened).toEqual([pathOf(entries[0])]);
  expect(idsOf(await start().history.latest())).toEqual(idsOf([299, 298, 297, 0].map((at) => entries[at])));
  expect(opened).toHaveLength(5);
  expect(await find({ unitId: 'unit-1' }, 2)).toEqual(idsOf([entries[297], entries[294]]));
});

test.each([
  ['whole', () => undefined],
  ['gone', (disk) => disk.remove(INDEX)],
  ['torn', (disk) => disk.write(INDEX, disk.files.get(INDEX).slice(0, 5000))],
  ['altered', (disk) => disk.write(INDEX, disk.files.get(INDEX).replaceAll('"unit-9"', '"unit-8"'))],
  ['unwritable', (disk) => disk.remove(INDEX).then(() => (disk.broken = true))],
])(
  'files added, removed, replaced and copied by hand count at once, with an index that is %s',
  async (_, harm) => {
    const entries = many();
    const { disk, find, put, start } = await homeWith(entries);
    const running = start().history;
    await running.list(50, matching({ unitId: 'unit-9' }));
    await find({ unitId: 'unit-9' });
    expect(disk.files.has(INDEX)).toBe(true);

    const older = storedEntry(hour(-5), 9);
    await put(older);
    await put({ ...entries[7], unitId: 'unit-9', state: 'failed' });
    await put(entries[0], join(HOME, 'history', 'Copy of it.json'));
    await disk.remove(pathOf(entries[299]));
    await disk.write(pathOf(entries[298]), '{"format":');
    await harm(disk);

    const ofUnit = idsOf([entries[7], entries[0], older]);
    expect(await find({ unitId: 'unit-9' })).toEqual(ofUnit);
    expect(idsOf(await running.list(50, matching({ unitId: 'unit-9' })))).toEqual(ofUnit);
    expect(await find({ unitId: 'unit-2' })).not.toContain(entries[7].id);
    expect(await find({ result: 'failed' })).toEqual([entries[7].id]);
    expect(await find({}, 2)).toEqual(idsOf([entries[297], entries[296]]));
  },
);

test("a damaged newest entry is reported, and does not take its unit's place in the list of units", async () => {
  const entries = [storedEntry(hour(1), 1), storedEntry(hour(2), 1, { backup: 'lost' })];
  const { history } = (await homeWith([...entries, storedEntry(hour(3), 1, { version: 99 })])).start();
  const codes = [];
  expect(idsOf(await history.list(9, undefined, { onUnreadable: ({ code }) => codes.push(code) }))).toEqual([
    entries[0].id,
  ]);
  expect(codes).toEqual(['store.newerVersion', 'store.unreadable']);
  expect(idsOf(await history.latest())).toEqual([entries[0].id]);
});

test('entries of version 1 are found under the unit that inherited them, or else under their place', async () => {
  const old = (at, address) => storedEntry(hour(at), address, { version: 1, unitId: undefined });
  const { find, put, start } = await homeWith([old(-2, 40), ...many()]);
  const { unitId } = (await start().history.latest()).at(-1);
  await put(old(-1, 41));
  expect(await find({ unitId })).toEqual([old(-2, 40).id]);
  expect(await find({ unitId: 'COM3|tr100m|rtu|41|9600' })).toEqual([old(-1, 41).id]);
});

test('the order of the fields in a file does not matter', async () => {
  const { unitId, ...rest } = storedEntry(hour(1), 1);
  const reversed = Object.fromEntries(Object.entries(storedEntry(hour(2), 1)).reverse());
  const { find } = await homeWith([{ ...rest, unitId }, reversed]);
  expect(await find({ unitId, result: 'done' })).toEqual(idsOf([reversed, rest]));
});

test('days are local and both included, also one of 25 hours', async () => {
  inZone('Europe/Kyiv');
  const times = ['25T20:59:59.999', '25T21:00:00', '26T21:59:59.999', '26T22:00:00'];
  const entries = times.map((time) => storedEntry(`2025-10-${time}Z`, 1));
  const { find } = await homeWith(entries);
  expect(await find({ from: '2025-10-26', to: '2025-10-26' })).toEqual(idsOf([entries[2], entries[1]]));
  expect(await find({ to: '2025-10-25' })).toEqual([entries[0].id]);
  expect(await find({ from: '2025-10-27' })).toEqual([entries[3].id]);
  expect(() => matching({ from: '2025-10-27', to: '2025-10-26' })).toThrow('history.daysReversed');
});

test('each entry has one result, an interrupted write that is still open included', async () => {
  const failing = (unconfirmed) => ({
    state: 'failed',
    changes: [{ key: 'relayDelay', from: 4, to: 5, status: 'failed', unconfirmed }],
  });
  const entries = [{}, failing(), failing(true), { state: 'writing', pid: process.pid }].map((change, at) =>
    storedEntry(hour(at), 1, change),
  );
  const { find, put, start } = await homeWith(entries.slice(0, 3));
  await put(entries[3], join(HOME, 'unfinished', `${entries[3].id}.json`));
  for (const [at, result] of ['done', 'failed', 'unconfirmed', 'interrupted'].entries())
    expect(await find({ result })).toEqual([entries[at].id]);
  await start().history.dismiss(entries[3].id);
  expect(await find({ result: 'interrupted' })).toEqual([entries[3].id]);
});

test('an export has a row for each setting, keeps text as text, hides passwords and marks virtual units', async () => {
  inZone('America/St_Johns');
  const changes = [
    { key: 'tripTemperature', from: 155, to: 160, status: 'verified' },
    { key: 'password', odd: '9876', to: '741', status: 'failed', readBack: '742' },
  ];
  const written = storedEntry(hour(12), 7, { name: '=1+1', state: 'failed', changes });
  const virtual = { ...written.target, port: 'demo' };
  const backup = storedEntry(hour(11), 7, { purpose: 'backup', changes: [], target: virtual });
  const t = translatorFor('en');
  const render = (format) => renderHistory(t, [written, backup], format, () => '007');

  const csv = (await render('csv')).toString();
  const [headings, ...rows] = Papa.parse(csv.trim()).data;
  const column = (code) => rows.map((row) => row[headings.indexOf(t(code))]);
  expect(column('report.date')[0]).toBe('2025-01-01T08:30:00-03:30');
  expect(column('report.device')).toEqual(["'=1+1", "'=1+1", '007']);
  expect(column('history.column.key')).toEqual(['tripTemperature', 'password', '']);
  expect(column('history.column.to')).toEqual(['160', '•••', '']);
  expect(column('history.column.virtual')).toEqual(['', '', t('device.virtual')]);
  expect(csv).not.toMatch(/9876|74[12]/);

  const workbook = await render('xlsx');
  const parts = Object.values(unzipSync(workbook)).map((bytes) => Buffer.from(bytes).toString());
  expect(parts.join()).not.toMatch(/<f[ >]|>(9876|74[12])</);
  const cells = readWorkbook(workbook, true)[0].lines.flatMap((line) =>
    [...line.cells.values()].map(({ number, text }) => number ?? text),
  );
  for (const cell of ['=1+1', '007', 160, '•••']) expect(cells).toContain(cell);
});
