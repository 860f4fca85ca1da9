import { expect, test } from 'vitest';
import { rig, s100, tr100m } from '../support/rig.js';

/** A converter keeps its own speed, whatever the port is told. */
function behindConverter(make) {
  const bench = rig(() => [make()]);
  bench.onEveryPort();
  const converter = { baud: bench.unit.dialect.baud };
  const write = bench.wire.write.bind(bench.wire);
  bench.wire.write = (tap, bytes) => write(Object.assign(tap, { line: { ...converter } }), bytes);
  const named = (baud) => ({ port: 'tcp://127.0.0.1:1', baud });
  return {
    setBaud: async (baud) => bench.commit(await bench.prepare(bench.unit, { baud }, named(converter.baud))),
    lineAt: async (baud) =>
      (await bench.examine(bench.unit, named(baud))).conditions
        .filter(({ code }) => /line|restart/.test(code))
        .map(({ level, code }) => `${level} ${code}`),
    async restartAt(baud) {
      bench.unit.powerCycle();
      converter.baud = baud;
      await bench.pass(2500);
    },
  };
}

const WAITING = ['unfit condition.linePending'];

test('a module’s new speed waits whatever speed is named, until the module shows that it was restarted', async () => {
  const { setBaud, lineAt, restartAt } = behindConverter(() => s100(3));
  await setBaud(9600);
  expect([await lineAt(115200), await lineAt(9600), await lineAt(115200)]).toEqual([
    WAITING,
    WAITING,
    WAITING,
  ]);
  await restartAt(9600);
  expect([await lineAt(115200), await lineAt(9600)]).toEqual([[], []]);
});

test('a TR-100M that still answers has not taken up its new speed, and naming that speed proves nothing', async () => {
  const { setBaud, lineAt } = behindConverter(() => Object.assign(tr100m(1), { lineActsAtOnce: false }));
  expect((await setBaud(19200)).results).toMatchObject([{ status: 'pending' }]);
  expect([await lineAt(9600), await lineAt(19200), await lineAt(9600)]).toEqual([
    WAITING,
    ['attention condition.restartUnseen'],
    WAITING,
  ]);
  await setBaud(9600);
  expect(await lineAt(9600)).toEqual([]);
});
