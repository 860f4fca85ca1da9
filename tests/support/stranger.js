import ModbusRTU from 'modbus-serial';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** Another maker's device at address 9, behind a Modbus TCP gateway on loopback. */
export async function startStranger(sandbox, registers) {
  const vector = {
    getHoldingRegister: (register) => registers[register] ?? 0,
    setRegister: (register, value) => void (registers[register] = value),
  };
  const port = await freePort();
  const server = new ModbusRTU.ServerTCP(vector, { host: '127.0.0.1', port, unitID: 9 });
  await once(server, 'initialized');
  sandbox.onClose(() => new Promise((resolve) => server.close(resolve)));
  return { registers, port: `modbus-tcp://127.0.0.1:${port}` };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}
