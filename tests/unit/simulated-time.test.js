import { open } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { useSimulatedTime } from '../support/rig.js';
import { useSandbox } from '../support/sandbox.js';

test('no simulated time passes while a real file is written', async () => {
  const path = useSandbox().path('large.bin');
  const { drive, pass } = useSimulatedTime();
  let ticks = 0;
  setInterval(() => ticks++, 10);
  const write = async () => {
    const file = await open(path, 'w');
    await file.write(Buffer.alloc(4 << 20));
    await file.close();
  };
  await drive(write());
  expect(ticks).toBe(0);
  await pass(55);
  expect(ticks).toBe(5);
});
