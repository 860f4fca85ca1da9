import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findPeer } from '../scripts/lib/peers.js';
import { inProject } from '../scripts/lib/project.js';
import { Engine } from '../src/main/engine/engine';
import { createServices } from '../src/main/services';
import { compareRow } from '../src/main/services/site/audit-row';
import { serveApp } from '../src/main/web/server';
import { AUDIT } from '../src/shared/api/site';
import { targetOf } from '../src/shared/config-file/site';
import { openSiteOf } from '../src/shared/desk/open-site';
import { frameTimes } from './sites.js';
import { median, report, timed } from './units.js';

const ROWS = 1000;

const deviceAt = (index) => ({
  name: `Device ${index}`,
  type: 'tr100m',
  port: `COM${1 + (index >> 5)}`,
  settings: { address: 1 + (index % 32), tripTemperature: 160, relayDelay: 9 },
});

/** One virtual unit is read, and its reading, which differs in two settings, stands for every row. */
async function auditLargeSite(services) {
  const site = openSiteOf({ devices: Array.from({ length: ROWS }, (_, index) => deviceAt(index)) });
  await services.desk.edit('bench', [{ do: 'open', site }]);
  const sample = deviceAt(6);
  const read = await compareRow(services, { rowId: '', device: sample, target: targetOf(sample, 'demo') });
  const rows = site.devices.map((device) => ({
    ...read,
    rowId: device.id,
    device,
    target: targetOf(device),
  }));
  await services.jobs.start(AUDIT, {}, {});
  services.jobs.amend(AUDIT, () => ({ rows }));
}

export async function largeAudit(sandbox) {
  const engine = new Engine(createServices({ home: sandbox.home }), { kind: 'web' });
  await auditLargeSite(engine.services);
  const server = await serveApp(engine, inProject('out/renderer'));
  const browser = await chromium.launch({ executablePath: findPeer('chromium'), args: CHROMIUM_FLAGS });
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en' });
  await page.goto(server.url);
  await page.getByRole('tab', { name: 'Site' }).click();
  const first = page.getByRole('checkbox', { name: 'Write to Device 0', exact: true });
  const opening = await timed(() =>
    page
      .getByRole('tab', { name: 'Audit' })
      .click()
      .then(() => first.waitFor()),
  );
  const ticking = await timed(() => first.uncheck());
  const times = await page.evaluate(frameTimes, 'scroll');
  report(
    'an audit of 1,000 differing rows',
    `opens in ${opening.seconds.toFixed(2)} s; a tick takes ${ticking.seconds.toFixed(2)} s; frames take ${median(times).toFixed(0)} ms (median), ${times[171].toFixed(0)} ms (95th percentile)`,
    times[171] <= 51,
  );
  await browser.close();
  await server.close();
}
