import { Engine } from '@main/engine/engine';
import { createServices } from '@main/services';
import { PROCEDURES } from '@main/services/jobs/registry';
import { auditRows } from '@shared/desk/audit-rows';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';
import { until } from '../support/processes.js';
import { useSandbox } from '../support/sandbox.js';

async function engineIn(sandbox) {
  const engine = new Engine(createServices({ home: sandbox.home }), { kind: 'web' });
  sandbox.onClose(() => engine.close());
  const connection = engine.connect(() => undefined);
  return async (name, input = {}) => (await connection.call(name, input)).value;
}

function homeOf(version) {
  const sandbox = useSandbox();
  const fixture = inProject(`tests/fixtures/version-${version}`);
  cpSync(`${fixture}/home`, sandbox.home, { recursive: true });
  return { sandbox, fixture };
}

test('each kind of stored file has a fixture, and every fixture is read whole', async () => {
  const folders = {
    recent: 'recentCopies',
    'ways-back': 'waysBack',
    'open-site': 'openSite',
    'sheet-choices': 'sheetChoices',
  };
  const kinds = new Set(['home']);
  let store;
  for (const version of [1, 2, 3, 4, 5, 6, 7, 8]) {
    const { home } = homeOf(version).sandbox;
    ({ store } = createServices({ home }));
    for (const name of readdirSync(home, { recursive: true }).filter((each) => each.endsWith('.json'))) {
      const [first, id] = name.replace('.json', '').split(/[\\/]/);
      const kind = !id && first === 'recent' ? first : (folders[first] ?? first);
      const { format, version: stated, ...data } = JSON.parse(readFileSync(`${home}/${name}`));
      const [read, whole] =
        kind === 'descriptions'
          ? [(await store.descriptions.read()).get(id), { format, version: stated, ...data }]
          : [await (id ? store[kind].file(id) : store[kind]).read(), data];
      expect([read, stated <= version], format).toEqual([whole, true]);
      kinds.add(kind);
    }
  }
  expect([...kinds].sort()).toEqual(Object.keys(store).sort());
});

test('everything stored in version 1 opens whole', async () => {
  const { sandbox, fixture } = homeOf(1);
  const call = await engineIn(sandbox);
  const { pendingMoves, interrupted, problems } = await call('workspace.get');
  expect([pendingMoves, interrupted.length, problems]).toMatchObject([
    [{ target: { address: 3 }, route: { address: 40 } }],
    1,
    [],
  ]);
  const entries = await call('history.list', { limit: 9 });
  expect(entries.map(({ unitId }) => unitId)).toEqual([expect.any(String), expect.any(String)]);
  const target = { port: 'demo', type: 'pit-me', address: 17, protocol: 'rtu', baud: 9600, format: '8N2' };
  const unitId = await call('device.add', { target });
  expect((await call('desk.get')).desk).toMatchObject({
    site: { fileName: 'site.json' },
    drafts: { [unitId]: { setpoint1: '82,5' } },
  });
  expect(await call('records.list', { unitId })).toHaveLength(1);
  expect(JSON.parse(readFileSync(`${sandbox.home}/units/${pendingMoves[0].unitId}.json`))).toMatchObject({
    name: 'Fans',
    target: { pauseMs: 5 },
  });

  const upload = (name) => ({ upload: { name, base64: readFileSync(`${fixture}/${name}`, 'base64') } });
  for (const { id } of await call('profiles.list')) await call('profiles.remove', { id });
  expect(await call('profiles.import', upload('range-profiles.json'))).toMatchObject({ profiles: 1 });
  for (const name of ['site.json', 'site.csv', 'site.xlsx'])
    expect((await call('site.open', upload(name))).site).toEqual(
      JSON.parse(readFileSync(`${fixture}/site.json`)),
    );
});

test('a stored job of each kind opens', async () => {
  const kinds = new Set();
  for (const version of [2, 8]) {
    const { jobs, problems } = await (await engineIn(homeOf(version).sandbox))('workspace.get');
    expect(problems).toEqual([]);
    for (const { kind } of jobs) kinds.add(kind);
  }
  expect([...kinds].sort()).toEqual(PROCEDURES.map(({ kind }) => kind.name).sort());
});

test('version 2 opens with its pending move and its test left in force', async () => {
  const { sandbox, fixture } = homeOf(2);
  const { pendingMoves, leftInTest, problems } = await (await engineIn(sandbox))('workspace.get');
  expect([pendingMoves, leftInTest, problems]).toMatchObject([
    [{ route: { address: 9 } }],
    [{ settings: { rs485Mode: 'on' } }],
    [],
  ]);

  cpSync(`${fixture}/log.csv`, sandbox.path('log.csv'));
  await sandbox.cli('log --port demo --device tr100m --address 7 -o log.csv --count 1');
  const lines = readFileSync(sandbox.path('log.csv'), 'utf8').trim().split('\r\n');
  expect(lines.map((line) => line.split(',').length)).toEqual(Array(4).fill(19));
});

async function storedAudit(sandbox) {
  const call = await engineIn(sandbox);
  const { site } = (await call('desk.get')).desk;
  const { id } = (await call('workspace.get')).jobs.find(({ kind }) => kind === 'audit');
  return { site, rows: auditRows(site, [], (await call('job.get', { id })).state.rows) };
}

test('an audit of version 2 opens with its plan, or beside the unsaved site that was left with it', async () => {
  const audited = {
    device: { name: 'T1' },
    status: 'differs',
    expired: true,
    readAt: Date.parse('2026-01-01T00:00:15.956Z'),
    review: { changes: [{ from: 155, to: 160 }] },
  };
  const { site, rows } = await storedAudit(homeOf(2).sandbox);
  expect([site.fileName, site.saved.devices, rows]).toMatchObject(['site.json', site.devices, [audited]]);

  const { sandbox } = homeOf(2);
  const added = { type: 'tr100m', port: 'COM3', settings: { address: 8 } };
  const left = { name: 'edited.json', devices: [added, rows[0].device] };
  writeFileSync(
    `${sandbox.home}/drafts.json`,
    JSON.stringify({ format: 'buswright-drafts', version: 2, devices: {}, site: left }),
  );
  expect((await storedAudit(sandbox)).rows).toMatchObject([{ status: 'uncompared' }, audited]);
});

test('an audit of version 3 is tied to the open site, whose row has been edited since', async () => {
  expect((await storedAudit(homeOf(3).sandbox)).rows).toMatchObject([
    { status: 'uncompared', problems: [{ code: 'audit.planChanged' }] },
  ]);
});

test('a stored file that is damaged or newer is reported, and set aside instead of overwritten', async () => {
  const sandbox = useSandbox();
  mkdirSync(`${sandbox.home}/history`, { recursive: true });
  writeFileSync(`${sandbox.home}/preferences.json`, '{"format":"buswright-preferences","version":2}');
  writeFileSync(`${sandbox.home}/history/torn.json`, '{"format":');
  const call = await engineIn(sandbox);
  expect((await call('workspace.get')).problems).toMatchObject([{ code: 'store.newerVersion' }]);
  await call('preferences.set', { preferences: { language: 'uk' } });
  const [keptAs, ...others] = readdirSync(sandbox.home).filter((name) => name.endsWith('.unread'));
  expect([others, (await call('workspace.get')).setAside]).toMatchObject([
    [],
    [{ params: { keptAs: sandbox.path(`home/${keptAs}`) } }],
  ]);
  expect(await sandbox.cli('history')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('torn.json is damaged'),
  });
});

test('a damaged way back is named, and a damaged draft only until it is set aside', async () => {
  const sandbox = useSandbox();
  mkdirSync(`${sandbox.home}/ways-back`, { recursive: true });
  for (const name of ['ways-back/torn', 'drafts'])
    writeFileSync(`${sandbox.home}/${name}.json`, '{"format":');
  expect((await sandbox.cli('test undo --yes')).stderr).toContain('torn.json is damaged. It recorded a test');

  const call = await engineIn(sandbox);
  await call('desk.get');
  expect((await call('workspace.get')).problems).toMatchObject([{ code: 'store.unreadable' }]);
  await call('desk.edit', { tag: 'a', edits: [{ do: 'keep', key: 'a', value: 1 }] });
  await until(async () => (await call('workspace.get')).problems.length === 0);
  expect((await call('workspace.get')).setAside).toMatchObject([
    { code: 'store.unreadableWayBack' },
    { code: 'store.setAside' },
  ]);
});
