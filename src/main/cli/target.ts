import type { Sighting } from '@shared/api/writing';
import { groupBy } from '@shared/collections';
import { describeTarget } from '@shared/devices/describe';
import { DEVICES, type DeviceType } from '@shared/devices/registry';
import { completeTarget, sameRoute, type Target } from '@shared/devices/target';
import { Failure } from '@shared/failure';
import { formatFor, HIGHEST_ADDRESS, sameSpot } from '@shared/line';
import { meanOnePort, normalPortName, parsePort, portKind } from '@shared/port';
import { realpathSync } from 'node:fs';
import type { Unit } from '../services/store/store';
import { marksOf, shows, strangeMarks } from '../services/units/evidence';
import { placesOf } from '../services/units/roster';
import { readSighting } from '../services/units/snapshot';
import { nameOfUnit } from '../services/write/naming';
import {
  lineFrom,
  numberFlag,
  optionalText,
  overridesFrom,
  required,
  requiredText,
  statedTarget,
  type Context,
  type Flags,
} from './options';

/** A place where a unit was last seen, or to which it was on its way. */
interface Remembered {
  unit: Unit;
  place: Target;
}

/** The same for all names of one port, such as a link under /dev/serial/by-id, or a gateway with and without :502. */
function whereItLeads(port: string): string {
  try {
    const address = parsePort(port);
    return address.kind === 'serial' ? realpathSync(address.path) : JSON.stringify(address);
  } catch {
    return port;
  }
}

export const leadTogether = (a: string, b: string): boolean =>
  meanOnePort(a, b) || whereItLeads(a) === whereItLeads(b);

export const isSamePlace = (a: Target, b: Target): boolean =>
  a.type === b.type && sameSpot(portKind(a.port), a, b);

const portAndAddress = (flags: Flags) => ({
  port: normalPortName(requiredText(flags, 'port')),
  address: required(numberFlag(flags, 'address', 0, HIGHEST_ADDRESS), 'address'),
});

/** What is remembered at the stated port and address. Stated line settings choose among several. */
export async function rememberedAt({ services, flags }: Context, type?: DeviceType): Promise<Remembered[]> {
  const { port, address } = portAndAddress(flags);
  const { protocol, baud, format } = lineFrom(flags);
  parsePort(port);
  await services.units.load();
  const atAddress = services.units
    .all()
    .filter(({ target }) => target.type !== 'unknown' && target.type === (type ?? target.type))
    .flatMap((unit) =>
      placesOf(unit)
        .slice(unit.away ? 1 : 0)
        .map((place) => ({ unit, place })),
    )
    .filter(({ place }) => place.address === address);

  const here = atAddress
    .filter(({ place }) => leadTogether(place.port, port))
    .toSorted((a, b) => Number(a.place.port !== port) - Number(b.place.port !== port));
  const agreeing = here.filter(
    ({ place }) =>
      place.protocol === (protocol ?? place.protocol) &&
      place.baud === (baud ?? place.baud) &&
      place.format === (format ?? place.format),
  );
  return agreeing.length > 0 ? agreeing : here;
}

const flagsFor = ({ type, protocol, baud, format }: Target) =>
  `--device ${type} --protocol ${protocol} --baud ${baud} --format ${format}`;

/** The places of the one unit that accounts for all of these. A scan may have noted a unit again where it has arrived. */
function ofOneUnit(flags: Flags, all: Remembered[]): [Remembered, ...Remembered[]] {
  const wasReadFirst = all.toSorted((a, b) => Number(!a.unit.evidence) - Number(!b.unit.evidence));
  const own = [...groupBy(wasReadFirst, ({ unit }) => unit).values()].find((places) =>
    all.every((other) => places.some(({ place }) => isSamePlace(place, other.place))),
  );
  if (own) return own;
  const params = portAndAddress(flags);
  throw new Failure('refused', [
    // Scripts know a missing --device by this code.
    { code: 'cli.missingOption', params: { word: '--device' } },
    { code: all.length > 0 ? 'cli.severalRemembered' : 'cli.noneRemembered', params },
    ...all.map(({ unit, place }) => ({
      code: 'cli.rememberedChoice' as const,
      params: {
        unit: nameOfUnit(place, unit.name),
        flags: flagsFor(place),
      },
    })),
  ]);
}

function withStatedFlags(flags: Flags, place: Target): Target {
  const {
    protocol = place.protocol,
    baud = place.baud,
    format = protocol === place.protocol ? place.format : formatFor(protocol, place.format),
    timeoutMs = place.timeoutMs,
    pauseMs = place.pauseMs,
  } = lineFrom(flags);
  const overrides = overridesFrom(flags);
  return completeTarget({ ...place, protocol, baud, format, timeoutMs, pauseMs, overrides });
}

/**
 * Only asking tells whether a unit has taken up its new speed, or has been swapped. Undefined if nothing answers, which
 * the command then says of the first place.
 */
async function whereItAnswers(
  { services, terminal }: Context,
  unit: Unit,
  targets: Target[],
): Promise<Target | undefined> {
  let stranger: Sighting | undefined;
  for (const target of targets) {
    const seen = await services.ports
      .use(target, (station) => readSighting(station, target))
      .catch(() => undefined);
    if (seen && (!unit.evidence || shows(unit, marksOf(seen)))) return target;
    stranger ??= seen;
  }
  if (!stranger) return undefined;
  const { target } = stranger;
  const marks = marksOf(stranger) ?? {};
  const strange = strangeMarks(marks, unit.evidence ?? {});
  const params = {
    meant: nameOfUnit(unit.target, unit.name, unit.evidence, strange),
    found: nameOfUnit(target, undefined, marks, strange),
  };
  if (DEVICES[target.type].evidence?.strength !== 'weak')
    throw new Failure('refused', [
      { code: 'unit.isAnother', params },
      { code: 'cli.rememberedChoice', params: { unit: params.found, flags: flagsFor(target) } },
    ]);
  terminal.tell([{ level: 'warning', code: 'unit.mayBeAnother', params }]);
  return target;
}

/** Says on standard error what it has taken from memory. With `offline`, nothing is sent. `anyUnit` is for a command that knows by itself which unit it means. */
export async function rememberedTarget(
  context: Context,
  remembered: Remembered[],
  { offline = false, anyUnit = false } = {},
): Promise<Target> {
  const { terminal, flags } = context;
  const { t } = terminal;
  const places = ofOneUnit(flags, remembered);
  const [{ unit, place }] = places;
  const first = withStatedFlags(flags, place);
  const targets = places.map((each) => withStatedFlags(flags, each.place));
  const sought = anyUnit ? { ...unit, evidence: undefined } : unit;
  const mustAsk = !offline && (sought.evidence || targets.some((each) => !isSamePlace(each, first)));
  const target = (mustAsk && (await whereItAnswers(context, sought, targets))) || first;

  const isAwaited = places.some((each) => sameRoute(each.place, target)) && !sameRoute(unit.target, target);
  const { timeoutMs, pauseMs } = target;
  const timing = [
    ...(timeoutMs === undefined ? [] : [`--timeout ${timeoutMs}`]),
    ...(pauseMs === undefined ? [] : [`--pause ${pauseMs}`]),
  ];
  terminal.say(
    t(isAwaited ? 'cli.usingAwaited' : unit.evidence ? 'cli.usingRemembered' : 'cli.usingPlace', {
      unit: [describeTarget(t, target, unit.name), ...timing].join(' '),
    }),
  );
  return target;
}

/** The same command with its --port in full, where that names a converter without its kind. */
export async function withFullPort(context: Context, expected: Partial<Target> = {}): Promise<Context> {
  const { flags, services } = context;
  const given = optionalText(flags, 'port');
  if (given === undefined) return context;
  const address = numberFlag(flags, 'address', 0, HIGHEST_ADDRESS) ?? expected.address;
  const protocol = lineFrom(flags).protocol ?? expected.protocol;
  const port = await services.converters.resolve(given, { addresses: address ? [address] : [], protocol });
  return { ...context, flags: { ...flags, port } };
}

/** The TARGET of a command. Without --device it is the unit that is remembered at that port and address. */
export async function targetFrom(given: Context, { offline = false } = {}): Promise<Target> {
  const isStated = given.flags.device !== undefined;
  // Whatever can be refused is refused before anything is sent.
  const expected = isStated
    ? statedTarget(given.flags)
    : ofOneUnit(given.flags, await rememberedAt(given))[0].place;
  const context = offline ? given : await withFullPort(given, expected);
  return isStated
    ? statedTarget(context.flags)
    : rememberedTarget(context, await rememberedAt(context), { offline });
}
