import type { Piece } from './dissect';
import { mbapFrameAt } from './framing/mbap';
import { isGatewayException, type Request } from './request';

/** What the traffic has shown of the far end of a port, since the port was last closed. */
export class FarEnd {
  /** Something has answered, so the port is of the kind that its name says. */
  hasAnswered = false;
  /** A converter that takes RTU has reported an absent unit, so it handles one request at a time. */
  reportsAbsence = false;
  /** A converter that was taken for transparent has answered in Modbus TCP. */
  answeredAsGateway = false;

  /** For a converter that is taken for transparent. */
  lookForGateway({ route, pdu }: Request, { bytes, frame }: Piece): void {
    if (frame) this.reportsAbsence ||= frame.protocol === 'rtu' && isGatewayException(frame.pdu);
    // A gateway takes the request's first two bytes for a transaction id.
    else if (bytes[0] === route.address && bytes[1] === pdu[0] && !this.hasAnswered) {
      const reply = mbapFrameAt(bytes, 0);
      this.answeredAsGateway ||= typeof reply === 'object' && reply.length === bytes.length;
    }
  }
}
