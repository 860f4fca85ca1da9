import type { ScanOptions } from '@shared/api/scanning';
import { fail } from '@shared/failure';
import type { Session } from '../../bus/bus';
import { now } from '../../time';
import type { Findings } from './findings';
import { GatewayProber } from './gateway-prober';
import { SECOND_ASK_SHARE, type Pace } from './pace';
import type { Pass } from './passes';
import { Prober } from './prober';

const POLLS_WAIT_MS = 2500;
/** So many neighbours may be one device that answers every address. */
const SUSPICIOUS_RUN = 4;
/** The first device is named sooner than this, since the user is waiting for any sign. */
const NAMED_WITHIN_MS = 2500;
const MOST_MISFITS_TOLD = 3;
const NEIGHBOURS = [2, -1, 1];

/** One pass under way. */
export interface Sweep {
  pass: Pass;
  pace: Pace;
  options: ScanOptions;
  /** The addresses not yet asked, in order. */
  left: number[];
  askedFirst: number[];
  findings: Findings;
  /** The converter cannot carry this pass's protocol, so it does not count as tried. */
  isGivenUp?: boolean;
  signal: AbortSignal;
  /** With the time that an absent address took, where only trying shows that. */
  onAsked(absentMs?: number): void;
}

/** Takes addresses off `left` until none remain or other work has waited long enough for the bus. */
export type Turn = (session: Session) => Promise<void>;

function* addressesOfTurn(session: Session, { left, signal }: Sweep): Generator<number> {
  const start = now();
  for (let address = left.shift(); address !== undefined; address = left.shift()) {
    yield address;
    const waiting = session.outrankedBy();
    if (signal.aborted || waiting === 'user' || (waiting === 'poll' && now() - start > POLLS_WAIT_MS)) return;
  }
}

export const turnOnLine =
  (sweep: Sweep): Turn =>
  async (session) => {
    const { pass, pace, left, findings, signal } = sweep;
    const prober = new Prober(session.channel, pass, pace, signal);
    let run = 0;
    const nameNewcomers = () =>
      prober.withNewcomers(async (addresses) => {
        run = Math.max(run, addresses.length);
        for (const address of addresses.toSorted((a, b) => a - b)) {
          if (signal.aborted || findings.isSwamped(pass.dialect)) return;
          await findings.name(session, pass, address);
          if (run >= SUSPICIOUS_RUN || pass.patient) await findings.checkForSwamping(session, pass, address);
        }
      });
    try {
      for (const address of addressesOfTurn(session, sweep)) {
        const share =
          sweep.askedFirst.includes(address) && !pass.inputRegisters && !sweep.options.timeoutMs
            ? SECOND_ASK_SHARE
            : 1;
        await (pass.patient ? prober.probeTwice(address) : prober.probe(address, pace.waitMs * share));
        sweep.onAsked();
        if (session.channel.farEnd.answeredAsGateway)
          throw fail('port.isGateway', { port: session.channel.name });
        sweep.isGivenUp =
          session.channel.leadsToGateway && pass.dialect.protocol !== 'rtu' && !sweep.options.protocol;
        if (sweep.isGivenUp) return void left.splice(0);
        // Neighbours are named together, since each naming first has to wait out the late replies.
        if (now() - prober.firstNewcomerAt > (findings.count > 0 ? NAMED_WITHIN_MS : 2 * pace.lateMs))
          await nameNewcomers();
        if (findings.isSwamped(pass.dialect)) return void left.splice(0);
      }
      await prober.drain();
      await nameNewcomers();
      if (!findings.isSwamped(pass.dialect)) await prober.resolveDoubts(nameNewcomers);
    } finally {
      prober.stop();
    }
    for (const address of prober.suspects) findings.suspect({ ...pass.dialect, address, reason: 'garbled' });
  };

export function turnThroughGateway(sweep: Sweep): Turn {
  const { pass, pace, options, left, findings, signal } = sweep;
  const prober = new GatewayProber(pass, pace, options.timeoutMs, signal);
  let first: { exception?: number } | undefined;
  let [unrouted, cutOff, misfits] = [0, 0, 0];

  /** Devices are mostly numbered in a row. */
  function bringForward(address: number): void {
    for (const step of NEIGHBOURS)
      if (left.includes(address + step)) left.unshift(...left.splice(left.indexOf(address + step), 1));
  }

  return async (session) => {
    const { channel } = session;
    if (!channel.gateway) return;
    for (const address of addressesOfTurn(session, sweep)) {
      const start = now();
      const outcome = await prober.probe(channel, channel.gateway, address);
      sweep.onAsked(outcome.is === 'answer' ? undefined : now() - start);
      if (outcome.is === 'noRoute' && ++unrouted === pass.addresses.length)
        findings.note({ code: 'scan.noRouteAtAll' });
      if (outcome.is === 'cutOff' && ++cutOff === pass.addresses.length)
        findings.note({ code: 'port.hangsUp', params: { port: channel.name } });
      if (outcome.is === 'misfit') {
        // With wrong transaction ids, no address can be told from another.
        if (outcome.failure.code === 'bus.wrongTransaction') throw outcome.failure;
        if (++misfits <= MOST_MISFITS_TOLD)
          outcome.failure.problems.forEach((problem) => findings.note(problem));
      }
      // The gateway itself may be what answers every address, and then a device shows by answering otherwise.
      if (
        outcome.is !== 'answer' ||
        (findings.isSwamped(pass.dialect) && outcome.exception === first?.exception)
      )
        continue;
      first ??= outcome;
      await findings.name(session, pass, address);
      if (pass.addresses.length >= SUSPICIOUS_RUN) await findings.checkForSwamping(session, pass, address);
      bringForward(address);
    }
  };
}
