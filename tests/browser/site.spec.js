import { existsSync, readdirSync, readFileSync } from 'node:fs';
import writeExcelFile from 'write-excel-file/node';
import { describeLabel } from '../../src/shared/devices/describe';
import { PROFILE_BYTES } from '../../src/shared/devices/pit-me/database';
import { until } from '../support/processes.js';
import { csv, expect, test } from './app.js';

const row = (app, text) => app.page.getByRole('row').filter({ hasText: text }).first();

async function openSite(app, file) {
  await app.upload(file, () => app.click('menu.open'));
  await expect(app.page.getByRole('heading', { level: 1 })).toHaveText(file.name);
}

test('a site is planned offline: name, copy, edit several, undo, clash, crash, save @tour', async ({
  app,
  page,
}) => {
  await app.section('site');
  await app.look('site-empty');
  for (const name of ['T1', 'T2', 'T3']) {
    await app.menu('site.addDevice', 'TR-100M');
    await app.field('column.name').fill(name);
    await app.field('column.port').fill('COM3');
  }
  await app.setting('tripTemperature', 'tr100m').fill('150');
  await app.click('site.copySettings');
  await row(app, 'T1').click();
  await app.click('site.pasteSettings');
  await page.getByRole('checkbox', { name: 'T2' }).check();
  await expect(app.setting('tripTemperature', 'tr100m')).toHaveAttribute('placeholder', app.t('form.mixed'));
  await app.setting('alarmTemperature', 'tr100m').fill('140');
  await row(app, 'T2').click();
  await app.setting('address', 'tr100m').fill('3');
  await app.see('site.clash', { names: 'T2, T3', address: 3, port: 'COM3' });
  await app.field('column.name').focus();
  await app.look('site-plan');
  await app.click('menu.undo');
  await expect(app.setting('address', 'tr100m')).toHaveValue('2');

  await until(() => {
    const { settings } = JSON.parse(readFileSync(`${app.sandbox.home}/open-site.json`, 'utf8')).site
      .devices[1];
    return settings.address === 2 && settings.alarmTemperature;
  });
  await app.server.stop('SIGKILL');
  await app.launch();
  await app.see('site.unsaved');
  await row(app, 'T3').click();
  await app.setting('tripTemperature', 'tr100m').fill('1500');
  await page.getByPlaceholder(app.t('site.search')).fill('T1');
  await app.click('app.save');
  await expect(page.getByRole('dialog')).toContainText(app.t('file.atDevice', { number: 3, name: ' (T3)' }));
  await page.keyboard.press('Control+z');
  await app.click('standing.editPlan');
  await expect(row(app, 'T3')).toContainText(app.t('site.invalid'));
  await expect(app.field('column.name')).toHaveValue('T3');
  await app.field('column.port').fill('tcp://');
  await expect(app.field('column.port')).toHaveAttribute('aria-invalid', 'true');
  await app.field('column.port').fill('COM3');
  await app.setting('tripTemperature', 'tr100m').fill('150');
  const { text } = await app.download(() => app.click('app.save'));
  expect(JSON.parse(text).devices.map(({ settings }) => settings)).toEqual([
    { alarmTemperature: 140, tripTemperature: 150, address: 1 },
    { alarmTemperature: 140, address: 2 },
    { tripTemperature: 150, address: 3 },
  ]);
  await app.upload(csv('other.csv', 'name,type,port,address,trP', 'T1,tr100m,COM3,1,151'), () =>
    app.menu('menu.file', app.t('site.compareWithFile')),
  );
  await expect(page.getByRole('dialog')).toContainText('151 °C');
  await app.look('compare');
});

test('a spreadsheet is audited, applied past a missing device, reported, and restored from history @tour', async ({
  app,
  page,
}) => {
  await app.open('pit-me', 19);
  await app.click('connect.another');
  const lines = [
    'name;type;port;address;trP;setpoint1;watchdogSeconds;relayDelay;fanHysteresis',
    'Transformer T1;tr100m;demo;7;160;;;9;15',
    'Gone;tr100m;demo;44;150;;',
    'Bearing <A&B>;pit-me;demo;17;;82,5;',
    'Fans;s100-ro8;demo;3;;;2,5',
    'Motor;tr600;demo;5;;;',
  ];
  await openSite(app, csv('substation.csv', ...lines));
  await app.tab('site.tab.commission');
  await app.click('commission.compare');
  await expect(row(app, 'Gone')).toContainText(app.t('row.missing'));
  await expect(row(app, 'Transformer T1')).toContainText('150 °C → 160 °C');
  await expect(row(app, app.t('row.extra'))).toContainText('19');
  const ofSetting = (code, key) => ({
    name: app.t(code, { name: 'Transformer T1', setting: describeLabel(app.t, 'tr100m', key) }),
  });
  const delay = page.getByRole('checkbox', ofSetting('audit.tickSetting', 'relayDelay'));
  await delay.uncheck();
  await expect(app.button('commission.report')).toBeEnabled();
  await app.look('site-audit');
  expect(await app.call('history.list', { limit: 9 })).toEqual([]);

  const filter = (code) => page.getByRole('button', { name: new RegExp(`^${app.t(code)} \\d`) }).click();
  await filter('row.missing');
  await page.reload();
  await app.see('audit.hiddenTicks', { devices: 3 });
  await expect(page.getByRole('row')).toHaveCount(2);
  await filter('audit.filter.all');
  await expect(delay).not.toBeChecked();
  await page.getByRole('button', ofSetting('audit.takeSetting', 'fanHysteresis')).click();
  await expect(row(app, 'Transformer T1').getByRole('checkbox')).toHaveCount(3);
  await app.click('audit.write', { devices: 3 });
  await expect(app.button('review.write')).toBeEnabled();
  await app.look('site-review');
  await app.click('review.write');
  await expect(row(app, 'Transformer T1')).toContainText(app.t('status.verified'));
  await expect(row(app, 'Fans')).toContainText(app.t('status.pending'));
  await expect(row(app, 'Transformer T1')).toContainText(app.t('row.differs'));
  await expect(app.button('commission.report')).toBeEnabled();
  await app.look('site-applied');
  await app.click('commission.report');
  const report = page.frameLocator('iframe').locator('body');
  for (const text of [
    'Bearing <A&B>',
    app.t('row.differs'),
    app.t('report.virtual'),
    app.t('row.missing'),
    app.t('report.plannedNotRead'),
    app.t('report.signCustomer'),
  ])
    await expect(report).toContainText(text);
  await app.look('site-report');
  await app.click('app.close');

  await app.section('history');
  await expect(app.button('history.restoreBackup')).toHaveCount(3);
  await app.field('report.device').selectOption({ index: 1 });
  await expect(app.button('history.restoreBackup')).toHaveCount(1);
  await app.field('history.toDay').fill('2020-01-01');
  await app.section('calculator');
  await app.section('history');
  await app.see('history.noMatch');
  await app.field('history.toDay').fill('');
  await app.look('history');
  await app.click('form.export');
  const [sheet] = await Promise.all([
    app.page.waitForEvent('download'),
    app.page.getByRole('menuitem', { name: app.t('history.asCsv') }).click(),
  ]);
  expect(sheet.suggestedFilename()).toBe('history.csv');
  await app.click('history.clearFilter');
  await expect(app.button('history.restoreBackup')).toHaveCount(3);
  await row(app, 'Transformer T1').getByRole('button').click();
  await app.look('restore');
  await app.click('review.open');
  await app.write();
  expect(await app.held({ type: 'tr100m', address: 7 })).toMatchObject({
    tripTemperature: 150,
    relayDelay: 4,
    fanHysteresis: 20,
  });
});

test('a failed unit is replaced by the factory-fresh spare @tour', async ({ app }) => {
  await app.bench('tr100m', 'powered', false);
  await openSite(app, csv('one.csv', 'name,type,port,address,trP', 'T1,tr100m,demo,7,150'));
  await app.tab('site.tab.commission');
  await app.click('commission.compare');
  await app.click('commission.replace');
  await app.look('replace-source');
  await app.next();
  await app.field('column.port').selectOption('demo');
  await app.click('scan.start');
  await expect(app.field('replace.spare')).toContainText(app.t('replace.fresh'));
  await app.field('replace.spare').selectOption({ index: 1 });
  await app.see('replace.gapsUnknown');
  await app.field('replace.leaveGaps').check();
  await app.look('replace-spare');
  await app.next();
  await app.write();
  app.target = { port: 'demo', type: 'tr100m', address: 7, protocol: 'rtu', baud: 9600, format: '8N2' };
  expect(await app.held()).toMatchObject({ tripTemperature: 150, alarmTemperature: 145 });
});

test("a file's network address is shown before it is opened", async ({ app }) => {
  const { port } = await app.sandbox.simulate();
  await openSite(app, csv('remote.csv', 'type,port,address', `tr100m,${port},7`));
  await app.tab('site.tab.commission');
  await app.click('commission.compare');
  await app.see('site.willConnect', { ports: port });
  expect(await app.call('traffic.list', { port, after: 0 })).toEqual([]);
  await app.click('commission.connect');
  await app.see('commission.summary', { good: 1, all: 1 });
});

const drop = (page, files) =>
  page.evaluate((texts) => {
    for (const [name, text] of Object.entries(texts)) {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    }
  }, files);

test('a dropped file opens, a bad one lists every error, and recent files reopen', async ({ app, page }) => {
  await app.upload(csv('bad.csv', 'type,address,trP,colour', 'tr100m,300,20,red'), () =>
    app.click('menu.open'),
  );
  await expect(page.getByRole('alert')).toContainText(
    /column D \(colour\).*Row 2, column B \(address\).*1\.\.247.*column C \(trP\).*50\.\.240/,
  );
  await drop(page, {
    'slow.csv': `name,type${'\nSlow,tr600'.repeat(2000)}`,
    'dropped.csv': 'name,type\nDropped,tr600',
  });
  await expect(row(app, 'Dropped')).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await app.menu('menu.file', app.t('site.new'));
  await expect(page.getByRole('button', { name: 'slow.csv' })).toHaveCount(0);
  await page.getByRole('button', { name: 'dropped.csv' }).click();
  await expect(row(app, 'Dropped')).toBeVisible();

  await app.upload(csv('bad.csv', 'type,trP', 'tr100m,1600'), () => app.click('app.open'));
  await expect(page.getByText('1600')).toBeVisible();
  await drop(page, { 'plan.csv': 'name,type,trP\nT1,tr100m,150' });
  await expect(row(app, 'T1')).toBeVisible();
  await expect(page.getByText('1600')).toHaveCount(0);

  const revised = ['name,type,trP', 'T1,tr100m,160'];
  await app.upload(csv('revised.csv', ...revised), () =>
    app.menu('menu.file', app.t('site.compareWithFile')),
  );
  await expect(page.getByRole('dialog')).toContainText(/150 °C.*160 °C/);
  await drop(page, { 'same.csv': revised.join('\n') });
  await app.see('file.dialogIsOpen');
  await expect(page.getByRole('dialog')).toContainText(/150 °C.*160 °C/);
});

test('a write that was killed is reported at the next start, and can be finished', async ({ app, page }) => {
  const { port } = await app.sandbox.simulate();
  const target = `--port ${port} --device pit-me --address 17`;
  const writer = app.sandbox.startCli('set setpoint1=70 --yes', target);

  await until(
    () =>
      existsSync(`${app.sandbox.home}/unfinished`) &&
      readdirSync(`${app.sandbox.home}/unfinished`).some((name) => name.endsWith('.json')),
  );
  await writer.stop('SIGKILL');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('was interrupted');
  await app.look('interrupted');
  await app.click('banner.resume.finish');
  await expect(page.getByRole('dialog')).toContainText(/80 °C70 °C|already holds/);
  if (await app.button('review.write').isVisible()) await app.write();
  await app.click('app.close');
  await expect(page.getByText('was interrupted')).toBeHidden();
  expect((await app.sandbox.cli('export --json', target)).json.devices[0].settings.setpoint1).toBe(70);
});

test("a planned transmitter's range is shown, and stays its own when settings are pasted", async ({
  app,
}) => {
  const [narrow, wide] = ['01', '02'].map((byte) => PROFILE_BYTES.map(() => byte).join(' '));
  await app.section('site');
  const lines = [`P1,pit-me,COM3,1,70,${narrow}`, `P2,pit-me,COM3,2,150,${wide}`];
  await openSite(app, csv('ranges.csv', 'name,type,port,address,setpoint1,rangeProfile', ...lines));
  await row(app, 'P1').click();
  await expect(app.setting('rangeProfile', 'pit-me')).toHaveValue(narrow);
  await app.click('site.copySettings');
  await row(app, 'P2').click();
  await app.click('site.pasteSettings');
  await expect(app.setting('setpoint1', 'pit-me')).toHaveValue('70');
  await expect(app.setting('rangeProfile', 'pit-me')).toHaveValue(wide);
});

test('a workbook with columns of its own is shown, explained, and opened with its notes @tour', async ({
  app,
  page,
}) => {
  const rows = [
    ['Nr.', 'Name', 'Typ', 'Port', 'Adresse', 'T max', 'Schrank', 'Farbe'],
    [1, 2, 3, 4, 5, 6, 7, 8],
    [1, 'Trafo T1', 'TR-100M', 'demo', 7, 150, 'S-1', 'rot'],
    [2, 'Trafo T2', 'TR-100M', 'demo', 1, 160, 'S-2', '<b>blau</b>'],
  ];
  const book = await writeExcelFile([
    { sheet: 'Deckblatt', data: [['Projekt 12']] },
    { sheet: 'Schrank 1', data: rows },
  ]).toBuffer();
  await app.upload({ name: 'plant.xlsx', mimeType: 'application/zip', buffer: book }, () =>
    app.click('menu.open'),
  );
  await expect(page.getByRole('dialog')).toContainText('<b>blau</b>');
  await app.field('sheet.readColumnAs', { heading: 'Farbe' }).selectOption('ignore');
  await expect(page.getByRole('dialog').getByRole('alert').last()).toContainText('H (Farbe)');
  await expect(app.button('app.open').last()).toBeDisabled();
  await app.look('site-columns');
  await app.field('sheet.readColumnAs', { heading: 'T max' }).selectOption('tripTemperature');
  await app.click('app.open');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await row(app, 'S-1').click();
  await expect(app.setting('tripTemperature', 'tr100m')).toHaveValue('150');
  await app.field('column.notes').fill('<i>Hall A</i>');
  await expect(row(app, 'Trafo T1')).toContainText('<i>Hall A</i>');
  await app.look('site-notes');
  const { text } = await app.download(() => app.menu('menu.file', app.t('app.saveAs', { format: 'CSV' })));
  expect(text).toMatch(/1[,;]160[,;]"?Nr\.: 2; Schrank: S-2/);
});

test('an import offers the row of its own line, and leaves the choice to the user where that is in doubt', async ({
  app,
  page,
}) => {
  await app.open('tr100m', 7);
  await app.tab('tab.settings');
  const importWith = (port) =>
    app.upload(
      csv('two.csv', 'name,type,port,address,trP', 'Other,tr100m,COM9,7,200', `Mine,tr100m,${port},7,160`),
      () => app.click('form.import'),
    );
  const chosen = page.getByRole('dialog').locator('option:checked');
  await importWith('demo');
  await expect(chosen).toHaveText('Mine · demo · #7');
  await app.click('app.cancel');
  await importWith('COM4');
  await expect(chosen).toHaveText(app.t('form.chooseValue'));
  await expect(app.button('review.open')).toHaveCount(0);
  await app.field('form.source').selectOption('0');
  await app.see('site.rowIsElsewhere', { device: 'Other · COM9 · #7' });
});
