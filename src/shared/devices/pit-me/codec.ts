import { fromHex } from '../../bytes';
import { refuse, refuseIfAny } from '../../failure';
import type { Message } from '../../i18n/message';
import {
  changedCells,
  lessonsOf,
  type Bits,
  type Cells,
  type Codec,
  type Decoded,
  type Encoded,
  type Image,
} from '../image';
import type { Settings } from '../setting';
import {
  ALL_BYTES,
  BYTE,
  codeOf,
  FULL_SCALE,
  hexOf,
  LARGEST_A1,
  modelOf,
  PERCENT_SCALE,
  PROFILE_BYTES,
  putWord,
  roundValueAt,
  scaleOf,
  storedScale,
  wordIn,
} from './database';
import { learnedBits, learnedValues, putLearned } from './learned';
import { labelOf } from './settings';

const ALARM_MODES = ['high-low', 'low-low', 'high-high'];
/** The rest of byte 5 may hold settings whose place the manual does not give. */
const ALARM_MODE_BITS = 0b11;
const HIGHEST_ADDRESS = 32;

const SETPOINTS = ['setpoint1', 'setpoint2'] as const;
const WORD_KEYS = [
  'adcStart',
  'adcEnd',
  'coldJunctionAdcStart',
  'coldJunctionAdcEnd',
  'coldJunctionA1',
  'rangeStart',
  'rangeEnd',
] as const;
const BYTE_KEYS: [key: string, byte: number][] = [
  ['address', BYTE.address],
  ['sensorCode', BYTE.sensorCode],
  ['rangeCode', BYTE.rangeCode],
  ...ALL_BYTES.map((byte): [string, number] => [`byte${byte}`, byte]),
];

const whole = (bytes: number[]): Bits => bytes.map((byte) => [byte, 0xff]);
const word = (lowByte: number): Bits => whole([lowByte, lowByte + 1]);

const BITS = new Map<string, Bits>([
  ['alarmMode', [[BYTE.alarmMode, ALARM_MODE_BITS]]],
  ['rangeProfile', whole(PROFILE_BYTES)],
  ...SETPOINTS.flatMap((key): [string, Bits][] => [
    [key, word(BYTE[key])],
    [`${key}Percent`, word(BYTE[key])],
  ]),
  ...WORD_KEYS.map((key): [string, Bits] => [key, word(BYTE[key])]),
  ...BYTE_KEYS.map(([key, byte]): [string, Bits] => [key, whole([byte])]),
]);

const validAddress = (address: number | undefined) =>
  address !== undefined && address >= 1 && address <= HIGHEST_ADDRESS;

function decode(image: Image): Decoded {
  const { cells } = image;
  const { settings, odd }: Decoded = { settings: {}, odd: {} };

  const modeCode = (cells[BYTE.alarmMode] ?? 0) & ALARM_MODE_BITS;
  const mode = ALARM_MODES[modeCode];
  if (mode) settings.alarmMode = mode;
  else odd.alarmMode = String(modeCode);

  const scale = scaleOf(image);
  for (const setpoint of SETPOINTS) {
    const key = scale ? setpoint : `${setpoint}Percent`;
    const code = wordIn(cells, BYTE[setpoint]);
    if (code >= 0 && code <= FULL_SCALE) settings[key] = roundValueAt(code, scale ?? PERCENT_SCALE);
    else odd[key] = String(code);
  }

  const hasColdJunction = modelOf(image) === 'thermocouple';
  for (const key of WORD_KEYS) {
    if (hasColdJunction || !key.startsWith('coldJunction')) settings[key] = wordIn(cells, BYTE[key]);
  }
  for (const [key, byte] of BYTE_KEYS) {
    const value = cells[byte] ?? 0;
    if (key === 'address' && !validAddress(value)) odd[key] = String(value);
    else settings[key] = value;
  }
  if (Math.abs(Number(settings.coldJunctionA1)) > LARGEST_A1) {
    odd.coldJunctionA1 = String(settings.coldJunctionA1);
    delete settings.coldJunctionA1;
  }
  settings.rangeProfile = hexOf(cells, PROFILE_BYTES);
  return { settings: { ...settings, ...learnedValues(image) }, odd };
}

function putPlainValues(cells: Cells, wanted: Settings): void {
  if (typeof wanted.rangeProfile === 'string') {
    const profile = fromHex(wanted.rangeProfile);
    PROFILE_BYTES.forEach((byte, index) => (cells[byte] = profile[index] ?? 0));
  }
  for (const [key, byte] of BYTE_KEYS) if (key in wanted) cells[byte] = Number(wanted[key]);
  for (const key of WORD_KEYS) if (key in wanted) putWord(cells, BYTE[key], Number(wanted[key]));
  if ('alarmMode' in wanted) {
    cells[BYTE.alarmMode] =
      ((cells[BYTE.alarmMode] ?? 0) & ~ALARM_MODE_BITS) | ALARM_MODES.indexOf(String(wanted.alarmMode));
  }
}

function encode(before: Image, wanted: Settings): Encoded {
  const cells = { ...before.cells };
  putPlainValues(cells, wanted);
  refuseIfAny(putLearned(before, cells, wanted));
  const changed = changedCells(before.cells, cells);
  const rescaled = changed.some((byte) => byte >= BYTE.rangeStart && byte < BYTE.linearisation);
  // A doubt about the old range, or its label, says nothing about a new one.
  const image: Image = {
    cells,
    facts: rescaled ? { model: modelOf(before), ...lessonsOf(before) } : before.facts,
  };

  const problems = impossibleBytes(before, image, wanted, changed);
  const { refusedLabel } = before.facts;
  if (typeof refusedLabel === 'string' && Object.keys(wanted).some((key) => key.startsWith('setpoint')))
    throw refuse('pit.labelContradicted', { label: refusedLabel });
  const notices: Message[] = [];
  const implied: string[] = [];
  const scale = scaleOf(image);
  const old = decode(before).settings;

  for (const key of SETPOINTS) {
    const [celsius, percent] = [wanted[key], wanted[`${key}Percent`]];
    const fits = (value: number) => scale !== undefined && value >= scale.start && value <= scale.end;
    const asRawBytes = `byte${BYTE[key]}` in wanted || `byte${BYTE[key] + 1}` in wanted;

    if (typeof percent === 'number') {
      putWord(cells, BYTE[key], codeOf(percent, PERCENT_SCALE));
    } else if (typeof celsius === 'number') {
      if (!scale) problems.push({ code: 'pit.rangeDoubted', key });
      else if (!fits(celsius))
        problems.push({
          code: 'pit.setpointOutside',
          key,
          params: { key: labelOf(key), value: celsius, ...scale },
        });
      else putWord(cells, BYTE[key], codeOf(celsius, scale));
    } else if (rescaled && !asRawBytes && !scale) {
      notices.push({ code: 'pit.setpointKeepsPercent', key, params: { key: labelOf(key) } });
    } else if (rescaled && !asRawBytes && scale) {
      const kept = old[key];
      implied.push(key);
      if (typeof kept === 'number' && fits(kept)) putWord(cells, BYTE[key], codeOf(kept, scale));
      else
        notices.push({
          code: 'pit.setpointMoves',
          key,
          params: { key: labelOf(key), value: roundValueAt(wordIn(cells, BYTE[key]), scale) },
        });
    }
  }
  refuseIfAny(problems);
  return { image, implied, notices };
}

function impossibleBytes(before: Image, { cells }: Image, wanted: Settings, changed: number[]): Message[] {
  const problems: Message[] = [];
  const touches = (first: number, count: number) =>
    changed.some((byte) => byte >= first && byte < first + count);

  if (touches(BYTE.address, 1) && !validAddress(cells[BYTE.address]))
    problems.push({ code: 'pit.badAddressByte' });
  for (const first of [BYTE.adcStart, BYTE.coldJunctionAdcStart]) {
    const [start, end] = [wordIn(cells, first), wordIn(cells, first + 2)];
    const noColdJunction = first === BYTE.coldJunctionAdcStart && start === 0 && end === 0;
    if (touches(first, 4) && start >= end && !noColdJunction)
      problems.push({ code: 'pit.startNotBelowEnd', params: { start, end } });
  }
  const { start, end } = storedScale(cells);
  // An expert's raw bytes may be in an order that we misread, so only named values are held to this.
  if (
    touches(BYTE.rangeStart, 4) &&
    start >= end &&
    !Object.keys(wanted).some((key) => key.startsWith('byte'))
  ) {
    problems.push({ code: 'pit.startNotBelowEnd', params: { start, end } });
  }

  const isRtd = modelOf(before) === 'rtd';
  const key = Object.keys(wanted).find((each) => each.startsWith('coldJunction') && wanted[each] !== 0);
  if (isRtd && key) problems.push({ code: 'pit.noColdJunction', key, params: { key: labelOf(key) } });
  if (typeof wanted.rangeProfile === 'string') {
    const profile: Cells = {};
    putPlainValues(profile, { rangeProfile: wanted.rangeProfile });
    // Only a thermocouple's profile has a coefficient A1.
    const coefficient = wordIn(profile, BYTE.coldJunctionA1);
    if ((coefficient === 0) !== isRtd && coefficient !== wordIn(before.cells, BYTE.coldJunctionA1))
      problems.push({ code: 'pit.profileOtherModel' });
  }
  return problems;
}

export const pitMeCodec: Codec = {
  decode,
  encode,
  bits: (key, image) => BITS.get(key) ?? learnedBits(key, image),
};
