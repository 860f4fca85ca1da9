import { HIGHEST_ADDRESS } from '../../line';
import { untranslated } from '../../i18n/text';
import { FORMATS } from '../../line';
import type { DeviceDescription } from '../description';
import type { Codec } from '../image';
import { addressSetting, fixed, formatSetting, protocolSetting } from '../line-settings';
import type { SettingSpec } from '../setting';

/** Coils and holding registers are numbered apart on the wire; among the cells, coils come after the registers. */
export const FIRST_COIL_CELL = 0x10000;

export function cellOfKey(key: string): number | undefined {
  const [, table, digits] = /^(register|coil)(0|[1-9]\d{0,4})$/.exec(key) ?? [];
  const number = Number(digits);
  return number <= 0xffff ? number + (table === 'coil' ? FIRST_COIL_CELL : 0) : undefined;
}

function settingFor(key: string): SettingSpec | undefined {
  const cell = cellOfKey(key);
  if (cell === undefined) return undefined;
  if (cell < FIRST_COIL_CELL) {
    const label = [`Register ${cell}`, `Регистр ${cell}`, `Регістр ${cell}`] as const;
    return { key, label, scope: 'unit', kind: 'number', min: 0, max: 0xffff, step: 1 };
  }
  const coil = cell - FIRST_COIL_CELL;
  return {
    key,
    label: [`Coil ${coil}`, `Дискретный выход ${coil}`, `Дискретний вихід ${coil}`],
    scope: 'unit',
    kind: 'switch',
  };
}

const codec: Codec = {
  decode: ({ cells }) => ({
    odd: {},
    settings: Object.fromEntries(
      Object.entries(cells).map(([cell, raw]) =>
        Number(cell) < FIRST_COIL_CELL
          ? [`register${cell}`, raw]
          : [`coil${Number(cell) - FIRST_COIL_CELL}`, raw === 1],
      ),
    ),
  }),
  encode(image, wanted) {
    const cells = { ...image.cells };
    for (const [key, value] of Object.entries(wanted)) cells[cellOfKey(key) ?? 0] = Number(value);
    return { image: { ...image, cells } };
  },
  bits: (key) => [[cellOfKey(key) ?? 0, 0xffff]],
};

/** Any other maker's device. Its "settings" are the registers and coils that the console names. */
export const unknownDevice: DeviceDescription = {
  name: ['Unknown device', 'Неизвестное устройство', 'Невідомий пристрій'],
  summary: untranslated('RS-485'),
  aliases: [],
  factory: { protocol: 'rtu', baud: 9600, format: '8N1' },
  settings: [
    addressSetting(0, HIGHEST_ADDRESS),
    protocolSetting(['rtu', 'ascii', 'ziehl']),
    formatSetting(FORMATS, '8N1'),
  ].map(fixed),
  settingFor,
  codec,
  advise: () => [{ level: 'warning', code: 'console.unknownEffect' }],
  alarmLabels: [],
};
