import { translatorFor } from '@shared/i18n/translator';
import { describeFrame } from '@shared/traffic/describe';
import { expect, test } from 'vitest';
import { pitMe, rig, s100, tr100m, tr600 } from '../support/rig.js';

const DATABASE_WRITE =
  'Write: Alarm mode = High and low, Setpoint 1 = 75 °C, Setpoint 2 = 20 °C, Address = 1';

// A maker's own function is understood before the type at an address is; a register is not.
test.each([
  {
    type: 'pit-me',
    makeUnit: pitMe,
    settings: { setpoint1: 75 },
    known: [
      'Request: database',
      'Request: temperature',
      expect.stringMatching(/^6\d(\.\d+)? °C$/),
      DATABASE_WRITE,
    ],
    unknown: ['Read registers 0-1 (function 4)', 'Exception 6: busy', DATABASE_WRITE],
  },
  {
    type: 's100-ro8',
    makeUnit: s100,
    settings: { watchdogSeconds: 5 },
    known: ['Request: outputs', 'Unlock the next request', 'Write: Watchdog timeout = 5 s', 'Acknowledged'],
    unknown: ['Unlock the next request', 'Write: 45004 = 50'],
  },
  {
    type: 'tr100m',
    makeUnit: tr100m,
    settings: { tripTemperature: 160 },
    known: [
      'Request: settings',
      'Registers 8-11: 96, 102, 99, 0; state 0x0000',
      'Write: Trip temperature = 160 °C',
    ],
    unknown: ['Read registers 100-135 (function 3)', 'Write: 102 = 160'],
  },
  {
    type: 'tr600',
    makeUnit: tr600,
    known: ['Request: measurement', expect.stringMatching(/^(\d\d °C, ){5}Not in use; 0 0 0 0 0 0 0$/)],
    unknown: [expect.stringMatching(/^(\d\d °C, ){5}Not in use/)],
  },
])('the traffic monitor words the frames of $type', async ({ type, makeUnit, settings, known, unknown }) => {
  const { unit, read, write, bus } = rig(() => [makeUnit(1)]);
  await (settings ? write(unit, settings, true) : read(unit));
  const wordedAs = (as) => bus.traffic.since().map((entry) => describeFrame(translatorFor('en'), entry, as));
  expect(wordedAs(type)).toEqual(expect.arrayContaining(known));
  expect(wordedAs('unknown')).toEqual(expect.arrayContaining(unknown));
});
