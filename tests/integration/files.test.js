import { forkingTasks, FileWorker } from '@main/services/files/file-worker';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findPeer } from '../../scripts/lib/peers.js';
import { inProject } from '../../scripts/lib/project.js';
import { until } from '../support/processes.js';
import { codeOf } from '../support/rig.js';
import { useSandbox } from '../support/sandbox.js';
import { encoded, sample, workbook } from '../support/sheets.js';

function sandboxWith(name, data) {
  const sandbox = useSandbox();
  writeFileSync(sandbox.path(name), data);
  return { sandbox, cli: sandbox.cli.bind(sandbox), held: (file = name) => readFileSync(sandbox.path(file)) };
}

const codesOf = ({ status, json }) => [status, ...json.problems.map(({ code }) => code)];

test('a file that -o replaces is kept, and a report never takes the place of its plan', async () => {
  const { cli, held } = sandboxWith('plan.xlsx', sample('with-cover.xlsx'));
  expect(codesOf(await cli('report plan.xlsx -o ./plan.xlsx --json'))).toEqual([2, 'file.isTheInput']);
  const { status, stderr } = await cli('check plan.xlsx -o plan.xlsx');
  const kept = readFileSync(/is kept as (.*)/.exec(stderr)[1]);
  expect([status, kept, held().equals(kept)]).toEqual([0, sample('with-cover.xlsx'), false]);
});

test.skipIf(!findPeer('socat'))('at a terminal it asks before it replaces a file', async () => {
  const { sandbox, held } = sandboxWith('plan.csv', 'filled');
  const session = sandbox.startCliAtTerminal('template -o plan.csv');
  await session.printed(/plan.csv exists. Replace it/);
  session.child.stdin.write('n\n');
  await session.printed(/Cancelled.*Exit status 2/s);
  expect(held().toString()).toBe('filled');
});

test('flags choose the columns, the sheet, the encoding and the separator', async () => {
  const rows = [
    ['Изделие', 'name', 'T max', 'Colour'],
    ['ПИТ МЕ', 'Т', '82,5', 'red'],
  ];
  const { sandbox, cli, held } = sandboxWith('a.xlsx', workbook({ A: rows, B: [['type'], ['tr600']] }));
  writeFileSync(sandbox.path('a.csv'), encoded(rows.map((row) => row.join(';')).join('\n'), 'cp866'));
  const columns = ['--column', 'Изделие=type', '--column', 'T max=Setpoint 1', '--column', 'colour=ignore'];
  await cli('check a.xlsx --sheet A -o b.csv --semicolons', columns);
  expect(held('b.csv').toString()).toBe('\ufeffname;type;port;setpoint1\r\nТ;pit-me;;82,5\r\n');
  expect((await cli('diff a.csv b.csv --encoding cp866', columns)).status).toBe(0);
  expect(codesOf(await cli('check a.xlsx --sheet C --json'))).toEqual([2, 'cli.noSuchSheet']);
});

test('a log names its unit, takes no other, and may be had as a workbook', async () => {
  const { cli, held } = sandboxWith('old.csv', sample('log-resaved.csv'));
  const log = (device, file) => cli(`log --port demo --device ${device} --count 1 --json -o ${file}`);
  const [resaved, first] = await Promise.all([
    log('tr100m --address 7', 'old.csv'),
    log('tr100m --address 7', 'new.xlsx'),
  ]);
  expect([resaved.json.rows, first.json, held('new.xlsx').toString('latin1', 0, 2)]).toEqual([
    1,
    { file: 'new.xlsx', rows: 1 },
    'PK',
  ]);
  expect(held('new.csv').toString()).toMatch(/,tr100m,demo,7,\r\n$/);
  expect(codesOf(await log('tr100m --address 1', 'new.csv'))).toEqual([2, 'log.otherUnit']);
});

test('a stored file that a command sets aside is announced', async () => {
  const { sandbox, cli } = sandboxWith('plan.csv', '');
  await cli('read --port demo --device tr100m --address 7');
  const [unit] = readdirSync(`${sandbox.home}/units`);
  writeFileSync(`${sandbox.home}/units/${unit}`, '{');
  const { stderr } = await cli('read --port demo --device tr100m --address 7');
  expect(existsSync(/is kept as (.*)/.exec(stderr)[1])).toBe(true);
});

test('a reading that dies ends as a refusal, and the next file is read', async () => {
  const start = forkingTasks(inProject('out/main/file-process.js'));
  const worker = new FileWorker((task) => {
    const running = start(task);
    if (task.input.name === 'heavy') running.kill();
    return running;
  });
  const [heavy, next] = ['heavy', 'next'].map((name) => worker.readSite(name, sample('site.ods')));
  expect([await codeOf(heavy), (await next).site.devices.length]).toEqual(['file.tooHeavy', 2]);
});

test('a row of another line is never taken unsaid', async () => {
  const lines = (mine) => `name,type,port,address,trP\nOther,tr100m,COM9,7,200\nMine,tr100m,${mine},150`;
  const diff = (mine, flags = '--device tr100m --address 7') =>
    sandboxWith('two.csv', lines(mine)).cli('diff two.csv --json --port demo', flags);
  const [own, inDoubt, other, joined] = await Promise.all([
    diff('demo,7'),
    diff('demo,'),
    diff('COM3,1'),
    diff('COM3,1', []),
  ]);
  expect([own.json.devices[0].name, own.stderr, codesOf(inDoubt), other.stderr, joined.stderr]).toEqual([
    'Mine',
    '',
    [2, 'site.whichDevice'],
    expect.stringContaining('Other · COM9 · #7, which the file has at another'),
    expect.stringContaining('several lines (COM9, COM3)'),
  ]);
});

test('a recording whose file is taken away says that it has stopped', async () => {
  const { sandbox, held } = sandboxWith('plan.csv', 'name,type\n');
  const logger = sandbox.startCli('log --port demo --device tr100m --address 7 --interval 0.1 -o log.xls');
  await until(() => existsSync(sandbox.path('log.xls')) && held('log.xls').length > 0);
  // Windows renames an open file, but nothing over one.
  renameSync(sandbox.path('log.xls'), sandbox.path('old.xls'));
  renameSync(sandbox.path('plan.csv'), sandbox.path('log.xls'));
  expect([await logger.ended, logger.stderr, held('log.xls').toString()]).toEqual([
    2,
    expect.stringMatching(/written as CSV.*not a log.*recording has stopped/s),
    'name,type\n',
  ]);
});
