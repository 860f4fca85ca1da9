// What can happen in a cabinet. Each step takes the cabinet, its own dice, and `say` for the story of a failure.
import { prepareRestore, prepareResume } from '../../src/main/services/history/restore';
import { reviewRow } from '../../src/main/services/site/audit-row';
import { LineFaults } from '../../src/main/simulator/faults';
import { WATCHDOG_TEST } from '../../src/shared/api/s100-ro8/watchdog-test';
import { AUDIT } from '../../src/shared/api/site';
import { RELAY_TEST } from '../../src/shared/api/tr100m/relay-test';
import { uniqueBy } from '../../src/shared/collections';
import { isAsPlanned } from '../../src/shared/config-file/outcomes';
import { auditRows, placedRows, writableKeys } from '../../src/shared/desk/audit-rows';
import { openSiteOf } from '../../src/shared/desk/open-site';
import { Failure } from '../../src/shared/failure';
import { isLearnable } from '@shared/devices/pit-me/learnable';
import { DEVICES } from '../../src/shared/devices/registry';
import { LINE_KEYS, LINE_VALUES, storeByHand } from './cabinet.js';
import {
  layoutOf,
  memoryOf,
  placeNow,
  placeOf,
  REMOTE,
  routeOf,
  RS485_MODE,
  settingsOf,
} from './cabinet-truth.js';

/** The user accepts every danger but these, which say that the unit or its place may be another's. */
const DOUBTS = ['unit.isAnother', 'unit.mayBeAnother', 'unit.cannotTell', 'write.placeMayBePromised'];

const show = (value) => JSON.stringify(value).replaceAll('"', '');
const named = (unit) => `${unit.id} at ${placeNow(unit)}`;
const targetOf = (unit) => ({ port: 'demo', type: unit.type, ...routeOf(unit) });

function valueOf(spec, dice) {
  if (/^setpoint\d$/.test(spec.key)) return dice.integer(0, 100);
  // A watchdog test is silent for as long as this.
  if (spec.key === 'watchdogSeconds') return dice.integer(0, 20);
  if (spec.kind === 'number') return dice.integer(Math.ceil(spec.min), Math.min(Math.floor(spec.max), 3000));
  if (spec.kind === 'choice')
    return dice.pick(spec.options.filter(({ readOnly, value }) => !readOnly && !/^7\w\d$/.test(value))).value;
  if (spec.kind === 'outputs') return [1, 2, 3, 4, 5, 6, 7, 8].filter(() => dice.chance(0.5));
  return spec.kind === 'switch' ? dice.chance(0.5) : dice.integer(0, 999);
}

/** Nobody teaches in this cabinet, so a learnable setting would only have its whole write refused. */
const isEditable = ({ key, scope, group }) =>
  (group && !isLearnable(key) && scope !== 'route' && !/Percent|rs485Mode|coldJunction/.test(key)) ||
  /^output/.test(key);

function someSettings({ type }, dice, wanted = isEditable) {
  const specs = DEVICES[type].settings.filter(wanted);
  const chosen = Array.from({ length: dice.integer(1, 3) }, () => dice.pick(specs));
  return Object.fromEntries(
    chosen.map((spec) => [spec.key, spec.key === 'address' ? dice.integer(1, 8) : valueOf(spec, dice)]),
  );
}

function someLine({ type }, dice) {
  const keys = Array.from({ length: dice.integer(1, 3) }, () => dice.pick(LINE_KEYS[type]));
  return Object.fromEntries(keys.map((key) => [key, dice.pick(LINE_VALUES[key])]));
}

const REWIRING_MS = 4000;

/** Two units of a type change places, or a spare takes the place of one in service. */
async function swap(cabinet, dice, say, unit = dice.pick(cabinet.inService)) {
  await cabinet.quiet();
  const other = dice.pick(cabinet.units.filter((each) => each.type === unit.type && each !== unit));
  say(`hands swap ${named(unit)} and ${other.powered ? named(other) : `the spare ${other.id}`}`);
  const [first, second] = [unit, other].map(memoryOf);
  const { line, store } = layoutOf(unit);
  for (const cell of line) [store(unit, cell, second[cell]), store(other, cell, first[cell])];
  const powered = [other.powered, unit.powered];
  // Rewired in an instant, a second unit in remote control would pass for the tested one with a change at its keypad.
  if (unit.type === 'tr100m' && [first, second].every((memory) => memory[RS485_MODE] === REMOTE)) {
    unit.powered = other.powered = false;
    await cabinet.pass(REWIRING_MS);
  }
  [unit.powered, other.powered] = powered;
  for (const each of [unit, other]) cabinet.judge.handled(each);
  await cabinet.powerCycle([unit, other]);
}

async function powerCycle(cabinet, dice, say, unit = dice.pick(cabinet.inService)) {
  await cabinet.quiet();
  const isAll = dice.chance(0.4);
  say(`hands power-cycle ${isAll ? 'the cabinet' : named(unit)}`);
  await cabinet.powerCycle(isAll ? cabinet.inService : [unit]);
}

/** At the keypad, or with another program. */
async function setByHand(cabinet, dice, say, unit = dice.pick(cabinet.inService)) {
  await cabinet.quiet();
  const settings = dice.pick([
    someLine(unit, dice),
    someSettings(
      unit,
      dice,
      (spec) => isEditable(spec) && spec.scope === 'setting' && !/preset/.test(spec.key),
    ),
    unit.type === 'tr100m' ? { rs485Mode: dice.pick(['remote', 'on']) } : someLine(unit, dice),
  ]);
  say(`hands set ${named(unit)} to ${show(settings)}`);
  storeByHand(unit, settings);
  if (settings.rs485Mode) cabinet.judge.setOnPurpose(unit, [RS485_MODE]);
  cabinet.judge.handled(unit);
}

/** Somebody is at the cabinet while the user reads the screen. */
async function meanwhile(cabinet, dice, say, unit) {
  if (dice.chance(0.08)) await dice.pick([swap, swap, powerCycle, setByHand])(cabinet, dice, say, unit);
}

/** Units that share a place cannot be worked with, so somebody parts them before long. */
export async function partByHand(cabinet, dice, say) {
  for (const unit of cabinet.inService) {
    while (cabinet.judge.at(routeOf(unit)).length > 1) {
      await cabinet.quiet();
      const address = dice.integer(1, 6);
      say(`hands move ${named(unit)} to address ${address}`);
      storeByHand(unit, { address });
      cabinet.judge.handled(unit);
      await cabinet.powerCycle([unit]);
    }
  }
}

function changeLine({ wire, units }, dice, say) {
  const sometimes = (most) => dice.pick([0, most / 4, most]);
  const faults = dice.chance(0.35)
    ? {}
    : {
        loss: sometimes(0.15),
        corruption: sometimes(0.15),
        late: sometimes(0.2),
        repeat: sometimes(0.3),
        lateMs: dice.pick([300, 700, 1500]),
        echo: dice.chance(0.5),
        strays: dice.chance(0.5),
        batched: dice.chance(0.5),
      };
  say(`the line becomes ${show(faults)}`);
  Object.assign(wire.faults, new LineFaults(), faults);
  for (const unit of units.filter(({ type }) => type === 'pit-me'))
    unit.eeprom = dice.pick(['ok', 'ok', 'ok', 'once', 'always']);
}

/** Something goes wrong a moment after the next write has begun. */
function misfortune(cabinet, dice, say) {
  const mishaps = {
    'the adapter is unplugged': () => (cabinet.wire.faults.unplugged = true),
    'the unit loses power': () => cabinet.judge.disturb(),
    'the disk fails': () => (cabinet.disk.broken = true),
  };
  const mishap = dice.pick([0, 0, 0, 1, 2].map((index) => Object.keys(mishaps)[index]));
  const afterMs = dice.integer(0, dice.pick([100, 1500]));
  const { writer } = cabinet.services;
  let timer;
  const strike = () =>
    (timer = setTimeout(() => [say(`${mishap} after ${afterMs} ms`), mishaps[mishap]()], afterMs));
  if (dice.chance(0.3)) writer.once('progress', strike);
  return () => [writer.off('progress', strike), clearTimeout(timer)];
}

async function underMisfortune(cabinet, dice, say, work) {
  const callOff = misfortune(cabinet, dice, say);
  return cabinet.call(work()).finally(callOff);
}

async function commit(cabinet, dice, say, review) {
  const { judge, services } = cabinet;
  const doubt = review.notices.find(({ code }) => DOUBTS.includes(code));
  if (doubt) {
    judge.count('reviews declined');
    return say(`the user declines: ${doubt.code}`);
  }
  await meanwhile(cabinet, dice, say, judge.at(review.target)[0]);
  const { results, problems } = await underMisfortune(cabinet, dice, say, () =>
    services.writer.commit(review.id, true),
  );
  say(
    `-> ${[...results.map(({ key, status }) => `${key} ${status}`), ...problems.map(({ code }) => code)].join(', ')}`,
  );
}

const writing = (settingsFor) => async (cabinet, dice, say) => {
  const unit = dice.pick(cabinet.inService);
  const settings = settingsFor(unit, dice);
  say(`write ${show(settings)} to ${named(unit)}`);
  const review = await cabinet.call(
    cabinet.services.writer.prepare({ target: targetOf(unit), settings, purpose: 'edit' }),
  );
  await commit(cabinet, dice, say, review);
};

/** Restores an earlier write's backup, or finishes or undoes an interrupted one. */
async function restore(cabinet, dice, say) {
  const { judge, services } = cabinet;
  const [interrupted] = await cabinet.call(services.history.interrupted());
  const write = judge.writes.find(({ id }) => id === interrupted?.id) ?? dice.pick(judge.writes.slice(-6));
  if (!write) return;
  const how = dice.pick(write.id === interrupted?.id ? ['finish', 'undo'] : ['restore', 'restore with line']);
  say(`${how} write ${judge.writes.indexOf(write) + 1}, of ${write.meant.units.map(named)}`);
  const entry = await cabinet.call(services.history.get(write.id));
  judge.meant = write.meant;
  const review = await cabinet.call(
    how.startsWith('restore')
      ? prepareRestore(services, entry, { sameUnit: false, withLine: how !== 'restore' })
      : prepareResume(services, entry, how),
  );
  if (write.id === interrupted?.id && dice.chance(0.5))
    await cabinet.call(services.history.dismiss(write.id));
  await commit(cabinet, dice, say, review);
}

/** Ends the job as a user would, also after a failure, unless the process has been killed. */
async function asJob(cabinet, kind, unitId, input, work) {
  const { jobs } = cabinet.services;
  const { id } = await cabinet.call(jobs.start(kind, { unitId }, input));
  const end = () => cabinet.call(jobs.end(id));
  try {
    await work({
      act: (intent) => jobs.act(id, intent),
      stop: () => jobs.stop(id),
      state: () => jobs.get(id).state,
    });
  } catch (error) {
    if (error instanceof Failure) await end();
    throw error;
  }
  await end();
}

function planOf(unit, dice) {
  const held = settingsOf(unit);
  const settings = someSettings(unit, dice, (spec) => isEditable(spec) && spec.scope === 'setting');
  if (dice.chance(0.4)) for (const key of Object.keys(settings)) settings[key] = held[key] ?? settings[key];
  return { type: unit.type, settings: { ...routeOf(unit), ...settings } };
}

async function audit(cabinet, dice, say) {
  const units = uniqueBy(
    [1, 2, 3].map(() => dice.pick(cabinet.inService)),
    ({ address }) => address,
  );
  const devices = units.map((unit) => planOf(unit, dice));
  say(`audit ${units.map(named)} against ${show(devices)}`);
  const site = { ...openSiteOf({ devices }), lines: { '': 'demo' } };
  await asJob(cabinet, AUDIT, undefined, {}, async (job) => {
    const ownRows = () => job.state().rows.filter(({ rowId }) => site.devices.some(({ id }) => id === rowId));
    const judgeRows = (wanted) => {
      const rows = ownRows();
      say(
        `-> ${rows.map(({ status, conditions }) => [status, ...conditions.map(({ code }) => code)].join(' '))}`,
      );
      for (const row of rows) if (row.status === wanted && isAsPlanned(row)) cabinet.judge.asPlanned(row);
    };
    const placed = placedRows(auditRows(site, [], []), []);
    await cabinet.call(job.act({ do: 'compare', rows: placed, shownNetworkPorts: [] }));
    judgeRows('same');
    const rows = [];
    for (const row of ownRows().filter((each) => writableKeys(each).length > 0))
      rows.push({
        ...row,
        reviewId: (await cabinet.call(reviewRow(cabinet.services, row, writableKeys(row)))).id,
      });
    await meanwhile(cabinet, dice, say, dice.pick(units));
    say('apply the site');
    await underMisfortune(cabinet, dice, say, () => job.act({ do: 'apply', rows, acceptDangers: true }));
    judgeRows('written');
  });
}

const testing = (type, kind, work) => async (cabinet, dice, say) => {
  const { judge, services } = cabinet;
  const unit = dice.pick(cabinet.inService.filter((each) => each.type === type));
  say(`${kind.name} on ${named(unit)}`);
  const { unitId } = await cabinet.call(services.inspector.look(targetOf(unit)));
  judge.meant = judge.mean(judge.at(routeOf(unit)));
  await asJob(cabinet, kind, unitId, {}, async (job) => {
    await work(job, cabinet, dice, say, unit);
    await meanwhile(cabinet, dice, say, unit);
    await underMisfortune(cabinet, dice, say, job.stop);
  });
};

const relayTest = testing('tr100m', RELAY_TEST, async (job, cabinet, dice, say, unit) => {
  await commit(cabinet, dice, say, await cabinet.call(job.act({ do: 'takeControl' })));
  for (let left = dice.integer(0, 2); left > 0 && job.state().inControl; left--) {
    const intent = {
      do: 'switch',
      relay: dice.pick(['trip', 'alarm', 'fan', 'fault']),
      on: dice.chance(0.8),
    };
    await meanwhile(cabinet, dice, say, unit);
    say(show(intent));
    await underMisfortune(cabinet, dice, say, () => job.act({ ...intent, acceptDangers: true }));
  }
});

const watchdogTest = testing('s100-ro8', WATCHDOG_TEST, async (job, cabinet, dice, say) => {
  await underMisfortune(cabinet, dice, say, () => job.act({ do: 'run' }));
  const { verdict, restored } = job.state().run;
  say(`-> ${verdict}, ${restored ? 'restored' : 'not restored'}`);
});

/** What `test undo` does. */
async function undoTest(cabinet, dice, say) {
  const { waysBack } = cabinet.services;
  const wayBack = dice.pick(await cabinet.call(waysBack.left()));
  if (!wayBack) return;
  say(`undo the test at ${placeOf(wayBack.target)}`);
  await commit(cabinet, dice, say, await cabinet.call(waysBack.review(wayBack.id)));
}

async function breakOrMend(cabinet, dice, say) {
  await cabinet.quiet();
  const unit = dice.pick(cabinet.inService.filter(({ type }) => type !== 'pit-me'));
  if (unit.type === 'thermostat') {
    unit.cells.set('input 2', unit.cells.get('input 2') ^ 1);
    return say(`${named(unit)}: its fault bit is now ${unit.cells.get('input 2')}`);
  }
  const fault = unit.type === 'tr100m' ? dice.pick(['eepromFault', 'relaysStick']) : 'faultBits';
  unit[fault] = Number(!unit[fault]);
  say(`${named(unit)}: ${fault} is now ${unit[fault]}`);
}

const WEIGHTED = [
  [7, audit],
  [6, relayTest],
  [3, watchdogTest],
  [3, undoTest],
  [2, breakOrMend],
  [36, writing(someSettings)],
  [
    22,
    writing((unit, dice) => ({ ...(dice.chance(0.3) && someSettings(unit, dice)), ...someLine(unit, dice) })),
  ],
  [10, restore],
  [6, changeLine],
  [5, swap],
  [5, powerCycle],
  [3, setByHand],
];

export const STEPS = WEIGHTED.flatMap(([weight, step]) => Array(weight).fill(step));
