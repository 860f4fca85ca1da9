import {
  dangersAmong,
  isOfTest,
  type HistoryEntry,
  type Purpose,
  type Review,
  type WriteResult,
} from '@shared/api/writing';
import { without } from '@shared/collections';
import type { DeviceFile } from '@shared/descriptions/format';
import type { Notice } from '@shared/devices/description';
import { LESSONS_FACT, type Image } from '@shared/devices/image';
import { DEVICES } from '@shared/devices/registry';
import type { Settings } from '@shared/devices/setting';
import { completeTarget, type Target } from '@shared/devices/target';
import { validateSettings, WRITABLE_SCOPES } from '@shared/devices/validate';
import { Failure, refuse, refuseIfAny, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { newId } from '@shared/ids';
import { EventEmitter } from 'node:events';
import type { Station } from '../../bus/station';
import type { Wakefulness } from '../jobs/wakefulness';
import type { Ports } from '../ports';
import type { Unit } from '../store/store';
import { isStill, marksOf, strangeMarks } from '../units/evidence';
import { identifyAny } from '../units/identify';
import { checkPlaces } from './place-check';
import { agreedTerms, asUnstored, codecOf, planWrite, worstFirst, type Plan } from './plan';
import { entryFor, writeOnRecord, type Books } from './recorded-write';
import { checkType, checkUnit, type Meant } from './unit-check';

export interface WriteHooks {
  /** Runs just before the backup; if it throws, nothing is written. */
  before?(): Promise<void>;
  /** Runs when a commit that reached `before` has ended: with no result if nothing was written. */
  after?(result: WriteResult | undefined): Promise<void>;
}

export interface Intention {
  target: Target;
  settings: Record<string, unknown>;
  purpose: Purpose;
  /** For the history, where it is not the unit's own. */
  name?: string;
  /** Absent where the user has named a place, and means whatever answers there. */
  meant?: Meant;
  /** What the review must say besides. */
  notices?: Notice[];
  hooks?: WriteHooks;
  /** It ends a test state, and so goes ahead without a backup on disk. */
  isWayBack?: boolean;
  /** The settings are sent even where the unit shows them already. */
  again?: boolean;
}

export interface Prepared extends Intention {
  settings: Settings;
  unitId: string;
  /** When the review read the unit. */
  time: string;
  terms: string;
  /** The description by which it was reviewed. */
  carried?: DeviceFile;
  /** The lessons by which it was reviewed. */
  lessons?: Image['facts'][string];
  /** Only of a type whose settings are a user's guess, and may be values that never stand still. */
  marks?: Settings;
  dangers: string[];
  offersCheck?: string;
}

const MOST_KEPT_REVIEWS = 20_000;
const MOST_KEYS_NAMED = 8;

/** Their settings were not typed for this unit, so one that it cannot hold is no slip that the user can retype. */
const CARRIED_OVER: Purpose[] = ['import', 'site', 'restore', 'replace'];

/** An action may be written with no review on the screen, where the offer would be spent unseen. */
const mayOfferCheck = (intention: Intention) => intention.purpose !== 'action' && !isOfTest(intention);

const dangerKeys = ({ changes, notices }: Plan): string[] =>
  changes.length === 0 ? [] : dangersAmong(notices).map(({ code, key }) => `${code} ${key}`);

function changedSince({ marks }: Prepared, { before }: Plan): Failure {
  const keys = marks
    ? strangeMarks(marksOf(before) ?? {}, marks)
        .slice(0, MOST_KEYS_NAMED)
        .join(', ')
    : '';
  return new Failure('refused', [
    { code: 'write.changedSinceReview' },
    ...(keys ? [{ code: 'write.changedMeanwhile', params: { keys } } as const] : []),
  ]);
}

/** The one write path: validate, read fresh, know the unit, review, back up, write what differs, read back, record. */
export class Writer extends EventEmitter<{
  progress: [reviewId: string, done: number, total: number];
  /** `before` is the unit's memory as read just before the write. */
  ended: [reviewId: string, prepared: Prepared, result: WriteResult | undefined, before?: Image];
}> {
  private readonly reviews = new Map<string, Prepared>();
  private readonly running = new Set<Promise<unknown>>();

  constructor(
    private readonly ports: Ports,
    private readonly books: Books,
    private readonly awake: Wakefulness,
    private readonly confirmDescription: (file: DeviceFile) => Promise<void>,
  ) {
    super();
  }

  get busy(): boolean {
    return this.running.size > 0;
  }

  async idle(): Promise<void> {
    while (this.busy) await Promise.allSettled(this.running);
  }

  /** Only reads. */
  async prepare(intention: Intention): Promise<Review> {
    const target = completeTarget(intention.target);
    codecOf(target);
    const { carried } = DEVICES[target.type];
    if (carried) await this.confirmDescription(carried);
    const { settings, problems } = validateSettings(target.type, intention.settings, WRITABLE_SCOPES);
    refuseIfAny(problems);
    // A write to address 0 would reach every device on the line.
    if (target.address === 0) throw refuse('write.noBroadcast');
    const checked = { ...intention, target, settings };

    const plan = await this.ports.use(target, async (station) => {
      const known =
        target.type === 'unknown' ? (await identifyAny(station.with({ attempts: 1 }))).found : undefined;
      if (known) throw refuse('console.knownDevice', { device: DEVICES[known.type].name });
      return this.plan(station, checked, true);
    });
    const { unitId, time, identity, settings: held, conditions } = plan.before;
    const offersCheck =
      plan.changes.length > 0 && mayOfferCheck(checked)
        ? await this.books.findings.due(plan.before)
        : undefined;
    const id = newId();
    this.reviews.set(id, {
      ...checked,
      unitId,
      time,
      carried,
      lessons: plan.before.image.facts[LESSONS_FACT],
      marks: carried && marksOf(plan.before),
      terms: agreedTerms(plan),
      dangers: dangerKeys(plan),
      offersCheck,
    });
    const [oldest = id] = this.reviews.keys();
    if (this.reviews.size > MOST_KEPT_REVIEWS) this.reviews.delete(oldest);
    return {
      id,
      unitId,
      target,
      identity,
      settings: held,
      changes: plan.changes,
      notices: plan.notices,
      ...(plan.leftOut.length > 0 && { leftOut: plan.leftOut }),
      conditions,
      ...(offersCheck && { offersCheck }),
    };
  }

  /** Throws only while nothing has been written; from the first byte on, it returns a result. */
  commit(reviewId: string, acceptDangers: boolean): Promise<WriteResult> {
    const release = this.awake.hold();
    const writing = this.write(reviewId, acceptDangers).finally(() => {
      this.running.delete(writing);
      release();
    });
    this.running.add(writing);
    return writing;
  }

  async backUp(target: Target): Promise<HistoryEntry> {
    const { inspector, units, history } = this.books;
    codecOf(target);
    const snapshot = await this.ports.use(target, (station) => inspector.snapshot(station, target));
    const entry: HistoryEntry = {
      ...entryFor(snapshot, 'backup', units.nameOf(snapshot.unitId)),
      state: 'done',
    };
    await history.end(entry);
    return entry;
  }

  private async plan(
    station: Station,
    { target, settings, purpose, meant, notices = [], again }: Intention & { settings: Settings },
    forReview: boolean,
  ): Promise<Plan & { leftOut: Message[] }> {
    const before = await this.books.inspector.examine(station, target, Object.keys(settings));
    const ofUnit = meant ? checkUnit(meant, before, this.books.units.get(before.unitId) as Unit) : [];
    const leftOut =
      (CARRIED_OVER.includes(purpose) && DEVICES[target.type].leftOut?.(settings, before.image)) || [];
    const ofLeftOut = leftOut.map((message): Notice => ({ ...message, level: 'warning' }));
    const wanted = without(settings, ...leftOut.flatMap(({ key }) => key ?? []));
    const plan = planWrite(again ? asUnstored(before, wanted) : before, wanted);
    // A test's writes are how an assumption is tried anew, and nothing may stand in the way of their undoing.
    const ofChecks = isOfTest({ purpose }) ? [] : await this.books.findings.noticesFor(plan);
    const ofPlaces = await checkPlaces(station, plan, this.books, forReview);
    const ofType = forReview ? await checkType(station, plan) : [];
    return {
      ...plan,
      leftOut,
      notices: worstFirst([
        ...ofUnit,
        ...ofType,
        ...ofPlaces,
        ...ofLeftOut,
        ...plan.notices,
        ...ofChecks,
        ...notices,
      ]),
    };
  }

  private async write(reviewId: string, acceptDangers: boolean): Promise<WriteResult> {
    const prepared = this.reviews.get(reviewId);
    if (!prepared) throw refuse('write.reviewExpired');
    if (prepared.dangers.length > 0 && !acceptDangers) throw refuse('write.needsForce');
    this.reviews.delete(reviewId);
    const { target, settings, purpose, hooks, carried, isWayBack = false } = prepared;

    let result: WriteResult | undefined;
    let hasBegun = false;
    let image: Image | undefined;
    try {
      return (result = await this.ports.use(target, async (station) => {
        if (carried) await this.confirmDescription(carried);
        const plan = await this.plan(station, prepared, false);
        const { before, changes } = plan;
        const isAsAgreed =
          changes.length === 0
            ? isStill(this.books.units.get(before.unitId) as Unit, prepared) &&
              before.image.facts[LESSONS_FACT] === prepared.lessons
            : agreedTerms(plan) === prepared.terms;
        if (!isAsAgreed || dangerKeys(plan).some((danger) => !prepared.dangers.includes(danger)))
          throw changedSince(prepared, plan);
        hasBegun = true;
        image = before.image;
        await hooks?.before?.();
        if (changes.length === 0)
          return { ok: true, target, results: [], problems: [], notices: [], conditions: before.conditions };

        if (prepared.offersCheck) await this.books.findings.noteOffered(prepared.offersCheck);
        const name = prepared.name ?? this.books.units.nameOf(before.unitId);
        const entry = { ...entryFor(before, purpose, name), wanted: settings, changes };
        const onProgress = (done: number, total: number) => this.emit('progress', reviewId, done, total);
        return writeOnRecord(station, plan, entry, this.books, { isWayBack, onProgress });
      }));
    } finally {
      if (hasBegun)
        await hooks
          ?.after?.(result)
          .catch((error: unknown) => result?.notices.push(...toFailure(error).problems));
      this.emit('ended', reviewId, prepared, result, image);
    }
  }
}
