import { startStranger } from '../support/stranger.js';
import { expect, test } from './app.js';

test('a TR600 is planned, printed as keypad steps, saved, and checked against the unit @tour @translated', async ({
  app,
  page,
}) => {
  await app.bench('tr600', 'condition5', 'open');
  await app.open('tr600', 5);
  await expect(page.locator('[data-reading]')).toHaveText([
    /7\d °C/,
    /7\d °C/,
    /7\d °C/,
    /5\d °C/,
    app.t('channel.open'),
    app.t('channel.off'),
  ]);
  await app.look('tr600-live');
  await app.tab('tab.settings');
  await app.see('report.plannedNotRead');
  await app.menu('plan.startFrom', app.t('plan.start.motor'));
  await app.setting('relay1Limit').fill('60');
  await app.field('plan.onCommonReturn').selectOption('3');
  await app.field('plan.loopResistance').fill('1,2');
  await expect(page.getByRole('status').filter({ hasText: 'RK' })).toContainText(app.t.number(2.4));
  await app.setting('relay1Limit').focus();
  await app.look('tr600-plan');
  const { text } = await app.download(() => app.click('menu.save'));
  expect(JSON.parse(text).devices).toMatchObject([
    { type: 'tr600', settings: { address: 5, relay1Limit: 60, relay2Sensor: '1+2+3' } },
  ]);

  await app.wizard('plan.checklist');
  const checklist = page.frameLocator('iframe').locator('body');
  await expect(checklist).toContainText(app.t('keypad.enterValue', { display: 60 }));
  await app.look('tr600-checklist');
  await app.click('wizard.finish');

  await app.wizard('planCheck.title');
  const k1 = page.getByRole('row').filter({ hasText: 'K1' });
  await expect(k1).toContainText(app.t('planCheck.verdict.disagrees'));
  await app.look('tr600-check');
  await app.bench('tr600', 'limit', 60);
  await expect(k1).toContainText(app.t('planCheck.verdict.agrees'));
});

test('a TR600 at address 0 is only listened to', async ({ app, page }) => {
  await app.bench('tr600', 'address', 0);
  await app.open('tr600', 0);
  await app.see('live.listenedTo');
  await expect(page.getByText(/^Min 7\d, max 7\d °C$/).first()).toBeVisible();
  expect(
    (await app.call('traffic.list', { port: 'demo', after: 0 })).filter(({ kind }) => kind === 'request'),
  ).toEqual([]);
});

test("the console reads and writes another maker's device, and asks first @tour", async ({ app, page }) => {
  const stranger = await startStranger(app.sandbox, { 0: 0x42c8, 1: 0, 2: 0xfffe });
  await app.open('unknown', 9, stranger.port);
  await app.field('console.count').fill('3');
  await app.click('console.readButton');
  await expect(page.getByRole('row').nth(1).getByRole('cell').nth(4)).toHaveText('100');
  await expect(page.getByRole('row').nth(3)).toContainText('0xFFFE-2');
  await app.look('console');
  await app.field('console.function').selectOption('16');
  await app.field('console.first').fill('0x1');
  await app.field('console.values').fill('5 -1');
  await app.click('review.open');
  await app.see('console.unknownEffect');
  expect(stranger.registers[1]).toBe(0);
  await app.write();
  expect(stranger.registers).toMatchObject({ 1: 5, 2: 0xffff });
});
