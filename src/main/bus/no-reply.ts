import { toHex } from '@shared/bytes';
import { fail, failedWith, type Failure } from '@shared/failure';
import { messages } from '@shared/i18n/messages';
import { describeDialect } from '@shared/line';
import { keepsOwnSpeed, portKind } from '@shared/port';
import type { Channel, Sent } from './channel';
import {
  EXCEPTION,
  exceptionIn,
  isAddressed,
  isUncommon,
  LEAST_GARBLED_BYTES,
  type Request,
} from './request';

export const spoiledByGateway = ({ name }: Channel, { route, pdu }: Request, came: Uint8Array): Failure =>
  fail('bus.gatewaySpoils', { address: route.address, port: name, function: pdu[0] ?? 0, came: toHex(came) });

export function misfitOf(
  channel: Channel,
  { request, misfit, transactionId = 0 }: Sent,
): Failure | undefined {
  if (!misfit) return undefined;
  const { frame, hasOurId } = misfit;
  const params = { address: request.route.address, port: channel.name };
  if (!hasOurId)
    return fail('bus.wrongTransaction', { ...params, sent: transactionId, came: frame.transactionId ?? 0 });
  if (!isAddressed(request, frame.address)) return fail('bus.wrongUnit', { ...params, came: frame.address });
  return isUncommon(request)
    ? spoiledByGateway(channel, request, frame.pdu)
    : fail('bus.wrongShape', { ...params, function: request.pdu[0] ?? 0, length: frame.pdu.length });
}

function causeOf({ leadsToGateway, farEnd }: Channel, request: Request, { reply, wasCutOff }: Sent) {
  const reported = reply && exceptionIn(reply.pdu);
  if (reported === EXCEPTION.noRoute) return 'cause.noRoute';
  if (leadsToGateway && isUncommon(request))
    return reported ? 'cause.deviceSilentOrSpoiled' : 'cause.silentOrSpoiled';
  if (reported) return 'cause.deviceSilent';
  if (wasCutOff) return 'cause.hungUp';
  return farEnd.hasAnswered ? 'cause.behindConverter' : 'cause.unknown';
}

const hadCause = (error: unknown, ...causes: ReturnType<typeof causeOf>[]) =>
  failedWith(error, 'bus.noReplyOverNetwork') &&
  causes.some((cause) => error.problems[0]?.params?.cause === messages[cause]);

export const hadNoRoute = (error: unknown): boolean => hadCause(error, 'cause.noRoute');

export const mayBeSpoiled = (error: unknown): boolean =>
  failedWith(error, 'bus.gatewaySpoils') ||
  hadCause(error, 'cause.silentOrSpoiled', 'cause.deviceSilentOrSpoiled');

/** Says what came in place of a reply, over all the attempts. */
export function noReply(channel: Channel, request: Request, attempts: Sent[]): Failure {
  const { route } = request;
  const params = { address: route.address, line: describeDialect(route), port: channel.name };
  const mostly = (happened: (sent: Sent) => unknown) =>
    attempts.filter(happened).length > attempts.length / 2;
  const misfit = attempts.findLast((sent) => sent.misfit && !sent.reply);
  const wrong = misfit && mostly((sent) => sent.misfit && !sent.reply) && misfitOf(channel, misfit);
  if (wrong) return wrong;
  if (channel.farEnd.answeredAsGateway) return fail('port.isGateway', params);
  if (mostly(({ strayBytes, reply }) => strayBytes >= LEAST_GARBLED_BYTES && !reply))
    return fail('bus.garbled', params);
  const last = attempts.findLast(({ reply }) => reply) ?? attempts.at(-1);
  // Over RFC 2217 the line settings are ours, as on an adapter.
  if (!keepsOwnSpeed(portKind(channel.name)) || !last) return fail('bus.noReply', params);
  // Scripts know every silence behind a converter by this one code.
  return fail('bus.noReplyOverNetwork', { ...params, cause: messages[causeOf(channel, request, last)] });
}
