import { draftsSchema, keptSchema, openSiteSchema } from '@shared/api/desk';
import {
  idSchema,
  imageSchema,
  nameSchema,
  overridesSchema,
  portSchema,
  routeSchema,
  settingsSchema,
  siteDetailsSchema,
  siteDeviceSchema,
  targetSchema,
  timingSchema,
  valueSchema,
} from '@shared/api/schemas';
import { columnChoicesSchema, sheetChoicesSchema } from '@shared/api/sheets';
import { preferencesSchema } from '@shared/api/workspace';
import { PURPOSES, STATUSES } from '@shared/api/writing';
import type { MessageCode } from '@shared/i18n/message';
import { NETWORK_KINDS } from '@shared/port';
import { join } from 'node:path';
import { z, type ZodType } from 'zod';
import { DescriptionFolder } from './description-folder';
import { realDisk } from './file-system';
import { StoredFolder } from './folder';
import { HistoryFolder } from './history-folder';
import { fileKind, StoredFile, type FileKind, type OnDamaged } from './home';
import { TYPE_FOLDERS } from './registry';

const historySchema = z.object({
  id: idSchema,
  time: z.iso.datetime(),
  unitId: idSchema.optional(),
  state: z.enum(['writing', 'interrupted', 'done', 'failed']),
  /** Of the process that is writing. */
  pid: z.int().optional(),
  purpose: z.enum(PURPOSES),
  target: targetSchema,
  name: nameSchema.optional(),
  identity: z.record(z.string(), z.union([z.string(), z.number()])),
  backup: imageSchema,
  after: imageSchema.optional(),
  description: z.string().optional(),
  wanted: settingsSchema,
  changes: z.array(
    z.object({
      key: z.string(),
      from: valueSchema.optional(),
      odd: z.string().optional(),
      to: valueSchema,
      status: z.enum(STATUSES).optional(),
      readBack: valueSchema.optional(),
      unconfirmed: z.literal(true).optional(),
    }),
  ),
});

const knownDevicesSchema = z.object({
  /** Where devices were last found, newest first; a scan looks there before anywhere else. */
  routes: z.array(routeSchema),
  /** What version 1 knew of devices has been made into units. */
  migrated: z.boolean().optional(),
  /** These two are version 1's. */
  pendingMoves: z.array(z.object({ target: targetSchema, route: routeSchema })).optional(),
  details: z
    .record(
      z.string(),
      z.object({
        name: nameSchema.optional(),
        timing: timingSchema.optional(),
        overrides: overridesSchema.optional(),
      }),
    )
    .optional(),
});

const unitSchema = z.object({
  id: idSchema,
  changedAt: z.number(),
  /** Its type, where it was last seen, and the timing that the user gave it. */
  target: targetSchema,
  /** Another unit has been seen in that place since. */
  away: z.boolean().optional(),
  /** Where it will answer after a power cycle, if that is elsewhere. */
  pendingRoute: routeSchema.optional(),
  name: nameSchema.optional(),
  overrides: overridesSchema.optional(),
  memory: imageSchema.shape.facts,
  evidence: settingsSchema.optional(),
  /** It has itself said that it waits for that power cycle, so it will also say when that has happened. */
  saidItWaits: z.boolean().optional(),
  /** It has been given settings other than as a spare, so it may be in service. */
  isSetUp: z.boolean().optional(),
  /** When weak evidence was last found changed by something other than a write of ours. */
  doubtedAt: z.iso.datetime().optional(),
  /** What a write that has not been read back may have made of it, and where it may have gone. */
  expected: z
    .object({
      evidence: settingsSchema.optional(),
      routes: z.array(routeSchema),
      afterReset: routeSchema.optional(),
    })
    .optional(),
  /** Cells, each with a value that it was sent and is not known to have stored. */
  unstored: z.array(z.tuple([z.int(), z.int()])).optional(),
  /** Cells, each with a value that a converter's cache may have gone on showing after a write. */
  cached: z.array(z.tuple([z.int(), z.int()])).optional(),
  /** Its history entries, records and draft from version 1, which name no unit. */
  inherited: z.array(z.string()).optional(),
});
export type Unit = z.infer<typeof unitSchema>;

const jobSchema = z.object({
  id: idSchema,
  kind: idSchema,
  time: z.iso.datetime(),
  unitId: idSchema.optional(),
  state: z.record(z.string(), z.unknown()),
});

const wayBackSchema = z.object({
  id: idSchema,
  time: z.iso.datetime(),
  unitId: idSchema,
  target: targetSchema,
  name: nameSchema.optional(),
  marks: z.array(settingsSchema).optional(),
  settings: settingsSchema,
  /** While the test runs: its process, and when that last said so. */
  holder: z.object({ pid: z.int(), at: z.number() }).optional(),
});

const findingSchema = z.object({
  status: z.enum(['holds', 'fails']),
  time: z.iso.datetime(),
  seen: z.string().optional(),
});
export type Finding = z.infer<typeof findingSchema>;

/** What checks have found on one unit, by assumption. */
const findingsSchema = z.object({
  unitId: idSchema,
  firmware: z.string(),
  rows: z.record(z.string(), findingSchema),
});

/** A check has been offered for this type and firmware. */
const offerSchema = z.object({ firmware: z.string() });

const storedDraftsSchema = z.object({
  devices: draftsSchema,
  kept: keptSchema.optional(),
  /** Versions 1 and 2 kept an unsaved site here. */
  site: z
    .object({ name: nameSchema, devices: z.array(siteDeviceSchema), recentId: idSchema.optional() })
    .optional(),
});

/** The stamp tells a process whether another has written the file since it did. */
const storedSiteSchema = z.object({ stamp: idSchema, site: openSiteSchema });

const linesSchema = z.object({
  lines: z.array(z.object({ port: portSchema, paused: z.boolean(), unitIds: z.array(idSchema) })),
});

const convertersSchema = z.object({
  /** What each `host:port` turned out to be, newest first. */
  converters: z.array(z.object({ endpoint: portSchema, kind: z.enum(NETWORK_KINDS) })),
});

const siteCopySchema = siteDetailsSchema.extend({ devices: z.array(siteDeviceSchema) });

const recentSchema = z.object({
  files: z.array(z.object({ id: idSchema, name: nameSchema, time: z.string(), path: z.string().optional() })),
});

const storedChoicesSchema = z.object({
  /** What the user made of headings that Buswright does not know. These hold for every file. */
  headings: columnChoicesSchema,
  /** The rest, under the file's path, or its name in a browser. Newest first. */
  files: z.array(z.object({ file: z.string(), digest: z.string().optional(), choices: sheetChoicesSchema })),
});

const windowSchema = z.object({
  x: z.number(),
  y: z.number(),
  width: z.number(),
  height: z.number(),
  maximized: z.boolean(),
});

/** Where a file was last opened or saved. */
const dialogsSchema = z.object({ folder: z.string() });

const OF_A_WAY_BACK: Partial<Record<MessageCode, MessageCode>> = {
  'store.unreadable': 'store.unreadableWayBack',
  'store.cannotRead': 'store.cannotReadWayBack',
};

/** Everything that is kept in the home folder. */
export function openStore(home: string, disk = realDisk, onDamaged?: OnDamaged) {
  const file = <Data extends object>(name: string, schema: ZodType<Data>, version?: number) =>
    new StoredFile(disk, join(home, `${name}.json`), fileKind(name, schema, version), onDamaged);
  const folder = <Data extends object>(name: string, kind: FileKind<Data>) =>
    new StoredFolder(disk, join(home, name), kind, onDamaged);
  const history = fileKind('history', historySchema, 4);
  return {
    home,
    preferences: file('preferences', preferencesSchema),
    devices: file('devices', knownDevicesSchema, 2),
    drafts: file('drafts', storedDraftsSchema, 3),
    openSite: file('open-site', storedSiteSchema, 2),
    lines: file('lines', linesSchema),
    converters: file('converters', convertersSchema),
    recent: file('recent', recentSchema),
    sheetChoices: file('sheet-choices', storedChoicesSchema),
    window: file('window', windowSchema),
    dialogs: file('dialogs', dialogsSchema),
    recentCopies: folder('recent', fileKind('site-copy', siteCopySchema, 3)),
    history: new HistoryFolder(disk, join(home, 'history'), history),
    unfinished: folder('unfinished', history),
    units: folder('units', fileKind('unit', unitSchema)),
    jobs: folder('jobs', fileKind('job', jobSchema, 3)),
    waysBack: new StoredFolder(
      disk,
      join(home, 'ways-back'),
      fileKind('way-back', wayBackSchema),
      (path, news) => onDamaged?.(path, { ...news, code: OF_A_WAY_BACK[news.code] ?? news.code }),
    ),
    findings: folder('findings', fileKind('findings', findingsSchema)),
    offers: folder('offers', fileKind('offer', offerSchema)),
    descriptions: new DescriptionFolder(disk, home, onDamaged),
    profiles: folder('profiles', TYPE_FOLDERS.profiles),
    lessons: folder('lessons', TYPE_FOLDERS.lessons),
    records: folder('records', TYPE_FOLDERS.records),
  };
}

export type Store = ReturnType<typeof openStore>;
