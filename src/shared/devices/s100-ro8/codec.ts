import { refuse } from '../../failure';
import { formatParts, type Format } from '../../line';
import { sequence } from '../../numbers';
import type { Bits, Codec, Decoded, Image } from '../image';
import { decodeRegister, encodeRegister } from '../register-value';
import { sameValue, type SettingSpec, type SettingValue } from '../setting';
import {
  CANDIDATE_SETTINGS,
  candidateKey,
  FALLBACK_CANDIDATES,
  OUTPUT_COUNT,
  REGISTER,
  S100_SETTINGS,
} from './settings';

const PARITY_CODES = 'NEO';
const WORD = 0xffff;
const OUTPUT_BITS = (1 << OUTPUT_COUNT) - 1;

export const fallbackRegister = ({ cells, facts }: Image): number | undefined =>
  [Number(facts.provedRegister), ...FALLBACK_CANDIDATES].find((register) => register in cells);

function bits(key: string, image: Image): Bits {
  const existing = (register: number | undefined): Bits =>
    register !== undefined && register in image.cells ? [[register, OUTPUT_BITS]] : [];
  switch (key) {
    case 'address':
      return [[REGISTER.address, WORD]];
    case 'baud':
      return [[REGISTER.baud, WORD]];
    case 'format':
      return [
        [REGISTER.parity, WORD],
        [REGISTER.stopBits, WORD],
      ];
    case 'watchdogSeconds':
      return [[REGISTER.watchdog, WORD]];
    case 'fallbackOutputs':
      return existing(fallbackRegister(image));
    case 'presetOutputs':
      return existing(REGISTER.preset);
    default:
      if (key.startsWith('output')) return [[Number(key.slice('output'.length)) - 1, 1]];
      return existing(FALLBACK_CANDIDATES.find((register) => candidateKey(register) === key));
  }
}

function decodeValue(spec: SettingSpec, [first = 0, second = 0]: number[]): SettingValue | undefined {
  if (spec.kind !== 'choice') return decodeRegister(spec, first);
  const value = spec.key === 'baud' ? first * 100 : `8${PARITY_CODES[first]}${second}`;
  return spec.options.find((option) => option.value === value)?.value;
}

function encodeValue(spec: SettingSpec, value: SettingValue): number[] {
  if (spec.key === 'baud') return [Number(value) / 100];
  if (spec.key !== 'format') return [encodeRegister(spec, value)];
  const { parity, stopBits } = formatParts(value as Format);
  return [PARITY_CODES.indexOf(parity), stopBits];
}

/** The candidates are settings of their own only in a read that was made in order to write them. */
const specsOf = ({ facts }: Image) =>
  facts.showsCandidates ? [...S100_SETTINGS, ...CANDIDATE_SETTINGS] : S100_SETTINGS;

export const s100Codec: Codec = {
  bits,

  decode(image) {
    const decoded: Decoded = { settings: {}, odd: {} };
    for (const spec of specsOf(image)) {
      const raw = bits(spec.key, image).flatMap(([cell]) => image.cells[cell] ?? []);
      if (raw.length === 0) continue;
      const value = decodeValue(spec, raw);
      if (value === undefined) decoded.odd[spec.key] = raw.join(', ');
      else decoded.settings[spec.key] = value;
    }
    return decoded;
  },

  encode(image, wanted) {
    const { fallbackOutputs, presetOutputs } = wanted;
    const shareRegister = fallbackRegister(image) === REGISTER.preset;
    if (shareRegister && fallbackOutputs && presetOutputs && !sameValue(fallbackOutputs, presetOutputs)) {
      throw refuse('s100.oneRegisterForBoth');
    }

    const cells = { ...image.cells };
    for (const spec of specsOf(image)) {
      const value = wanted[spec.key];
      if (value === undefined) continue;
      const owned = bits(spec.key, image);
      if (owned.length === 0) throw refuse('s100.registerMissing', { key: spec.label });
      const raw = encodeValue(spec, value);
      owned.forEach(([cell, mask], index) => {
        cells[cell] = ((cells[cell] ?? 0) & ~mask) | (raw[index] ?? 0);
      });
    }
    return {
      image: { ...image, cells },
      implied: shareRegister && !image.facts.showsCandidates ? ['fallbackOutputs', 'presetOutputs'] : [],
    };
  },

  volatile: sequence(0, OUTPUT_COUNT - 1),
};
