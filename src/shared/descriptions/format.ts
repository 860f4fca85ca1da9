import { z } from 'zod';
// Sets how zod makes schemas, which must come before the first one.
import '../devices/overrides';
import { untranslated, type Text } from '../i18n/text';
import { FORMATS, type Dialect } from '../line';

export const DESCRIPTION_FORMAT = 'buswright-device';
export const DESCRIPTION_VERSION = 1;

export const MOST_POINTS = 2000;
export const MOST_OPTIONS = 256;
export const MOST_STEPS = 16;
export const MOST_DESCRIPTIONS = 200;
export const MOST_DESCRIPTION_MEGABYTES = 2;
export const LONGEST_KEY = 64;
export const LONGEST_LABEL = 200;
export const LONGEST_HELP = 1000;
export const LONGEST_UNIT = 20;
/** What one Modbus frame can carry. */
export const MOST_READ = { registers: 125, bits: 2000 };
export const MOST_WRITTEN_REGISTERS = 123;

export const TABLES = ['holding', 'input', 'coil', 'discrete'] as const;
export type Table = (typeof TABLES)[number];

export const READ_FUNCTIONS = { coil: 1, discrete: 2, holding: 3, input: 4 } as const;

export const ORDERS = ['ABCD', 'CDAB', 'BADC', 'DCBA'] as const;
export type Order = (typeof ORDERS)[number];

/** `bcd` is short for `bcd16`. */
export const VALUE_TYPES = [
  'u16',
  's16',
  'u32',
  's32',
  'u64',
  's64',
  'f32',
  'f64',
  'bcd16',
  'bcd32',
  'bcd',
  'bool',
  'text',
] as const;
export type ValueType = (typeof VALUE_TYPES)[number];

export const ROLES = ['reading', 'setting', 'line', 'action'] as const;

export const ID_PATTERN = /^[a-z0-9][a-z0-9_-]{0,59}$/;
const KEY_PATTERN = new RegExp(`^[A-Za-z][\\w-]{0,${LONGEST_KEY - 1}}$`);

const line = (longest: number) => z.string().min(1).max(longest);
const wording = (longest: number) =>
  z.union([
    line(longest),
    z
      .strictObject({ en: line(longest), ru: line(longest), uk: line(longest) })
      .partial({ ru: true, uk: true }),
  ]);
export type Wording = z.infer<ReturnType<typeof wording>>;

/** A language that a description leaves out shows the English. */
export const textOf = (given: Wording): Text =>
  typeof given === 'string' ? untranslated(given) : [given.en, given.ru ?? given.en, given.uk ?? given.en];

const address = z.int().min(0).max(0xffff);
const bit = z.int().min(0).max(63);
const plainValue = z.union([z.number(), line(LONGEST_LABEL)]);
const anyValue = z.union([z.number(), z.string().max(2 * MOST_READ.registers), z.boolean()]);

const place = {
  table: z.enum(TABLES).optional().describe('holding, unless stated'),
  address: address.describe('As on the wire, from 0'),
  type: z.enum(VALUE_TYPES).optional().describe('u16, unless stated; a coil or a discrete input is a bool'),
  length: z.int().min(1).max(MOST_WRITTEN_REGISTERS).optional().describe('Of a text, in registers'),
  order: z.enum(ORDERS).optional().describe('ABCD, unless stated'),
  bits: z.tuple([bit, bit]).optional().describe('The lowest and the highest, from 0'),
};

export const pointSchema = z.strictObject({
  key: z.string().regex(KEY_PATTERN),
  role: z.enum(ROLES).optional().describe('reading, unless stated'),
  ...place,
  scale: z.number().optional().describe('value = raw x scale + offset'),
  offset: z.number().optional(),
  unit: wording(LONGEST_UNIT).optional(),
  min: z.number().optional(),
  max: z.number().optional(),
  options: z
    .record(
      z.string(),
      z.union([plainValue, z.strictObject({ value: plainValue, label: wording(LONGEST_LABEL) })]),
    )
    .optional()
    .describe('By raw value'),
  errors: z.record(z.string(), wording(LONGEST_LABEL)).optional().describe('Raw values that are no reading'),
  factory: anyValue.optional(),
  label: wording(LONGEST_LABEL).optional(),
  help: wording(LONGEST_HELP).optional(),
  group: wording(LONGEST_LABEL).optional(),
  hazard: wording(LONGEST_HELP).optional().describe('Makes writing it a danger'),
  when: z.record(z.string(), z.array(anyValue).min(1).max(MOST_OPTIONS)).optional(),
  writeAddress: address.optional(),
  writeOnly: z.boolean().optional(),
  takesEffect: z.enum(['now', 'restart']).optional(),
  alarm: z
    .strictObject({
      level: z.enum(['unfit', 'attention']),
      unless: z.array(anyValue).min(1).max(MOST_OPTIONS).describe('The values of a unit that is well'),
    })
    .optional(),
  serialNumber: z.boolean().optional().describe('This reading tells one unit from another'),
});
export type Point = z.infer<typeof pointSchema>;

export const clueSchema = z.strictObject({
  ...place,
  equals: z.union([plainValue, z.array(plainValue).min(1).max(MOST_OPTIONS)]).describe('Raw; any of a list'),
});
export type Clue = z.infer<typeof clueSchema>;

export const stepSchema = z.strictObject({
  table: z.enum(['holding', 'coil']).optional(),
  address,
  type: place.type,
  order: place.order,
  value: z.union([z.number(), z.boolean()]),
  waitMs: z.int().min(0).max(30_000).optional().describe('Silence after it'),
  mayNotReply: z.boolean().optional().describe('The device restarts without answering it'),
});
export type Step = z.infer<typeof stepSchema>;

export const headSchema = z.strictObject({
  $schema: z.string().max(LONGEST_HELP).optional(),
  format: z.literal(DESCRIPTION_FORMAT),
  version: z.literal(DESCRIPTION_VERSION),
  id: z.string().regex(ID_PATTERN),
  name: wording(LONGEST_LABEL),
  source: wording(LONGEST_HELP).optional().describe('Where its facts come from'),
  untried: z.boolean().optional().describe('It has not met a real unit'),
  factory: z
    .strictObject({
      protocol: z.enum(['rtu', 'ascii']),
      baud: z.int().min(50).max(4_000_000),
      format: z.enum(FORMATS),
      pauseMs: z.number().min(0).max(10_000),
    })
    .partial()
    .optional(),
  maxRead: z.int().min(1).max(MOST_READ.registers).optional(),
  maxReadBits: z.int().min(1).max(MOST_READ.bits).optional().describe('maxRead, where only that is stated'),
  readsAcrossGaps: z.boolean().optional(),
  writeFunction: z.literal([6, 16]).optional().describe('Unless stated, 6 for one register and 16 for more'),
  coilFunction: z.literal([5, 15]).optional(),
});

export const deviceFileSchema = headSchema.extend({
  identify: z.array(clueSchema).max(MOST_STEPS).optional(),
  beforeWrite: z.array(stepSchema).max(MOST_STEPS).optional(),
  afterWrite: z.array(stepSchema).max(MOST_STEPS).optional(),
  points: z.array(pointSchema).min(1).max(MOST_POINTS),
});

/** Another maker's Modbus device, as a user describes it. It is data, and nothing in it is ever run. */
export type DeviceFile = z.infer<typeof deviceFileSchema>;

export const isWritable = ({ role = 'reading' }: Point): boolean => role !== 'reading';

export const labelOfPoint = ({ key, label = key }: Point): Text => textOf(label);

export const deviceFileJsonSchema = (): object => ({
  ...z.toJSONSchema(deviceFileSchema),
  title: 'Buswright device description',
});

/** Both must have passed the schema, which puts their fields in one order. */
export const sameDescription = (a: DeviceFile | undefined, b: DeviceFile | undefined): boolean =>
  a === b || JSON.stringify({ ...a, $schema: undefined }) === JSON.stringify({ ...b, $schema: undefined });

/** A line for each point, so that a long description reads as a table and compares well. */
export function descriptionToJson(file: DeviceFile): string {
  const fields = Object.entries(file).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const items = Array.isArray(value) ? value.map((item) => `    ${JSON.stringify(item)}`) : [];
    return `  "${name}": ${items.length > 0 ? `[\n${items.join(',\n')}\n  ]` : JSON.stringify(value)}`;
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}

export function factoryOf({ factory = {} }: Pick<DeviceFile, 'factory'>): Dialect & { pauseMs?: number } {
  const { protocol = 'rtu', baud = 9600, format = protocol === 'rtu' ? '8N1' : '7E1', pauseMs } = factory;
  return { protocol, baud, format, ...(pauseMs !== undefined && { pauseMs }) };
}
