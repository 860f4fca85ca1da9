import { untranslated, type Text } from '../i18n/text';
import { PROTOCOL_NAMES, type Format, type Protocol } from '../line';
import type { Option, SettingSpec } from './setting';
import { phrases } from './spelling';

export const LINE_GROUP: Text = ['RS-485 line', 'Линия RS-485', 'Лінія RS-485'];

const common = { scope: 'line', group: LINE_GROUP } as const;

export const addressSetting = (min: number, max: number, factory?: number): SettingSpec => ({
  ...common,
  key: 'address',
  kind: 'number',
  min,
  max,
  step: 1,
  factory,
  label: ['Address', 'Адрес', 'Адреса'],
  headings:
    phrases(`Addr, Modbus address, Modbus addr, Modbus ID, Slave, Slave ID, Slave address, Unit ID, Bus address,
    Device address, RS-485 address, Адр, Адрес Modbus, Modbus адрес, Сетевой адрес, Адрес в сети, Адрес RS-485,
    Адрес прибора, Адрес устройства, Адреса Modbus, Modbus адреса, Мережева адреса, Адреса в мережі, Адреса RS-485,
    Адреса приладу, Адреса пристрою, Adresse, Modbus-Adresse, Busadresse, Geräteadresse`),
  help: [
    'No two devices on one line may share it.',
    'Не должен повторяться на одной линии.',
    'Не повинна повторюватися на одній лінії.',
  ],
});

export const protocolSetting = (protocols: Protocol[]): SettingSpec => ({
  ...common,
  key: 'protocol',
  kind: 'choice',
  options: protocols.map((value) => ({ value, label: untranslated(PROTOCOL_NAMES[value]) })),
  factory: protocols[0],
  label: ['Protocol', 'Протокол', 'Протокол'],
  headings: ['Protokoll'],
  help: [
    'The master must use the same one.',
    'Должен совпадать с протоколом ведущего.',
    'Має збігатися з протоколом ведучого.',
  ],
});

export const baudSetting = (bauds: number[], factory: number, readOnly: number[] = []): SettingSpec => ({
  ...common,
  key: 'baud',
  kind: 'choice',
  unit: 'baud',
  options: [...bauds, ...readOnly].map((value) => ({
    value,
    label: untranslated(String(value)),
    readOnly: readOnly.includes(value),
  })),
  factory,
  label: ['Baud rate', 'Скорость', 'Швидкість'],
  headings: phrases(
    'Speed, Bit rate, Скорость обмена, Скорость передачи, Швидкість обміну, Швидкість передачі',
  ),
  help: [
    'A long cable needs a lower rate.',
    'Чем длиннее кабель, тем ниже должна быть скорость.',
    'Що довший кабель, то нижчою має бути швидкість.',
  ],
});

const formatOption = (value: Format): Option => ({
  value,
  label: untranslated(value),
  aliases: [
    ...(value.startsWith('8') ? [value.slice(1)] : []),
    // A spreadsheet takes "8E1" for a number, and saves it as 80 or 8.00E+01.
    ...(value[1] === 'E' ? [String(Number(value))] : []),
  ],
});

export const formatSetting = (formats: readonly Format[], factory: Format): SettingSpec => ({
  ...common,
  key: 'format',
  kind: 'choice',
  options: formats.map(formatOption),
  factory,
  label: ['Format', 'Формат', 'Формат'],
  headings: phrases(
    'Data format, Frame format, Формат данных, Формат кадра, Формат даних, Формат кадру, Datenformat',
  ),
  help: [
    'Data bits, parity (None, Even, Odd), stop bits.',
    'Биты данных, чётность (N нет, E чёт, O нечет), стоп-биты.',
    'Біти даних, парність (N немає, E парна, O непарна), стоп-біти.',
  ],
});

/** For a line setting that a file may state but that the device cannot be told to change. */
export const fixed = (spec: SettingSpec): SettingSpec => ({ ...spec, scope: 'route', group: undefined });
