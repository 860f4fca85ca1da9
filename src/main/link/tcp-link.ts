import { errorCode, fail } from '@shared/failure';
import type { Line } from '@shared/line';
import type { Endpoint, NetworkKind } from '@shared/port';
import { now, sleep } from '../time';
import { Connection } from './connection';
import type { Dial } from './dial';
import type { Link, LinkEvents, TelnetMode } from './link';

/** A converter that speaks telnet, or turns a client away, does so as soon as it has the connection. */
const GREETING_MS = 80;
/** A hang-up within this time of a request, or of a reply, is the converter's answer to that. */
const AT_ONCE_MS = 300;
/** Our own last connection may take a moment to be let go. */
const MOST_TRIES = 4;
const RETRY_STEP_MS = 150;
const NEGOTIATION_MS = 2000;

/** A network converter or gateway. Only over RFC 2217 are the line settings ours to set. */
export class TcpLink implements Link {
  private connection?: Connection;
  /** It stays after a hang-up. */
  private latest?: Connection;
  private hasGreeted = false;
  private wasJustConnected = false;
  private hasAnswered = false;
  private hangsUpAfterReply = false;
  /** The latest connections, while each was dropped at once. */
  private dropped: Connection[] = [];

  constructor(
    private readonly name: string,
    private readonly remote: Endpoint & { kind: NetworkKind },
    private readonly events: LinkEvents,
    private readonly dial: Dial,
  ) {}

  /** Over a slow network the greeting comes after the wait for it. */
  get telnet(): TelnetMode | undefined {
    const telnet = this.latest?.telnet;
    return telnet && (telnet.setsLine ? 'rfc2217' : 'plain');
  }

  async configure(line: Line): Promise<void> {
    // A request would be lost in a connection that is about to end.
    if (this.hangsUpAfterReply && this.connection?.answeredAt !== undefined) {
      await this.connection.wait(AT_ONCE_MS);
      this.hangsUpAfterReply = !this.connection;
    }
    do {
      const connection = this.connection ?? (await this.connect());
      if (this.remote.kind === 'rfc2217') await this.setLine(connection, line);
    } while (!this.connection);
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (!this.connection) throw fail('port.lost', { port: this.name });
    this.connection.send(bytes);
  }

  async close(): Promise<void> {
    this.connection?.close();
    this.connection = undefined;
    this.hasGreeted = this.wasJustConnected = this.hasAnswered = false;
    this.dropped = [];
  }

  private async connect(): Promise<Connection> {
    if (this.dropped.length >= MOST_TRIES) {
      const isInUse = this.dropped.splice(0).some(({ saidInUse, hasSent }) => saidInUse || !hasSent);
      this.hasGreeted = false;
      throw fail(isInUse ? 'port.inUse' : 'port.hangsUp', { port: this.name });
    }
    await sleep(this.dropped.length * RETRY_STEP_MS);
    const connection: Connection = new Connection({
      data: (bytes) => this.events.data(bytes),
      hungUp: () => this.noteHangUp(connection),
    });
    await this.open(connection);
    const mayGreet = !this.hasGreeted || this.telnet;
    this.latest = connection;
    if (!connection.isClosed) this.connection = connection;
    if (this.dropped.length > 0) await connection.wait(AT_ONCE_MS);
    else if (mayGreet) await connection.wait(GREETING_MS);
    this.hasGreeted = true;
    return connection;
  }

  /** A converter that has just hung up may not be listening again yet. */
  private async open(connection: Connection): Promise<void> {
    for (let tries = 1; ; tries++) {
      try {
        await connection.open(this.dial, this.remote);
        this.wasJustConnected = true;
        return;
      } catch (error) {
        const detail = errorCode(error);
        if (
          !this.wasJustConnected ||
          tries === MOST_TRIES ||
          !['ECONNREFUSED', 'ECONNRESET'].includes(detail)
        ) {
          this.wasJustConnected = false;
          throw fail('port.cannotConnect', { port: this.name, detail });
        }
        await sleep(tries * RETRY_STEP_MS);
      }
    }
  }

  private noteHangUp(connection: Connection): void {
    const { answeredAt, firstSentAt, openedAt, saidInUse, hasSent } = connection;
    const isAtOnce =
      now() - (answeredAt ?? firstSentAt ?? openedAt) < (hasSent ? AT_ONCE_MS : NEGOTIATION_MS);
    this.hangsUpAfterReply = answeredAt !== undefined && isAtOnce;
    this.hasAnswered ||= answeredAt !== undefined;
    // A gateway may hang up for an absent unit.
    const mayBeForAbsence = hasSent && (this.hasAnswered || this.remote.kind === 'modbus-tcp');
    const isTurnedAway = saidInUse || (isAtOnce && !mayBeForAbsence);
    this.dropped = isTurnedAway ? [...this.dropped, connection] : [];
    this.connection = undefined;
    this.events.lost();
  }

  private async setLine(connection: Connection, { baud, format }: Line): Promise<void> {
    if (connection.line?.baud === baud && connection.line.format === format) return;
    connection.line = undefined;
    const telnet = connection.speakTelnet();
    telnet.offerToSetLine();
    await connection.wait(NEGOTIATION_MS, () => telnet.setsLine !== undefined);
    if (telnet.setsLine) {
      telnet.askFor({ baud, format });
      await connection.wait(NEGOTIATION_MS, () => telnet.hasTaken({ baud, format }) !== undefined);
    }
    if (connection.isClosed && (connection.saidInUse || telnet.setsLine || this.dropped.includes(connection)))
      return;
    const hasTaken = telnet.setsLine ? telnet.hasTaken({ baud, format }) : undefined;
    if (hasTaken === undefined) {
      await this.close();
      throw fail('port.notRfc2217', { port: this.name });
    }
    if (!hasTaken) throw fail('port.lineRefused', { port: this.name, baud, format });
    connection.line = { baud, format };
  }
}
