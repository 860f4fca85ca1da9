import { chromium } from '@playwright/test';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readSite } from '../src/main/services/files/read-site';
import { renderSite } from '../src/main/services/files/render-site';
import { siteJsonSchema } from '../src/shared/config-file/json-schema';
import { deviceFileJsonSchema } from '../src/shared/descriptions/format';
import { checklistPage } from './lib/checklist-page.js';
import { CHROMIUM_FLAGS, ensurePeers, findPeer } from './lib/peers.js';
import { ensureBuilt, inProject, runTool, stop } from './lib/project.js';

/** The manual's pictures, by the names that the browser tests give their screens. */
const PICTURES = {
  'en-light-1366': [
    'tr100m-live',
    'connect',
    'traffic',
    'verification-as-found',
    'watchdog-test',
    'protection-thresholds',
    'tr600-plan',
    'settings-beside-plan',
    'site-audit',
    'line-overview',
    'importer',
  ],
  'ru-light-1366': ['tr100m-settings'],
  'uk-light-1366': ['tr100m-settings'],
};
const TESTS_THAT_SHOW_THEM = {
  en: 'two clicks|thermocouple: a drifted|watchdog test|protection wizard|TR600 is planned|joins the plan|spreadsheet is audited|a whole day|pasted table',
  other: 'tr100m: change',
};

async function drawIcon() {
  const browser = await chromium.launch({ executablePath: findPeer('chromium'), args: CHROMIUM_FLAGS });
  const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
  await page.setContent(`<body style="margin:0">${readFileSync(inProject('resources/icon.svg'), 'utf8')}`);
  await page.screenshot({ path: inProject('resources/icon.png'), omitBackground: true });
  await browser.close();
}

function takeScreenshots() {
  ensureBuilt();
  const folder = inProject('test-results/screens');
  mkdirSync(inProject('docs/images'), { recursive: true });
  for (const [look, names] of Object.entries(PICTURES)) {
    const language = look.slice(0, 2);
    const env = { ...process.env, BUSWRIGHT_LOOKS: look, BUSWRIGHT_SCREENSHOTS: folder };
    if (
      !runTool(
        '@playwright/test',
        'playwright',
        ['test', '--grep', TESTS_THAT_SHOW_THEM[language] ?? TESTS_THAT_SHOW_THEM.other],
        { env },
      )
    )
      stop('The tests behind the screenshots failed.');
    for (const name of names)
      copyFileSync(
        `${folder}/${look}/${name}.png`,
        inProject('docs/images', `${name}${language === 'en' ? '' : `.${language}`}.png`),
      );
  }
}

writeFileSync(inProject('docs/site.schema.json'), `${JSON.stringify(siteJsonSchema(), null, 2)}\n`);
writeFileSync(inProject('docs/device.schema.json'), `${JSON.stringify(deviceFileJsonSchema(), null, 2)}\n`);
writeFileSync(
  inProject('docs/example-site.csv'),
  await renderSite(
    (await readSite('site.json', readFileSync(inProject('docs/example-site.json')))).site,
    'csv',
  ),
);
const checklist = inProject('docs/hardware-checklist.md');
writeFileSync(checklist, checklistPage(readFileSync(checklist, 'utf8')));
if (process.argv.includes('--pictures')) {
  if (ensurePeers(['chromium']).length > 0)
    stop('The pictures need Chromium. Install it, or name it in BUSWRIGHT_CHROMIUM.');
  await drawIcon();
  takeScreenshots();
}
