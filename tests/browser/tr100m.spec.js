import { expect, test } from './app.js';

test.beforeEach(async ({ app }) => {
  await app.bench('tr100m', 'moving', false);
  await app.open('tr100m', 7);
});

const mode = async (app) => (await app.held()).rs485Mode;

async function takeControl(app) {
  await app.wizard('relayTest.title');
  await app.next();
  await expect(app.button('review.write')).toBeDisabled();
  await app.field('review.acceptDanger').check();
  await app.write();
  await app.next();
}

test('the protection wizard warns, above all of a trip at the present temperature @tour', async ({ app }) => {
  await app.tab('tab.wizards');
  await app.look('tr100m-wizards');
  await app.wizard('protection.title');
  await app.setting('ch1Sensor').selectOption('PTC1000');
  await app.see('tr100m.unreachable', { channel: 1, sensor: 'PTC1000', top: 120, threshold: 150 });
  await app.look('protection-channels');
  await app.setting('ch1Sensor').selectOption('Pt100');
  await app.next();
  await app.setting('fanMode').selectOption('channel-4');
  await app.see('tr100m.fanChannelOff');
  await app.setting('fanMode').selectOption('channels-1-3');
  await app.next();
  await app.setting('tripTemperature').fill('100');
  await app.see('tr100m.wouldTrip', { now: 102, threshold: 100 });
  await app.see('tr100m.alarmNotBelowTrip', { alarm: 135, trip: 100 });
  await app.look('protection-thresholds');
  await app.next();
  await expect(app.button('review.write')).toBeDisabled();
  await app.look('review-danger');
  await app.click('wizard.back');
  await app.setting('tripTemperature').fill('145');
  await app.next();
  await app.write();
  expect(await app.held()).toMatchObject({ tripTemperature: 145, ch1Sensor: 'Pt100' });
});

test('the password is revealed, changed with its zeros, and disabled @tour', async ({ app, page }) => {
  await app.wizard('password.title');
  await expect(app.setting('password')).toHaveAttribute('type', 'password');
  await app.click('form.reveal');
  await expect(app.setting('password')).toHaveValue('123');
  await app.look('password');
  await app.setting('password').fill('007');
  await app.next();
  await app.write();
  await expect(page.getByRole('main')).not.toContainText('007');
  expect((await app.held()).password).toBe('007');
  await app.click('wizard.finish');
  await app.wizard('password.title');
  await expect(app.setting('password')).toBeEnabled();
  await app.field('password.disable').check();
  await app.next();
  await app.write();
  expect((await app.held()).password).toBe('000');
});

for (const atOnce of [true, false]) {
  test(`the line wizard follows a unit whose settings act ${atOnce ? 'at once @tour' : 'after a restart'}`, async ({
    app,
  }) => {
    await app.bench('tr100m', 'lineActsAtOnce', atOnce);
    await app.wizard('lineWizard.title');
    await app.setting('address').fill('23');
    await app.setting('protocol').selectOption('ascii');
    await app.setting('baud').selectOption('19200');
    if (atOnce) await app.look('tr100m-line');
    await app.next();
    await app.write(atOnce ? 'review.allVerified' : 'write.powerCycle');
    await app.next();
    if (!atOnce) await app.see('help.tr100mRestart').then(() => app.bench('tr100m', 'powered', false));
    if (!atOnce) await app.bench('tr100m', 'powered');
    await app.see('lineWizard.arrived', { address: 23, line: 'Modbus ASCII 19200 7N2' });
  });
}

test('the relay test operates relays, asks before TRIP, and ends in automatic @tour', async ({
  app,
  page,
}) => {
  await takeControl(app);
  await page.getByRole('switch', { name: 'FAN' }).click();
  await expect(page.getByRole('switch', { name: 'FAN' })).toBeChecked();
  await app.look('relay-test');
  await page.getByRole('switch', { name: 'TRIP' }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: app.t('app.cancel') })
    .click();
  expect(await app.benchValue('tr100m', 'relays')).toBe('FAN');
  await page.getByRole('switch', { name: 'TRIP' }).click();
  await app.click('review.goAhead');
  await expect.poll(() => app.benchValue('tr100m', 'relays')).toBe('TRIP FAN');
  await app.next();
  await app.see('relayTest.automatic');
  expect([await mode(app), await app.benchValue('tr100m', 'relays')]).toEqual(['on', '—']);
});

const WAYS_OUT = {
  'leaving the wizard': (app) => app.click('app.close'),
  'going to another screen': (app) => app.section('site'),
  'closing the window': (app) => app.page.goto('about:blank'),
};
for (const [way, leave] of Object.entries(WAYS_OUT)) {
  test(`${way} ends a relay test`, async ({ app }) => {
    await takeControl(app);
    expect(await mode(app)).toBe('remote');
    await leave(app);
    await expect.poll(() => mode(app)).toBe('on');
  });
}

test('a relay test that fails on a pulled cable is ended as soon as the unit can be reached', async ({
  app,
  page,
}) => {
  await takeControl(app);
  await page.getByRole('switch', { name: 'TRIP' }).click();
  await app.see('tr100m.tripDisconnects');
  await app.bench('line', 'unplugged');
  await app.click('review.goAhead');
  await expect(page.getByRole('region', { name: 'Relay test' }).getByRole('alert')).toBeVisible();
  await app.bench('line', 'unplugged', false);
  await expect.poll(() => mode(app)).toBe('on');
  expect(await app.benchValue('tr100m', 'relays')).toBe('—');
});

test('cancelling the protection or the line wizard at its review writes nothing', async ({ app }) => {
  await app.wizard('protection.title');
  await app.setting('ch1Offset').fill('3');
  for (let step = 0; step < 3; step++) await app.next();
  await expect(app.button('review.write')).toBeEnabled();
  await app.section('history');
  await app.see('leave.wizardText');
  await app.click('leave.stay');
  await app.click('app.cancel');
  await app.wizard('lineWizard.title');
  await app.setting('address').fill('23');
  await app.next();
  await expect(app.button('review.write')).toBeEnabled();
  await app.click('app.cancel');
  expect([await app.held(), await app.call('history.list', { limit: 5 })]).toMatchObject([
    { ch1Offset: 0, address: 7 },
    [],
  ]);
});

test('after a crash, the next connection finds the unit in remote control and ends it', async ({
  app,
  page,
}) => {
  const { port } = await app.sandbox.simulate();
  await app.open('tr100m', 7, port);
  await takeControl(app);
  await app.server.stop('SIGKILL');
  await app.see('app.engineGone');
  await app.launch();
  await app.open('tr100m', 7, port);
  await expect(page.getByRole('alert')).toContainText('its protection is suspended');
  await app.click('banner.endRemote');
  await app.write();
  expect(await mode(app)).toBe('on');
});

test('highest temperatures are cleared, and the link commands work @tour', async ({ app, page }) => {
  await app.bench('tr100m', 'temperature1', 120);
  await app.held();
  await app.bench('tr100m', 'temperature1', 96);
  await app.wizard('highest.title');
  await expect(page.getByRole('definition').first()).toHaveText('120 °C');
  await app.next();
  await app.click('review.write');
  await app.see('status.sentHolding', { value: '96 °C' });
  await app.look('highest');
  await app.click('wizard.finish');

  await app.wizard('linkTest.title');
  await app.click('linkTest.action.test');
  await expect(page.getByRole('alert')).toContainText(app.t('tr100m.done.test', { ms: '\0' }).split('\0')[0]);
  await app.click('linkTest.action.listenOnly');
  await app.look('question');
  await app.click('review.goAhead');
  await app.see('tr100m.done.listenOnly');
  await app.click('linkTest.action.restart');
  await app.see('tr100m.done.restart');
  await app.look('link-test');
});

test('a factory reset needs its own confirmation, and is reported as not verifiable', async ({ app }) => {
  await app.bench('tr100m-spare', 'powered', false);
  await app.wizard('reset.title');
  await app.see('tr100m.resetsEverything');
  await expect(app.button('review.write')).toBeDisabled();
  await app.field('review.acceptDanger').check();
  await app.write('status.unverifiable');
  await app.next();
  await app.look('factory-reset');
  await app.bench('tr100m', 'keypadRs485');
  expect(await app.held({ address: 1 })).toMatchObject({ tripTemperature: 155 });
});
