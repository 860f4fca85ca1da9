import { readFileSync } from 'node:fs';
import { inProject } from '../../scripts/lib/project.js';

/** A TR-100M's entry, with its whole backup. */
const SAMPLE = JSON.parse(
  readFileSync(inProject('tests/fixtures/version-2/home/history/20260101-000016829-b0c31b.json')),
);

/** An entry as it is stored, of the unit `unit-<address>` on COM3. */
export function storedEntry(when, address, change = {}) {
  const time = new Date(when).toISOString();
  return {
    ...SAMPLE,
    id: `${time.replace(/[-:.Z]/g, '').replace('T', '-')}-abcdef`,
    time,
    unitId: `unit-${address}`,
    state: 'done',
    purpose: 'edit',
    target: { ...SAMPLE.target, port: 'COM3', address },
    name: undefined,
    wanted: { tripTemperature: 160 },
    changes: [{ key: 'tripTemperature', from: 155, to: 160, status: 'verified', readBack: 160 }],
    ...change,
  };
}
