import type { ScanOptions } from '@shared/api/scanning';
import { groupBy } from '@shared/collections';
import { DEVICES } from '@shared/devices/registry';
import { refuse } from '@shared/failure';
import { describeDialect, sameDialect, type Dialect, type Route } from '@shared/line';
import { sequence } from '@shared/numbers';
import type { PortKind } from '@shared/port';
import { dialectOf, dialectsFor, ignoringStopBits, isHinted } from './dialects';

export interface Pass {
  dialect: Dialect;
  addresses: number[];
  /** Only listen, for this long. */
  listenMs?: number;
  /** Ask for one register, as a PIT ME documents, instead of four. */
  singleRegister?: boolean;
  /** Wait out every reply, and ask twice. */
  patient?: boolean;
}

/** A TR600 at address 0 talks about every 3 s. */
const TELEGRAM_LISTEN_MS = 3150;
const BRIEF_LISTEN_MS = 500;
/** Long enough to hear a master that asks once a second. */
const BEFORE_FINDING_MS = 1200;
/** An S-100-RO8's is the last two digits of its serial number. */
const HIGHEST_FACTORY_ADDRESS = 99;
const MOST_REMEMBERED = 12;
const MOST_ASKED_AGAIN = 4;

const listen = (dialect: Dialect, listenMs = TELEGRAM_LISTEN_MS): Pass => ({
  dialect,
  addresses: [],
  listenMs,
});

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

function likelyRoutes(kind: PortKind, options: ScanOptions, remembered: Route[]): Route[] {
  return [
    ...(options.serialNumber ? routesOfSerial(options.serialNumber) : []),
    ...(isHinted(options) || kind.endsWith('tcp') ? [] : remembered.slice(0, MOST_REMEMBERED)),
  ];
}

/** The order of a scan: listen, then remembered and likely places, then everything else; if thorough, all again patiently. */
export function planPasses(kind: PortKind, options: ScanOptions, remembered: Route[]): Pass[] {
  const everyDialect = dialectsFor(kind, options, remembered[0]);
  const dialects = ignoringStopBits(everyDialect);
  const isWanted = (address: number) => options.addresses?.includes(address) ?? true;
  const over = (dialect: Dialect, addresses: number[], manner?: Partial<Pass>): Pass[] => {
    const wanted = addresses.filter(
      (address) => address > 0 && isWanted(address) && (dialect.protocol !== 'ziehl' || address <= 99),
    );
    return wanted.length > 0 ? [{ dialect: dialectOf(dialect), addresses: wanted, ...manner }] : [];
  };

  const likely = [...groupBy(likelyRoutes(kind, options, remembered), describeDialect).values()].flatMap(
    (routes) =>
      over(
        routes[0],
        routes.map(({ address }) => address),
        { singleRegister: true },
      ),
  );
  // A gateway is the line's only master, and hides its collisions.
  if (kind === 'modbus-tcp')
    return [
      ...likely,
      ...dialects.flatMap((dialect) => over(dialect, sequence(1, 247), { singleRegister: true })),
    ];

  const [firstListened, ...laterListened] = isWanted(0)
    ? dialects.filter(({ protocol }) => protocol === 'ziehl')
    : [];
  const rtu = dialects.filter(({ protocol }) => protocol === 'rtu');
  const singleRegisterPasses = Object.values(DEVICES).flatMap(({ factory, scan }) => {
    const dialect = rtu.find((each) => sameDialect(each, factory)) ?? rtu[0];
    return dialect && scan?.singleRegisterUpTo
      ? over(dialect, sequence(1, scan.singleRegisterUpTo), { singleRegister: true })
      : [];
  });
  const firstRoundEnd = dialects.length > 1 ? HIGHEST_FACTORY_ADDRESS : 247;
  return [
    ...(firstListened
      ? [listen(firstListened)]
      : dialects.slice(0, 1).map((dialect) => listen(dialect, BRIEF_LISTEN_MS))),
    ...likely,
    // These addresses are asked once more in the full sweep, with the other probe.
    ...singleRegisterPasses,
    ...dialects.flatMap((dialect) => [
      ...(laterListened.includes(dialect) ? [listen(dialect)] : []),
      ...over(dialect, sequence(1, firstRoundEnd)),
    ]),
    ...dialects.flatMap((dialect) => over(dialect, sequence(firstRoundEnd + 1, 247))),
    ...(options.mode === 'thorough'
      ? everyDialect.flatMap((dialect) => over(dialect, sequence(1, 247), { patient: true }))
      : []),
  ];
}

/** The search for one address: listen, ask at each of `dialects`, then at the likeliest again patiently. */
export function passesForAddress(kind: PortKind, address: number, dialects: Dialect[]): Pass[] {
  if (address === 0) return dialects.map((dialect) => listen(dialect));
  const ask = (dialect: Dialect, patient: boolean): Pass => ({
    dialect,
    addresses: [address],
    singleRegister: true,
    patient,
  });
  if (kind === 'modbus-tcp') return dialects.map((dialect) => ask(dialect, false));
  return [
    ...dialects.slice(0, 1).map((dialect) => listen(dialect, BEFORE_FINDING_MS)),
    // Only a patient pass tries both ways of making the ASCII checksum.
    ...dialects.map((dialect) => ask(dialect, dialect.protocol === 'ascii')),
    ...dialects.slice(0, MOST_ASKED_AGAIN).map((dialect) => ask(dialect, true)),
  ];
}
