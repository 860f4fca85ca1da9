import type { Fact, Readout } from '../description';
import { numberedFlags } from '../live';
import type { S100Live } from './live';
import { S100_SETTINGS } from './settings';

const OUTPUTS = S100_SETTINGS.filter(({ key }) => /^output\d$/.test(key));

export const s100Readout: Readout = {
  liveFacts: (t, { outputs }: S100Live) =>
    OUTPUTS.map(({ label }, index): Fact => [t.text(label), t(outputs[index] ? 'value.on' : 'value.off')]),
  logColumns: ({ outputs }: S100Live) => numberedFlags('output', outputs),
};
