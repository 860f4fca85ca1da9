import type { Change, ChangeResult, Status, WriteResult } from '@shared/api/writing';
import { cached, uniqueBy } from '@shared/collections';
import { changedCells, overlap, sameBits, type Image } from '@shared/devices/image';
import { isLineSetting } from '@shared/devices/registry';
import { plainRoute, routeIn, sameRoute } from '@shared/devices/target';
import { fail, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { describeDialect } from '@shared/line';
import type { CacheWatch } from '../../bus/cache-watch';
import type { Station } from '../../bus/station';
import type { StepOutcome, Witness, WriteStep } from '../../drivers/driver';
import { DRIVERS } from '../../drivers/registry';
import { now, sleep } from '../../time';
import type { Plan } from './plan';
import { witnessOf } from './witness';

const READ_AGAIN_AFTER_MS = 500;

/** Runs a plan's steps, stops at the first that fails, and judges each change by what reads back. */
export class Execution {
  /** The device's memory as last read. */
  readBack?: Image;
  private readonly steps: WriteStep[];
  private readonly outcomes: StepOutcome[] = [];
  /** How many steps had been tried when `readBack` was taken; it says nothing about later ones. */
  private stepsReadBack = 0;
  private stepsDone = 0;
  private readonly problems: Message[] = [];
  private readonly startedAt = now();
  private readonly settingsIn = cached((image: Image) => this.plan.codec.decode(image).settings);

  constructor(
    /** Where the unit answers now. */
    public station: Station,
    private readonly plan: Plan,
    private readonly understood: (image: Image) => Image,
  ) {
    this.steps = plan.steps;
  }

  /** The device's memory, if it has been read since the last step. */
  get final(): Image | undefined {
    return this.stepsReadBack === this.outcomes.length ? this.readBack : undefined;
  }

  /** A converter went on showing another value than was written, for as long as we asked. */
  private get wasNotShown(): boolean {
    return (this.cache?.gaveUpAt ?? -Infinity) > this.startedAt;
  }

  /** What reads back may come from a converter's cache, and so proves nothing. */
  get mayBeCached(): boolean {
    return (this.wasNotShown && this.cache?.isLikely === true) || this.hasUnprovable;
  }

  private get hasUnprovable(): boolean {
    return this.plan.before.mayBeCached === true && (this.cache?.unprovableAt ?? -Infinity) > this.startedAt;
  }

  private get cache(): CacheWatch | undefined {
    return this.station.session.exchanger.cache;
  }

  async run(onProgress: (done: number, total: number) => void): Promise<WriteResult> {
    const note = (error: unknown) => void this.problems.push(...toFailure(error).problems);
    await this.runSteps(onProgress).catch(note);
    // What was sent is unknown until it has been read, so a read that fails gets a second chance.
    if (!this.linkEnded)
      await this.read()
        .catch(() => sleep(READ_AGAIN_AFTER_MS).then(() => this.read()))
        .catch(note);
    return this.result();
  }

  /** A cell that has read back new may not show its old value again, or an untouched twin would pass for the unit. */
  private get witness(): Witness {
    const { before, after } = this.plan;
    return witnessOf({ ...before, image: this.readBack ?? before.image }, after);
  }

  private get linkEnded(): boolean {
    return this.steps.some(
      (step, index) => step.link === 'ends' && this.outcomes[index]?.status === 'unverifiable',
    );
  }

  /** Something was sent, and the steps that make the device keep it were not all taken. */
  private get isUnsaved(): boolean {
    return (
      this.steps.slice(this.stepsDone).some(({ stores }) => stores) &&
      this.steps.slice(0, this.outcomes.length).some(({ cells }) => cells.length > 0)
    );
  }

  private get hasMoved(): boolean {
    return !sameRoute(this.station.route, this.plan.before.target);
  }

  private async runSteps(onProgress: (done: number, total: number) => void): Promise<void> {
    for (const [index, step] of this.steps.entries()) {
      onProgress(index, this.steps.length + 1);
      if ((step.link || this.hasMoved) && !this.linkEnded) {
        await this.read();
        const written = this.steps
          .slice(0, index)
          .flatMap(({ cells }, each) => (this.outcomes[each]?.status === 'unverifiable' ? [] : cells));
        if (written.some((cell) => this.readBack?.cells[cell] !== this.plan.after.cells[cell]))
          throw fail('write.readsBackWrong');
      }
      this.outcomes.push({});
      const outcome = (await step.run(this.station, this.witness)) ?? {};
      this.outcomes[index] = outcome;
      this.station = outcome.station ?? this.station;
      if (outcome.status === 'failed') return void (outcome.message && this.problems.push(outcome.message));
      this.stepsDone++;
    }
    onProgress(this.steps.length, this.steps.length + 1);
  }

  private async read(): Promise<void> {
    if (this.stepsReadBack === this.outcomes.length) return;
    const { before, changes } = this.plan;
    const request = { overrides: before.target.overrides, keys: changes.map(({ key }) => key) };
    // At a new place, what answers is believed, and written to, only once it has shown itself to be the same unit.
    if (this.hasMoved && (await this.witness.at(this.station)).is === 'another') {
      const { route } = this.station;
      throw fail('write.anotherAtNewPlace', { address: route.address, line: describeDialect(route) });
    }
    this.readBack = this.understood(await DRIVERS[before.target.type].readImage(this.station, request));
    this.stepsReadBack = this.outcomes.length;
  }

  private judge(change: Change): ChangeResult {
    const { codec, after, before } = this.plan;
    const bits = codec.bits(change.key, after);
    const own = this.steps.flatMap((step, index) =>
      (step.bits ? overlap(bits, step.bits) : bits.some(([cell]) => step.cells.includes(cell)))
        ? [index]
        : [],
    );
    if (own.every((index) => index >= this.outcomes.length)) return { ...change, status: 'not-attempted' };

    const said = (status: Status) => own.some((index) => this.outcomes[index]?.status === status);
    const image = own.every((index) => index < this.stepsReadBack || index >= this.outcomes.length)
      ? this.readBack
      : undefined;
    const readBack = image && this.settingsIn(image)[change.key];
    if ((!image && !said('unverifiable')) || own.some((index) => this.outcomes[index]?.unconfirmed))
      return { ...change, status: 'failed', unconfirmed: true };
    const isUnproved =
      (image && !sameBits(bits, after.cells, image.cells)) ||
      (this.hasUnprovable && sameBits(bits, after.cells, before.image.cells));
    if (this.mayBeCached && isUnproved && !said('unverifiable'))
      return { ...change, status: 'failed', unconfirmed: true };
    if (said('failed')) return { ...change, status: 'failed', readBack };
    if (this.isUnsaved && (said('unverifiable') || (image && sameBits(bits, after.cells, image.cells))))
      return own.some((index) => this.steps[index]?.showsUnstored)
        ? { ...change, status: 'failed', unconfirmed: true }
        : { ...change, status: 'unverifiable', readBack };
    if (!image || !sameBits(bits, after.cells, image.cells))
      return { ...change, status: said('unverifiable') ? 'unverifiable' : 'failed', readBack };
    // A write whose acknowledgement was lost is known only from reading back, and may still wait for a restart.
    const isLine = isLineSetting(before.target.type, change.key);
    const unused =
      isLine &&
      !sameRoute(this.station.route, { ...this.station.route, ...routeIn({ [change.key]: change.to }) });
    const isTakenUp = isLine && this.outcomes.some(({ restarted }) => restarted);
    const waits =
      (!isTakenUp && (own.some((index) => this.steps[index]?.waitsForRestart) || said('pending'))) ||
      (unused && change.key !== 'format');
    return { ...change, status: waits ? 'pending' : 'verified', readBack };
  }

  /** Cells that nobody wrote and that differ all the same. */
  private collateral(): number[] {
    const { before, after, codec, wanted } = this.plan;
    const { cells: shown = {} } = this.readBack ?? {};
    // What may change by itself must still end as it was asked for, though it needed no write.
    const lost = Object.keys(wanted)
      .map((key) => codec.bits(key, after))
      .flatMap((bits) => (sameBits(bits, after.cells, shown) ? [] : bits.map(([cell]) => cell)));
    const restless = codec.volatile?.filter((cell) => !lost.includes(cell)) ?? [];
    const expected = [...this.steps.flatMap(({ cells }) => cells), ...restless];
    return changedCells(before.image.cells, shown).filter((cell) => !expected.includes(cell));
  }

  private result(): WriteResult {
    const { before, changes, codec } = this.plan;
    const results = changes.map((change) => this.judge(change));
    const allTaken =
      !this.isUnsaved && results.every(({ status }) => status !== 'failed' && status !== 'not-attempted');
    // A lost acknowledgement is no problem once reading back has proved the write.
    let problems: Message[] = allTaken
      ? []
      : this.problems.length > 0
        ? uniqueBy(this.problems, (problem) => JSON.stringify(problem))
        : [{ code: 'write.readsBackWrong' }];
    if (!allTaken && this.mayBeCached)
      problems = [
        { code: 'write.mayBeCached' },
        ...problems.filter(({ code }) => code !== 'write.readsBackWrong'),
      ];
    else if (this.isUnsaved) problems.push({ code: 'write.notSaved' });
    else if (results.some(({ unconfirmed }) => unconfirmed)) problems.push({ code: 'write.notConfirmed' });
    if (!allTaken && this.wasNotShown && !this.mayBeCached) problems.push({ code: 'write.cacheIsPossible' });
    const collateral = this.collateral();
    if (collateral.length > 0)
      problems.push({ code: 'write.collateral', params: { cells: collateral.join(', ') } });

    const route = plainRoute(this.station.route);
    const stored = { ...route, ...routeIn(this.readBack ? codec.decode(this.readBack).settings : {}) };
    const awaitsLine = results.some(
      ({ key, status }) => status === 'pending' && isLineSetting(before.target.type, key),
    );
    const notices = this.outcomes.flatMap(({ status, message }) =>
      message && status !== 'failed' ? [message] : [],
    );
    if (allTaken && this.cache?.hasBeenSeen) notices.push({ code: 'write.gatewayCaches' });
    if (results.some(({ status }) => status === 'pending')) notices.push({ code: 'write.powerCycle' });
    return {
      ok: problems.length === 0,
      target: { ...before.target, ...route },
      pendingRoute: awaitsLine && !sameRoute(route, stored) ? stored : undefined,
      results,
      problems,
      notices,
    };
  }
}
