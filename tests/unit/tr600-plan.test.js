import { checkPlan } from '@shared/devices/tr600/plan-check';
import { keypadSteps, STARTING_POINTS, twoWireCompensation } from '@shared/devices/tr600/planning';
import { DEVICES } from '@shared/devices/registry';
import { factorySettings, FILE_SCOPES, validateSettings } from '@shared/devices/validate';
import { expect, test } from 'vitest';

test('the checklist holds only what differs from the factory, by mode, with the lock last', () => {
  expect(keypadSteps(factorySettings('tr600'))).toEqual([]);
  const plan = {
    codeLock: true,
    relay1Limit: 100,
    relay2Limit: 130,
    relay2Sensor: '1+2+3',
    relay1Latching: 'locked',
    sensor6Wiring: 'unused',
    sensor1Wiring: 'two-wire',
    sensor1Resistance: 2.4,
    address: 5,
    format: '8N2',
  };
  expect(
    keypadSteps(plan).map(
      ({ mode, alarm, sensor, display }) => `${mode}/${alarm ?? sensor ?? ''}: ${display}`,
    ),
  ).toEqual([
    '0/2: 1+2+3',
    '0/2: 130',
    '4/1: 1',
    '6/1: 2.4',
    '6/6: nc',
    '7/2: 5',
    '7/4: no',
    '7/5: 2',
    '9/: 504',
  ]);
});

test.each(Object.entries(STARTING_POINTS))(
  'the starting point for a %s is valid and draws no warning',
  (_, settings) => {
    expect([
      validateSettings('tr600', settings, FILE_SCOPES).problems,
      DEVICES.tr600.advise({ settings, changed: [] }),
    ]).toEqual([[], []]);
  },
);

test('two-wire compensation', () =>
  expect([twoWireCompensation(1, 1.2), twoWireCompensation(3, 1.2)]).toEqual([1.2, 2.4]));

const seen = (seconds, temperature, alarm) => ({
  seconds,
  live: {
    errorNumber: 0,
    alarms: [alarm, ...Array(6).fill(false)],
    channels: [temperature, 20, 20, 20, 20, 20].map((each) => ({
      state: each === null ? 'open' : 'ok',
      temperature: each,
    })),
  },
});

test.each([
  ['above the limit and on', {}, [seen(0, 101, true)], 'agrees'],
  ['above the limit and off', {}, [seen(0, 101, false), seen(1, 101, false)], 'disagrees'],
  ['inside the hysteresis', {}, [seen(0, 98, true)], 'hysteresis'],
  [
    'before the delay has run',
    { relay1DelayOn: 10 },
    [seen(0, 50, false), seen(60, 101, false), seen(65, 101, false)],
    'delay',
  ],
  [
    'after the delay has run',
    { relay1DelayOn: 10 },
    [seen(60, 101, false), seen(71, 101, false)],
    'disagrees',
  ],
  ['cold but latched', { relay1Latching: 'locked' }, [seen(0, 50, true)], 'latched'],
  ['below a minimum and on', { relay1Function: 3, relay1Limit: 5 }, [seen(0, 2, true)], 'agrees'],
  ['with its sensor open', {}, [seen(0, null, false)], 'noReading'],
])('a relay %s', (_, plan, observations, verdict) =>
  expect(checkPlan(plan, observations).relays[0].verdict).toBe(verdict),
);
