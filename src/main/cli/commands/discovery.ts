import type { Found, ScanOptions, ScanState } from '@shared/api/scanning';
import { describeSuspect, nothingFoundAdvice } from '@shared/api/scanning';
import { DEVICES } from '@shared/devices/registry';
import { plainRoute, type Target } from '@shared/devices/target';
import { describeDialect, describeDialects, HIGHEST_ADDRESS, sameSpot, type Route } from '@shared/line';
import { parseNumberList } from '@shared/numbers';
import { lacksKind, portKind } from '@shared/port';
import { listAdapters } from '../../link/adapters';
import { addressesSeenOn, errandOf } from '../../services/scan/expectations';
import { Scanner } from '../../services/scan/scanner';
import type { Units } from '../../services/units/units';
import {
  badOption,
  LINE_OPTIONS,
  lineFrom,
  numberFlag,
  optionalText,
  PORT_OPTION,
  requiredText,
  type CommandSpec,
  type Context,
  type Flags,
} from '../options';
import { alignColumns, EXIT } from '../terminal';

const DEFAULT_LISTEN_SECONDS = 10;

function scanOptionsFrom(flags: Flags): ScanOptions {
  const list = optionalText(flags, 'addresses');
  const addresses = list === undefined ? undefined : parseNumberList(list, 0, HIGHEST_ADDRESS);
  if (list !== undefined && !addresses) throw badOption(flags, 'addresses', '0..255: 7, 1-32, 1,5,10-12');
  return {
    ...lineFrom(flags),
    addresses,
    mode: flags.listen ? 'listen' : flags.thorough ? 'thorough' : 'quick',
    serialNumber: optionalText(flags, 'serial'),
    seconds: numberFlag(flags, 'seconds', 0.1, 1e6, false) ?? DEFAULT_LISTEN_SECONDS,
    ignoreTraffic: flags.ignoreTraffic === true,
    goOn: flags.goOn === true,
  };
}

/** Lets later commands leave out --device. A unit of another type that was remembered in this place has gone. */
function remember(units: Units, found: Target, waitsFor: Route | undefined): void {
  if (found.type === 'unknown') return;
  const isHere = (place: Target) => place.port === found.port && sameSpot(portKind(found.port), place, found);
  for (const { id, target } of units.all())
    if (target.type !== found.type && isHere(target)) units.update(id, { away: true });
  const { id, target } = units.open(found);
  // Behind a converter a scan cannot see the speed, so what is known of it stands.
  if (!isHere(target)) units.update(id, { target: { ...target, ...found } });
  if (waitsFor) units.update(id, { pendingRoute: waitsFor });
}

async function scan({ terminal, services, flags }: Context): Promise<number> {
  const { t } = terminal;
  const options = scanOptionsFrom(flags);
  const port = requiredText(flags, 'port');
  const expected = await addressesSeenOn(services, port);
  const bus = services.ports.bus(
    await services.converters.resolve(port, errandOf(options, expected, terminal.interrupted)),
  );
  const [guess] = services.converters.noticesOf(bus.name);
  if (lacksKind(port) && !terminal.interrupted.aborted)
    terminal.say(t.message(guess ?? { code: 'cli.usingPort', params: { port: bus.name } }));
  const rowOf = (found: Found) => [
    found.address,
    t.text(DEVICES[found.type].name),
    describeDialect(found),
    Object.entries(found.values ?? {})
      .map((pair) => pair.join('='))
      .join(' '),
  ];
  const onChange = ({ progress, secondsLeft, current, listenOnly }: ScanState) =>
    terminal.progress(
      current
        ? `${describeDialect(current)}  ${listenOnly ? '' : `${Math.round(progress * 100)} %  ${t('scan.secondsLeft', { seconds: secondsLeft })}`}`
        : '',
    );
  const { units } = services;
  const onFound = (found: Found) => {
    terminal.say(t('cli.found', { device: rowOf(found).join('  ').trim() }));
    const target = { ...plainRoute(found), type: found.type, port: bus.name };
    void services.routes.add(target);
    remember(units, target, found.waitsFor);
  };

  const state = await new Scanner(bus, options, {
    signal: terminal.interrupted,
    remembered: await services.routes.read(),
    expected,
    onChange,
    onFound,
  }).run();
  const devices = state.devices.toSorted((a, b) => a.address - b.address);
  const { suspects, notices, tried, left, phase } = state;
  const document = {
    devices: devices.map((found) => ({
      type: found.type,
      ...plainRoute(found),
      live: found.live,
      values: found.values,
    })),
    suspects,
    outcome: phase,
    port: guess && phase === 'cancelled' ? port : bus.name,
    tried,
    left,
    problems: terminal.spell(notices),
  };
  terminal.result(document, () => [
    ...alignColumns(devices.map(rowOf)),
    ...suspects.map((suspect) => t.message(describeSuspect(suspect))),
  ]);
  terminal.tell(notices);
  if (phase === 'otherMaster') terminal.say(t('cli.tryListening'));
  if (phase === 'done' && devices.length === 0) terminal.tell(nothingFoundAdvice(bus.name, state));
  if (left.length > 0) terminal.say(t('cli.leftToScan', { left: describeDialects(left) }));
  return phase === 'failed' || phase === 'otherMaster' ? EXIT.failed : EXIT.done;
}

export const DISCOVERY_COMMANDS: CommandSpec[] = [
  {
    usage: 'ports',
    help: 'command.ports',
    options: [],
    async run({ terminal }) {
      const ports = await listAdapters();
      terminal.result({ ports }, () =>
        alignColumns(
          ports.map(({ path, manufacturer, chip, serialNumber }) => [path, manufacturer, chip, serialNumber]),
        ),
      );
      if (ports.length === 0) terminal.say(terminal.t('cli.noPorts'));
    },
  },
  {
    usage: 'scan',
    help: 'command.scan',
    options: [
      ...PORT_OPTION,
      ['--thorough', 'option.thorough'],
      ['--go-on', 'option.goOn'],
      ['--listen', 'option.listenOnly'],
      ['--seconds <seconds>', 'option.seconds'],
      ['--addresses <list>', 'option.addresses'],
      ['--serial <number>', 'option.serial'],
      ['--ignore-traffic', 'option.ignoreTraffic'],
      ...LINE_OPTIONS,
    ],
    run: scan,
  },
];
