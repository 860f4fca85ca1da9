import { z } from 'zod';
import { MOST_DEVICES, SITE_FORMATS } from '../config-file/site';
import type { Live } from '../devices/live';
import { rangeProfileSchema, type RangeProfile } from '../devices/pit-me/profile';
import { verificationRecordSchema, type VerificationRecord } from '../devices/pit-me/verification';
import type { FailureData } from '../failure';
import type { Adapter } from '../port';
import type { TrafficEntry } from '../traffic/entry';
import type { LineHealth } from '../traffic/health';
import type { BenchPanel } from './bench';
import { scanOptionsSchema } from './scanning';
import {
  idSchema,
  nameSchema,
  overridesSchema,
  portSchema,
  settingsSchema,
  siteDeviceSchema,
  targetSchema,
  timingSchema,
} from './schemas';
import type { OpenedSite, SavedFile, SiteRow } from './site';
import { preferencesSchema, type Extremes, type Trend, type WorkspaceView } from './workspace';
import { PURPOSES, type HistoryEntry, type Review, type Snapshot, type WriteResult } from './writing';

export interface WatchdogVerdict {
  /** `inconclusive`: the outputs already stood in the fallback state. */
  verdict: 'passed' | 'failed' | 'inconclusive' | 'cancelled';
  before: number[];
  after: number[];
  expected: number[];
  restored: WriteResult;
}

export const draftsSchema = z.object({
  site: z
    .object({ name: nameSchema, devices: z.array(siteDeviceSchema), recentId: idSchema.optional() })
    .optional(),
  /** What was typed into a device's form, by target key. */
  devices: z.record(z.string(), settingsSchema),
});
export type Drafts = z.infer<typeof draftsSchema>;

/** Declares a call by its input's schema; the result is the engine's own word and needs only a type. */
const returning =
  <Result>() =>
  <Shape extends z.ZodRawShape>(shape: Shape) =>
    ({ input: z.object(shape) }) as { input: z.ZodObject<Shape>; types?: { result: Result } };
const command = returning<void>();

const port = portSchema;
const target = targetSchema;
const id = idSchema;
const devices = z.array(siteDeviceSchema).max(MOST_DEVICES);
const upload = z.object({ name: nameSchema, base64: z.string() });

/** Every call that the screens can make. The renderer is not trusted: each input is checked on arrival. */
export const CALLS = {
  'workspace.get': returning<WorkspaceView>()({}),
  'preferences.set': command({ preferences: preferencesSchema }),
  'drafts.get': returning<Drafts>()({}),
  'drafts.set': command({ drafts: draftsSchema }),

  'adapters.list': returning<Adapter[]>()({}),
  'port.pause': command({ port, paused: z.boolean() }),
  'port.close': command({ port }),
  'scan.start': returning<string>()({ port, options: scanOptionsSchema }),
  'scan.cancel': command({ port }),

  'device.add': returning<string>()({ target }),
  'device.remove': command({ id }),
  'device.update': command({
    id,
    name: nameSchema.optional(),
    timing: timingSchema.optional(),
    overrides: overridesSchema.optional(),
  }),
  'device.watch': command({ id: id.optional() }),
  'device.read': returning<Snapshot>()({ target }),
  'device.readLive': returning<Live>()({ target }),
  'device.trend': returning<Trend>()({ id }),
  'device.extremes': returning<Extremes>()({ id }),
  'device.dropPendingMove': command({ target }),
  'recording.start': command({ id, intervalSeconds: z.number().min(0.1).max(86_400) }),
  'recording.stop': returning<SavedFile | undefined>()({ id }),

  'write.prepare': returning<Review>()({ target, settings: settingsSchema, purpose: z.enum(PURPOSES) }),
  'write.commit': returning<WriteResult>()({ id, acceptDangers: z.boolean() }),
  'history.list': returning<HistoryEntry[]>()({ target: target.optional(), limit: z.int().min(1).max(5000) }),
  'history.backUp': returning<HistoryEntry>()({ target }),
  'history.restore': returning<Review>()({
    id,
    target: target.optional(),
    sameUnit: z.boolean(),
    withLine: z.boolean(),
    latest: z.boolean().optional(),
  }),
  'history.resume': returning<Review>()({ id, direction: z.enum(['finish', 'undo']) }),
  'history.dismiss': command({ id }),

  'pit.capture': returning<number>()({ target, input: z.enum(['main', 'coldJunction']) }),
  'profiles.list': returning<RangeProfile[]>()({}),
  'profiles.save': command({ profile: rangeProfileSchema }),
  'profiles.remove': command({ id }),
  'profiles.export': returning<SavedFile | undefined>()({}),
  'profiles.import': returning<number | undefined>()({ upload: upload.optional() }),
  'records.list': returning<VerificationRecord[]>()({}),
  'records.save': command({ record: verificationRecordSchema }),
  's100.testWatchdog': returning<WatchdogVerdict>()({ target }),
  's100.cancelTest': command({ target }),
  'tr100m.link': returning<{ elapsedMs: number }>()({
    target,
    action: z.enum(['test', 'listenOnly', 'restart']),
    acceptDangers: z.boolean(),
  }),
  'tr100m.endRelayTests': returning<WriteResult[]>()({}),
  'console.read': returning<number[]>()({
    target,
    fn: z.literal([1, 2, 3, 4]),
    first: z.int().min(0).max(0xffff),
    count: z.int().min(1).max(125),
  }),

  /** With no upload and no recent file, the host asks for one. */
  'site.open': returning<OpenedSite | undefined>()({ upload: upload.optional(), recentId: id.optional() }),
  'site.save': returning<SavedFile | undefined>()({
    name: nameSchema,
    devices,
    format: z.enum(SITE_FORMATS),
    recentId: id.optional(),
  }),
  'site.template': returning<SavedFile | undefined>()({ format: z.enum(['csv', 'xlsx']) }),
  'site.compare': returning<SiteRow[]>()({
    devices,
    port: port.optional(),
    shownNetworkPorts: z.array(port),
  }),
  'site.apply': returning<Record<string, WriteResult | FailureData>>()({
    reviewIds: z.array(id),
    acceptDangers: z.boolean(),
  }),
  'site.cancel': command({}),
  'file.save': returning<SavedFile | undefined>()({
    name: nameSchema,
    text: z.string(),
    asPdf: z.boolean().optional(),
  }),

  'traffic.list': returning<TrafficEntry[]>()({ port, after: z.int() }),
  'health.get': returning<LineHealth>()({ port, reset: z.boolean().optional() }),
  'diagnostics.save': returning<SavedFile | undefined>()({}),
  'bench.get': returning<BenchPanel[]>()({}),
  'bench.set': returning<BenchPanel[]>()({
    panel: id,
    key: id,
    value: z.union([z.number(), nameSchema, z.boolean()]),
  }),
};

export type CallName = keyof typeof CALLS;
export type InputOf<Name extends CallName> = z.infer<(typeof CALLS)[Name]['input']>;
export type ResultOf<Name extends CallName> = NonNullable<(typeof CALLS)[Name]['types']>['result'];

export type MenuCommand = 'open' | 'save' | 'diagnostics';

export type EngineEvent =
  | { name: 'workspace'; view: WorkspaceView }
  | { name: 'opened'; outcome: Outcome<OpenedSite | undefined> }
  | { name: 'menu'; command: MenuCommand };

export type Outcome<Value = unknown> = { value: Value; failure?: undefined } | { failure: FailureData };

/** What a host gives the screens: the preload on the desktop, a WebSocket in a browser. */
export interface Bridge {
  call(name: CallName, input: unknown): Promise<Outcome>;
  onEvent(listener: (event: EngineEvent) => void): void;
}
