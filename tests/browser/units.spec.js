import { VirtualS100 } from '../../src/main/simulator/s100-ro8';
import { serveWire } from '../../src/main/simulator/tcp-server';
import { VirtualTr100m } from '../../src/main/simulator/tr100m';
import { VirtualWire } from '../../src/main/simulator/wire';
import { csv, expect, test } from './app.js';

const RS485_MODE = 9;
const REMOTE_CONTROL = 2;

const tr100m = () =>
  new VirtualTr100m('relay', ['T', 'T', 'T'], [96, 102, 99, 64], { 110: 7, 100: 135, 102: 150, 105: 110 });
const listed = (page, address) =>
  page.getByRole('navigation').getByRole('button', { name: new RegExp(`^${address} `) });

/** Units behind a converter, which outlive the app and which the test can lay hands on. */
async function cabinet(app, ...units) {
  const server = await serveWire(new VirtualWire(units), '127.0.0.1', 0);
  app.sandbox.onClose(() => server.close());
  return `tcp://127.0.0.1:${server.port}`;
}

/** The unit takes the next write, and then says nothing until its power is back. */
function dropOutAtNextWrite(unit) {
  unit.hear = (frame) => {
    const reply = Object.getPrototypeOf(unit).hear.call(unit, frame);
    if (frame[1] !== 6 && frame[1] !== 16) return reply;
    delete unit.hear;
    unit.powered = false;
    return undefined;
  };
}

async function crash(app) {
  await app.server.stop('SIGKILL');
  await app.launch();
}

test('conditions show in the list, Live, the review and its result, and grey out with their reading @tour', async ({
  app,
  page,
}) => {
  const unit = tr100m();
  unit.settings[RS485_MODE] = REMOTE_CONTROL;
  unit.sensors.sensors[1].condition = 'open';
  const port = await cabinet(app, unit);
  const [unfit, sensorOpen] = [app.t('level.unfit'), app.t('condition.sensorOpen', { channel: 2 })];
  const conditionsIn = (role) => page.getByRole(role).getByRole('list', { name: app.t('conditions.title') });
  await app.open('tr100m', 7, port);
  for (const place of [listed(page, 7), conditionsIn('main')]) {
    await expect(place).toContainText(unfit);
    await expect(place).toContainText(sensorOpen);
  }
  await app.look('unfit-live');

  await app.click('banner.endRemote');
  await expect(conditionsIn('dialog')).toContainText(unfit);
  await app.write();
  await expect(conditionsIn('dialog')).not.toContainText(unfit);
  await expect(conditionsIn('dialog')).toContainText(sensorOpen);
  await app.click('app.close');
  await expect(listed(page, 7)).not.toContainText(unfit);

  await expect(page.locator('[data-old]')).toHaveCount(0);
  await app.call('port.pause', { port, paused: true });
  await app.see('age.cause.paused');
  await expect(page.locator('[data-old] [data-reading]')).toHaveCount(4);
  await expect(page.getByRole('main').locator('[data-old]').first()).toContainText(sensorOpen);
  await app.call('port.pause', { port, paused: false });
  await expect(page.locator('[data-old]')).toHaveCount(0);

  await app.click('connect.another');
  await app.call('scan.start', { port, options: {} });
  const age = app.t('age.ago', { age: app.t('age.seconds', { seconds: '\\d+' }) });
  await expect(listed(page, 7).locator('[data-old]').first()).toHaveText(new RegExp(`^\\d+ °C · ${age}$`));
});

test('a write that was sent and not confirmed leaves the form not knowing, until the unit is read @tour', async ({
  app,
  page,
}) => {
  const unit = tr100m();
  await app.open('tr100m', 7, await cabinet(app, unit));
  await app.tab('tab.settings');
  await app.setting('tripTemperature').fill('160');
  await app.click('form.write');
  dropOutAtNextWrite(unit);
  await app.click('review.write');
  await expect(page.getByRole('dialog').getByRole('row').last()).toContainText(app.t('status.unconfirmed'));
  await app.click('app.close');
  await app.see('form.notKnown');
  await expect(page.getByRole('main')).not.toContainText('150 °C');
  await expect(app.setting('alarmTemperature')).toHaveValue('');
  await app.look('unconfirmed');
  await app.tab('tab.history');
  await expect(page.getByRole('cell').nth(-2)).toHaveText(app.t('history.state.unconfirmed'));

  await app.tab('tab.settings');
  await app.see('form.notKnown');
  unit.powered = true;
  await expect(app.text('form.notKnown')).toBeHidden();
  await expect(app.setting('tripTemperature')).toHaveValue('160');
  await expect(app.button('form.discard')).toBeHidden();

  await app.section('site');
  await app.upload(csv('one.csv', 'type,port,address,trP', `tr100m,${app.target.port},7,155`), () =>
    app.click('app.open'),
  );
  await app.tab('site.tab.commission');
  await app.click('commission.compare');
  await app.click('audit.write', { devices: 1 });
  dropOutAtNextWrite(unit);
  await app.click('review.write');
  await expect(page.getByRole('cell').nth(4)).toHaveText(app.t('status.unconfirmed'));
  await app.see('commission.summary', { good: 0, all: 1 });
});

test('history follows a unit that moves, and one that takes its place gets neither that nor its draft @tour', async ({
  app,
  page,
}) => {
  const [first, second] = [new VirtualS100('first', 4103), new VirtualS100('second', 4112)];
  second.powered = false;
  await app.open('s100-ro8', 3, await cabinet(app, first, second));
  const { id } = await app.call('write.prepare', {
    target: app.target,
    settings: { address: 12 },
    purpose: 'edit',
  });
  await app.call('write.commit', { id, acceptDangers: false });
  await expect(listed(page, 3)).toContainText(app.t('state.pending'));
  await app.tab('tab.settings');
  await app.setting('watchdogSeconds').fill('2,5');
  first.powerCycle();
  await expect(page.locator('[data-route]')).toContainText(app.t('device.address', { address: 12 }));
  await expect(app.setting('watchdogSeconds')).toHaveValue('2,5');
  await app.tab('tab.history');
  await expect(app.button('history.restoreBackup')).toHaveCount(1);

  [first.powered, second.powered] = [false, true];
  await app.tab('tab.settings');
  await app.see('device.swapped');
  await app.see('device.draftStays');
  await app.tab('tab.history');
  await app.see('history.empty');
  await app.tab('tab.settings');
  await expect(app.setting('watchdogSeconds')).toHaveValue('0');
  await app.look('swapped');

  await app.section('history');
  await app.click('history.restoreBackup');
  await app.click('review.open');
  await expect(page.getByRole('dialog')).toContainText(/4103.*4112|4112.*4103/);
});

test('a unit that a crash left in a test is the first thing said, and the test can be undone @tour', async ({
  app,
  page,
}) => {
  const unit = tr100m();
  await app.open('tr100m', 7, await cabinet(app, unit));
  const job = await app.call('job.start', { kind: 'relay-test', unitId: await app.unitId(7), input: {} });
  const review = await app.call('job.act', { id: job.id, intent: { do: 'takeControl' } });
  await app.call('write.commit', { id: review.id, acceptDangers: true });
  await crash(app);
  const banner = page.getByRole('alert').first();
  await expect(banner).toContainText(app.t('banner.undoTest'));
  await app.look('left-in-test');

  await banner.getByRole('button', { name: app.t('banner.dismiss') }).click();
  await app.see('banner.forgetTestTitle');
  await app.click('app.cancel');
  expect(unit.settings[RS485_MODE]).toBe(REMOTE_CONTROL);
  await app.click('banner.undoTest');
  await app.write();
  await app.click('app.close');
  await expect(app.button('banner.undoTest')).toBeHidden();
  expect(unit.settings[RS485_MODE]).toBe(1);
});

test('an audit names the unfit and the unread, and outlives a reload and a restart @tour', async ({
  app,
  page,
}) => {
  const row = (name) => page.getByRole('row').filter({ hasText: name });
  const target = { port: 'demo', type: 'tr100m', address: 1, protocol: 'rtu', baud: 9600, format: '8N2' };
  const { id } = await app.call('write.prepare', {
    target,
    settings: { rs485Mode: 'remote' },
    purpose: 'edit',
  });
  await app.call('write.commit', { id, acceptDangers: true });
  const plan = [
    'name,type,port,address,trP',
    'Remote,tr100m,demo,1,',
    'Changed,tr100m,demo,7,160',
    'Fans,s100-ro8,demo,3,',
    'Motor,tr600,demo,5,',
  ];
  await app.upload(csv('plant.csv', ...plan), () => app.click('menu.open'));
  await app.tab('site.tab.commission');
  await app.click('commission.compare');
  await expect(row('Remote')).toContainText(app.t('row.unfit'));
  await app.see('commission.summary', { good: 1, all: 4 });
  await app.see('commission.unread', { unread: 1 });
  await app.look('site-unfit');

  await page.reload();
  await app.section('site');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('plant.csv');
  await expect(app.button('audit.write', { devices: 1 })).toBeEnabled();

  await crash(app);
  await app.section('site');
  await app.see('commission.expired');
  await expect(row('Changed')).toContainText('150 °C → 160 °C');
  await expect(app.button('audit.write', { devices: 1 })).toBeHidden();
  await app.click('audit.readStale', { devices: 4 });
  await app.click('audit.write', { devices: 1 });
  await app.click('review.write');
  await app.section('calculator');
  await app.section('site');
  await expect(row('Changed')).toContainText(app.t('status.verified'));

  await app.tab('site.tab.plan');
  await row('Changed').click();
  await app.setting('tripTemperature', 'tr100m').fill('165');
  await app.tab('site.tab.commission');
  await expect(row('Changed')).toContainText(app.t('audit.planChanged'));
  await expect(row('Fans')).toContainText(app.t('row.same'));
  await app.click('audit.readStale', { devices: 1 });
  await expect(row('Changed')).toContainText('160 °C → 165 °C');
  await app.click('commission.end');
  await app.see('commission.intro');
  expect((await app.call('workspace.get')).jobs).toEqual([]);
});

test('a spare takes what a failed unit last held from its history', async ({ app, page }) => {
  const target = { port: 'demo', type: 'tr100m', address: 7, protocol: 'rtu', baud: 9600, format: '8N2' };
  const { id } = await app.call('write.prepare', {
    target,
    settings: { tripTemperature: 162 },
    purpose: 'edit',
  });
  await app.call('write.commit', { id, acceptDangers: false });
  await app.bench('tr100m', 'powered', false);
  await app.open('tr100m', 1);
  await app.section('site');
  await app.tab('site.tab.replace');
  await app.field('replace.source').selectOption({ index: 1 });
  await app.next();
  await app.field('replace.spare').selectOption({ index: 1 });
  await app.next();
  await app.write();
  await app.next();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('TR-100M #7');
  expect(await app.held(target)).toMatchObject({ tripTemperature: 162, alarmTemperature: 135 });
});
