import { _electron, chromium, expect, test } from '@playwright/test';
import { hasDisplay, installedElectron } from '../../scripts/lib/electron.js';
import { root } from '../../scripts/lib/project.js';
import { Sandbox, until } from '../support/processes.js';

const packaged = process.env.BUSWRIGHT_PACKAGED_APP;

async function openWindow(sandbox) {
  const args = ['--lang=en-US', `--user-data-dir=${sandbox.path('profile')}`];
  if (packaged) {
    // The package's fuses switch off Node's inspector, which Playwright's own launcher needs.
    const [endpoint] = await sandbox
      .start(packaged, [...args, '--remote-debugging-port=0'])
      .printed(/ws:\/\/\S+/);
    const [context] = (await chromium.connectOverCDP(endpoint)).contexts();
    return until(() => context.pages()[0]);
  }
  const app = await _electron.launch({
    executablePath: installedElectron(),
    args: [root, ...args],
    env: { ...process.env, BUSWRIGHT_HOME: sandbox.home },
  });
  sandbox.onClose(() => app.close());
  return app.firstWindow();
}

test('smoke: the Electron window opens, loads serialport, and shows live values', async () => {
  test.skip(!packaged && !(installedElectron() && hasDisplay()), "Electron's binary or a display is missing");
  const sandbox = new Sandbox();
  try {
    const window = await openWindow(sandbox);
    await window.getByRole('button', { name: 'Try the virtual bench' }).click();
    expect(await window.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
    expect(await window.evaluate(() => globalThis.buswright.call('adapters.list', {}))).toEqual({
      value: expect.any(Array),
    });
    await window
      .getByRole('navigation')
      .getByRole('button', { name: /^7 TR-100M/ })
      .click();
    await expect(window.locator('[data-reading]').first()).toHaveText(/°C/);
  } finally {
    await sandbox.close();
  }
});
