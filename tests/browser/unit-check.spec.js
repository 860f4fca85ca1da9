import { expect, test } from './app.js';

test('the first write offers a check, whose failure is then a condition and a danger @tour', async ({
  app,
  page,
}) => {
  const row = (text) => page.getByRole('row').filter({ hasText: text });
  await app.open('s100-ro8', 3);
  await app.tab('tab.settings');
  await app.setting('watchdogSeconds').fill('9');
  await app.click('form.write');
  await expect(app.button('review.write')).toBeEnabled();
  await app.look('check-offer');
  await app.click('check.title');
  await app.click('check.read');
  await expect(page.getByRole('cell', { name: app.t('check.status.holds'), exact: true })).toHaveCount(6);
  await app.next();

  await expect(app.button('check.write')).toBeDisabled();
  await app.field('check.isSpare').check();
  await app.click('check.write');
  await app.see('check.restored');
  await app.look('check-writes');
  await app.next();

  await app.click('check.start');
  await app.see('check.doItNow');
  await expect(app.button('wizard.back')).toBeDisabled();
  await app.bench('s100-a', 'powered', false);
  await app.look('check-by-hand');
  await page.waitForTimeout(2500);
  await app.bench('s100-a', 'powered', true);
  await expect(row(/D3, D6/)).toContainText('0x0208');
  await app.click('check.isNotSo');
  await expect(row('45028')).toContainText(app.t('check.saidNot'));
  await app.next();

  await app.see('check.counts', { holds: 11, fails: 1, notTried: 1 });
  await app.look('check-result');
  const result = JSON.parse((await app.download(() => app.click('check.save'))).text);
  expect(result.stages.map((stage) => stage.do)).toEqual(['read', 'write', 'watch', 'answer']);
  await app.click('wizard.finish');
  await app.tab('tab.live');
  await app.see('condition.assumptionFailed', { claim: '' });
  await app.tab('tab.settings');
  await app.click('form.write');
  await expect(app.button('review.write')).toBeDisabled();
  await expect(app.button('check.title')).toHaveCount(0);
});
