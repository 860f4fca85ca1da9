import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { VirtualWire } from '../src/main/simulator/wire';
import { cabinetAt } from '../tests/support/layouts.js';
import { makeUnit } from './units.js';

// A process of its own, so that the line's timing does not depend on the program being measured.
const { units, cabinet, faults, seed } = JSON.parse(process.argv[2]);
const wire = new VirtualWire(cabinet ? cabinetAt(cabinet, seed) : units.map(makeUnit), seed);
Object.assign(wire.faults, faults);

const bridge = spawn('python3', [fileURLToPath(new URL('pty_bridge.py', import.meta.url))]);
const tap = { line: {}, data: (bytes) => bridge.stdin.write(bytes) };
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
bridge.stderr.once('data', (path) => {
  wire.attach(tap);
  process.send(String(path).trim());
});
process.on('disconnect', () => process.exit());
