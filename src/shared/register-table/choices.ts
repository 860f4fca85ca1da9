import type { Order, Point, Table } from '../descriptions/format';
import type { Message } from '../i18n/message';

/** Why a cell's text cannot be trusted. `mixed` has a raised or lowered digit, as for a footnote. */
export type Flaw = 'error' | 'date' | 'struck' | 'mixed' | 'tooLong';

export interface TableRow {
  /** From 1, as the user sees it. */
  number: number;
  cells: string[];
  /** By column. */
  flaws?: Record<number, Flaw>;
  /** Its cells cannot be matched with the headings. */
  isRagged?: boolean;
}

/**
 * A sheet as plain text, so that a screen can read it anew under each choice. A merged cell stands in each place that it
 * covers. It must not be changed once it has been read.
 */
export interface TableSheet {
  /** Absent in a text file. */
  name?: string;
  /** Empty rows are left out. */
  rows: TableRow[];
}

export const BASES = ['0', '1', 'modicon'] as const;
export const FACTORS = ['divides', 'multiplies'] as const;
export const LIMITS = ['scaled', 'raw'] as const;

export const MEANINGS = [
  'address',
  'name',
  'help',
  'type',
  'length',
  'factor',
  'offset',
  'unit',
  'access',
  'table',
  'min',
  'max',
  'range',
  'options',
  'factory',
  'group',
  'functions',
  'bits',
  'order',
  'writeAddress',
  'ignore',
] as const;
export type Meaning = (typeof MEANINGS)[number];

/** What the user has said. It always wins over a guess. */
export interface TableChoices {
  sheet?: string;
  /** By column, from 0. */
  columns?: Record<number, Meaning>;
  /** For rows that do not state their own. */
  table?: Table;
  base?: (typeof BASES)[number];
  /** For numbers of several registers. */
  order?: Order;
  factor?: (typeof FACTORS)[number];
  limits?: (typeof LIMITS)[number];
  /** Takes only the rows of this group, from a sheet that holds several devices. */
  group?: string;
  /** The keys that the user makes settings, or `all` for every point of a table that can be written. */
  writable?: string[] | 'all';
}

/** Each of these gives plausible wrong values, so none is ever guessed. */
export const QUESTIONS = ['base', 'order', 'factor'] as const;
export type Question = (typeof QUESTIONS)[number];

export interface TableReading {
  /** The sheet that was read. */
  sheet?: string;
  columns: { index: number; heading: string; meaning: Meaning; samples: string[] }[];
  groups: string[];
  /** They pass `checkDescription` together. While a question is open, they follow its likeliest answer. */
  points: Point[];
  /** The number of the row that each point came from. */
  rowOf: Record<string, number>;
  /** Every row under the headings that gave no point, each with its place and the reason. */
  skipped: Message[];
  /** What was assumed or left out in rows that did give a point, or why the sheet could not be read at all. */
  notices: Message[];
  /** The questions that matter for this table, each with the answers that it allows, likeliest first, whatever the user chose. */
  answers: Partial<Record<Question, string[]>>;
  /** Those of them that neither the table nor the user has settled. */
  open: Question[];
}
