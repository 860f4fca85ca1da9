import { mkdirSync, renameSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './app.js';
import { checkScreen } from './check-screen.js';

test('a stored file that is out of reach at the start is named, and Reload finds the site whole', async ({
  app,
  page,
  sandbox,
}) => {
  await page.goto('about:blank');
  await app.call('desk.edit', { tag: 'a', edits: [{ do: 'details', texts: { name: 'Pump hall' } }] });
  await app.server.stop();
  const [stored, aside] = [join(sandbox.home, 'open-site.json'), sandbox.path('aside.json')];
  renameSync(stored, aside);
  mkdirSync(stored);

  await page.goto((await sandbox.serve()).url);
  await expect(page.getByRole('alert')).toContainText(stored);
  await checkScreen(page, 'cannot-start', app.ownLook);

  rmdirSync(stored);
  renameSync(aside, stored);
  await app.click('app.reload');
  await app.section('site');
  await expect(app.field('siteDetail.name')).toHaveValue('Pump hall');
});
