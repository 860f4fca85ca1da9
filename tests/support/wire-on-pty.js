import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { inProject } from '../../scripts/lib/project.js';

/** Puts a virtual wire behind a pseudo-terminal, at whatever baud rate the program on it sets. */
export async function wireOnPty(wire) {
  const bridge = spawn('python3', [inProject('tests/support/pty_bridge.py')]);
  const tap = { line: {}, data: (bytes) => bridge.stdin.write(bytes) };
  // Bytes that are on their way when the adapter is unplugged have nowhere to go.
  bridge.stdin.on('error', () => undefined);
  let received = Buffer.alloc(0);
  bridge.stdout.on('data', (chunk) => {
    received = Buffer.concat([received, chunk]);
    while (received.length >= 6 && received.length >= 6 + received.readUInt16BE(4)) {
      const end = 6 + received.readUInt16BE(4);
      tap.line = { baud: received.readUInt32BE(0) };
      if (end > 6) wire.write(tap, received.subarray(6, end));
      received = received.subarray(end);
    }
  });
  const [path] = await once(bridge.stderr, 'data');
  wire.attach(tap);
  function close() {
    wire.detach(tap);
    bridge.kill();
  }
  return { path: String(path).trim(), close };
}
