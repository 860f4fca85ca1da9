import { fail, failedWith, refuse } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { HIGHEST_USUAL_ADDRESS, PROTOCOLS, type Protocol } from '@shared/line';
import { sequence } from '@shared/numbers';
import {
  endpointName,
  lacksKind,
  MODBUS_TCP_PORT,
  normalPortName,
  parsePort,
  type NetworkKind,
} from '@shared/port';
import type { Ports } from '.';
import { MASTER_LISTEN_MS } from '../scan/passes';
import type { Store } from '../store/store';
import {
  answersAsGateway,
  answersAsTransparent,
  kindByGreeting,
  kindByListening,
  type Trial,
} from './kind-trials';

const LOW_ADDRESSES = sequence(1, 8);
const ADDRESSES_OF_A_MUTE_GATEWAY = sequence(1, 16);
const MOST_REMEMBERED = 100;

/** What the port is wanted for. */
export interface Errand {
  /** Where devices are expected. */
  addresses?: number[];
  protocol?: Protocol;
  /** A scan listens before anything is sent, and can go on with a guess. */
  scan?: 'asks' | 'listens';
  /** Stops the search, as if nothing had answered. */
  signal?: AbortSignal;
}

/** Finds out what kind of converter a name such as `host:502` leads to, with reads only, and remembers it. */
export class Converters {
  private readonly guessed = new Set<string>();
  private readonly finding = new Map<string, Promise<string>>();

  constructor(
    private readonly ports: Ports,
    private readonly store: Store,
  ) {}

  /** The port's full name. One that states its kind is taken at its word, and nothing is sent. */
  async resolve(given: string, errand: Errand = {}): Promise<string> {
    const name = normalPortName(given);
    parsePort(name);
    const endpoint = lacksKind(name) && endpointName(name);
    // A mistyped network address must not be looked for among the adapters.
    if (!endpoint && /^(\d+\.\d+\.|[\w.-]+:\d{5,}$)/.test(name) && !/^(com|tty)/i.test(name))
      throw refuse('port.badName', { port: name });
    if (!endpoint) return name;
    const finding =
      this.finding.get(endpoint) ?? this.find(endpoint, errand).finally(() => this.finding.delete(endpoint));
    this.finding.set(endpoint, finding);
    return finding;
  }

  /** Says so if a port's full name is only a guess. */
  noticesOf(port: string): Message[] {
    return this.guessed.has(port) ? [{ code: 'scan.kindGuessed', params: { port } }] : [];
  }

  /** The same target on the port's full name. */
  async reach<Place extends { port: string; address: number; protocol?: Protocol }>(
    place: Place,
  ): Promise<Place> {
    const { port, address, protocol } = place;
    return { ...place, port: await this.resolve(port, { addresses: [address], protocol }) };
  }

  private async find(endpoint: string, errand: Errand): Promise<string> {
    const namesakes = this.ports.open.filter(
      ({ name }) => !lacksKind(name) && endpointName(name) === endpoint,
    );
    const working = namesakes.find(({ hasAnswered }) => hasAnswered);
    if (working) return working.name;
    // Many converters take one connection at a time.
    await Promise.all(namesakes.map((bus) => bus.release()));

    const known = (await this.store.converters.read().catch(() => undefined))?.converters;
    const remembered = known?.find((each) => each.endpoint === endpoint)?.kind;
    const found = await this.tryKinds(endpoint, errand, remembered).catch((error: unknown) => {
      if (!errand.signal?.aborted) throw error;
      return undefined;
    });
    if (found && found !== remembered) await this.remember(endpoint, found);
    const guess = endpoint.endsWith(`:${MODBUS_TCP_PORT}`) && errand.scan === 'asks' ? 'modbus-tcp' : 'tcp';
    const kind = found ?? remembered ?? (errand.scan && guess);
    if (!kind) throw fail('port.kindUnknown', { port: endpoint });
    const name = `${kind}://${endpoint}`;
    this.guessed[(found ?? remembered) ? 'delete' : 'add'](name);
    return name;
  }

  private async tryKinds(
    endpoint: string,
    { addresses = [], protocol, scan, signal = new AbortController().signal }: Errand,
    remembered: NetworkKind | undefined,
  ): Promise<NetworkKind | undefined> {
    const tryAs = <T>(name: string, work: (trial: Trial) => Promise<T>) =>
      this.ports.tryOut(name, ({ channel }) => work({ channel, signal }), signal);
    const heard = await tryAs(endpoint, (trial) => kindByListening(trial, scan ? MASTER_LISTEN_MS : 0));
    if (heard || scan === 'listens') return heard;
    if (protocol === 'ziehl') return 'tcp';

    const likely = [...new Set([...addresses.filter(Boolean).slice(0, 8), ...(scan ? LOW_ADDRESSES : [1])])];
    const asGateway = (asked: number[]) =>
      ['modbus-tcp', (trial: Trial) => answersAsGateway(trial, asked)] as const;
    const asTransparent = (protocols: Protocol[], asked: number[]) =>
      ['tcp', (trial: Trial) => answersAsTransparent(trial, protocols, asked)] as const;
    const briefly = asTransparent(protocol ? [protocol] : [...PROTOCOLS], likely);
    // A gateway's request is noise on a line, but a gateway may make a request of anything, so it is asked first.
    const trials = [asGateway(likely.slice(0, 1)), briefly];
    if (remembered === 'tcp') trials.reverse();
    if (scan && !remembered) {
      const atLength = [
        asGateway([...new Set([...likely, ...ADDRESSES_OF_A_MUTE_GATEWAY])]),
        asTransparent(['rtu'], sequence(1, HIGHEST_USUAL_ADDRESS)),
      ];
      trials.push(...(endpoint.endsWith(`:${MODBUS_TCP_PORT}`) ? atLength : atLength.reverse()));
    }

    let refusesTransparent = false;
    for (const [kind, ask] of trials) {
      const found = await tryAs(`${kind}://${endpoint}`, async (trial) => {
        const heard = await ask(trial);
        refusesTransparent ||= trial.channel.farEnd.answeredAsGateway;
        return kindByGreeting(trial.channel) ?? (heard ? kind : undefined);
      }).catch((error: unknown) => {
        if (!failedWith(error, 'port.hangsUp')) throw error;
        refusesTransparent = true;
      });
      if (found) return found;
    }
    // A transparent converter passes any bytes on; only a gateway turns them down.
    return refusesTransparent ? 'modbus-tcp' : undefined;
  }

  /** It only saves time, so a failure to store it stops nothing. */
  private async remember(endpoint: string, kind: NetworkKind): Promise<void> {
    await this.store.converters
      .update((known) => ({
        converters: [
          { endpoint, kind },
          ...(known?.converters ?? []).filter((each) => each.endpoint !== endpoint),
        ].slice(0, MOST_REMEMBERED),
      }))
      .catch(() => undefined);
  }
}
