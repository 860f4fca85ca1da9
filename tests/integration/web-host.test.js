import { CALLS } from '@shared/api/contract';
import { targetOf } from '@shared/config-file/site';
import { LARGEST_MESSAGE_BYTES } from '@main/web/server';
import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { Sandbox } from '../support/processes.js';
import { benchOnLoopback, useSandbox } from '../support/sandbox.js';

const sandbox = new Sandbox();
let url;
beforeAll(async () => (url = new URL((await sandbox.serve()).url)));
afterAll(() => sandbox.close());

const get = async (path, headers) =>
  (
    await once(request({ host: '127.0.0.1', port: url.port, path, headers, agent: false }).end(), 'response')
  )[0].resume();
const socketTo = (search, headers) => new WebSocket(`ws://127.0.0.1:${url.port}/${search}`, { headers });

test('the page needs the token of this run, and comes with a strict policy', async () => {
  const { statusCode, headers } = await get(`/${url.search}`);
  expect([url.hostname, statusCode]).toEqual(['127.0.0.1', 200]);
  expect(headers['content-security-policy']).toMatch(
    /^default-src 'none'; script-src 'self'; (?!.*unsafe).*frame-ancestors 'none'$/,
  );
  const otherRun = new URL((await sandbox.serve()).url).search;
  for (const path of ['/', '/?token=', '/index.html', `/${otherRun}`])
    expect((await get(path)).statusCode, path).toBe(401);
});

test.each([
  { Host: 'attacker.invalid' },
  { Origin: 'http://attacker.invalid' },
  { Origin: 'null' },
  { Origin: 'http://127.0.0.1:1' },
])('%j is refused, token or not', async (headers) => {
  expect((await get(`/${url.search}`, headers)).statusCode).toBe(403);
  await expect(once(socketTo(url.search, headers), 'open')).rejects.toThrow('403');
});

test('calls need the token too', () => expect(once(socketTo(''), 'open')).rejects.toThrow('403'));

test.each([
  '/../main/cli.js',
  '/assets/../../main/cli.js',
  '/assets/%2e%2e%2f%2e%2e%2fmain%2fcli.js',
  '/assets/..\\..\\main\\cli.js',
  '/assets/',
])('%s names no file', async (path) => {
  expect((await get(path + url.search)).statusCode).toBe(404);
});

test.each([
  ['an oversized message', Buffer.alloc(LARGEST_MESSAGE_BYTES + 1), 1009],
  ['something that is not a call', 'null', 1008],
  ['an id that is no number', '{"id":{"valueOf":1,"toString":1},"name":"workspace.get","input":{}}', 1008],
  ['nesting without end', `{"id":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, 1008],
])('%s closes that socket and no more', async (_, message, code) => {
  const socket = socketTo(url.search).on('error', () => undefined);
  await once(socket, 'open');
  socket.send(message);
  expect((await once(socket, 'close'))[0]).toBe(code);
  expect((await (await sandbox.connect(url.href))('workspace.get')).host).toBe('web');
});

test('every call answers input of any shape, and the server lives on', async () => {
  const call = await sandbox.connect(url.href);
  const opaque = { valueOf: 1, toString: 1 };
  await expect(call(opaque, {})).rejects.toThrow('api.badCall');
  for (const name of Object.keys(CALLS))
    for (const input of [null, [], { id: opaque, port: opaque, target: opaque, intent: opaque }])
      await call(name, input).catch((error) => expect(error.message, name).not.toContain('error.internal'));
  expect((await call('workspace.get')).host).toBe('web');
});

test('an exception that nothing catches is told, and the server lives on', async () => {
  const thrower = 'data:text/javascript,process.stdin.on("data",()=>{throw Error("unforeseen")})';
  const server = sandbox.start(process.execPath, [
    '--import',
    thrower,
    sandbox.cliPath,
    'serve',
    '--no-open',
  ]);
  const [link] = await server.printed(/http:\S+token=\w+/);
  server.child.stdin.end('now');
  await server.printed(/unforeseen/);
  expect((await (await sandbox.connect(link))('workspace.get')).host).toBe('web');
  // On Windows a signal from another process simply kills.
  expect(await server.stop()).toBe(process.platform === 'win32' ? null : 0);
});

test('inputs are checked on arrival, and a network address from a file must have been shown', async () => {
  const call = await sandbox.connect(url.href);
  for (const [name, input] of [
    ['constructor', {}],
    ['device.read', { target: { port: 'demo' } }],
    ['profiles.remove', { id: '../preferences' }],
  ])
    await expect(call(name, input)).rejects.toThrow('api.badCall');
  const device = { type: 'tr100m', port: 'tcp://127.0.0.1:1', settings: { address: 1 } };
  const { id } = await call('job.start', { kind: 'audit', input: {} });
  const rows = [{ rowId: 'a', device, target: targetOf(device) }];
  await expect(
    call('job.act', { id, intent: { do: 'compare', rows, shownNetworkPorts: [] } }),
  ).rejects.toThrow('site.networkNotShown');
});

test('diagnostics hold versions and traffic, and no password; two ports scan side by side', async () => {
  const call = await sandbox.connect(url.href);
  const { port } = await benchOnLoopback(useSandbox());
  await Promise.all(
    ['demo', port].map((name) =>
      call('scan.start', { port: name, options: { protocol: 'rtu', baud: 9600 } }),
    ),
  );
  await expect
    .poll(
      async () =>
        (await call('workspace.get')).ports.map(
          ({ scan }) => scan.phase === 'sweeping' && scan.devices.length > 0,
        ),
      { timeout: 30_000 },
    )
    .toEqual([true, true]);
  const text = Buffer.from((await call('diagnostics.save')).base64, 'base64').toString();
  expect(JSON.parse(text).versions.node).toBe(process.versions.node);
  expect(text).toContain('00 00 •• •• 00 00 00 0E');
  expect(text).not.toMatch(/00 7B 00 00 00 0E|password/);
});
