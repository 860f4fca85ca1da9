import { draftsSchema } from '@shared/api/contract';
import {
  idSchema,
  imageSchema,
  nameSchema,
  overridesSchema,
  routeSchema,
  settingsSchema,
  siteDeviceSchema,
  targetSchema,
  timingSchema,
  valueSchema,
} from '@shared/api/schemas';
import { pendingMoveSchema, preferencesSchema } from '@shared/api/workspace';
import { PURPOSES, STATUSES } from '@shared/api/writing';
import { rangeProfileSchema } from '@shared/devices/pit-me/profile';
import { verificationRecordSchema } from '@shared/devices/pit-me/verification';
import { join } from 'node:path';
import { z, type ZodType } from 'zod';
import { StoredFile, StoredFolder, type FileKind } from './home';

const kind = <Data>(name: string, schema: ZodType<Data>): FileKind<Data> => ({ name, version: 1, schema });

const historySchema = z.object({
  id: idSchema,
  time: z.iso.datetime(),
  state: z.enum(['writing', 'interrupted', 'done', 'failed']),
  /** Of the process that is writing. */
  pid: z.int().optional(),
  purpose: z.enum(PURPOSES),
  target: targetSchema,
  name: nameSchema.optional(),
  identity: z.record(z.string(), z.union([z.string(), z.number()])),
  backup: imageSchema,
  after: imageSchema.optional(),
  wanted: settingsSchema,
  changes: z.array(
    z.object({
      key: z.string(),
      from: valueSchema.optional(),
      odd: z.string().optional(),
      to: valueSchema,
      status: z.enum(STATUSES).optional(),
      readBack: valueSchema.optional(),
    }),
  ),
});

const knownDevicesSchema = z.object({
  /** Where devices were last found, newest first; a scan looks there before anywhere else. */
  routes: z.array(routeSchema),
  pendingMoves: z.array(pendingMoveSchema),
  /** By target key. */
  details: z.record(
    z.string(),
    z.object({
      name: nameSchema.optional(),
      timing: timingSchema.optional(),
      overrides: overridesSchema.optional(),
    }),
  ),
});
export type DeviceNotes = z.infer<typeof knownDevicesSchema>;

const recentSchema = z.object({
  files: z.array(z.object({ id: idSchema, name: nameSchema, time: z.string(), path: z.string().optional() })),
});

const windowSchema = z.object({
  x: z.number(),
  y: z.number(),
  width: z.number(),
  height: z.number(),
  maximized: z.boolean(),
});

export const PROFILE_LIBRARY = kind('profiles', z.object({ profiles: z.array(rangeProfileSchema) }));

/** Everything that is kept in the home folder. */
export function openStore(home: string) {
  const file = <Data extends object>(name: string, schema: ZodType<Data>) =>
    new StoredFile(join(home, `${name}.json`), kind(name, schema));
  const folder = <Data extends object>(path: string, name: string, schema: ZodType<Data>) =>
    new StoredFolder(join(home, path), kind(name, schema));
  return {
    home,
    preferences: file('preferences', preferencesSchema),
    devices: file('devices', knownDevicesSchema),
    drafts: file('drafts', draftsSchema),
    recent: file('recent', recentSchema),
    window: file('window', windowSchema),
    recentCopies: folder('recent', 'site-copy', z.object({ devices: z.array(siteDeviceSchema) })),
    history: folder('history', 'history', historySchema),
    unfinished: folder('unfinished', 'history', historySchema),
    profiles: folder('profiles', 'profile', rangeProfileSchema),
    records: folder('records', 'verification', verificationRecordSchema),
  };
}

export type Store = ReturnType<typeof openStore>;
