import { runSequence } from '../tests/support/cabinet-sequence.js';

process.on('message', async (seed) => process.send(await runSequence(seed)));
