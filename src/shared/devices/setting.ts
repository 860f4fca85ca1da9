import type { Text } from '../i18n/text';

export type SettingValue = number | string | boolean | number[];
export type Settings = Record<string, SettingValue>;

/**
 * Where a value may travel.
 * - `setting`: in files, exported and applied.
 * - `line`: the same, but applied only when asked, and written last.
 * - `optional`: in files, but exported only when asked.
 * - `own`: one unit's own adjustment. A file may state it, but it is never exported or carried to another unit.
 * - `route`: in files, to say how the device is reached; it cannot be written.
 * - `unit`: belongs to one unit (calibration, raw bytes); backups hold it, files never do.
 * - `action`: something the device does (an output, a reset), not something it stores.
 */
export type Scope = 'setting' | 'line' | 'optional' | 'own' | 'route' | 'unit' | 'action';

export const UNITS = {
  celsius: ['°C', '°C', '°C'],
  kelvin: ['K', 'К', 'К'],
  second: ['s', 'с', 'с'],
  millisecond: ['ms', 'мс', 'мс'],
  percent: ['%', '%', '%'],
  ohm: ['Ω', 'Ом', 'Ом'],
  mV: ['mV', 'мВ', 'мВ'],
  mA: ['mA', 'мА', 'мА'],
  microamp: ['µA', 'мкА', 'мкА'],
  baud: ['bit/s', 'бит/с', 'біт/с'],
} as const satisfies Record<string, Text>;
export type Unit = keyof typeof UNITS;

export interface Option {
  value: string | number;
  label: Text;
  /** Other spellings that a file or a command may use. */
  aliases?: string[];
  /** Understood when read, never offered or written. */
  readOnly?: boolean;
}

export type Shape =
  /** With no `step`, any fraction is taken and the device's codec rounds it. */
  | {
      kind: 'number';
      min: number;
      max: number;
      step?: number;
      /** For steps that do not start at 0, or are too fine to be told by dividing. */
      isOnStep?(value: number): boolean;
      unit?: Unit | Text;
    }
  | { kind: 'choice'; options: Option[]; unit?: Unit | Text }
  /** Printable ASCII, of at most `length` characters. */
  | { kind: 'text'; length: number }
  | { kind: 'switch' }
  | { kind: 'outputs'; count: number }
  | { kind: 'password'; digits: number }
  | { kind: 'bytes'; length: number };

export type SettingSpec = Shape & {
  key: string;
  label: Text;
  /** What else spreadsheets head its column with, the labels that it once had included. */
  headings?: string[];
  help?: Text;
  /** The form's section; a setting without one is reached through a wizard. */
  group?: Text;
  /** Groups that repeat the same settings are shown as one table, with a row for each group. */
  cell?: { table: Text; column: Text };
  scope: Scope;
  factory?: SettingValue;
  /** The first version of the site file that has it, if that is not 1. */
  siteVersion?: 5;
  /** The code on the device's own display. */
  code?: string;
  /** It means something only while other settings have one of these values. */
  when?: Record<string, SettingValue[]>;
  /** It cannot be read, so no snapshot has it. */
  writeOnly?: boolean;
  /** Sending it again would do it again, so an interrupted write of it is neither finished nor undone. */
  isCommand?: boolean;
};

export const unitText = (unit: Unit | Text): Text => (typeof unit === 'string' ? UNITS[unit] : unit);

/** A setting that is not known rules nothing out. */
export const applies = ({ when = {} }: Pick<SettingSpec, 'when'>, settings: Settings): boolean =>
  Object.entries(when).every(
    ([key, values]) => settings[key] === undefined || values.includes(settings[key]),
  );

export const travelsInFiles = (spec: SettingSpec): boolean =>
  spec.scope !== 'unit' && spec.scope !== 'action';

export const sameValue = (a: SettingValue | undefined, b: SettingValue | undefined): boolean =>
  Array.isArray(a) && Array.isArray(b) ? a.join() === b.join() : a === b;
