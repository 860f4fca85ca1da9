import { LEARNABLE } from '../../src/shared/devices/pit-me/learnable';
import { expect, test } from './app.js';

test('a setting is taught on the bench, and then written from the form @tour', async ({ app }) => {
  await app.open('pit-me', 17);
  await app.wizard('learn.title');
  await app.field('learn.toTeach').selectOption('contactType');
  await app.next();
  await app.field('learn.from').selectOption('normally-open');
  await app.field('learn.to').selectOption('normally-closed');
  await app.click('wizard.next');
  await app.see('learn.unchanged');
  await app.look('teaching-change');
  await app.bench('pit-rtd', 'contactType', 'normally-closed');
  await app.next();
  await app.look('teaching-result');
  await app.click('wizard.finish');

  await app.tab('tab.settings');
  await expect(app.setting('contactType')).toHaveValue('normally-closed');
  await app.setting('contactType').selectOption('normally-open');
  await app.look('learned-in-form');
  await app.click('form.write');
  await app.write();
  expect(await app.benchValue('pit-rtd', 'contactType')).toBe('normally-open');
  await app.click('app.close');

  await app.wizard('learn.title');
  const forget = `${app.t('learn.forget')}: ${app.t.text(LEARNABLE.contactType.label)}`;
  await expect(app.page.getByRole('button', { name: forget })).toBeVisible();
  await app.look('teaching-library');
  await app.page.getByRole('button', { name: forget }).click();
  await app.click('learn.forget');
  await app.see('learn.none');
});
