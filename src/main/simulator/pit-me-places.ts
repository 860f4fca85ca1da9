import { untranslated, type Text } from '@shared/i18n/text';
import { sequence } from '@shared/numbers';
import type { Control } from './unit';

interface Place {
  key: string;
  label: Text;
  /** From 0, one less than the manual's byte number. */
  offset: number;
  mask: number;
  needsJumper?: boolean;
  options: [value: string, label: Text, bits: number][];
}

const trims = (lowest: number, shift: number): Place['options'] =>
  sequence(lowest / 4, lowest / 4 + 15).map((step) => [
    String(4 * step),
    untranslated(String(4 * step)),
    (step & 15) << shift,
  ]);

/** The manual does not place these settings. The places belong to the bench alone and say nothing about real units. */
const PLACES: Place[] = [
  {
    key: 'wiring',
    label: ['wiring (S1)', 'схема (S1)', 'схема (S1)'],
    offset: 4,
    mask: 0x20,
    needsJumper: true,
    options: [
      ['3-wire', ['Three-wire', '3-проводная', '3-провідна'], 0],
      ['4-wire', ['Four-wire', '4-проводная', '4-провідна'], 0x20],
    ],
  },
  {
    key: 'lineBreakOutput',
    label: ['on a break', 'при обрыве', 'у разі обриву'],
    offset: 4,
    mask: 0x08,
    options: [
      ['min', ['Minimum', 'Ток min', 'Струм min'], 0],
      ['max', ['Maximum', 'Ток max', 'Струм max'], 0x08],
    ],
  },
  {
    key: 'contactType',
    label: ['contact', 'контакт', 'контакт'],
    offset: 4,
    mask: 0x40,
    options: [
      ['normally-open', ['NO', 'НР', 'НР'], 0x40],
      ['normally-closed', ['NC', 'НЗ', 'НЗ'], 0],
    ],
  },
  {
    key: 'trimStart',
    label: ['trim at 4 mA, µA (S1)', 'поправка 4 мА, мкА (S1)', 'поправка 4 мА, мкА (S1)'],
    offset: 38,
    mask: 0x0f,
    needsJumper: true,
    options: trims(-32, 0),
  },
  {
    key: 'trimEnd',
    label: ['trim at 20 mA, µA (S1)', 'поправка 20 мА, мкА (S1)', 'поправка 20 мА, мкА (S1)'],
    offset: 38,
    mask: 0xf0,
    needsJumper: true,
    options: trims(-40, 4),
  },
];

export const lockedBits = (offset: number): number =>
  PLACES.reduce((bits, place) => bits | (place.offset === offset && place.needsJumper ? place.mask : 0), 0);

/** These stand in for PM_SERV, which changes a privileged setting only while the jumper is fitted. */
export const pmServControls = (unit: { database: Buffer; jumper: boolean }, isRtd: boolean): Control[] =>
  PLACES.filter(({ key }) => isRtd || key !== 'wiring').map(
    ({ key, label: [en, ru, uk], offset, mask, needsJumper, options }) => ({
      kind: 'choice',
      key,
      label: [`PM_SERV: ${en}`, `PM_SERV: ${ru}`, `PM_SERV: ${uk}`],
      value: options.find(([, , bits]) => bits === (unit.database.readUInt8(offset) & mask))?.[0] ?? '',
      options: options.map(([value, label]) => [value, label]),
      set(value) {
        const bits = options.find(([option]) => option === String(value))?.[2];
        if (bits !== undefined && (unit.jumper || !needsJumper))
          unit.database[offset] = (unit.database.readUInt8(offset) & ~mask) | bits;
      },
    }),
  );
