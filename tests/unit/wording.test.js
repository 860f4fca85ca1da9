import { keyOfHeading } from '@shared/config-file/headings';
import { conditionsOf } from '@shared/devices/conditions';
import { describeLive } from '@shared/devices/describe';
import { headroomOf } from '@shared/devices/headroom';
import { parseValue } from '@shared/devices/parse-value';
import { DEVICES, findSetting } from '@shared/devices/registry';
import { messages } from '@shared/i18n/messages';
import { translatorFor } from '@shared/i18n/translator';
import { keypadChecklist } from '@shared/report/tr600/keypad-checklist';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';

const [en, ru, uk] = ['en', 'ru', 'uk'].map(translatorFor);

const headroom = (t, type, settings, celsius) =>
  headroomOf(celsius, DEVICES[type].thresholds(settings)).messages.map(t.message);

const transformer = { fanTemperature: 130, alarmTemperature: 145, tripTemperature: 155 };

test("a TR-100M's headroom says what will happen, and does not read as an overheat", () => {
  expect(headroom(ru, 'tr100m', { tripTemperature: 155 }, 99)).toEqual(['До отключения 56 °C']);
  expect(headroom(en, 'tr100m', transformer, 115)).toEqual(['Fan starts after a rise of 15 °C']);
  expect(headroom(en, 'tr100m', transformer, 150)).toEqual([
    '5 °C over the threshold: Alarm, 145 °C',
    'Trips after a rise of 5 °C',
  ]);
  expect(headroom(en, 'tr100m', transformer, 155)).toEqual(['At the threshold: Trip, 155 °C']);
});

test('of several passed thresholds the gravest is named, in whatever order they stand', () => {
  expect(headroom(en, 'tr100m', { ...transformer, tripTemperature: 100 }, 150)).toEqual([
    '50 °C over the threshold: Trip, 100 °C',
  ]);
});

test.each([
  ['high-low', 80, 20, 60, ['Setpoint 1 operates after a rise of 20 °C']],
  ['high-low', 80, 20, 25.5, ['Setpoint 2 operates after a fall of 5.5 °C']],
  ['high-low', 80, 20, 15, ['5 °C under the threshold: Setpoint 2, 20 °C']],
  ['low-low', 40, 20, 60, ['Setpoint 1 operates after a fall of 20 °C']],
  ['high-high', 60, 80, 90, ['10 °C over the threshold: Setpoint 2, 80 °C']],
])(
  'a PIT ME in %s with setpoints %d and %d says on which side %d °C is',
  (alarmMode, setpoint1, setpoint2, celsius, said) => {
    expect(headroom(en, 'pit-me', { alarmMode, setpoint1, setpoint2 }, celsius)).toEqual(said);
  },
);

test('the words agree with what they stand beside', () => {
  expect([ru, uk].map((t) => `${t('line.baud')}: ${t('scan.anyBaud')}`)).toEqual([
    'Скорость: Любая',
    'Швидкість: Будь-яка',
  ]);
  expect([en, ru].map((t) => t('highest.short', { value: t('highest.afterBreak') }))).toEqual([
    'highest: unknown after a sensor break',
    'максимум: неизвестен после обрыва датчика',
  ]);
});

test('no message has a word that was found stilted', () => {
  const stilted = /смысл|с завода|із заводу|відлуння|припустимо:|баннер|банер/i;
  expect(Object.keys(messages).filter((code) => stilted.test(messages[code].join()))).toEqual([]);
});

test("the TR600's checklist speaks as its manual does", () => {
  const checklist = keypadChecklist(en, 'M1', { relay7Function: 1, relay6Function: 1, format: '8N2' });
  expect(checklist).toMatch(/Alarm select: 6.*Alarm select: Sensor alarm.*Parity.*Stop bits/s);
  expect(checklist).not.toContain('Alarm select: 7');
});

test("a TR600's inputs are sensors, and other types' are channels", () => {
  const live = {
    type: 'tr600',
    channels: [{ state: 'open', temperature: null }],
    alarms: [],
    errorNumber: 0,
  };
  expect(describeLive(ru, live)[0]).toEqual(['Датчик 1', 'Обрыв датчика']);
  expect(conditionsOf({ target: { type: 'tr600' }, live, settings: {}, odd: {} }).map(en.message)).toEqual([
    'Sensor 1: open circuit',
  ]);
  expect(describeLive(en, { ...live, type: 'unknown' })[0][0]).toBe('Channel 1');
});

test('a condition that was stored without the name of its input still reads whole', () => {
  expect(uk.message({ code: 'condition.sensorOpen', params: { channel: 2 } })).toBe('Канал 2: обрив кола');
});

test('every label that a release has shown is still accepted as a heading or a value', () => {
  const rows = readFileSync(inProject('tests/fixtures/released-labels.jsonl'), 'utf8').trim().split('\n');
  for (const [type, key, headings, options] of rows.map((row) => JSON.parse(row))) {
    for (const heading of headings) expect(keyOfHeading(heading), heading).toBe(key);
    for (const [value, labels] of options)
      for (const label of labels) expect(parseValue(findSetting(type, key), label), label).toEqual({ value });
  }
});
