import { expect, test } from './app.js';

test('two clicks from launch show live values, and the scan finds the whole bench @tour', async ({
  app,
  page,
}) => {
  await app.look('connect');
  await app.click('connect.tryBench');
  await page
    .getByRole('navigation')
    .getByRole('button', { name: /^7 TR-100M/ })
    .click();
  await expect(page.locator('[data-reading]').first()).toHaveText(/^9\d °C$/);
  await page
    .getByRole('navigation')
    .getByRole('button', { name: app.t('bench.title') })
    .click();
  await app.look('scanning');
  await expect(app.text('scan.ended.done', { devices: 8 })).toBeVisible({ timeout: 120_000 });
  await app.look('port');
  await page
    .getByRole('navigation')
    .getByRole('button', { name: /^7 TR-100M/ })
    .click();
  await expect(page.locator('[data-reading]')).toHaveCount(4);
  await expect
    .poll(async () => (await app.call('device.trend', { id: await app.unitId(7) })).times.length, {
      timeout: 60_000,
    })
    .toBeGreaterThan(12);
  await app.look('tr100m-live');

  await app.tab('drawer.tab.traffic');
  await app.field('traffic.filter').fill('7');
  await expect(page.getByRole('cell', { name: '07 03 00 00 00 10 44 60' }).last()).toBeVisible();
  await app.look('traffic');
  const { text } = await app.download(() => app.click('app.save'));
  expect(text).toContain('07 03 00 64 00 24');
  expect(text).toContain('•• ••');
  expect(text).not.toContain('00 7B 00 00 00 0E');
  await app.bench('line', 'strays');
  await app.tab('drawer.tab.health');
  const advice = app.t('health.bias', { runs: '\0' }).split('\0')[1];
  await expect(page.getByRole('complementary').getByRole('alert')).toContainText(advice);
  await app.look('line-health');
});

const JOBS = [
  {
    type: 'tr100m',
    from: 7,
    to: 1,
    key: 'tripTemperature',
    typed: '160',
    value: 160,
    outcome: 'review.allVerified',
  },
  {
    type: 'pit-me',
    from: 17,
    to: 19,
    key: 'setpoint1',
    typed: '82,5',
    value: 82.5,
    outcome: 'review.allVerified',
  },
  {
    type: 's100-ro8',
    from: 3,
    to: 12,
    key: 'watchdogSeconds',
    typed: '2.5',
    value: 2.5,
    outcome: 'write.powerCycle',
  },
];

for (const { type, from, to, key, typed, value, outcome } of JOBS) {
  test(`${type}: change, review, write, export, and apply to a second unit @tour`, async ({ app, page }) => {
    await app.open(type, from);
    if (type !== 'tr100m') await app.look(`${type}-live`);
    await app.tab('tab.settings');
    await app.setting(key).fill('99999');
    await expect(app.button('form.write')).toBeDisabled();
    await app.setting(key).fill(typed);
    await app.look(`${type}-settings`);
    await page.keyboard.press('F10');
    await expect(page.getByRole('dialog').getByRole('row')).toHaveCount(2);
    await app.look(`${type}-review`);
    expect((await app.held())[key]).not.toBe(value);
    await app.write(outcome);
    await app.look(`${type}-result`);
    await app.click('app.close');

    await app.click('form.export');
    if (type === 'tr100m') await app.look('export');
    const { path, text } = await app.download(() => app.click('app.save'));
    expect(JSON.parse(text).devices[0].settings).toMatchObject({ [key]: value, address: from });
    expect(text).not.toMatch(/password|adcStart/);

    await app.open(type, to);
    await app.tab('tab.settings');
    await app.upload(path, () => app.click('form.import'));
    await app.see('form.nothingYet');
    if (type === 'tr100m') await app.look('import');
    await app.click('review.open');
    await app.write(outcome);
    expect(await app.held()).toMatchObject({ [key]: value, address: to });
  });
}

test('the main job works from the keyboard alone', async ({ app, page }) => {
  async function tabTo(locator) {
    await expect(locator).toBeEnabled();
    for (
      let presses = 0;
      presses < 80 && !(await locator.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press('Tab');
    await expect(locator).toBeFocused();
  }
  await tabTo(app.button('connect.tryBench'));
  await page.keyboard.press('Enter');
  await tabTo(page.getByRole('navigation').getByRole('button', { name: /^7 TR-100M/ }));
  await page.keyboard.press('Enter');
  await tabTo(page.getByRole('tab', { name: 'Live' }));
  for (const key of ['ArrowRight', 'Enter']) await page.keyboard.press(key);
  await tabTo(app.setting('alarmTemperature', 'tr100m'));
  await page.keyboard.type('140');
  await page.keyboard.press('F10');
  await expect(app.button('review.write')).toBeFocused();
  await page.keyboard.press('Enter');
  await app.see('review.allVerified');
  await expect(app.button('app.close')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(app.setting('alarmTemperature', 'tr100m')).toHaveValue('140');
});

test('a draft outlives polling, a read and a restart, is marked in the list, and is never written', async ({
  app,
  page,
}) => {
  await app.open('tr100m', 7);
  await app.tab('tab.settings');
  await app.setting('fanTemperature').fill('115');
  await page.keyboard.press('F9');
  await app.see('form.onDevice', { value: '110 °C' });
  await app.section('site');
  await app.see('site.emptyTitle');
  await app.section('devices');
  await page.reload();
  await expect(app.setting('fanTemperature')).toHaveValue('115');

  await app.server.stop();
  await app.launch();
  await app.click('lines.reconnect');
  await expect(app.setting('fanTemperature')).toHaveValue('115');
  await expect(app.listed('7 ').getByRole('img', { name: app.t('work.draft') })).toBeVisible();
  expect((await app.held()).fanTemperature).toBe(110);
});

test('a fault is a word, and an old reading shows its age @tour', async ({ app, page }) => {
  await app.open('pit-me', 18);
  await app.tab('drawer.tab.bench');
  await page.getByRole('complementary').getByRole('combobox').nth(2).selectOption('open');
  await expect(page.locator('[data-reading]')).toHaveText(app.t('channel.open'));
  await app.look('bench-controls');
  await app.bench('pit-tc', 'powered', false);
  await expect(
    page.getByText(new RegExp(app.t('live.old', { age: app.t('age.seconds', { seconds: '\\d+' }) }))),
  ).toBeVisible();
  await app.look('silent-device');
  await app.click('device.details');
  await app.field('column.name').fill('<b>Boiler</b>');
  await app.look('details');
  await app.click('app.save');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Boiler</b>');
});

test('another master stops the scan, and listening lists what it overhears @tour', async ({ app, page }) => {
  await app.bench('line', 'otherMaster');
  await app.click('connect.tryBench');
  await app.see('scan.otherMaster');
  await app.click('scan.mode.listen');
  await expect(page.getByRole('cell', { name: /3:8 = 9\d/ })).toBeVisible();
  await app.look('listen-only');
  expect(
    (await app.call('traffic.list', { port: 'demo', after: 0 })).filter(({ kind }) => kind === 'request'),
  ).toEqual([]);
});

test('"nothing found" says what was tried, and a unit at another speed is found @tour', async ({ app }) => {
  await app.click('connect.tryBench');
  await app.field('scan.addresses').fill('200-202');
  await app.click('scan.start');
  await expect(app.text('scan.goingOn')).toBeVisible({ timeout: 30_000 });
  await app.see('scan.cause.rs485Off');
  await app.look('scan-goes-on');
  await app.click('app.stop');
  await expect(app.page.getByText(/Modbus RTU 9600.*8N2.*Modbus RTU 115200 8E1\/8N1/)).toBeVisible();
  await app.look('nothing-found');

  await app.field('column.type').selectOption('tr100m');
  await app.field('column.address').fill('7');
  await app.field('line.baud').last().selectOption('19200');
  await app.click('app.open');
  await app.see('bus.noReply', { address: 7, port: 'demo', line: 'Modbus RTU 19200 8N2' });
  await app.look('silent-unit');
  await app.click('find.start');
  await expect(app.page.locator('[data-route]')).toContainText('9600');
  await expect(app.page.getByRole('main').getByRole('alert')).toHaveCount(0);
  await expect(app.listed('7 ')).toHaveCount(1);
});

test('recording writes a CSV with a gap where the adapter was unplugged', async ({ app }) => {
  await app.open('tr100m', 7);
  await app.menu('live.record', 'Every 1 s');
  await app.see('live.rowsRecorded', { rows: 2 });
  await app.bench('line', 'unplugged');
  const alerts = app.page.getByRole('main').getByRole('alert');
  await app.tab('tab.settings');
  await expect(alerts).toHaveText([app.t('port.missing', { port: 'demo' }) + app.t('remedy.otherPort')]);
  await app.see('lines.unplugged');
  await app.tab('tab.live');
  await app.see('live.rowsRecorded', { rows: 6 });
  await app.bench('line', 'unplugged', false);
  await expect(alerts).toHaveCount(0);
  await app.see('live.rowsRecorded', { rows: 9 });
  const rows = (await app.download(() => app.click('live.stopRecording'))).text.trim().split('\r\n');
  expect(rows.some((row) => /Z,+port\.missing,+[\w-]+,tr100m,demo,7,/.test(row))).toBe(true);
  expect(rows.at(-1)).toMatch(/Z,9\d,ok,10\d,ok/);
  expect((await app.call('device.trend', { id: await app.unitId(7) })).channels[0]).toContain(null);
});

test('a trend zooms by dragging, holds still meanwhile, and opens out on a double click', async ({
  app,
  page,
}) => {
  await app.open('tr100m', 7);
  const plot = page.locator('.u-over');
  const { x, y, width } = await plot.boundingBox();
  const picture = () => page.locator('.uplot canvas').evaluate((canvas) => canvas.toDataURL());
  const readings = async () => (await app.call('device.trend', { id: await app.unitId(7) })).times.length;
  await page.mouse.move(x + 20, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 50, { steps: 3 });
  await page.mouse.up();
  const [zoomed, before] = [await picture(), await readings()];
  await expect.poll(readings).toBeGreaterThan(before + 2);
  expect(await picture()).toBe(zoomed);
  await plot.dblclick();
  await expect.poll(picture).not.toBe(zoomed);
});

test('the language and the theme can be chosen, and are remembered', async ({ app, page }) => {
  await app.click('app.darkTheme');
  await expect(app.button('app.lightTheme')).toBeVisible();
  await app.field('app.language').selectOption('uk');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Під’єднання до лінії');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'uk');
  await expect(page.locator('body')).toHaveCSS('color-scheme', 'dark');
});

test('the calculator works both ways and refuses what is off the curve @tour @translated', async ({
  app,
}) => {
  await app.section('calculator');
  await expect(app.field('calculator.signal')).toHaveValue(app.t.number(138.5055));
  await app.field('range.sensor').selectOption('K');
  await app.field('calculator.coldJunction').fill('25');
  await app.field('calculator.signal').fill('3,096');
  await expect(app.field('calculator.temperature')).toHaveValue(app.t.number(100, 2));
  await app.look('calculator');
  await app.field('calculator.temperature').fill('5000');
  await app.see('sensor.temperatureOutside', { value: 5000, sensor: 'K', min: -270, max: 1372 });
});
