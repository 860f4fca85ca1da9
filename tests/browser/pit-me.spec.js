import { expect, test } from './app.js';

const RTD = { panel: 'pit-rtd', address: 17, model: 'rtd', setpoint: 90 };
const THERMOCOUPLE = { panel: 'pit-tc', address: 18, model: 'thermocouple', setpoint: 540 };
const OLDER = { panel: 'pit-older', address: 19, model: 'older' };

const signalIn = async (locator) => parseFloat((await locator.textContent()).replace(',', '.'));

async function capture(app, { panel }, control = 'signal') {
  await app.bench(panel, control, await signalIn(app.page.locator('[data-signal]')));
  await app.click('calibration.capture');
  await expect(app.button('wizard.next')).toBeEnabled();
}

async function recordPoints(app, { panel }) {
  await app.bench(
    panel,
    panel === 'pit-tc' ? 'coldJunctionOhms' : 'source',
    panel === 'pit-tc' ? 109.73 : 'calibrator',
  );
  for (const row of await app.page
    .getByRole('row')
    .filter({ has: app.page.locator('[data-signal]') })
    .all()) {
    await app.bench(panel, 'signal', await signalIn(row.locator('[data-signal]')));
    await row.getByRole('button').click();
    await expect(row.getByRole('cell').last()).not.toBeEmpty();
  }
}

async function captureBothEnds(app, unit) {
  await app.field('calibration.warm').check();
  await app.next();
  await app.next();
  for (let point = 0; point < 2; point++) {
    await capture(app, unit);
    await app.next();
  }
}

for (const unit of [RTD, THERMOCOUPLE]) {
  const { panel, address, model, setpoint } = unit;
  const tour = model === 'rtd' ? '' : ' @tour';
  const look = (app, name) => tour && app.look(name);

  test(`${model}: a drifted unit fails as found, passes as left, and leaves a record${tour}`, async ({
    app,
    page,
  }) => {
    await app.open('pit-me', address);
    await app.tab('tab.wizards');
    await look(app, 'pit-wizards');
    await app.wizard('verification.title');
    await expect(app.field('range.sensor')).toHaveValue(model === 'rtd' ? '100P' : 'K');
    await app.bench(panel, 'drifted');
    await app.field('report.technician').fill('<i>Night shift</i>');
    await look(app, 'verification-set-up');
    await app.next();
    await recordPoints(app, unit);
    await look(app, 'verification-as-found');
    await app.next();
    await app.see('verification.foundBad');
    if (model !== 'rtd') await app.field('calibration.inputs').selectOption('main,coldJunction');
    await app.field('calibration.warm').check();
    await look(app, 'verification-decision');
    await app.next();
    await look(app, 'jumper');
    await app.bench(panel, 'jumper');
    await app.next();
    for (const control of [
      'signal',
      'signal',
      ...(model === 'rtd' ? [] : ['coldJunctionOhms', 'coldJunctionOhms']),
    ]) {
      await capture(app, unit, control);
      if (control === 'signal') await look(app, 'calibration-capture');
      await app.next();
    }
    await app.write();
    await app.next();
    await app.next();
    await recordPoints(app, unit);
    await app.next();

    const record = page.frameLocator('iframe').locator('body');
    for (const text of ['verify.notCertificate', 'report.virtual'])
      await expect(record).toContainText(app.t(text));
    await expect(record).toContainText(`${app.t('verify.asFound')}: ${app.t('verify.fail')}`);
    await expect(record).toContainText(`${app.t('verify.asLeft')}: ${app.t('verify.pass')}`);
    await expect(record).toContainText('<i>Night shift</i>');
    const { adcStart, adcEnd, rangeProfile } = await app.held();
    expect(await app.call('records.list', {})).toMatchObject([
      { calibration: { adcStart, adcEnd, rangeProfile } },
    ]);
    await app.click('wizard.finish');
    await app.tab('tab.history');
    await app.see('history.records');
    await look(app, 'device-history');
    await app.click('app.open');
    await look(app, 'verification-record');
  });

  test(`${model}: calibration names a missing jumper, then an EEPROM error, then succeeds`, async ({
    app,
  }) => {
    await app.open('pit-me', address);
    const before = await app.held();
    await app.wizard('calibration.title');
    if (model !== 'rtd') await expect(app.field('range.sensor')).toHaveValue('K');
    await app.bench(panel, 'drifted');
    await captureBothEnds(app, unit);
    await app.write('pit.jumperMissing');
    await expect(app.button('wizard.next')).toBeDisabled();
    await app.bench(panel, 'jumper');
    await app.bench(panel, 'eeprom', 'always');
    await app.click('app.tryAgain');
    await app.click('review.write');
    await app.see('pit.eepromError', { attempts: 3 });
    expect(await app.held()).toEqual(before);
    await app.bench(panel, 'eeprom', 'once');
    await app.click('app.tryAgain');
    await app.write();
    expect((await app.held()).adcStart).toBe(before.adcStart + 260);
    await app.next();
    await app.see('jumper.takeOff');
    if (model !== 'rtd') await app.next().then(() => recordPoints(app, unit));
    await app.click('wizard.finish');
  });

  test(`${model}: cancelling calibration at each step leaves the unit as it was`, async ({ app }) => {
    await app.open('pit-me', address);
    const before = await app.held();
    await app.bench(panel, 'jumper');
    await app.bench(panel, 'drifted');
    for (let cancelAt = 0; cancelAt <= 4; cancelAt++) {
      await app.wizard('calibration.title');
      await app.field('calibration.warm').check();
      if (model !== 'rtd') await app.field('range.sensor').selectOption('K');
      for (let step = 0; step < cancelAt; step++) {
        if (step >= 2) await capture(app, unit);
        await app.next();
      }
      await app.click('app.cancel');
      if (cancelAt > 0) await app.see('pit.removeJumper');
    }
    expect(await app.held()).toEqual(before);
    expect(await app.call('history.list', { limit: 5 })).toEqual([]);
  });

  test(`${model}: cancelling any other wizard at each step up to its write changes nothing`, async ({
    app,
  }) => {
    test.slow();
    await app.open('pit-me', address);
    await app.call('history.backUp', { target: app.target });
    const before = await app.held();
    await app.bench(panel, 'jumper');
    const nothing = () => undefined;
    const enterCodes = async () => {
      await app.field('range.sensor').selectOption(model === 'rtd' ? 'Pt100' : 'E');
      await app.field('range.expert').check();
      for (const key of ['sensorCode', 'rangeCode'])
        await app.field(`range.code.${key}`, { now: before[key] }).fill('3');
    };
    const adjust = async () => {
      for (const box of ['verification.adjust', 'calibration.warm']) await app.field(box).check();
    };
    const stepsOf = {
      'alarms.title': [() => app.setting('setpoint1').fill('70')],
      'range.title': [nothing, enterCodes, nothing],
      'database.title': [
        () =>
          app
            .field('database.edit')
            .check()
            .then(() => app.setting('adcStart').fill('00 90')),
      ],
      'recovery.title': [
        () =>
          app
            .field('purpose.backup')
            .selectOption({ index: 1 })
            .then(() => app.field('recovery.sameUnit').check()),
      ],
      // From here on its steps are those of the calibration wizard.
      'verification.title': [
        () => app.field('range.sensor').selectOption(model === 'rtd' ? '100P' : 'K'),
        () => recordPoints(app, unit),
        adjust,
      ],
    };
    for (const [wizard, steps] of Object.entries(stepsOf)) {
      for (let cancelAt = 0; cancelAt <= steps.length; cancelAt++) {
        await app.wizard(wizard);
        for (const fillIn of steps.slice(0, cancelAt)) {
          await fillIn();
          await app.next();
        }
        if (cancelAt === 0 && wizard === 'database.title') await app.field('database.edit').check();
        await app.click('app.cancel');
      }
    }
    expect(await app.held()).toEqual(before);
    expect((await app.call('history.list', { limit: 5 })).map(({ purpose }) => purpose)).toEqual(['backup']);
  });

  test(`${model}: the alarm wizard warns of a contradiction, and writes${tour}`, async ({ app }) => {
    await app.open('pit-me', address);
    await app.wizard('alarms.title');
    await app.setting('alarmMode').selectOption('high-high');
    await app.see('pit.highOrder');
    await look(app, 'alarms');
    await app.setting('setpoint2').fill(String(setpoint));
    await expect(app.text('pit.highOrder')).toBeHidden();
    await app.next();
    await app.write();
    expect(await app.held()).toMatchObject({ alarmMode: 'high-high', setpoint2: setpoint, byte5: 0x42 });
  });

  test(`${model}: a byte is edited in the database view, and recovery puts it back${tour}`, async ({
    app,
    page,
  }) => {
    await app.open('pit-me', address);
    const before = await app.held();
    await app.wizard('database.title');
    await app.field('database.edit').check();
    await app.setting('adcStart').fill('00 90');
    await app.bench(panel, 'jumper');
    await app.next();
    await app.write();
    await app.click('wizard.finish');
    expect((await app.held()).adcStart).toBe(-28672);

    await app.wizard('database.title');
    await app.field('compare.with').selectOption({ index: 1 });
    await expect(page.getByRole('cell', { name: app.t('database.same') })).toHaveCount(14);
    await look(app, 'database');
    await app.click('wizard.finish');

    await app.wizard('recovery.title');
    await app.field('purpose.backup').selectOption({ index: 1 });
    await expect(app.button('wizard.next')).toBeDisabled();
    await app.field('recovery.sameUnit').check();
    await look(app, 'recovery');
    await app.next();
    await app.next();
    await app.write();
    expect(await app.held()).toEqual(before);
  });

  test(`${model}: with no profile an expert enters codes, sees the check fail, and undoes it in one click`, async ({
    app,
  }) => {
    await app.open('pit-me', address);
    const before = await app.held();
    await app.bench(panel, 'jumper');
    await app.wizard('range.title');
    await app.next();
    await app.field('range.sensor').selectOption(model === 'rtd' ? 'Pt100' : 'E');
    await app.see('range.noProfile');
    await app.field('range.expert').check();
    await app.field('range.code.sensorCode', { now: before.sensorCode }).fill(model === 'rtd' ? '3' : '2');
    await app.field('range.code.rangeCode', { now: before.rangeCode }).fill('4');
    await app.next();
    await app.next();
    await app.write();
    await app.next();
    await expect(app.page.getByRole('alert')).toContainText('does not lie on the curve');
    await app.click('range.undo');
    await app.see('range.undone');
    expect(await app.held()).toEqual(before);
  });
}

test('calibration refuses an open input, an unsteady code, and a start that is not below the end', async ({
  app,
  page,
}) => {
  await app.open('pit-me', 17);
  await app.wizard('calibration.title');
  await app.field('calibration.warm').check();
  await app.look('calibration-prepare');
  await app.next();
  await app.next();
  await app.bench('pit-rtd', 'condition', 'open');
  await app.click('calibration.capture');
  await app.see('pit.inputOpen');
  await app.bench('pit-rtd', 'condition', 'ok');
  await app.bench('pit-rtd', 'noisy');
  await app.click('calibration.capture');
  await expect(page.getByRole('alert')).toContainText('unsteady');
  await app.bench('pit-rtd', 'noisy', false);
  await capture(app, RTD);
  await app.next();
  await app.click('calibration.capture');
  await app.see('pit.startNotBelowEnd', { start: -29052, end: -29052 });
  await expect(app.button('wizard.next')).toBeDisabled();
});

test('a unit from before 12.2018 is calibrated at the ends of its range', async ({ app, page }) => {
  await app.open('pit-me', 19);
  await app.wizard('calibration.title');
  await app.field('calibration.made').selectOption('older');
  await expect(app.field('range.sensor')).toHaveValue('50M');
  await app.field('calibration.warm').check();
  await app.next();
  await app.next();
  await expect(page.locator('[data-signal]')).toHaveText('39.228 Ω');
  await capture(app, OLDER);
  await app.next();
  await expect(page.locator('[data-signal]')).toHaveText('82.1 Ω');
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
  await app.see('range.checkPasses', { sensor: app.t.language === 'en' ? '50M' : '50М' });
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
