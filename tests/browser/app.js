import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { appTranslatorFor } from '../../src/shared/i18n/app-wording';
import { DEVICES, findSetting } from '../../src/shared/devices/registry';
import { Sandbox } from '../support/processes.js';
import { checkScreen, settleInto } from './check-screen.js';
import { lookNamed, USUAL_LOOKS } from './looks.js';

export { expect };

export const csv = (name, ...lines) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(lines.join('\r\n')),
});

/** The app in a browser against the real engine, driven by the words on its screens in the project's language. */
class App {
  constructor(page, sandbox, ownLook, otherLooks) {
    Object.assign(this, { page, sandbox, ownLook, otherLooks, t: appTranslatorFor(ownLook.language) });
  }

  async launch() {
    this.server = await this.sandbox.serve();
    this.call = await this.sandbox.connect(this.server.url);
    await this.page.goto(this.server.url);
    await expect(this.page.getByRole('main')).toBeVisible();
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

  async unitId(address) {
    const { ports } = await this.call('workspace.get');
    return ports.flatMap(({ devices }) => devices).find(({ target }) => target.address === address).id;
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

  /** An item of the list at the left, by the start of its text. */
  listed(start, page = this.page) {
    return page.getByRole('navigation').getByRole('button', { name: new RegExp(`^${start}`) });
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

  /** Checks the screen as it stands; on a tour, in each of the other looks too. */
  async look(name) {
    const { page, ownLook, otherLooks } = this;
    await page.mouse.move(400, 5);
    await checkScreen(page, name, ownLook);
    if (otherLooks.length === 0) return;
    const { preferences } = await this.call('workspace.get');
    for (const look of otherLooks) {
      await this.#changeLook(look, { ...preferences, language: look.language, theme: look.theme });
      await checkScreen(page, name, look);
    }
    await this.#changeLook(ownLook, preferences);
    await settleInto(page, ownLook);
  }

  #changeLook({ viewport }, preferences) {
    return Promise.all([this.call('preferences.set', { preferences }), this.page.setViewportSize(viewport)]);
  }
}

export const test = base.extend({
  system: [{ Sandbox }, { option: true }],
  async sandbox({ system }, use) {
    const sandbox = new system.Sandbox();
    await use(sandbox);
    await sandbox.close();
  },
  async app({ page, sandbox }, use, { project, tags }) {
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
    const otherLooks =
      tags.includes('@tour') && !process.env.BUSWRIGHT_LOOKS && !tags.includes('@translated')
        ? USUAL_LOOKS.slice(1)
        : [];
    const app = new App(page, sandbox, lookNamed(project.name), otherLooks);
    await app.launch();
    await use(app);
    // Before the server goes, which fails whatever the page is still loading.
    expect(trouble).toEqual([]);
  },
});
