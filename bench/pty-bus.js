import { VirtualWire } from '../src/main/simulator/wire';
import { cabinetAt } from '../tests/support/layouts.js';
import { wireOnPty } from '../tests/support/wire-on-pty.js';
import { makeUnit } from './units.js';

// A process of its own, so that the line's timing does not depend on the program being measured.
const { units, cabinet, faults, seed } = JSON.parse(process.argv[2]);
const wire = new VirtualWire(cabinet ? cabinetAt(cabinet, seed) : units.map(makeUnit), seed);
Object.assign(wire.faults, faults);

process.send((await wireOnPty(wire)).path);
process.on('disconnect', () => process.exit());
