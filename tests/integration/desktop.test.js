import { EventEmitter } from 'node:events';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';
import { openSiteOf } from '../../src/shared/desk/open-site';
import { electronStandIn } from '../support/electron-stand-in.js';
import { until } from '../support/processes.js';
import { takeControl, TR100M } from '../support/remote-control.js';
import { benchOnLoopback, useSandbox } from '../support/sandbox.js';
import { sample } from '../support/sheets.js';

const handlerOf = (registration) => registration.mock.calls[0].at(-1);

async function startMain(sandbox, options) {
  const electron = electronStandIn(options);
  vi.stubEnv('BUSWRIGHT_HOME', sandbox.home);
  vi.resetModules();
  vi.doMock('electron', () => electron);
  await import(/* @vite-ignore */ inProject('out/main/desktop.js'));
  return electron;
}

/** Starts the built main process, and runs the built preload against it with no Node in reach. */
async function launch(sandbox = useSandbox()) {
  // The app's listeners must not take the signals of the test runner, whose process it shares.
  const toProcess = new EventEmitter();
  const listening = [process, process.stdout, process.stderr].map((emitter) =>
    vi.spyOn(emitter, 'on').mockImplementation((...args) => (toProcess.on(...args), emitter)),
  );
  const electron = await startMain(sandbox);
  const window = await until(() => electron.windows[0]?.webContents.mainFrame.url && electron.windows[0]);
  for (const spy of listening) spy.mockRestore();
  const exposed = {};
  const [channel, handle] = electron.ipcMain.handle.mock.calls[0];
  const ipcRenderer = {
    invoke: async (name, ...args) =>
      structuredClone(
        name === channel &&
          (await handle({ senderFrame: window.webContents.mainFrame }, ...structuredClone(args))),
      ),
    on: (name, listener) =>
      window.webContents.send.mockImplementation(
        (sent, event) => sent === name && listener({ sender: ipcRenderer }, structuredClone(event)),
      ),
  };
  const inSandbox = {
    electron: { ipcRenderer, contextBridge: { exposeInMainWorld: (name, api) => (exposed[name] = api) } },
  };
  runInNewContext(readFileSync(window.options.webPreferences.preload, 'utf8'), {
    require: (name) => inSandbox[name],
  });

  const call = async (name, input = {}) => (await exposed.buswright.call(name, input)).value;
  async function close() {
    window.emit('close', { preventDefault() {} });
    await until(() => electron.app.exit.mock.calls.length > 0);
  }
  sandbox.onClose(() => (electron.dialog.showMessageBox.mockResolvedValue({ response: 1 }), close()));
  return { ...electron, sandbox, window, exposed, handle, call, close, toProcess };
}

test('the window is isolated and sandboxed, and the preload exposes only the contract', async () => {
  const { window, exposed, call, handle, Menu } = await launch();
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
    webviewTag: false,
  });
  expect(Object.entries(exposed).map(([name, api]) => [name, Object.keys(api)])).toEqual([
    ['buswright', ['call', 'onEvent']],
  ]);
  expect((await call('device.read', { target: { ...TR100M, port: 'demo' } })).settings.tripTemperature).toBe(
    150,
  );
  expect(await handle({ senderFrame: { url: 'app://buswright/' } }, 'workspace.get', {})).toMatchObject({
    failure: { kind: 'refused' },
  });
  expect(Menu.setApplicationMenu.mock.lastCall[0].map(({ label }) => label)).toContain('Довідка');
});

test('navigation, new windows, permissions and the network are shut, and only built pages are served', async () => {
  const {
    window: { webContents },
    session: { defaultSession },
    protocol,
  } = await launch();
  const event = { preventDefault: vi.fn() };
  for (const name of ['will-navigate', 'will-attach-webview']) webContents.emit(name, event);
  const decisions = [];
  handlerOf(defaultSession.setPermissionRequestHandler)({}, 'media', (granted) => decisions.push(granted));
  for (const url of ['https://example.invalid/', 'app://buswright/'])
    handlerOf(defaultSession.webRequest.onBeforeRequest)({ url }, ({ cancel }) => decisions.push(cancel));
  expect([
    event.preventDefault.mock.calls.length,
    handlerOf(webContents.setWindowOpenHandler)(),
    decisions,
  ]).toEqual([2, { action: 'deny' }, [false, true, false]]);

  const fetchPage = (url) => handlerOf(protocol.handle)({ url });
  expect((await fetchPage('app://buswright/')).headers.get('Content-Security-Policy')).toMatch(
    /script-src 'self';.*connect-src 'none'/,
  );
  for (const url of ['app://buswright/../main/cli.js', 'app://other/'])
    expect((await fetchPage(url)).status).toBe(404);
});

test('a second instance quits, and the first opens the file that it was given', async () => {
  const second = await startMain(useSandbox(), { hasLock: false });
  expect([second.app.quit.mock.calls.length, second.windows]).toEqual([1, []]);

  const { app, sandbox, exposed, call } = await launch();
  const events = [];
  exposed.buswright.onEvent((...args) => events.push(args));
  await call('workspace.get');
  writeFileSync(
    sandbox.path('plant.buswright'),
    JSON.stringify({ format: 'buswright', version: 1, devices: [{ type: 'tr600' }] }),
  );
  app.emit('second-instance', {}, ['buswright', 'plant.buswright'], sandbox.folder);
  expect(await until(() => events.find(([{ name }]) => name === 'opened'))).toMatchObject([
    { outcome: { value: { name: 'plant.buswright', site: { devices: [{ type: 'tr600' }] } } } },
  ]);
});

test('a dialog begins where the last one ended, after a restart too, unless that folder has gone', async () => {
  const { dialog, sandbox, call, close } = await launch();
  const folder = sandbox.path('Об’єкти');
  mkdirSync(folder);
  const site = { name: 'plant', format: 'json', devices: [] };
  const begun = (shown) => shown.mock.lastCall[1].defaultPath;
  dialog.showSaveDialog.mockResolvedValue({ filePath: join(folder, 'plant.json') });
  await call('site.save', site);
  dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
  await call('site.open');
  expect([begun(dialog.showSaveDialog), begun(dialog.showOpenDialog)]).toEqual(['plant.json', folder]);
  await close();

  const next = await launch(sandbox);
  next.dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' });
  await next.call('site.save', site);
  expect(begun(next.dialog.showSaveDialog)).toBe(join(folder, 'plant.json'));
  rmSync(folder, { recursive: true });
  await next.call('site.save', site);
  expect(begun(next.dialog.showSaveDialog)).toBe('plant.json');
});

test('files go through the native dialogs; a JSON site is then saved in place, and a report as PDF', async () => {
  const { dialog, sandbox, call, windows } = await launch();
  dialog.showSaveDialog.mockImplementation(async (_, { defaultPath }) => ({
    filePath: resolve(sandbox.folder, defaultPath),
  }));
  const { recentId, path } = await call('site.save', { name: 'plant', format: 'json', devices: [] });
  await call('site.save', {
    name: 'plant',
    format: 'json',
    recentId,
    devices: [{ type: 'tr600', settings: {} }],
  });
  dialog.showOpenDialog.mockResolvedValue({ filePaths: [path] });
  expect([(await call('site.open')).site.devices.length, dialog.showSaveDialog.mock.calls.length]).toEqual([
    1, 1,
  ]);
  await call('file.save', { name: 'report.pdf', text: '<p>x', asPdf: true });
  expect([
    readFileSync(sandbox.path('report.pdf'), 'utf8'),
    windows[1].options.webPreferences.javascript,
  ]).toEqual(['%PDF', false]);
});

test('a workbook is read in a utility process, is kept when it is saved over, and takes no report', async () => {
  const { dialog, sandbox, call, exposed } = await launch();
  const path = sandbox.path('plant.xlsx');
  writeFileSync(path, sample('with-cover.xlsx'));
  dialog.showOpenDialog.mockResolvedValue({ filePaths: [path] });
  dialog.showSaveDialog.mockResolvedValue({ filePath: path });
  const { site, recentId } = await call('site.open');
  await call('desk.edit', { tag: 'a', edits: [{ do: 'open', site: openSiteOf(site, { recentId }) }] });
  const { failure } = await exposed.buswright.call('file.save', { name: 'report.html', text: '<p>x' });
  const { notices } = await call('site.save', { name: 'plant', format: 'xlsx', devices: site.devices });
  expect([site.devices.length, failure.problems[0].code, readFileSync(notices[0].params.keptAs)]).toEqual([
    2,
    'file.isTheInput',
    sample('with-cover.xlsx'),
  ]);
});

test('an edit of the open site’s file is noticed, and an edit of the open site is not taken for one', async () => {
  const { dialog, sandbox, call } = await launch();
  const path = sandbox.path('plant.csv');
  const plan = (trip) => writeFileSync(path, `name;type;address;trP\nT1;tr100m;7;${trip}`);
  plan(150);
  dialog.showOpenDialog.mockResolvedValue({ filePaths: [path] });
  const { site: read, recentId } = await call('site.open');
  const site = openSiteOf(read, { recentId });
  const change = {
    do: 'change',
    rows: [{ id: site.devices[0].id, texts: {}, entries: { relayDelay: '9' } }],
  };
  await call('desk.edit', { tag: 'a', edits: [{ do: 'open', site }, change] });
  expect(await call('site.isChangedOnDisk')).toBe(false);
  plan(160);
  expect(await call('site.isChangedOnDisk')).toBe(true);
});

const typeDraft = (call) =>
  call('desk.edit', { tag: 'a', edits: [{ do: 'draft', unitId: 'any', entries: { setpoint1: '1' } }] });

test('closing asks only while the drafts cannot be kept, waits for a write, and remembers the window', async () => {
  const { sandbox, call, close, window, dialog, app } = await launch();
  const { port, unit } = await benchOnLoopback(sandbox);
  await call('desk.get');
  mkdirSync(sandbox.home, { recursive: true });
  renameSync(sandbox.home, `${sandbox.home}-aside`);
  writeFileSync(sandbox.home, '');
  await typeDraft(call);
  dialog.showMessageBox.mockResolvedValueOnce({ response: 0 });
  window.emit('close', { preventDefault() {} });
  await until(() => dialog.showMessageBox.mock.calls.length > 0);
  rmSync(sandbox.home);
  renameSync(`${sandbox.home}-aside`, sandbox.home);
  expect(app.exit).not.toHaveBeenCalled();

  const { id } = await call('write.prepare', {
    target: { ...TR100M, port, type: 'pit-me', address: 17 },
    settings: { setpoint1: 75 },
    purpose: 'edit',
  });
  const writing = call('write.commit', { id, acceptDangers: false });
  await close();
  expect([unit('pit-rtd').database.readInt16LE(7), (await writing).ok]).toEqual([6143, true]);
  expect(dialog.showMessageBox).toHaveBeenCalledOnce();
  const next = await launch(sandbox);
  expect(next.window.options).toMatchObject({ x: 10, y: 20, width: 1100, height: 700 });
  expect((await next.call('desk.get')).desk.drafts).toEqual({ any: { setpoint1: '1' } });
});

test.each(['a crash of the screens', 'closing the window'])(
  '%s returns a unit under test to automatic',
  async (what) => {
    const { sandbox, call, close, window, blockers } = await launch();
    const { port, unit } = await benchOnLoopback(sandbox);
    await takeControl(call, port);
    expect(unit('tr100m').settings[9]).toBe(2);
    if (what === 'closing the window') await close();
    else {
      window.webContents.emit('render-process-gone', {}, { reason: 'crashed' });
      expect([window.webContents.reload.mock.calls.length, (await call('workspace.get')).host]).toEqual([
        1,
        'desktop',
      ]);
      await until(() => blockers.size === 0);
    }
    expect(unit('tr100m').settings[9]).toBe(1);
  },
);

async function launchIntoTest() {
  const desktop = await launch();
  const { port, unit } = await benchOnLoopback(desktop.sandbox);
  await takeControl(desktop.call, port);
  const mode = () => unit('tr100m').settings[9];
  expect([mode(), [...desktop.blockers.values()]]).toEqual([2, ['prevent-app-suspension']]);
  return { ...desktop, unit: unit('tr100m'), mode };
}

test.each([
  ['toProcess', 'SIGINT', 0],
  ['toProcess', 'SIGTERM', 0],
  ['toProcess', 'SIGHUP', 0],
  ['toProcess', 'SIGBREAK', 0],
  ['window', 'query-session-end', 1],
  ['window', 'session-end', 0],
  ['powerMonitor', 'shutdown', 1],
])('%s: on %s the app asks nothing, and quits once its test has ended', async (emitter, name, delays) => {
  const desktop = await launchIntoTest();
  const { app, call, dialog, blockers, mode } = desktop;
  await typeDraft(call);
  const modeAtExit = new Promise((resolve) => app.exit.mockImplementation(() => resolve(mode())));
  const event = { preventDefault: vi.fn() };
  desktop[emitter].emit(name, event);
  expect([await modeAtExit, blockers.size, event.preventDefault.mock.calls.length]).toEqual([1, 0, delays]);
  expect(dialog.showMessageBox).not.toHaveBeenCalled();
});

test('an idle app does not hold up the end of a Windows session', async () => {
  const { window } = await launch();
  const event = { preventDefault: vi.fn() };
  window.emit('query-session-end', event);
  expect(event.preventDefault).not.toHaveBeenCalled();
});

test.each([
  ['powerMonitor', 'suspend', 0],
  ['powerMonitor', 'resume', 0],
  ['toProcess', 'uncaughtException', 1],
])('%s: %s ends a test, and the app stays', async (emitter, name, messages) => {
  const desktop = await launchIntoTest();
  const { app, dialog, blockers, mode } = desktop;
  desktop[emitter].emit(name, new Error('unforeseen'));
  await until(() => blockers.size === 0 && dialog.showMessageBox.mock.calls.length === messages);
  expect([mode(), app.exit.mock.calls]).toEqual([1, []]);
});
