import { csv, expect, test } from './app.js';

test('the grid: type, choose, take, paste through a filter, undo, and an entry that outlives a moved row @tour', async ({
  app,
  page,
}) => {
  await app.open('tr100m', 7);
  const sheet = csv(
    'bay.csv',
    'name;type;port;address;ALr;trP;setpoint1',
    'Transformer T1;tr100m;demo;7;;160;',
    'Bearing;pit-me;COM9;17;;;80',
    'Transformer T2;tr100m;COM9;8;140;150;',
    'Transformer T3;tr100m;COM9;8;;;',
  );
  await app.section('site');
  await app.upload(sheet, () => app.click('app.open'));
  await app.tab('site.tab.grid');
  const { keyboard } = page;
  const cell = (name, key) =>
    page
      .getByRole('row')
      .filter({ has: page.getByRole('checkbox', { name }) })
      .locator(`[data-key=${key}]`);
  const plan = async () => (await app.call('desk.get')).desk.site.devices;
  const planned = (key) =>
    expect.poll(async () => (await plan()).map(({ settings }) => settings[key] ?? null));
  const typeIn = async (...entries) => {
    for (const [text, key] of entries) await keyboard.type(text).then(() => keyboard.press(key));
  };
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const paste = (text) =>
    page
      .evaluate((each) => navigator.clipboard.writeText(each), text)
      .then(() => keyboard.press('Control+V'));

  await cell('T1', 'setpoint1').click();
  await typeIn(['5', 'ArrowDown'], ['82,5', 'Enter']);
  await planned('setpoint1').toEqual([null, 82.5, null, null]);
  await expect(cell('T3', 'address')).toHaveAttribute('aria-invalid', 'true');

  await app.field('column.type').selectOption('tr100m');
  await expect(cell('T1', 'tripTemperature')).toHaveText(/160≠ 1\d\d/);
  await cell('T1', 'alarmTemperature').click();
  await paste('130\t5\t161\r\n131\t\t999\r\n132\t7\t163\r\n133\r\n');
  await app.see('paste.set', { cells: 7 });
  await planned('tripTemperature').toEqual([161, null, 150, 163]);
  await cell('T1', 'tripTemperature').click();
  await app.look('site-grid');
  await keyboard.press('Control+Z');
  await planned('alarmTemperature').toEqual([null, null, 140, null]);
  await expect(app.button('paste.undo')).toBeHidden();
  const held = (await app.held()).tripTemperature;
  await app.click('grid.take');
  await planned('tripTemperature').toEqual([held, null, 150, null]);

  await typeIn(['', 'Control+C'], ['', 'ArrowDown'], ['', 'Shift+ArrowDown'], ['', 'Control+V']);
  await planned('tripTemperature').toEqual([held, null, held, held]);
  await typeIn(
    ['', 'Delete'],
    ['7', 'Escape'],
    ['300', 'Tab'],
    ['4', 'Tab'],
    ['', 'Enter'],
    ['', 'ArrowDown'],
  );
  await expect(page.getByRole('option', { selected: true }).last()).toBeVisible();
  await app.look('site-grid-choice');
  await keyboard.press('Enter');
  await expect
    .poll(async () => (await plan())[3].settings)
    .toEqual({ address: 8, tripTemperature: '300', tripHysteresis: 4, fanMode: 'off' });

  await cell('T2', 'alarmTemperature').click();
  await keyboard.type('12');
  const row = { id: 'new', name: 'T0', type: 'tr100m', settings: {} };
  await app.call('desk.edit', { tag: 'other', edits: [{ do: 'add', rows: [{ row, index: 0 }] }] });
  await expect(cell('T0', 'name')).toBeVisible();
  await typeIn(['5', 'Enter']);
  await keyboard.type('12');
  await page.reload();
  await expect(cell('T3', 'alarmTemperature').getByRole('textbox')).toBeFocused();
  await keyboard.type('6');
  await app.tab('site.tab.plan');
  await planned('alarmTemperature').toEqual([null, null, null, 125, 126]);
  expect(await app.call('history.list', { limit: 9 })).toEqual([]);
});
