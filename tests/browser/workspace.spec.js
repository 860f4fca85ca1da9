import { findSetting } from '../../src/shared/devices/registry';
import { csv, expect, test } from './app.js';
import { recordPoints } from './pit-me-points.js';

const row = (page, text) => page.getByRole('main').getByRole('row').filter({ hasText: text }).first();

const T1 = { port: 'demo', type: 'tr100m', address: 7, protocol: 'rtu', baud: 9600, format: '8N2' };

test('a whole day: plan, scan, mend each way, verify over a reload, replace, report @tour', async ({
  app,
  page,
}) => {
  const plan = [
    'name;type;port;address;trP;relayDelay;alarmTemperature',
    'Transformer T1;tr100m;demo;7;160;9;135',
    'Bearing;pit-me;demo;17;;;',
    'Fans;s100-ro8;demo;3;;;',
    'Transformer T2;tr100m;demo;8;160;;',
  ];
  const details = { name: 'Substation 4', customer: 'Waterworks <& Sons>', place: 'Pump hall' };
  await app.upload(csv('substation.csv', ...plan), () => app.click('menu.open'));
  for (const [key, text] of Object.entries(details)) await app.field(`siteDetail.${key}`).fill(text);

  await app.section('devices');
  await page.getByRole('button', { name: `${app.t('scan.start')} ${app.t('bench.title')}` }).click();
  await expect(app.listed('1 TR-100M')).toContainText(app.t('row.extra'));
  await app.click('app.stop');
  await expect(app.listed('8 Transformer T2')).toContainText(app.t('row.missing'));
  await expect(app.listed('17 Bearing')).toContainText(app.t('row.same'));
  await expect(app.listed('7 Transformer T1')).toContainText(app.t('row.differs'));
  await expect(page.getByRole('main').getByRole('row').nth(1)).toContainText('Transformer T2');
  await app.look('line-overview');

  const take = (code, key) =>
    page
      .getByRole('button', { name: `${app.t(code)}: ${app.t.text(findSetting('tr100m', key).label)}` })
      .click();
  await row(page, 'Transformer T1')
    .getByRole('button', { name: app.t('standing.compare') })
    .click();
  await take('planned.adopt', 'relayDelay');
  await take('planned.draft', 'tripTemperature');
  await page.keyboard.press('F10');
  await app.write();
  await app.click('app.close');
  await expect(app.listed('7 Transformer T1')).toContainText(app.t('row.same'));
  expect(await app.held(T1)).toMatchObject({ tripTemperature: 160, relayDelay: 4 });

  const bearing = { panel: 'pit-rtd' };
  await app.listed('17 Bearing').click();
  await expect(app.setting('setpoint1', 'pit-me')).toBeVisible();
  await app.setting('setpoint1', 'pit-me').fill('70');
  await app.wizard('verification.title');
  await app.next();
  await recordPoints(app, bearing, 0, 2);
  await app.listed('3 Fans').click();
  await app.see('lineWizard.title');
  await page.reload();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Fans');
  await expect(app.listed('17 Bearing').getByRole('img', { name: app.t('work.wizard') })).toBeVisible();
  await app.listed('17 Bearing').click();
  await expect(page.getByRole('cell', { name: app.t('verify.pass') })).toHaveCount(2);
  await recordPoints(app, bearing, 2);
  await app.next();
  await app.see('verification.foundGood');
  await app.next();
  await app.click('wizard.finish');
  await app.tab('tab.settings');
  await expect(app.setting('setpoint1', 'pit-me')).toHaveValue('70');

  await app.bench('tr100m', 'powered', false);
  await app.listed(app.t('bench.title')).click();
  await row(page, 'Transformer T1')
    .getByRole('button', { name: app.t('commission.replace') })
    .click();
  await app.next();
  await app.field('replace.spare').selectOption({ index: 1 });
  await app.see('replace.gap', {
    setting: app.t.text(findSetting('tr100m', 'fanTemperature').label),
    failed: '110 °C',
    spare: '130 °C',
  });
  await expect(app.button('wizard.next')).toBeDisabled();
  await app.look('replace-gaps');
  await app.click('replace.takeGaps');
  await app.next();
  await app.write();
  await app.next();
  await app.click('wizard.finish');
  expect(await app.held(T1)).toMatchObject({ tripTemperature: 160, relayDelay: 4, fanTemperature: 110 });

  await app.click('commission.compare');
  await app.see('commission.summary', { good: 3, all: 4 });
  await app.click('commission.report');
  const report = page.frameLocator('iframe').locator('body');
  for (const text of [...Object.values(details), app.t('report.virtual'), app.t('row.missing')])
    await expect(report).toContainText(text);
  await page.locator('iframe').evaluate(({ contentWindow, dataset }) => {
    contentWindow.addEventListener('beforeprint', () => (dataset.printed = 'yes'));
  });
  await app.click('app.printOrPdf');
  await expect(page.locator('iframe')).toHaveAttribute('data-printed', 'yes');
  expect((await app.held({ ...T1, type: 'pit-me', address: 17 })).setpoint1).toBe(80);
});

test('two tabs share one site, and a restart comes back to its screen and offers its lines', async ({
  app,
  page,
  context,
}) => {
  const plan = csv('two.csv', 'name,type,port,address,trP', 'T1,tr100m,demo,7,150', 'T2,tr100m,demo,1,155');
  await app.upload(plan, () => app.click('menu.open'));
  await row(page, 'T1').click();
  await app.setting('tripTemperature', 'tr100m').fill('151');

  const second = await context.newPage();
  await second.goto(app.server.url);
  await row(second, 'T2').click();
  await second.getByLabel('Trip temperature', { exact: true }).fill('156');
  await second.getByLabel('Customer').fill('Waterworks');
  await expect(app.field('siteDetail.customer')).toHaveValue('Waterworks');
  await app.field('siteDetail.place').fill('Hall');
  await expect(second.getByLabel('Place')).toHaveValue('Hall');
  await second.getByLabel('Place').fill('Pump hall');
  await expect(app.field('siteDetail.place')).toHaveValue('Pump hall');
  await second.close();
  await app.click('menu.undo');
  await app.see('site.undoLeftOthers');
  await expect(app.field('siteDetail.place')).toHaveValue('Pump hall');
  await app.click('menu.undo');
  const planned = async () =>
    (await app.call('desk.get')).desk.site.devices.map(({ settings }) => Number(settings.tripTemperature));
  await expect.poll(planned).toEqual([150, 156]);

  await app.section('devices');
  await app.open('tr100m', 7);
  await app.tab('tab.settings');
  await app.setting('fanTemperature').fill('111');
  await expect.poll(async () => Object.keys((await app.call('desk.get')).desk.drafts)).toHaveLength(1);
  await page.goto('about:blank');
  await app.server.stop();
  await app.launch();
  await app.see('lines.workWaits');
  expect((await app.call('workspace.get')).ports).toEqual([]);
  await app.click('lines.reconnect');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('T1');
  await expect(app.setting('fanTemperature')).toHaveValue('111');
  expect(await planned()).toEqual([150, 156]);
});
