import { cpus } from 'node:os';
import { Sandbox } from '../tests/support/processes.js';
import { pollingRate, simulatedDay } from './polling.js';
import { defaultScan, sweep } from './scanning.js';
import { checkingSites, screens } from './sites.js';

const PARTS = {
  sweep,
  'default-scan': defaultScan,
  polling: pollingRate,
  sites: checkingSites,
  screens,
  day: simulatedDay,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (chosen.some((name) => !PARTS[name])) throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}`);
console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of chosen) {
  console.log(name);
  const sandbox = new Sandbox();
  await PARTS[name](sandbox).finally(() => sandbox.close());
}
