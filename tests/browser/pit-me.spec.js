import { expect, test } from './app.js';
import { capture, recordPoints } from './pit-me-points.js';

const RTD = { panel: 'pit-rtd', address: 17 };
const THERMOCOUPLE = { panel: 'pit-tc', address: 18 };
const OLDER = { panel: 'pit-older', address: 19 };

/** Takes a wizard to its review, gives up there, and takes it there again. */
async function cancelOnceAtTheReview(app, goToTheReview, { asks = true } = {}) {
  const state = async () => [await app.held(), await app.call('history.list', { limit: 5 })];
  const before = await state();
  await goToTheReview();
  await expect(app.button('review.write')).toBeVisible();
  await app.click('app.cancel');
  if (asks) await app.click('wizard.discard');
  expect(await state()).toEqual(before);
  await goToTheReview();
}

test('thermocouple: a drifted unit fails as found, passes as left, and leaves a record @tour', async ({
  app,
  page,
}) => {
  const { panel, address } = THERMOCOUPLE;
  await app.open('pit-me', address);
  // The virtual unit needs no pause between requests, and this walk takes 26 points.
  await app.call('device.update', { id: await app.unitId(address), timing: { pauseMs: 2 } });
  await app.tab('tab.wizards');
  await app.look('pit-wizards');
  await app.wizard('verification.title');
  await expect(app.field('range.sensor')).toHaveValue('K');
  await app.bench(panel, 'drifted');
  await app.field('report.technician').fill('<i>Night shift</i>');
  await app.look('verification-set-up');
  await app.next();
  await recordPoints(app, THERMOCOUPLE, 0, 2);
  const loop = page.getByLabel(`${app.t('verify.loopCurrent')}, 4 `);
  await app.click('wizard.back');
  await app.field('range.sensor').selectOption('L');
  await app.click('wizard.next');
  await app.see('job.wouldDiscard', { points: 2 });
  await app.click('wizard.keep');
  await expect(app.field('range.sensor')).toHaveValue('K');
  await app.next();
  await loop.fill('4x');
  await app.section('calculator');
  await app.section('devices');
  await expect(loop).toHaveValue('4x');
  await app.look('verification-half-done');
  await recordPoints(app, THERMOCOUPLE, 2);
  await expect(app.button('wizard.next')).toBeDisabled();
  await loop.fill('4.01');
  await expect(page.getByText(`${app.t.number(0.06, 2)} %`)).toBeVisible();
  await app.look('verification-as-found');
  await app.next();
  await app.see('verification.foundBad');
  await app.field('calibration.inputs').selectOption('both');
  await app.field('calibration.warm').check();
  await app.look('verification-decision');
  await app.next();
  await app.look('jumper');
  await app.bench(panel, 'jumper');
  await app.next();
  for (const [index, control] of ['signal', 'signal', 'coldJunctionOhms', 'coldJunctionOhms'].entries()) {
    await capture(app, THERMOCOUPLE, control);
    if (index === 0) await app.look('calibration-capture');
    await app.next();
  }
  await app.write();
  await app.next();
  await app.next();
  await recordPoints(app, THERMOCOUPLE);
  await app.next();

  const record = page.frameLocator('iframe').locator('body');
  for (const text of [
    'verify.notCertificate',
    'report.virtual',
    'switching.method',
    'shorted.row',
    'settling.none',
  ])
    await expect(record).toContainText(app.t(text));
  await expect(record).toContainText(`${app.t('verify.asFound')}: ${app.t('verify.fail')}`);
  await expect(record).toContainText(`${app.t('verify.asLeft')}: ${app.t('verify.pass')}`);
  await expect(record).toContainText('<i>Night shift</i>');
  const { adcStart, adcEnd, rangeProfile } = await app.held();
  const [stored] = await app.call('records.list', {});
  expect([stored.calibration, stored.asFound.points[0]]).toMatchObject([
    { adcStart, adcEnd, rangeProfile },
    { loopCurrent: 4.01 },
  ]);
  await app.click('wizard.finish');
  await app.tab('tab.history');
  await app.see('history.records');
  await app.look('device-history');
  await app.click('app.open');
  await app.look('verification-record');
});

test('an older unit’s calibration outlives a reload, names a missing jumper, and ends with a check', async ({
  app,
  page,
}) => {
  const { panel, address } = OLDER;
  await app.open('pit-me', address);
  const before = await app.held();
  const begin = async () => {
    await app.wizard('calibration.title');
    await expect(app.field('range.sensor')).toHaveValue('50M');
    await expect(app.field('calibration.made')).toHaveValue('older');
    await app.field('calibration.warm').check();
  };
  await begin();
  await app.look('calibration-prepare');
  await app.next();
  await app.click('app.cancel');
  await app.see('pit.removeJumper');

  await begin();
  await app.bench(panel, 'drifted');
  await app.next();
  await app.next();
  await expect(page.locator('[data-signal]')).toHaveText('39.228 Ω');
  await app.bench(panel, 'condition', 'open');
  await app.click('calibration.capture');
  await app.see('pit.inputOpen');
  await expect(app.button('wizard.next')).toBeDisabled();
  await app.bench(panel, 'condition', 'ok');
  await capture(app, OLDER);
  await app.next();

  await page.reload();
  await page
    .getByRole('navigation')
    .getByRole('button', { name: /^19 PIT ME/ })
    .click();
  await app.tab('tab.wizards');
  await expect(page.locator('[data-signal]')).toHaveText('82.1 Ω');
  await app.call('port.pause', { port: 'demo', paused: true });
  await expect(app.button('calibration.capture')).toBeDisabled();
  await app.call('port.pause', { port: 'demo', paused: false });
  await capture(app, OLDER);
  await app.next();
  await app.write('pit.jumperMissing');
  await expect(app.button('wizard.next')).toBeDisabled();
  await app.bench(panel, 'jumper');
  await app.click('app.tryAgain');
  await app.write();
  expect((await app.held()).adcStart).toBeCloseTo(before.adcStart + 260, -0.5);
  await app.next();
  await app.see('jumper.takeOff');
  await app.next();
  await recordPoints(app, OLDER);
  await app.see('spotCheck.passes', { sensor: '50M' });
  await app.click('wizard.finish');
});

test('the alarm wizard warns of a contradiction, and writes @tour', async ({ app }) => {
  await app.open('pit-me', THERMOCOUPLE.address);
  let hasLooked = false;
  await cancelOnceAtTheReview(app, async () => {
    await app.wizard('alarms.title');
    await app.setting('alarmMode').selectOption('high-high');
    await app.see('pit.highOrder');
    if (!hasLooked) await app.look('alarms');
    hasLooked = true;
    await app.setting('setpoint2').fill('540');
    await expect(app.text('pit.highOrder')).toBeHidden();
    await app.next();
  });
  await app.write();
  expect(await app.held()).toMatchObject({ alarmMode: 'high-high', setpoint2: 540, byte5: 0x42 });
});

test('a byte is edited in the database view, and recovery puts it back @tour', async ({ app, page }) => {
  await app.open('pit-me', THERMOCOUPLE.address);
  const before = await app.held();
  await app.bench(THERMOCOUPLE.panel, 'jumper');
  await cancelOnceAtTheReview(app, async () => {
    await app.wizard('database.title');
    await app.field('database.edit').check();
    await app.setting('adcStart').fill('00 90');
    await app.next();
  });
  await app.write();
  await app.click('wizard.finish');
  expect((await app.held()).adcStart).toBe(-28672);

  await app.wizard('database.title');
  await app.field('compare.with').selectOption({ index: 1 });
  await expect(page.getByRole('cell', { name: app.t('database.same') })).toHaveCount(14);
  await app.look('database');
  await app.click('wizard.finish');

  let hasLooked = false;
  await cancelOnceAtTheReview(
    app,
    async () => {
      await app.wizard('recovery.title');
      await app.field('purpose.backup').selectOption({ index: 1 });
      await expect(app.button('wizard.next')).toBeDisabled();
      await app.field('recovery.sameUnit').check();
      if (!hasLooked) await app.look('recovery');
      hasLooked = true;
      await app.next();
      await app.next();
    },
    { asks: false },
  );
  await app.write();
  expect(await app.held()).toEqual(before);
});

test('with no profile an expert enters codes, sees the check fail, and undoes it after a review', async ({
  app,
  page,
}) => {
  await app.open('pit-me', RTD.address);
  const before = await app.held();
  await app.bench(RTD.panel, 'jumper');
  await app.wizard('range.title');
  await app.next();
  await expect(app.field('range.sensor')).toHaveValue('100P');
  await app.field('range.sensor').selectOption('Pt100');
  await app.see('range.noProfile');
  await app.field('range.expert').check();
  await app.field('range.code.sensorCode', { now: before.sensorCode }).fill('3');
  await app.field('range.code.rangeCode', { now: before.rangeCode }).fill('4');
  await app.next();
  await app.next();
  await app.write();
  await app.next();
  await recordPoints(app, RTD);
  await expect(page.getByRole('alert').filter({ hasText: 'does not match the curve' })).toBeVisible();
  await app.see('pit.checkFailed');
  await app.look('range-check-fails');
  await app.click('range.undo');
  await app.write();
  await app.click('app.close');
  await app.see('range.undone');
  expect(await app.held()).toEqual(before);
});

test('a captured profile gives another unit its range, and leaves it its calibration and address @tour @translated', async ({
  app,
}) => {
  await app.open('pit-me', 19);
  await app.wizard('range.title');
  await app.click('range.capture');
  const { path } = await app.download(() => app.click('form.export'));
  await app.click('range.removeProfile');
  await app.click('app.remove');
  await app.see('range.libraryEmpty');
  await app.upload(path, () => app.click('form.import'));
  await app.see('range.imported', { added: 1 });
  await app.look('range-profiles');

  await app.open('pit-me', 17);
  const before = await app.held();
  await app.wizard('range.title');
  await app.next();
  await app.field('range.sensor').selectOption('50M');
  await app.field('range.standard').selectOption('-50 200');
  await app.see('range.noProfile');
  await app.field('range.end').fill('150');
  await app.look('range-choice');
  await app.bench('pit-rtd', 'jumper');
  await app.bench('pit-rtd', 'signal', 71.4);
  await app.next();
  await app.next();
  await app.write();
  await app.look('range-written');
  await app.next();
  await recordPoints(app, RTD);
  await app.see('spotCheck.passes', { sensor: app.t.language === 'en' ? '50M' : '50М' });
  await app.look('range-check');
  const { adcStart, adcEnd, address, setpoint1, setpoint2 } = before;
  expect(await app.held()).toMatchObject({
    adcStart,
    adcEnd,
    address,
    setpoint1,
    setpoint2,
    rangeStart: -50,
    rangeEnd: 150,
  });
});
