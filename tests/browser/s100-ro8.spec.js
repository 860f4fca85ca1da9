import { expect, test } from './app.js';

const output = (app, number) => app.page.getByRole('switch').nth(number - 1);

test('outputs switch only once armed, and a lost module is opened by its serial number', async ({
  app,
  page,
}) => {
  await app.open('s100-ro8', 3);
  await expect(output(app, 2)).toBeDisabled();
  await app.field('outputs.arm').check();
  await output(app, 2).click();
  await app.see('outputs.readBack', { output: 'Output 2', state: 'on' });
  await expect(output(app, 2)).toBeChecked();
  expect(await app.benchValue('s100-a', 'outputs')).toBe('○ ● ○ ○ ○ ○ ○ ○');
  await app.bench('s100-a', 'overloaded');
  await app.see('condition.moduleFault', { bit: 0, label: 'Channel overload' });
  await app.look('s100-unfit');

  await app.wizard('lost.title');
  await app.field('identity.serialNumber').fill('4112');
  await app.click('lost.openAt', { address: 12 });
  await expect(page.locator('[data-route]')).toContainText(app.t('device.address', { address: 12 }));
  await app.tab('tab.live');
  await expect(page.getByRole('definition').filter({ hasText: '4112' })).toBeVisible();
});

test('the line wizard refuses an address in use, then follows the module through its power cycle @tour', async ({
  app,
  page,
}) => {
  await app.open('s100-ro8', 3);
  await app.wizard('lineWizard.title');
  await app.setting('address').fill('12');
  await app.next();
  await app.see('write.addressInUse', { address: 12, line: 'Modbus RTU 115200 8N1' });
  await app.click('wizard.back');
  await app.setting('address').fill('40');
  await app.setting('baud').selectOption('19200');
  await app.setting('format').selectOption('8E1');
  await app.look('s100-line');
  await app.next();
  await app.write('write.powerCycle');
  await app.next();
  await app.see('lineWizard.stillOld');
  await app.look('s100-power-cycle');
  await app.bench('s100-a', 'powerCycle');
  await app.see('lineWizard.arrived', { address: 40, line: 'Modbus RTU 19200 8E1' });
  await expect(page.locator('[data-route]')).toContainText('19200 8E1');
});

test('a pending change survives a restart of the app', async ({ app }) => {
  const { port } = await app.sandbox.simulate();
  await app.open('s100-ro8', 3, port);
  await app.wizard('lineWizard.title');
  await app.setting('address').fill('40');
  await app.next();
  await app.write('write.powerCycle');
  await app.page.goto('about:blank');
  await app.server.stop();
  await app.launch();
  await expect(app.page.getByRole('alert').first()).toContainText(
    'waiting for a power cycle, after which it answers at address 40',
  );
  await app.page.getByRole('alert').getByRole('button', { name: 'Open', exact: true }).click();
  await app.see('device.pendingMove', { address: 40, line: 'Modbus RTU 115200 8N1' });
});

test('the watchdog test can be stopped, tries another register, and restores the outputs @tour', async ({
  app,
}) => {
  await app.bench('s100-b', 'fallbackRegister', '45026');
  await app.open('s100-ro8', 12);
  await app.wizard('watchdog.title');
  await app.see('watchdog.register', { register: 45028, present: '45028, 45026' });
  await app.setting('watchdogSeconds').fill('4');
  await app.setting('fallbackOutputs').getByRole('button', { name: '3' }).click();
  await app.look('watchdog-settings');
  await app.next();
  await app.write('write.powerCycle');
  await app.next();
  await app.bench('s100-b', 'powerCycle');
  await app.field('powerCycle.done').check();
  await expect.poll(() => app.held().then(Boolean, () => false)).toBe(true);
  await app.next();
  await app.field('outputs.arm').check();
  await output(app, 1).click();
  await expect(output(app, 1)).toBeChecked();
  await app.field('watchdog.agree').check();

  await app.click('watchdog.run');
  await app.see('watchdog.silent', { seconds: 5 });
  await app.click('app.stop');
  await app.see('watchdog.verdict.cancelled');
  await app.click('watchdog.run');
  await app.see('watchdog.verdict.failed');
  await app.look('watchdog-failed');
  await app.click('watchdog.tryRegister', { register: 45026 });
  await app.see('watchdog.trialWrite', { register: 45026, inUse: 45028 });
  await app.write('write.powerCycle');
  await app.click('app.close');
  await expect(app.button('watchdog.run')).toBeDisabled();
  await app.look('watchdog-trial');
  await app.bench('s100-b', 'powerCycle');
  await app.field('outputs.arm').check();
  await output(app, 1).click();
  await expect(output(app, 1)).toBeChecked();
  await app.click('watchdog.run');
  await app.see('watchdog.verdict.passed');
  await app.see('watchdog.remembered', { register: 45026 });
  await app.see('watchdog.restoredSinceCycle');
  await expect(output(app, 1)).toBeChecked();
  await app.look('watchdog-test');
  expect(await app.benchValue('s100-b', 'outputs')).toBe('● ○ ○ ○ ○ ○ ○ ○');
  await app.page.reload();
  await app.page.getByRole('navigation').getByText('S-100-RO8').click();
  await app.see('watchdog.verdict.passed');
});
