import type { WayBack } from '@shared/api/jobs';
import { entersTest, type Review } from '@shared/api/writing';
import { without } from '@shared/collections';
import { overlap, type Image } from '@shared/devices/image';
import { Failure, refuse } from '@shared/failure';
import { newId } from '@shared/ids';
import { isDeepStrictEqual } from 'node:util';
import { now, sleep } from '../../time';
import type { Reading } from '../store/folder';
import { isStill } from '../units/evidence';
import { locate } from '../units/locate';
import { codecOf } from '../write/plan';
import type { JobTools } from './job';
import type { Wakefulness } from './wakefulness';
import type { WayBackLedger } from './way-back-ledger';

const PROMPT_TRIES = 3;
const PROMPT_RETRY_MS = 500;
const LATER_RETRY_MS = 3000;
/** How long a program that was asked to end goes on trying. */
const LAST_TRIES_MS = 30_000;

/** Without what these keys have set, under whichever key names the same bits. */
function leftToUndo({ target, settings }: WayBack, keys: string[], image: Image): WayBack['settings'] {
  const bitsOf = (key: string) => codecOf(target).bits(key, image);
  const aliases = Object.keys(settings).filter((key) => overlap(bitsOf(key), keys.flatMap(bitsOf)));
  return without(settings, ...keys, ...aliases);
}

/**
 * Brings units out of test states. Those of this process are retried until they are read back. What an earlier one
 * left is only reported and offered: by now somebody may have set the plant as it is on purpose.
 */
export class WaysBack {
  private readonly owed = new Map<string, { letSleep(): void; retry?: NodeJS.Timeout }>();
  private isClosing = false;

  constructor(
    readonly ledger: WayBackLedger,
    private readonly tools: JobTools,
    private readonly awake: Wakefulness,
  ) {
    ledger.on('changed', () =>
      [...this.owed.keys()].filter((id) => ledger.isStruck(id)).forEach((id) => this.forget(id)),
    );
    tools.writer.on('ended', (_, { unitId, isWayBack, purpose, settings }, result, image) => {
      const written =
        result?.results.flatMap(({ key, status }) =>
          status === 'verified' || status === 'pending' ? [key] : [],
        ) ?? [];
      // A value that was typed is meant even if it stood so already; a file may repeat a test state by chance.
      const keys = ['action', 'edit'].includes(purpose) && result?.ok ? Object.keys(settings) : written;
      if (isWayBack || entersTest({ purpose }) || keys.length === 0 || !image) return;
      void this.giveWayTo(unitId, keys, image);
      // A test that still runs gives way only to a stored setting that has really changed.
      if (purpose === 'action' || written.length === 0) return;
      for (const held of ledger.holding().filter((each) => each.unitId === unitId))
        void ledger.hold({ ...held, settings: leftToUndo(held, written, image) }).catch(() => undefined);
    });
  }

  /** Whether this process has put a unit into a test state that it has not yet read back as ended. */
  get inForce(): boolean {
    return this.owed.size > 0;
  }

  left(reading?: Reading): Promise<WayBack[]> {
    return this.ledger.left(reading);
  }

  async record(given: Omit<WayBack, 'id' | 'time'>): Promise<WayBack> {
    const earlier = await this.leftOn(given.unitId, { whole: true });
    // A second test would take the first one's leftovers for the state to return to.
    if (earlier.some(({ settings }) => !isDeepStrictEqual(settings, given.settings)))
      throw refuse('job.undoFirst');
    const wayBack = { ...given, id: newId(), time: new Date().toISOString() };
    await this.ledger.hold(wayBack);
    this.owed.set(wayBack.id, { letSleep: this.awake.hold() });
    for (const { id } of earlier) await this.ledger.strike(id);
    return wayBack;
  }

  /** Says whether it was read back. If not, it is reported as left, and tried again from time to time. */
  async run(wayBack: WayBack): Promise<boolean> {
    for (let tries = 1; tries <= PROMPT_TRIES; tries++) {
      if (await this.attempt(wayBack)) return true;
      if (tries < PROMPT_TRIES) await sleep(PROMPT_RETRY_MS);
    }
    await this.ledger.leave(wayBack);
    this.retryLater(wayBack.id);
    return false;
  }

  /** For the user to go through by hand. */
  async review(id: string): Promise<Review> {
    const wayBack = await this.named(id);
    const review = await this.prepare(wayBack, false);
    // Had it been the unit of the test, reading it would have settled the matter.
    if (review.unitId !== wayBack.unitId || (review.changes.length === 0 && !this.ledger.isStruck(id)))
      throw new Failure('refused', [
        ...review.notices.filter(({ code }) => code.startsWith('unit.')),
        { code: 'job.notShownUndone', params: { id } },
      ]);
    return review;
  }

  /** The user has seen to the unit by other means. */
  async dismiss(id: string): Promise<void> {
    await this.named(id);
    await this.ledger.strike(id);
  }

  /** The last tries before the program ends. */
  async finish(): Promise<void> {
    this.isClosing = true;
    for (const deadline = now() + LAST_TRIES_MS; this.inForce && now() < deadline;) {
      await Promise.all([...this.owed.keys()].map((id) => this.retry(id)));
      if (this.inForce) await sleep(PROMPT_RETRY_MS);
    }
    for (const id of [...this.owed.keys()]) this.forget(id);
  }

  /** Without those from before a doubt arose, whose unit may be standing somewhere else, still in its test state. */
  private async leftOn(unitId: string, reading?: Reading): Promise<WayBack[]> {
    const unit = this.tools.units.get(unitId);
    return (await this.left(reading)).filter((wayBack) => unit && isStill(unit, wayBack));
  }

  private async find(id: string, reading?: Reading): Promise<WayBack | undefined> {
    return (await this.left(reading)).find((each) => each.id === id);
  }

  /** One that can be read is not held up by another that cannot. */
  private async named(id: string): Promise<WayBack> {
    const wayBack = (await this.find(id)) ?? (await this.find(id, { whole: true }));
    if (!wayBack) throw refuse('job.noSuchWayBack', { id });
    return wayBack;
  }

  private async prepare(wayBack: WayBack, strictly: boolean): Promise<Review> {
    const { id, settings } = wayBack;
    const { target } = await locate(this.tools, wayBack);
    return this.tools.writer.prepare({
      target,
      settings,
      purpose: 'testEnd',
      isWayBack: true,
      meant: { ...wayBack, strictly },
      hooks: {
        // A retry that was waiting for the bus must not end the test that has just taken its place.
        before: async () => {
          if (strictly && this.ledger.isStruck(id)) throw refuse('write.reviewExpired');
        },
        after: async (result) => {
          if (!result?.ok) return;
          await this.ledger.strike(id);
          result.conditions = result.conditions?.filter(({ code }) => code !== 'condition.leftInTest');
        },
      },
    });
  }

  private async attempt(wayBack: WayBack): Promise<boolean> {
    if (!this.ledger.isStruck(wayBack.id))
      await this.prepare(wayBack, true)
        .then(({ id }) => this.tools.writer.commit(id, true))
        .catch(() => undefined);
    return this.ledger.isStruck(wayBack.id);
  }

  private async retry(id: string): Promise<void> {
    const wayBack = await this.find(id);
    if (wayBack) await this.attempt(wayBack);
  }

  private retryLater(id: string): void {
    const owed = this.owed.get(id);
    if (!owed || this.isClosing) return;
    clearTimeout(owed.retry);
    owed.retry = setTimeout(
      () => void this.retry(id).then(() => this.retryLater(id)),
      LATER_RETRY_MS,
    ).unref();
  }

  private forget(id: string): void {
    const owed = this.owed.get(id);
    this.owed.delete(id);
    clearTimeout(owed?.retry);
    owed?.letSleep();
  }

  /** What the user has since set on purpose is not to be undone. */
  private async giveWayTo(unitId: string, keys: string[], image: Image): Promise<void> {
    for (const wayBack of await this.leftOn(unitId)) {
      const settings = leftToUndo(wayBack, keys, image);
      await (Object.keys(settings).length > 0
        ? this.ledger.leave({ ...wayBack, settings })
        : this.ledger.strike(wayBack.id));
    }
  }
}
