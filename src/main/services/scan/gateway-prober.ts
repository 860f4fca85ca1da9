import type { Failure } from '@shared/failure';
import type { Channel, Sent } from '../../bus/channel';
import { replyOf } from '../../bus/exchanger';
import type { Gateway } from '../../bus/gateway';
import { misfitOf } from '../../bus/no-reply';
import { EXCEPTION, exceptionIn, isGatewayException } from '../../bus/request';
import { now } from '../../time';
import type { Pace } from './pace';
import type { Pass } from './passes';
import { IMPROBABLE_ADDRESSES, probeOf } from './probe';

const CALIBRATION_STEP_MS = 250;
const QUEUE_EMPTY_AFTER_MS = 500;

export type Outcome =
  | { is: 'answer'; exception?: number }
  | { is: 'misfit'; failure: Failure }
  | { is: 'absent' | 'noRoute' | 'cutOff' };

/** Asks through a gateway, one request at a time and at the gateway's own pace. */
export class GatewayProber {
  private present?: number;
  private absent?: number;
  private improbableReply?: Uint8Array;

  constructor(
    private readonly pass: Pass,
    private readonly pace: Pace,
    private readonly timeoutMs: number | undefined,
    private readonly signal: AbortSignal,
  ) {}

  async probe(channel: Channel, gateway: Gateway, address: number): Promise<Outcome> {
    if (gateway.isMute && gateway.givesUpAfterMs === undefined && this.timeoutMs === undefined)
      await this.calibrate(channel, gateway);
    let sent = await this.ask(channel, gateway, address);
    // A gateway that reports absent units has lost a request that it is silent on.
    const isReporting = gateway.givesUpAfterMs !== undefined && !gateway.isMute;
    if (
      !sent.reply &&
      (sent.wasEarly || sent.wasCutOff || sent.misfit || isReporting) &&
      !this.signal.aborted
    )
      sent = await this.ask(channel, gateway, address);

    const { reply, misfit } = sent;
    const exception = reply && exceptionIn(reply.pdu);
    if (replyOf(sent)) {
      if (exception === EXCEPTION.failure && (await this.failsForAbsent(channel, gateway)))
        return { is: 'absent' };
      this.present = address;
      return { is: 'answer', exception };
    }
    // Its report of an absent unit may bear the wrong unit like all else.
    const failure =
      !reply && !(misfit?.hasOurId && isGatewayException(misfit.frame.pdu)) && misfitOf(channel, sent);
    if (failure) return { is: 'misfit', failure };
    if (sent.wasCutOff) return { is: 'cutOff' };
    this.absent = address;
    return { is: exception === EXCEPTION.noRoute ? 'noRoute' : 'absent' };
  }

  /** Some gateways report an absent unit as a failed one. */
  private async failsForAbsent(channel: Channel, gateway: Gateway): Promise<boolean> {
    this.improbableReply ??=
      (await this.ask(channel, gateway, IMPROBABLE_ADDRESSES[0])).reply?.pdu ?? new Uint8Array();
    return exceptionIn(this.improbableReply) === EXCEPTION.failure;
  }

  private async ask(channel: Channel, gateway: Gateway, address: number): Promise<Sent> {
    const request = probeOf(this.pass, this.pace, address);
    const sent = await channel.send({ ...request, route: { ...request.route, timeoutMs: this.timeoutMs } });
    const deadline = Math.max(sent.endsAt + this.pace.waitMs, gateway.busyUntil(this.timeoutMs));
    await channel.awaitReply(sent, deadline, this.signal);
    return sent;
  }

  /** A mute gateway is free again when a present unit answers, whether it queues the requests meanwhile or drops them. */
  private async calibrate(channel: Channel, gateway: Gateway): Promise<void> {
    const { present, absent, pass, pace, signal } = this;
    if (present === undefined || absent === undefined) return;
    // If the unit does not answer now, it is not tried again until another has.
    this.present = undefined;
    await channel.send(probeOf(pass, pace, absent));
    const [start, limit] = [now(), now() + gateway.patienceMs];
    const stop = channel.onPiece(({ frame }) => {
      if (frame?.address === present) gateway.givesUpAfterMs ??= now() - start;
    });
    try {
      while (gateway.givesUpAfterMs === undefined && now() < limit && !signal.aborted) {
        gateway.letGo();
        await channel.send(probeOf(pass, pace, present));
        const until = now() + CALIBRATION_STEP_MS;
        await channel.waitUntil(() => until);
      }
      await channel.waitUntil(() => Math.min(limit, channel.lastByteAt) + QUEUE_EMPTY_AFTER_MS);
    } finally {
      stop();
    }
  }
}
