import { expect } from './app.js';

const signalIn = async (locator) => parseFloat((await locator.textContent()).replace(',', '.'));

export async function capture(app, { panel }, control = 'signal') {
  await app.bench(panel, control, await signalIn(app.page.locator('[data-signal]')));
  await app.click('calibration.capture');
  await expect(app.button('wizard.next')).toBeEnabled();
}

export async function recordPoints(app, { panel }, from = 0, to = undefined) {
  await app.bench(
    panel,
    panel === 'pit-tc' ? 'coldJunctionOhms' : 'source',
    panel === 'pit-tc' ? 109.73 : 'calibrator',
  );
  const rows = app.page.locator('tr:has([data-signal])');
  for (const row of (await rows.all()).slice(from, to)) {
    const signal = row.locator('[data-signal]');
    const isShorted = (await signal.getAttribute('data-signal')) === 'shorted';
    if (isShorted) await app.bench(panel, 'signal', 0);
    await app.bench(panel, isShorted ? 'coldJunctionOhms' : 'signal', await signalIn(signal));
    await row.locator('button').click();
    // `expect` alone would look ever more seldom, and lose up to half a second at each point.
    await expect.poll(() => row.locator('td').last().textContent(), { intervals: [40] }).not.toBe('');
  }
}
