import { expect, test } from './windows.js';

test('a double click opens the app, which changes a unit on a COM port and notices the adapter go', async ({
  app,
  sandbox,
  page,
}) => {
  const { port, unit, unplug } = await sandbox.plugIn();
  await app.open('tr100m', 7, port);
  await expect(page.locator('[data-reading]').first()).toHaveText(/^9\d °C$/);
  await app.tab('tab.settings');
  await app.setting('tripTemperature').fill('160');
  await app.click('form.write');
  await app.write();
  expect(unit('tr100m').settings[2]).toBe(160);
  await app.click('app.close');

  await app.click('form.export');
  const { path, text } = await app.download(() => app.click('app.save'));
  expect(JSON.parse(text).devices).toMatchObject([{ port, settings: { tripTemperature: 160 } }]);
  await app.open('tr100m', 1, port);
  await app.tab('tab.settings');
  await app.upload(path, () => app.click('form.import'));
  await app.click('review.open');
  await app.write();
  expect(unit('tr100m-spare').settings[2]).toBe(160);
  await app.click('app.close');

  unplug();
  await expect
    .poll(async () => (await app.call('workspace.get')).ports[0].problem?.code)
    .toMatch(/^port\.(lost|missing|cannotOpen)$/);
});
