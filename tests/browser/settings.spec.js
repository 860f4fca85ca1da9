import { findSetting } from '../../src/shared/devices/registry';
import { expect, test } from './app.js';

test('a unit joins the plan when asked, is mended each way, and keeps its draft over a change @tour', async ({
  app,
  page,
}) => {
  const desk = async () => (await app.call('desk.get')).desk;
  const edit = (...edits) => app.call('desk.edit', { tag: 'test', edits });
  const beside = (key, code) =>
    page.getByRole('button', { name: `${app.t(code)}: ${app.t.text(findSetting('tr100m', key).label)}` });
  async function writeElsewhere(settings) {
    const { id } = await app.call('write.prepare', { target: app.target, settings, purpose: 'edit' });
    await app.call('write.commit', { id, acceptDangers: false });
  }

  const real = { id: 'real', type: 'tr100m', port: 'COM3', settings: { address: 7 } };
  await edit({ do: 'add', rows: [{ row: real, index: 0 }] });
  await app.open('tr100m', 7);
  await app.tab('tab.settings');
  await app.click('planned.add');
  await app.see('adding.virtualToReal');
  await app.click('adding.anyway');
  await app.see('planned.agrees');
  const planned = async () => (await desk()).site.devices[1];

  const entries = { tripTemperature: 160, ch2Offset: 2, baud: 19200, password: '777' };
  await edit({ do: 'change', rows: [{ id: (await planned()).id, texts: {}, entries }] });
  await app.see('planned.differs', { settings: 4 });
  expect(await page.getByRole('main').innerHTML()).not.toMatch(/\b777\b/);
  await beside('ch2Offset', 'planned.adopt').click();
  await expect.poll(async () => (await planned()).settings.ch2Offset).toBe(0);
  await app.click('planned.undo');
  await app.click('planned.draftAll');
  await expect(app.setting('baud')).toHaveValue('9600');
  await app.setting('tripTemperature').focus();
  await expect(page.locator('[data-help]')).toContainText('50..240 °C');
  await expect(app.setting('tripTemperature')).toHaveAccessibleDescription(/50\.\.240 °C.*160 °C.*150 °C/);
  await expect(app.setting('ch4Sensor')).toBeInViewport({ ratio: 1 });
  await app.look('settings-beside-plan');

  await writeElsewhere({ tripTemperature: 170, ch2Offset: 2 });
  const key = findSetting('tr100m', 'tripTemperature').label;
  await app.see('draft.thenAndNow', { key, then: '150 °C', now: '170 °C', entered: '160 °C' });
  await expect
    .poll(async () => Object.values((await desk()).drafts))
    .toEqual([{ tripTemperature: 160, password: '777' }]);
  await edit({ do: 'details', texts: { name: 'North' } });
  await app.click('draft.keep');
  await expect(app.button('form.write')).toBeEnabled();
  await edit({ do: 'details', texts: { name: 'South' } });
  await expect(app.button('form.write')).toBeDisabled();
  await app.click('draft.keep');
  await beside('password', 'form.revert').click();
  await app.tab('tab.live');
  await writeElsewhere({ tripTemperature: 160 });
  await expect.poll(async () => (await desk()).drafts).toEqual({});
});
