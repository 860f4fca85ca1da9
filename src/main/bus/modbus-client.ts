import ModbusRTU from 'modbus-serial';
import { EventEmitter } from 'node:events';
import { encodeRtu } from './framing/rtu';

/** The library needs a unit id; the bus addresses the real device. */
const PLACEHOLDER_ADDRESS = 1;

/**
 * Runs one standard function through modbus-serial, which builds the request and parses the reply.
 * Its own ports take echoes and late replies for answers, so it gets a port that only passes PDUs to `exchange`.
 * That port has no way to fail a request, hence a client for each call, rejected from outside.
 */
export function callModbus<T>(
  exchange: (pdu: Uint8Array) => Promise<Uint8Array>,
  call: (client: ModbusRTU) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const port = Object.assign(new EventEmitter(), {
      isOpen: true,
      open: (done: () => void) => done(),
      close: (done: () => void) => done(),
      write(frame: Buffer) {
        exchange(Uint8Array.from(frame.subarray(1, -2)))
          .then((reply) => port.emit('data', Buffer.from(encodeRtu(PLACEHOLDER_ADDRESS, reply))))
          .catch(reject);
      },
    });
    const client = new ModbusRTU(port);
    client.open(() => {
      client.setID(PLACEHOLDER_ADDRESS);
      call(client).then(resolve, reject);
    });
  });
}
