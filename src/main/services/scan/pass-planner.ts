import { HIGHEST_GLANCED_ADDRESS, type ScanOptions } from '@shared/api/scanning';
import { groupBy, uniqueBy } from '@shared/collections';
import { DEVICES, KNOWN_TYPES } from '@shared/devices/registry';
import { refuse } from '@shared/failure';
import { describeDialect, HIGHEST_USUAL_ADDRESS, sameDialect, type Dialect, type Route } from '@shared/line';
import { sequence } from '@shared/numbers';
import { keepsOwnSpeed, type PortKind } from '@shared/port';
import {
  dialectOf,
  dialectsFor,
  dialectsOfType,
  ignoringStopBits,
  isHinted,
  receptionOf,
  usualDialects,
} from './dialects';
import { listen, type Pass } from './passes';

const BRIEF_LISTEN_MS = 500;
/** An S-100-RO8's is the last two digits of its serial number. */
const HIGHEST_FACTORY_ADDRESS = 99;
const HIGHEST_ZIEHL_ADDRESS = 99;
const MOST_REMEMBERED = 12;

const staged = (stage: Pass['stage'], passes: Pass[], manner?: Partial<Pass>): Pass[] =>
  passes.map((pass) => ({ ...pass, ...manner, stage }));

/** Where a unit with this serial number answers when it comes from the factory. */
function routesOfSerial(serialNumber: string): Route[] {
  const numbered = Object.values(DEVICES).flatMap(({ factory, scan }) =>
    scan?.serial
      ? [{ factory, address: scan.serial.addressOf(serialNumber), refusal: scan.serial.refusal }]
      : [],
  );
  const routes = numbered.flatMap(({ factory, address }) => (address ? [{ ...factory, address }] : []));
  if (routes.length === 0 && numbered[0]) throw refuse(numbered[0].refusal, { value: serialNumber });
  return routes;
}

/** Builds the passes of one scan. Each asks only those of its addresses that the options allow. */
export class PassPlanner {
  private readonly everyDialect: Dialect[];
  private readonly dialects: Dialect[];
  private readonly addresses: number[];

  constructor(
    private readonly kind: PortKind,
    private readonly options: ScanOptions,
    private readonly remembered: Route[] = [],
    /** Addresses that a plan or an earlier visit gives for this port. */
    private readonly expected: number[] = [],
  ) {
    this.everyDialect = dialectsFor(kind, options, remembered[0]);
    this.dialects = ignoringStopBits(this.everyDialect);
    this.addresses = options.addresses?.toSorted((a, b) => a - b) ?? sequence(0, HIGHEST_USUAL_ADDRESS);
  }

  /** Listen; ask where devices were, and where they come from the factory; look briefly everywhere; then sweep. */
  plan(): Pass[] {
    if (this.kind === 'modbus-tcp') return this.throughGateway();
    const { dialects, options } = this;
    const [firstListened, ...laterListened] = this.listened(dialects);
    const isThorough = options.mode === 'thorough';
    const firstRoundEnd = dialects.length > 1 ? HIGHEST_FACTORY_ADDRESS : Infinity;
    return [
      ...staged('first', [
        ...(firstListened
          ? [listen(firstListened)]
          : dialects.slice(0, 1).map((dialect) => listen(dialect, BRIEF_LISTEN_MS))),
        ...this.whereLikely(),
        ...this.asFromFactory(),
      ]),
      ...staged('look', this.looks()),
      ...staged('sweep', [
        ...dialects.flatMap((dialect) => [
          ...(laterListened.includes(dialect) ? [listen(dialect)] : []),
          ...this.upTo(firstRoundEnd, dialect, { ifNothing: true }),
        ]),
        ...dialects.flatMap((dialect) => this.upTo(Infinity, dialect)),
        ...(isThorough ? this.thoroughly() : []),
      ]),
      ...(isThorough ? [] : staged('further', this.further(), { ifNothing: true })),
    ];
  }

  /** Devices on one cable nearly always share their setting. */
  deep(dialect: Dialect): Pass[] {
    if (this.kind === 'modbus-tcp') return [];
    return staged('deep', [
      ...(this.mayWantSingles(dialect) ? this.singles(dialect) : []),
      ...this.upTo(Infinity, dialect),
      ...this.withPrintedLrc(Infinity, dialect),
    ]);
  }

  /** How many addresses a setting must have been asked, to count as tried. */
  countAt(dialect: Dialect): number {
    return this.upTo(Infinity, dialect)[0]?.addresses.length ?? 0;
  }

  private over(dialect: Dialect, addresses: number[], manner?: Partial<Pass>): Pass[] {
    const highest = dialect.protocol === 'ziehl' ? HIGHEST_ZIEHL_ADDRESS : Infinity;
    const wanted = [...new Set(addresses)].filter(
      (each) => each > 0 && each <= highest && this.addresses.includes(each),
    );
    return wanted.length > 0 ? [{ dialect: dialectOf(dialect), addresses: wanted, ...manner }] : [];
  }

  private upTo(highest: number, dialect: Dialect, manner?: Partial<Pass>): Pass[] {
    return this.over(
      dialect,
      this.addresses.filter((address) => address <= highest),
      manner,
    );
  }

  /** With addresses typed, the lowest of those. */
  private look(dialect: Dialect, manner?: Partial<Pass>): Pass[] {
    return this.upTo(this.lowest, dialect, manner);
  }

  private get lowest(): number {
    return this.addresses.filter(Boolean)[HIGHEST_GLANCED_ADDRESS - 1] ?? Infinity;
  }

  private withPrintedLrc(highest: number, dialect: Dialect): Pass[] {
    return dialect.protocol === 'ascii' ? this.upTo(highest, dialect, { printedLrc: true }) : [];
  }

  private listened(dialects: Dialect[]): Dialect[] {
    return this.addresses.includes(0) ? dialects.filter(({ protocol }) => protocol === 'ziehl') : [];
  }

  private singles(dialect: Dialect): Pass[] {
    const highest = Math.max(...Object.values(DEVICES).map(({ scan }) => scan?.singleRegisterUpTo ?? 0));
    return this.upTo(highest, dialect, { singleRegister: true });
  }

  private whereLikely(): Pass[] {
    const { options, kind, remembered } = this;
    const routes = [
      ...(options.serialNumber ? routesOfSerial(options.serialNumber) : []),
      ...(isHinted(options) || keepsOwnSpeed(kind) ? [] : remembered.slice(0, MOST_REMEMBERED)),
    ];
    return [...groupBy(routes, describeDialect).values()].flatMap((alike) =>
      this.over(
        alike[0],
        alike.map(({ address }) => address),
        { singleRegister: true },
      ),
    );
  }

  private asFromFactory(): Pass[] {
    const rtu = this.dialects.filter(({ protocol }) => protocol === 'rtu');
    const types = Object.values(DEVICES).map(({ factory, scan }) => ({
      scan,
      own: rtu.find((each) => sameDialect(each, factory)),
    }));
    return [
      ...types.flatMap(({ scan, own = rtu[0] }) =>
        own && scan?.singleRegisterUpTo ? this.singles(own) : [],
      ),
      ...types.flatMap(({ scan, own }) =>
        own && scan?.serial && rtu.length > 1 ? this.upTo(HIGHEST_FACTORY_ADDRESS, own, { hasty: true }) : [],
      ),
    ];
  }

  private get usual(): Dialect[] {
    if (keepsOwnSpeed(this.kind)) return [];
    const own = (each: Dialect) =>
      this.dialects.find((other) => receptionOf(other) === receptionOf(each)) ?? each;
    return usualDialects(this.options).map(own);
  }

  private looks(): Pass[] {
    const all = uniqueBy(
      [...this.usual.filter((each) => !this.dialects.includes(each)), ...this.dialects],
      receptionOf,
    );
    if (all.length === 1 || keepsOwnSpeed(this.kind)) return [];
    return [
      // Once anything has answered, a setting that will be swept anyway needs no look.
      ...all.flatMap((dialect) => this.look(dialect, { ifNothing: this.dialects.includes(dialect) })),
      ...this.usual
        .filter((dialect) => this.mayWantSingles(dialect))
        .flatMap((dialect) => this.look(dialect, { singleRegister: true, ifNothing: true })),
    ];
  }

  /** A device that documents only reads of one register may be silent on more. */
  private mayWantSingles(dialect: Dialect): boolean {
    return KNOWN_TYPES.filter((type) => DEVICES[type].scan?.singleRegisterUpTo)
      .flatMap((type) => dialectsOfType(this.kind, type, DEVICES[type].factory, []))
      .some((each) => receptionOf(each) === receptionOf(dialect));
  }

  /** All other settings: the low addresses of each, then a device that talks unasked, then the other addresses. */
  private further(): Pass[] {
    const { kind, options, dialects, usual } = this;
    if (keepsOwnSpeed(kind)) return [];
    const supported = ignoringStopBits(dialectsFor(kind, { ...options, mode: 'thorough' }));
    const all = uniqueBy([...dialects, ...usual, ...supported], receptionOf);
    const others = all.filter((each) => !dialects.includes(each));
    return [
      ...all.flatMap((dialect) => [...this.look(dialect), ...this.withPrintedLrc(this.lowest, dialect)]),
      ...this.listened(others).map((dialect) => listen(dialect)),
      ...others.flatMap((dialect) => this.upTo(Infinity, dialect)),
    ];
  }

  private thoroughly(): Pass[] {
    return [
      ...this.dialects
        .filter(({ protocol }) => protocol !== 'ziehl')
        .flatMap((dialect) => this.upTo(Infinity, dialect, { inputRegisters: true })),
      ...this.everyDialect.flatMap((dialect) => this.upTo(Infinity, dialect, { patient: true })),
    ];
  }

  /** A gateway is the line's only master, and hides its collisions. An absent address is slow, so the likely go first. */
  private throughGateway(): Pass[] {
    const { options, expected, remembered, addresses } = this;
    const likely = [
      ...(options.serialNumber ? routesOfSerial(options.serialNumber) : []),
      ...remembered.slice(0, MOST_REMEMBERED),
    ];
    const order = [...expected, ...likely.map(({ address }) => address), ...addresses];
    return this.dialects.flatMap((dialect) => [
      ...this.over(dialect, order, { singleRegister: true }),
      ...(options.mode === 'thorough'
        ? this.over(dialect, order, { singleRegister: true, inputRegisters: true })
        : []),
    ]);
  }
}
