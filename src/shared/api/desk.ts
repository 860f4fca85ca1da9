import { z } from 'zod';
import { MOST_DEVICES } from '../config-file/site';
import {
  idSchema,
  nameSchema,
  notesSchema,
  portSchema,
  settingsSchema,
  siteDetailsSchema,
  siteDeviceSchema,
  valueSchema,
} from './schemas';

/** A planned device under an id that lasts while its site is open. Values stand as typed, so some may be invalid. */
export const planRowSchema = siteDeviceSchema.extend({ id: idSchema });
export type PlanRow = z.infer<typeof planRowSchema>;

export const planSchema = z.object({
  details: siteDetailsSchema,
  devices: z.array(planRowSchema).max(MOST_DEVICES),
});
export type Plan = z.infer<typeof planSchema>;

const fileSchema = z.object({
  fileName: nameSchema.optional(),
  recentId: idSchema.optional(),
  /** The plan as its file has it. */
  saved: planSchema,
});

/** For a port that the plan names (or '' where it names none), the port that stands for it on this computer. */
const linesSchema = z.record(z.string().max(300), portSchema);

export const openSiteSchema = z.object({
  id: idSchema,
  ...planSchema.shape,
  ...fileSchema.shape,
  lines: linesSchema,
});
export type OpenSite = z.infer<typeof openSiteSchema>;

const keySchema = z.string().max(700);
export const keptSchema = z.record(keySchema, z.json());
export const draftsSchema = z.record(z.string(), settingsSchema);

/** All the user's unfinished work that is no job. The engine keeps it, and every window shares it. */
export interface Desk {
  /** Has no devices while none is open. */
  site: OpenSite;
  /** What was typed into each unit's form, exactly as typed, by unit id. Polling never touches it. */
  drafts: z.infer<typeof draftsSchema>;
  /** Whatever else a screen has put by, under keys of its choosing. */
  kept: z.infer<typeof keptSchema>;
}

/** A null takes its key out. */
const entriesSchema = z.record(z.string().max(100), valueSchema.nullable());
const name = nameSchema.nullable();
const detailTextsSchema = z.object({ name, customer: name, place: name }).partial();
const rowTextsSchema = z.object({ name, port: name, notes: notesSchema.nullable() }).partial();

/** Each names only what it changes, so that the edits of two windows add up. */
export const editSchema = z.discriminatedUnion('do', [
  // With no `saved`, the site is as its file has it, and need not be sent twice.
  z.object({ do: z.literal('open'), site: openSiteSchema.partial({ saved: true }) }),
  z.object({ do: z.literal('saved'), siteId: idSchema, ...fileSchema.shape }),
  z.object({ do: z.literal('details'), texts: detailTextsSchema }),
  z.object({ do: z.literal('lines'), lines: linesSchema }),
  z.object({ do: z.literal('add'), rows: z.array(z.object({ row: planRowSchema, index: z.int().min(0) })) }),
  z.object({ do: z.literal('remove'), ids: z.array(idSchema) }),
  z.object({
    do: z.literal('change'),
    rows: z.array(z.object({ id: idSchema, texts: rowTextsSchema, entries: entriesSchema })),
  }),
  z.object({ do: z.literal('draft'), unitId: keySchema, entries: entriesSchema }),
  z.object({ do: z.literal('keep'), key: keySchema, value: z.json().optional() }),
]);
export type Edit = z.infer<typeof editSchema>;

/** Edits in the order in which the engine took them. `tag` is their sender's own. */
export interface Edited {
  revision: number;
  tag: string;
  edits: Edit[];
}
