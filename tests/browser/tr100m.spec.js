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
  await app.section('history');
  await app.section('devices');
  await app.click('wizard.back');
  await expect(app.setting('tripTemperature')).toHaveValue('100');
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
  expect(JSON.stringify(await app.call('desk.get'))).not.toContain('"007"');
  await app.section('calculator');
  await app.section('devices');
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

test('the line wizard follows settings that act at once, and after a restart @tour', async ({ app }) => {
  await app.wizard('lineWizard.title');
  await app.setting('address').fill('23');
  await app.setting('protocol').selectOption('ascii');
  await app.setting('baud').selectOption('19200');
  await app.look('tr100m-line');
  await app.next();
  await app.write();
  await app.next();
  await app.see('lineWizard.arrived', { address: 23, line: 'Modbus ASCII 19200 7N2' });
  await app.click('wizard.finish');

  await app.bench('tr100m', 'lineActsAtOnce', false);
  await app.wizard('lineWizard.title');
  await app.setting('address').fill('24');
  await app.next();
  await app.write('write.powerCycle');
  await app.next();
  await app.see('help.tr100mRestart');
  await app.bench('tr100m', 'powerCycle');
  await app.see('lineWizard.arrived', { address: 24, line: 'Modbus ASCII 19200 7N2' });
});

test('the relay test asks before TRIP, greys a frozen reading, and ends in automatic @tour', async ({
  app,
  page,
}) => {
  const relay = (name) => page.getByRole('switch', { name });
  await takeControl(app);
  await relay('FAN').click();
  await expect(relay('FAN')).toBeChecked();
  await app.look('relay-test');
  await relay('TRIP').click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: app.t('app.cancel') })
    .click();
  expect(await app.benchValue('tr100m', 'relays')).toBe('FAN');
  await relay('TRIP').click();
  await app.see('tr100m.tripDisconnects');
  await app.click('review.goAhead');
  await expect(relay('TRIP')).toBeChecked();
  expect(await app.benchValue('tr100m', 'relays')).toBe('TRIP FAN');

  await app.call('port.pause', { port: 'demo', paused: true });
  await expect(page.locator('[data-old]').getByRole('switch', { name: 'FAN' })).toBeDisabled();
  await app.look('relay-test-frozen');
  await app.call('port.pause', { port: 'demo', paused: false });
  await app.next();
  await app.see('relayTest.automatic');
  await app.look('relay-test-result');
  expect([await mode(app), await app.benchValue('tr100m', 'relays')]).toEqual(['on', '—']);
});

test('every way out of a relay test ends it', async ({ app, page }) => {
  const endsBy = async (leave) => {
    await takeControl(app);
    expect(await mode(app)).toBe('remote');
    await leave();
    await expect.poll(() => mode(app)).toBe('on');
  };
  await endsBy(() => app.click('app.close'));
  await endsBy(() => app.section('site'));
  await app.section('devices');
  await app.see('relayTest.automatic');
  await app.click('wizard.finish');
  await endsBy(async () => {
    await app.bench('tr100m', 'relaysStick');
    await page.getByRole('switch', { name: 'FAN' }).click();
    await app.see('tr100m.relayDidNotFollow', { relay: 'FAN' });
    await app.click('wizard.finish');
  });
  await endsBy(() => page.goto('about:blank'));
});

test('a unit found in remote control gets a warning that ends it, and Live names exceeded thresholds', async ({
  app,
  page,
}) => {
  const settings = { rs485Mode: 'remote', fanTemperature: 100, relayDelay: 0 };
  const { id } = await app.call('write.prepare', { target: app.target, settings, purpose: 'edit' });
  await app.call('write.commit', { id, acceptDangers: true });
  await expect(page.getByRole('alert').first()).toContainText('its protection is suspended');
  await app.see('tr100m.exceeded', { thresholds: 'Fan' });
  await app.look('tr100m-unfit');
  await app.click('banner.endRemote');
  await app.write();
  expect(await mode(app)).toBe('on');
  await app.server.stop('SIGKILL');
  await app.see('app.engineGone');
});

test('a wizard waits while another is used, and cancelling at its review writes nothing', async ({
  app,
  page,
}) => {
  await app.wizard('protection.title');
  await app.setting('ch1Offset').fill('3');
  for (let step = 0; step < 3; step++) await app.next();
  await app.click('wizard.putAside');
  await app.wizard('lineWizard.title');
  await app.setting('address').fill('23');
  await app.next();
  await page.reload();
  await expect(page.getByRole('cell', { name: '23', exact: true })).toBeVisible();
  await expect(app.button('review.write')).toBeEnabled();
  await app.click('app.cancel');
  await app.click('wizard.discard');
  await app.wizard('protection.title');
  await expect(app.button('review.write')).toBeEnabled();
  await app.click('app.cancel');
  await app.click('wizard.discard');
  await expect
    .poll(async () => Object.keys((await app.call('desk.get')).desk.kept).join())
    .not.toContain('work/');
  expect([await app.held(), await app.call('history.list', { limit: 5 })]).toMatchObject([
    { ch1Offset: 0, address: 7 },
    [],
  ]);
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
  await app.tab('tab.live');
  await app.tab('tab.wizards');
  await expect(app.field('review.acceptDanger')).not.toBeChecked();
  await app.field('review.acceptDanger').check();
  await app.write('status.unverifiable');
  await app.section('calculator');
  await app.section('devices');
  await app.see('wizard.alreadyWritten');
  await app.next();
  await app.look('factory-reset');
  await app.bench('tr100m', 'keypadRs485');
  expect(await app.held({ address: 1 })).toMatchObject({ tripTemperature: 155 });
});
