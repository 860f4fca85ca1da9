import { onTestFinished } from 'vitest';
import { createBench } from '@main/simulator/bench';
import { serveWire } from '@main/simulator/tcp-server';
import { VirtualWire } from '@main/simulator/wire';
import { Sandbox } from './processes.js';

export function useSandbox() {
  const sandbox = new Sandbox();
  onTestFinished(() => sandbox.close());
  return sandbox;
}

/** The virtual bench on loopback in this process, so that a test can reach into its units. */
export async function benchOnLoopback(sandbox, wire = createBench()) {
  const server = await serveWire(wire, '127.0.0.1', 0);
  sandbox.onClose(server.close);
  const port = `tcp://127.0.0.1:${server.port}`;
  return {
    wire,
    port,
    tcpPort: server.port,
    unit: (id) => wire.units.find((unit) => unit.id === id),
    at: (type, address) => `--port ${port} --device ${type} --address ${address}`,
  };
}

/** The command line, and the bench or the given units for it to talk to. */
export async function commandLineOn(units) {
  const sandbox = useSandbox();
  const bench = await benchOnLoopback(sandbox, units && new VirtualWire(units));
  return { sandbox, cli: sandbox.cli.bind(sandbox), ...bench };
}
