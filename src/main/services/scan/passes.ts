import type { ScanOptions } from '@shared/api/scanning';
import { groupBy, uniqueBy } from '@shared/collections';
import { DEVICES, findSetting, KNOWN_TYPES, type KnownType } from '@shared/devices/registry';
import { factoryAddressOf } from '@shared/devices/s100-ro8';
import { refuse } from '@shared/failure';
import {
  describeDialect,
  formatFor,
  sameDialect,
  type Dialect,
  type Format,
  type Protocol,
  type Route,
} from '@shared/line';
import { sequence } from '@shared/numbers';
import type { PortKind } from '@shared/port';

export interface Pass {
  dialect: Dialect;
  addresses: number[];
  /** Listen this long for a TR600 at address 0. */
  listenMs?: number;
  /** Ask for one register, as a PIT ME documents, instead of four. */
  singleRegister?: boolean;
  /** Wait out every reply, and ask twice. */
  patient?: boolean;
}

/** A TR600 at address 0 talks about every 3 s. */
const TELEGRAM_LISTEN_MS = 3150;
const BRIEF_LISTEN_MS = 500;
const HIGHEST_PIT_ADDRESS = 32;
/** An S-100-RO8's is the last two digits of its serial number. */
const HIGHEST_FACTORY_ADDRESS = 99;
const MOST_REMEMBERED = 12;

const factoryOf = (type: KnownType): Dialect => {
  const { protocol, baud, format } = DEVICES[type].factory;
  return { protocol, baud, format };
};

function optionsOf<Value>(type: KnownType, key: string): Value[] {
  const spec = findSetting(type, key);
  return spec?.kind === 'choice' ? spec.options.map(({ value }) => value as Value) : [];
}

const everyDialectOf = (type: KnownType): Dialect[] =>
  optionsOf<Protocol>(type, 'protocol').flatMap((protocol) =>
    optionsOf<number>(type, 'baud').flatMap((baud) =>
      optionsOf<Format>(type, 'format').map((format) => ({
        protocol,
        baud,
        format: formatFor(protocol, format),
      })),
    ),
  );

const FACTORY_DIALECTS = uniqueBy(KNOWN_TYPES.map(factoryOf), describeDialect);

const isFactory = (dialect: Dialect) => FACTORY_DIALECTS.some((factory) => sameDialect(factory, dialect));

/** The usual speeds first. */
const ALL_DIALECTS = uniqueBy(
  [
    ...FACTORY_DIALECTS,
    ...KNOWN_TYPES.flatMap(everyDialectOf).sort(
      (a, b) => Math.abs(Math.log(a.baud / 14000)) - Math.abs(Math.log(b.baud / 14000)),
    ),
  ],
  describeDialect,
);

export function dialectsFor(kind: PortKind, options: ScanOptions, remembered: Route[]): Dialect[] {
  const { protocol, baud, format, mode } = options;
  if (kind === 'modbus-tcp' && protocol === 'ziehl') throw refuse('port.gatewayCannotZiehl');
  const isNetwork = kind.endsWith('tcp');
  const ascii = { ...factoryOf('tr100m'), protocol: 'ascii', format: '7N2' } as const;
  const hinted = protocol !== undefined || baud !== undefined || format !== undefined;
  const usual = [
    ...FACTORY_DIALECTS,
    ...(isNetwork || protocol === 'ascii' || format?.startsWith('7') ? [ascii] : []),
  ];
  const candidates =
    mode === 'thorough' || mode === 'listen'
      ? ALL_DIALECTS
      : [...(hinted ? [] : remembered.slice(0, 1)), ...usual];

  const fitting = candidates
    .filter((each) =>
      protocol
        ? each.protocol === protocol
        : !format || format.startsWith('7') === (each.protocol === 'ascii'),
    )
    .filter((each) => kind !== 'modbus-tcp' || each.protocol === (protocol ?? 'rtu'));
  // A stated speed or format that is one type's factory setting means that type; any other is tried on all.
  const matching = fitting.filter(
    (each) => (baud ?? each.baud) === each.baud && (format ?? each.format) === each.format,
  );
  const stated = (matching.length > 0 ? matching : fitting).map((each) => ({
    protocol: each.protocol,
    baud: baud ?? each.baud,
    format: format ?? each.format,
  }));
  // Behind a converter the speed is not ours to set, so each protocol is tried once.
  return uniqueBy(stated, isNetwork ? (each) => each.protocol : describeDialect);
}

/** The order of a scan: listen, then remembered and likely places, then everything else; if thorough, all again patiently. */
export function planPasses(kind: PortKind, options: ScanOptions, remembered: Route[]): Pass[] {
  const everyDialect = dialectsFor(kind, options, remembered);
  // A receiver does not count stop bits, so two of them reach both kinds of device.
  const alike = groupBy(
    everyDialect,
    ({ protocol, baud, format }) => `${protocol}${baud}${format.slice(0, 2)}`,
  );
  const dialects = [...alike.values()].map(
    (group) => group.find(isFactory) ?? group.find(({ format }) => format.endsWith('2')) ?? group[0],
  );
  const patiently = options.mode === 'thorough' && kind !== 'modbus-tcp' ? everyDialect : [];
  const allowed = (address: number) => options.addresses?.includes(address) ?? true;
  const addressesOf = ({ protocol }: Dialect) => sequence(1, protocol === 'ziehl' ? 99 : 247).filter(allowed);
  const listening = allowed(0) ? dialects.filter(({ protocol }) => protocol === 'ziehl') : [];
  const [firstListened, ...laterListened] = listening;
  const listen = (dialect: Dialect, listenMs = TELEGRAM_LISTEN_MS): Pass => ({
    dialect,
    addresses: [],
    listenMs,
  });

  const serialAddress = factoryAddressOf(options.serialNumber ?? '');
  if (options.serialNumber && serialAddress === undefined)
    throw refuse('s100.badSerial', { value: options.serialNumber });
  const unhinted =
    options.protocol === undefined && options.baud === undefined && options.format === undefined;
  const likely = [
    ...(serialAddress ? [{ ...factoryOf('s100-ro8'), address: serialAddress }] : []),
    ...(unhinted && !kind.endsWith('tcp') ? remembered.slice(0, MOST_REMEMBERED) : []),
  ].filter(({ address }) => address > 0 && allowed(address));

  const low = (dialect: Dialect) => addressesOf(dialect).filter((address) => address <= HIGHEST_PIT_ADDRESS);
  const rtu = dialects.filter(({ protocol }) => protocol === 'rtu');
  const early = rtu.slice(0, 3);
  const firstRound = dialects.length > 1 ? HIGHEST_FACTORY_ADDRESS : Infinity;
  const sweep = (dialect: Dialect, keep: (address: number) => boolean): Pass => ({
    dialect,
    addresses: addressesOf(dialect).filter(keep),
    singleRegister: kind === 'modbus-tcp',
  });
  return [
    ...(kind === 'modbus-tcp' || !dialects[0]
      ? []
      : [firstListened ? listen(firstListened) : listen(dialects[0], BRIEF_LISTEN_MS)]),
    ...[...groupBy(likely, describeDialect).values()].map((routes) => {
      const { protocol, baud, format } = routes[0];
      return {
        dialect: { protocol, baud, format },
        addresses: routes.map(({ address }) => address),
        singleRegister: true,
      };
    }),
    // Factory addresses are low, so they are asked early, and once more in the full sweep with the other probe.
    ...(kind === 'modbus-tcp'
      ? []
      : early
          .filter(({ format }) => format === '8N2' || rtu.length === 1)
          .map((dialect) => ({ dialect, addresses: low(dialect), singleRegister: true }))),
    ...dialects.flatMap((dialect) => [
      ...(laterListened.includes(dialect) ? [listen(dialect)] : []),
      sweep(dialect, (address) => address <= firstRound),
    ]),
    ...dialects.map((dialect) => sweep(dialect, (address) => address > firstRound)),
    ...patiently.map((dialect) => ({ ...sweep(dialect, () => true), patient: true })),
  ].filter((pass: Pass) => pass.listenMs !== undefined || pass.addresses.length > 0);
}
