import { _electron, expect, test } from '@playwright/test';
import { hasDisplay, installedElectron } from '../../scripts/lib/electron.js';
import { root } from '../../scripts/lib/project.js';
import { Sandbox } from '../support/processes.js';

const packaged = process.env.BUSWRIGHT_PACKAGED_APP;

test('smoke: the Electron window opens, and shows live values from the virtual bench', async () => {
  test.skip(!packaged && !(installedElectron() && hasDisplay()), "Electron's binary or a display is missing");
  const sandbox = new Sandbox();
  const args = [...(packaged ? [] : [root]), '--lang=en-US', `--user-data-dir=${sandbox.path('profile')}`];
  const app = await _electron.launch({
    executablePath: packaged ?? installedElectron(),
    args,
    env: { ...process.env, BUSWRIGHT_HOME: sandbox.home },
  });
  try {
    const window = await app.firstWindow();
    expect(await window.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
    // Listing the adapters loads serialport's native module.
    await window.getByRole('button', { name: 'Try the virtual bench' }).click();
    expect(await window.evaluate(() => globalThis.buswright.call('adapters.list', {}))).toEqual({
      value: expect.any(Array),
    });
    await window
      .getByRole('navigation')
      .getByRole('button', { name: /^7 TR-100M/ })
      .click();
    await expect(window.locator('[data-reading]').first()).toHaveText(/°C/);
  } finally {
    await app.close();
    await sandbox.close();
  }
});
