import { z } from 'zod';
import type { Site } from '../config-file/site';
import type { Message } from '../i18n/message';

/** Where a text fits several equally, the first wins. */
export const ENCODINGS = ['windows-1251', 'windows-1252', 'windows-1250', 'cp866'] as const;
export type Encoding = (typeof ENCODINGS)[number];

export const IGNORE = 'ignore';

/** For a column's id: `name`, `type`, `port`, `notes`, a setting's key, or `ignore`. */
export const columnChoicesSchema = z.record(z.string().max(400), z.string().max(100));

/** What the user has said about a file that could not be read from the file itself. */
export const sheetChoicesSchema = z
  .object({
    columns: columnChoicesSchema,
    /** Whether to read the sheet of that name. */
    sheets: z.record(z.string().max(300), z.boolean()),
    /** Counts only where the text is not Unicode. */
    encoding: z.enum(ENCODINGS),
  })
  .partial();
export type SheetChoices = z.infer<typeof sheetChoicesSchema>;

export interface ColumnOutline {
  /** Its heading, with its letter too where that alone does not tell it from the others. */
  id: string;
  letter: string;
  heading: string;
  /** Absent while it is unknown. */
  key?: string;
  /** Buswright does not know the heading, so what the user makes of it may hold for other files too. */
  isForeign: boolean;
  /** Its cells in the table's first rows. */
  samples: string[];
}

export interface SheetOutline {
  /** Absent in a CSV file. */
  name?: string;
  isRead: boolean;
  /** A sheet may have several, one under another. */
  tables: { columns: ColumnOutline[]; rows: { label: string; isDevice: boolean }[] }[];
}

/** All that was made of a file. It has a site unless it has problems. */
export interface Reading {
  site?: Site;
  problems: Message[];
  notices: Message[];
  sheets: SheetOutline[];
  /** Present where the text is not Unicode. */
  encoding?: Encoding;
}

export const FILE_PURPOSES = ['open', 'compare', 'import'] as const;
export type FilePurpose = (typeof FILE_PURPOSES)[number];

/** A file that waits for the user to say how it is to be read. */
export interface FileInQuestion extends Omit<Reading, 'site'> {
  fileId: string;
  name: string;
  purpose: FilePurpose;
  choices: SheetChoices;
  devices: number;
}
