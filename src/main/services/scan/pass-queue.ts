import { uniqueBy } from '@shared/collections';
import type { Dialect } from '@shared/line';
import { receptionOf } from './dialects';
import { STAGES, type Pass } from './passes';

/** Passes with the same key send the same bytes and wait as long. */
const keyOf = ({ dialect, singleRegister = false, inputRegisters = false, printedLrc = false }: Pass) =>
  [receptionOf(dialect), singleRegister, inputRegisters, printedLrc].join();

const hasWork = ({ addresses, listenMs }: Pass) => addresses.length > 0 || listenMs !== undefined;

const rankOf = ({ stage = 'sweep' }: Pass) => STAGES.indexOf(stage);

/** The passes still to run, in the order of their stages. No address is asked twice in the same way. */
export class PassQueue {
  private waiting: Pass[] = [];
  private readonly taken: Pass[] = [];

  add(passes: Pass[]): void {
    this.waiting = [...this.waiting, ...passes].sort((a, b) => rankOf(a) - rankOf(b));
  }

  drop(isDropped: (pass: Pass) => boolean | undefined): void {
    this.waiting = this.waiting.filter((pass) => !isDropped(pass));
  }

  /** Once the line's own setting is known, a second one is too unlikely to wait for. */
  hurryLooks(): void {
    this.waiting = this.waiting.map((pass) => (pass.stage === 'look' ? { ...pass, hasty: true } : pass));
  }

  /** Each with the addresses that it is the first to ask. */
  get passes(): Pass[] {
    return this.trimmed().filter(hasWork);
  }

  take(): Pass | undefined {
    const trimmed = this.trimmed();
    const index = trimmed.findIndex(hasWork);
    const pass = trimmed[index];
    this.waiting = this.waiting.slice(index + 1);
    if (pass) this.taken.push(pass);
    return pass;
  }

  /** How many addresses the passes so far have asked at this setting. */
  countAsked(dialect: Dialect): number {
    const alike = this.taken.filter(
      (pass) => !pass.hasty && receptionOf(pass.dialect) === receptionOf(dialect),
    );
    return new Set(alike.flatMap(({ addresses }) => addresses)).size;
  }

  /** The addresses that the first stage has asked at this pass's setting. */
  askedFirst(pass: Pass): number[] {
    const isAlike = ({ stage, dialect }: Pass) =>
      stage === 'first' && receptionOf(dialect) === receptionOf(pass.dialect);
    return pass.stage === 'first' ? [] : this.taken.filter(isAlike).flatMap(({ addresses }) => addresses);
  }

  get dialectsLeft(): Dialect[] {
    return uniqueBy(
      this.passes.map(({ dialect }) => dialect),
      receptionOf,
    );
  }

  private trimmed(): Pass[] {
    const asked = new Map<string, Set<number>>();
    const trim = (pass: Pass): Pass => {
      if (pass.patient || pass.hasty) return pass;
      const earlier = asked.get(keyOf(pass)) ?? new Set();
      const addresses = pass.addresses.filter((address) => !earlier.has(address));
      asked.set(keyOf(pass), new Set([...earlier, ...addresses]));
      return { ...pass, addresses };
    };
    this.taken.forEach(trim);
    return this.waiting.map(trim);
  }
}
