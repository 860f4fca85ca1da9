import { once } from 'node:events';
import { createServer } from 'node:net';
import { DEVICES } from '../../src/shared/devices/registry';
import { csv, expect, test } from './app.js';

test('the first screen finds out a converter’s kind, and names what stands in the way @tour', async ({
  app,
  page,
}) => {
  const silent = createServer((socket) => socket.resume().on('error', () => undefined)).listen(
    0,
    '127.0.0.1',
  );
  app.sandbox.onClose(() => silent.close());
  await once(silent, 'listening');
  await app.field('connect.hostAndPort').fill(`127.0.0.1:${silent.address().port}`);
  await page.keyboard.press('Enter');
  await app.see('connect.findingKind');
  await app.click('app.stop');
  await expect(app.text('connect.findingKind')).toBeHidden();
  expect((await app.call('workspace.get')).ports).toEqual([]);

  for (const key of ['listens', 'gatewayOnly', 'inUse', 'spoilsFunctions']) await app.bench('converter', key);
  const address = await app.benchValue('converter', 'address');
  await app.field('connect.hostAndPort').fill(address);
  await page.keyboard.press('Enter');
  await app.see('port.inUse', { port: address });
  await app.look('converter-in-use');

  await app.bench('converter', 'inUse', false);
  await app.field('connect.hostAndPort').press('Enter');
  await expect(app.listed('7 ')).toBeVisible();
  await expect(page.getByRole('navigation')).toContainText(`modbus-tcp://${address}`);
  await app.see('scan.mayBeSpoiled', { addresses: '17, 18, 19', device: DEVICES['pit-me'].name });
  await app.click('app.stop');
  await app.look('gateway-scanned');
});

test('a plan that names a converter without its kind finds its devices there', async ({ app }) => {
  await app.bench('converter', 'listens');
  const address = await app.benchValue('converter', 'address');
  await app.upload(csv('site.csv', 'name,type,port,address', `T1,tr100m,${address},7`), () =>
    app.click('menu.open'),
  );
  await expect(app.page.getByText('T1')).toBeVisible();
  await app.section('devices');
  await app.page
    .getByRole('button', { name: `${app.t('scan.start')} ${address}` })
    .first()
    .click();
  await expect(app.listed('7 T1')).toHaveCount(1);
  await expect
    .poll(
      async () =>
        (await app.call('workspace.get')).ports
          .flatMap(({ devices }) => devices)
          .find(({ target }) => target.address === 7)?.plan?.state,
    )
    .toBe('asPlanned');
});
