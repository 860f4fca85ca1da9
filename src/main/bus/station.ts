import { fail, failedWith } from '@shared/failure';
import type { Route } from '@shared/line';
import { exceptionName } from '@shared/traffic/exceptions';
import type ModbusRTU from 'modbus-serial';
import type { Session } from './bus';
import { DEFAULT_ATTEMPTS } from './exchanger';
import { callModbus } from './modbus-client';
import { exceptionIn, type ReplyRule } from './request';

interface Manner {
  attempts: number;
  alsoFrom?: number;
}

export const isSilence = (error: unknown): boolean =>
  failedWith(error, 'bus.noReply', 'bus.noReplyOverNetwork', 'bus.garbled');

/** The exception code, if the device answered with one. */
export const exceptionOf = (error: unknown): number | undefined =>
  failedWith(error, 'bus.exception') ? Number(error.problems[0]?.params?.exception) : undefined;

/** Undefined where the device refuses the request or ignores it. */
export async function ifAnswered<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isSilence(error) || exceptionOf(error) !== undefined) return undefined;
    throw error;
  }
}

/** One device, for the length of one transaction. An exception reply is thrown as `bus.exception`. */
export class Station {
  constructor(
    readonly session: Session,
    readonly route: Route,
    private readonly manner: Manner = { attempts: DEFAULT_ATTEMPTS },
  ) {}

  at(change: Partial<Route>): Station {
    return new Station(this.session, { ...this.route, ...change }, this.manner);
  }

  with(manner: Partial<Manner>): Station {
    return new Station(this.session, this.route, { ...this.manner, ...manner });
  }

  /** Any function. With no rule, no reply is awaited. */
  async ask(pdu: ArrayLike<number>, reply?: ReplyRule): Promise<Uint8Array> {
    const { attempts, alsoFrom } = this.manner;
    const answer = await this.session.exchanger.exchange(
      { route: this.route, pdu: Uint8Array.from(pdu), reply, alsoFrom },
      attempts,
    );
    const exception = exceptionIn(answer);
    if (exception === undefined) return answer;
    throw fail('bus.exception', {
      address: this.route.address,
      function: pdu[0] ?? 0,
      exception,
      meaning: exceptionName(exception),
    });
  }

  async readBits(fn: 1 | 2, first: number, count: number): Promise<boolean[]> {
    const read = (client: ModbusRTU) =>
      fn === 1 ? client.readCoils(first, count) : client.readDiscreteInputs(first, count);
    return (await this.read(fn, Math.ceil(count / 8), read)).data.slice(0, count);
  }

  async readHolding(first: number, count: number): Promise<number[]> {
    return (await this.read(3, 2 * count, (client) => client.readHoldingRegisters(first, count))).data;
  }

  async readInput(first: number, count: number): Promise<number[]> {
    return (await this.read(4, 2 * count, (client) => client.readInputRegisters(first, count))).data;
  }

  /** Function 5, or 15 for a block. */
  writeCoils(first: number, states: boolean[], asBlock = states.length > 1): Promise<void> {
    return this.write((client) =>
      asBlock ? client.writeCoils(first, states) : client.writeCoil(first, states[0] ?? false),
    );
  }

  /** Function 6, or 16 for a block. */
  writeRegisters(first: number, values: number[], asBlock = values.length > 1): Promise<void> {
    return this.write((client) =>
      asBlock ? client.writeRegisters(first, values) : client.writeRegister(first, values[0] ?? 0),
    );
  }

  private read<T>(fn: number, byteCount: number, call: (client: ModbusRTU) => Promise<T>): Promise<T> {
    return callModbus((pdu) => this.ask(pdu, { length: 2 + byteCount, starts: [[fn, byteCount]] }), call);
  }

  /** The reply must name the same register, and the same value or count. */
  private async write(call: (client: ModbusRTU) => Promise<unknown>): Promise<void> {
    await callModbus((pdu) => this.ask(pdu, { length: 5, starts: [[...pdu.subarray(0, 5)]] }), call);
  }
}
