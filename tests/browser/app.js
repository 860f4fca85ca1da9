import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGES } from '../../src/shared/i18n/text';
import { translatorFor } from '../../src/shared/i18n/translator';
import { DEVICES, findSetting } from '../../src/shared/devices/registry';
import { Sandbox } from '../support/processes.js';

export { expect };

/** Runs in the page: what sticks out of the window, or out of its own button. */
function findCutOff() {
  const sticksOut = (element) => element.scrollWidth > element.clientWidth + 1;
  const boxes = [
    document.documentElement,
    ...document.querySelectorAll('main, main [tabindex="0"], header, button, section'),
  ];
  return boxes
    .filter(
      (element) =>
        element.clientWidth > 0 &&
        sticksOut(element) &&
        !element.querySelector('.MuiTypography-noWrap:only-child'),
    )
    .map((element) => element.textContent.slice(0, 60));
}

async function seriousViolations(page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .exclude('iframe')
    .options({ iframes: false, preload: false, resultTypes: ['violations'] })
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].any[0]?.message ?? ''}`);
}

/** The app in a browser against the real engine, driven by the words on its screens in the project's language. */
class App {
  constructor(page, sandbox, language, project) {
    Object.assign(this, { page, sandbox, project, t: translatorFor(language) });
  }

  async launch() {
    this.server = await this.sandbox.serve();
    this.call = await this.sandbox.connect(this.server.url);
    await this.page.goto(this.server.url);
    await expect(this.page.getByRole('heading', { name: this.t('connect.title') })).toBeVisible();
  }

  button(code, params) {
    return this.page.getByRole('button', { name: this.t(code, params), exact: true });
  }

  click(code, params) {
    return this.button(code, params).last().click();
  }

  tab(code) {
    return this.page
      .getByRole('tab', { name: this.t(code) })
      .last()
      .click();
  }

  section(name) {
    return this.page
      .locator('header')
      .getByRole('tab', { name: this.t(`section.${name}`) })
      .click();
  }

  field(code, params) {
    return this.page
      .getByLabel(this.t(code, params), { exact: true })
      .and(this.page.locator('input, select'));
  }

  setting(key, type = this.target.type) {
    return this.page
      .getByLabel(this.t.text(findSetting(type, key).label), { exact: true })
      .and(this.page.locator('input, select, [role=group]'));
  }

  text(code, params) {
    return this.page.getByText(this.t(code, params)).first();
  }

  see(code, params) {
    return expect(this.text(code, params)).toBeVisible();
  }

  bench(panel, key, value = true) {
    return this.call('bench.set', { panel, key, value });
  }

  async benchValue(panel, key) {
    return (await this.call('bench.get'))
      .find(({ id }) => id === panel)
      .controls.find((control) => control.key === key).value;
  }

  /** What the device holds, read behind the screens. */
  async held(change = {}) {
    return (await this.call('device.read', { target: { ...this.target, ...change } })).settings;
  }

  async open(type, address, port = 'demo') {
    this.target = { ...DEVICES[type].factory, port, type, address };
    if (await this.button('connect.another').isVisible()) await this.click('connect.another');
    await this.field('column.port').fill(port);
    await this.field('column.type').selectOption(type);
    await this.field('column.address').fill(String(address));
    await this.click('app.open');
    await expect(this.page.locator('[data-route]')).toContainText(this.t('device.address', { address }));
    await expect(this.page.getByRole('main').getByText(this.t('state.notRead'))).toHaveCount(0);
  }

  async wizard(code) {
    await this.tab('tab.wizards');
    await this.page
      .getByRole('button')
      .filter({ has: this.page.getByText(this.t(code), { exact: true }) })
      .click();
  }

  async next() {
    const heading = this.page.locator('h2[tabindex="-1"]');
    const before = await heading.textContent();
    await this.click('wizard.next');
    await expect(heading).not.toHaveText(before);
  }

  async write(outcome = 'review.allVerified') {
    await this.click('review.write');
    await this.see(outcome);
  }

  async download(act) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), act()]);
    const path = this.sandbox.path(download.suggestedFilename());
    await download.saveAs(path);
    return { path, text: readFileSync(path, 'utf8') };
  }

  async upload(files, act) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), act()]);
    await chooser.setFiles(files);
  }

  async menu(code, item) {
    await this.click(code);
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  /** Checks the screen as it stands, and photographs it when BUSWRIGHT_SCREENSHOTS names a folder. */
  async look(name) {
    const { page, project, t } = this;
    await page.mouse.move(400, 5);
    // Colours are judged only once they have stopped fading.
    await page.waitForFunction(() =>
      document
        .getAnimations()
        .every(
          (animation) =>
            !(animation instanceof CSSTransition) || animation.effect.target.closest('[role=progressbar]'),
        ),
    );
    const folder = process.env.BUSWRIGHT_SCREENSHOTS;
    if (folder) await page.screenshot({ path: join(folder, project, `${name}.png`) });
    expect.soft(await page.evaluate(findCutOff), `${name}: cut off`).toEqual([]);
    const shown = await page.locator('body').innerText();
    expect.soft(shown, `${name}: untranslated`).not.toMatch(/\{\{|undefined|NaN|\[object/);
    if (t.language === LANGUAGES[0])
      expect
        .soft(shown.replace(/Русский|Українська/g, ''), `${name}: not English`)
        .not.toMatch(/[а-яії]{4}/i);
    expect.soft(await seriousViolations(page), `${name}: axe`).toEqual([]);
  }
}

export const test = base.extend({
  async app({ page, locale }, use, { project }) {
    const sandbox = new Sandbox();
    const trouble = [];
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on(
      'console',
      (message) =>
        message.type() === 'error' && !/sandboxed/.test(message.text()) && trouble.push(message.text()),
    );
    page.on(
      'request',
      (request) =>
        /^(http:\/\/127\.0\.0\.1:|blob:)/.test(request.url()) || trouble.push(`Request to ${request.url()}`),
    );
    page.on('dialog', (dialog) => void dialog.accept());
    const app = new App(page, sandbox, locale, project.name);
    await app.launch();
    await use(app);
    await sandbox.close();
    expect(trouble).toEqual([]);
  },
});
