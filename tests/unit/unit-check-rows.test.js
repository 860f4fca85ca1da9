import { ASSUMPTIONS } from '@main/services/checks/registry';
import { resultFile } from '@shared/api/unit-check';
import { readdirSync, readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { checklistPage } from '../../scripts/lib/checklist-page.js';
import { inProject } from '../../scripts/lib/project.js';
import { BROKEN, HANDS, SOUND, withLrc } from '../support/broken-units.js';
import { replay, verdictsOf } from '../support/replay.js';
import { useSimulatedTime } from '../support/rig.js';
import { checked, idsWith } from '../support/unit-check.js';

const ROWS = Object.values(ASSUMPTIONS).flat();
const CAPTURES = inProject('tests/fixtures/unit-checks');

let time;
beforeEach(() => void (time = useSimulatedTime()));

/** Without the highest temperatures, which follow the sensors. */
const memoryOf = ({ database, stored, settings, address }) =>
  JSON.stringify([
    address,
    database,
    [...(stored ?? [])],
    settings?.filter((_, at) => at < 20 || at % 4 < 3),
  ]);

/** Takes every step that the unit allows, as a user with a spare and time would. */
async function checkWhole(make, options) {
  const { bench, check, unit } = await checked(make, { time, ...options });
  const memory = memoryOf(unit);
  expect(bench.writesSent()).toEqual([]);
  if (check.state.unit.identity) {
    await check.act({ do: 'write' });
    for (const { id, by, isGuided, isMoot } of check.state.rows) {
      if (isMoot || !isGuided) continue;
      if (by === 'write') await check.act({ do: 'write', id });
      else await HANDS[id]?.(unit, (hands) => check.watch(id, hands), bench);
    }
  }
  const left = await bench.drive(bench.services.waysBack.left());
  return { state: check.state, isAsItWas: memoryOf(unit) === memory && left.length === 0 };
}

async function expectReplayed(state) {
  const again = await replay(JSON.parse(resultFile(state)), time);
  expect([verdictsOf(again.rows), again.strangeWrites]).toEqual([verdictsOf(state.rows), []]);
}

test('on sound units every row that the wire can settle holds, and each unit ends as it was', async () => {
  const held = new Set();
  for (const [name, make] of Object.entries(SOUND)) {
    const { state, isAsItWas } = await checkWhole(make);
    expect(
      [idsWith(state, 'fails'), state.stages.filter(({ problems }) => problems), isAsItWas],
      name,
    ).toEqual([[], [], true]);
    for (const id of idsWith(state, 'holds')) held.add(id);
  }
  expect([...held].sort()).toEqual(
    [...new Set(ROWS.filter(({ by }) => by !== 'word').map(({ id }) => id))].sort(),
  );
  expect([...Object.keys(BROKEN), 'tr100m.checksum'].sort()).toEqual([...held].sort());
});

test.each(Object.keys(BROKEN))(
  'a unit that breaks %s fails that row alone, and so does its result when replayed',
  async (id) => {
    const { state, isAsItWas } = await checkWhole(BROKEN[id]);
    expect(idsWith(state, 'fails')).toEqual([id]);
    // This one unit changes by itself, and the check must say so.
    const isSpoiled = id === 'line.foreignFrames';
    expect([
      isAsItWas,
      state.restored === false,
      state.stages.find(({ problems }) => problems)?.problems[0],
    ]).toEqual(isSpoiled ? [false, true, 'check.notAsItWas'] : [true, false, undefined]);
    await expectReplayed(state);
  },
);

test('either LRC holds and is named, and with a third the unit is as silent as an absent one', async () => {
  for (const [addend, seen] of [
    [1, 'standard'],
    [2, 'printed'],
  ]) {
    const { check } = await checked(withLrc(addend), { time });
    expect(check.row('tr100m.checksum')).toMatchObject({ status: 'holds', seen });
    await expectReplayed(check.state);
  }
  const { check } = await checked(withLrc(3), { time });
  expect([check.state.failure.problems[0].code, idsWith(check.state, 'holds')]).toEqual(['bus.noReply', []]);
});

test.each(['tcp://10.0.0.5:4001', 'modbus-tcp://10.0.0.5:502'])(
  'a check through %s replays too',
  async (port) => {
    const { state, isAsItWas } = await checkWhole(BROKEN['tr100m.offset'], { port });
    expect([idsWith(state, 'fails'), isAsItWas]).toEqual([['tr100m.offset'], true]);
    await expectReplayed(state);
  },
);

test.each(readdirSync(CAPTURES))('the capture %s replays to its verdicts', async (name) => {
  const result = JSON.parse(readFileSync(`${CAPTURES}/${name}`, 'utf8'));
  const again = await replay(result, time);
  expect(again.strangeWrites).toEqual([]);
  const tried = result.checks.filter(({ status }) => status !== 'not-tried');
  expect(verdictsOf(again.rows)).toMatchObject(verdictsOf(tried));
});

test('the table is whole in three languages, and the checklist page is made of it', () => {
  for (const { id, claim, how, step, behaviours = {}, needs = [] } of ROWS) {
    for (const [en, ru, uk] of [claim, how ?? step?.how ?? claim, ...Object.values(behaviours)])
      expect(
        [/[а-я]/i.test(en), /[а-я]/i.test(ru), /[іїєґ]/i.test(ru), /[а-я]/i.test(uk), /[ыэъё]/i.test(uk)],
        id,
      ).toEqual([false, true, false, true, false]);
    expect(ROWS.map((row) => row.id)).toEqual(expect.arrayContaining(needs));
  }
  const page = readFileSync(inProject('docs/hardware-checklist.md'), 'utf8');
  expect(page).toBe(checklistPage(page));
});
