import { uniqueBy } from '@shared/collections';
import type { Dialect } from '@shared/line';
import { receptionOf } from './dialects';
import { STAGES, type Pass } from './passes';

/** Passes with the same key send the same bytes and wait as long. */
const keyOf = ({ dialect, singleRegister = false, inputRegisters = false, printedLrc = false }: Pass) =>
  [receptionOf(dialect), singleRegister, inputRegisters, printedLrc].join();

const rankOf = ({ stage = 'sweep' }: Pass) => STAGES.indexOf(stage);

/** The passes still to run, in the order of their stages. No address is asked twice in the same way. */
export class PassQueue {
  private waiting: Pass[] = [];
  private readonly taken: Pass[] = [];

  add(passes: Pass[]): void {
    const asked = new Map<string, Set<number>>();
    const unasked = (pass: Pass): Pass[] => {
      if (pass.listenMs || pass.patient || pass.hasty) return [pass];
      const earlier = asked.get(keyOf(pass)) ?? new Set();
      const addresses = pass.addresses.filter((address) => !earlier.has(address));
      asked.set(keyOf(pass), new Set([...earlier, ...addresses]));
      return addresses.length > 0 ? [{ ...pass, addresses }] : [];
    };
    this.taken.forEach(unasked);
    this.waiting = [...this.waiting, ...passes].sort((a, b) => rankOf(a) - rankOf(b)).flatMap(unasked);
  }

  drop(isDropped: (pass: Pass) => boolean | undefined): void {
    this.waiting = this.waiting.filter((pass) => !isDropped(pass));
  }

  get passes(): readonly Pass[] {
    return this.waiting;
  }

  take(): Pass | undefined {
    const pass = this.waiting.shift();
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

  get dialectsLeft(): Dialect[] {
    return uniqueBy(
      this.waiting.map(({ dialect }) => dialect),
      receptionOf,
    );
  }
}
