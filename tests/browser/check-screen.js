/* global axe */
import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject } from '../../scripts/lib/project.js';

const AXE = readFileSync(inProject('node_modules/axe-core/axe.min.js'), 'utf8');

/** Runs in the page: resolves once the look is drawn, with its fonts, and its colours have stopped fading. */
async function settle({ language, theme, viewport }) {
  const frame = () => new Promise(requestAnimationFrame);
  const isFading = (animation) =>
    animation instanceof CSSTransition && !animation.effect.target.closest('[role=progressbar]');
  const isDrawn = () =>
    document.documentElement.lang === language &&
    getComputedStyle(document.body).colorScheme === theme &&
    innerWidth === viewport.width;
  while (!isDrawn()) await frame();
  // What follows the window's size does so a frame later.
  await frame();
  do await frame();
  while (document.fonts.status !== 'loaded' || document.getAnimations().some(isFading));
}

export const settleInto = (page, look) => page.evaluate(settle, look);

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

/** Runs in the page. A violation has its rule's impact, so the lesser rules need not run at all. */
async function findSeriousViolations() {
  const lesser = axe._audit.rules.filter(({ impact }) => impact === 'minor' || impact === 'moderate');
  const { violations } = await axe.run(
    { exclude: ['iframe'] },
    {
      iframes: false,
      preload: false,
      resultTypes: ['violations'],
      rules: Object.fromEntries(lesser.map(({ id }) => [id, { enabled: false }])),
    },
  );
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].any[0]?.message ?? ''}`,
  );
}

/** Checks the screen in a look, and photographs it when BUSWRIGHT_SCREENSHOTS names a folder. */
export async function checkScreen(page, screen, look) {
  const name = `${screen} in ${look.name}`;
  await settleInto(page, look);
  const folder = process.env.BUSWRIGHT_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, look.name, `${screen}.png`) });
  expect.soft(await page.evaluate(findCutOff), `${name}: cut off`).toEqual([]);
  const shown = await page.evaluate(() => document.body.innerText);
  expect.soft(shown, `${name}: untranslated`).not.toMatch(/\{\{|undefined|NaN|\[object/);
  if (look.language === 'en')
    expect.soft(shown.replace(/Русский|Українська/g, ''), `${name}: not English`).not.toMatch(/[а-яії]{4}/i);
  if (await page.evaluate(() => typeof axe === 'undefined')) await page.evaluate(AXE);
  expect.soft(await page.evaluate(findSeriousViolations), `${name}: axe`).toEqual([]);
}
