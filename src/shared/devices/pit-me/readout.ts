import type { Fact, Readout } from '../description';
import { numberedFlags } from '../live';
import { UNITS } from '../setting';
import type { PitMeLive } from './live';

export const pitMeReadout: Readout = {
  modelNames: { rtd: 'pit.model.rtd', thermocouple: 'pit.model.thermocouple' },
  liveFacts(t, { signal, unit, coldJunction }: PitMeLive) {
    const facts: Fact[] = [];
    if (signal !== null) facts.push([t('pit.signal'), `${t.number(signal)} ${t.text(UNITS[unit])}`]);
    if (coldJunction) facts.push([t('pit.coldJunction'), `${t.number(coldJunction.temperature)} °C`]);
    return facts;
  },
  logColumns: ({ signal, alarms }: PitMeLive) => ({ signal, ...numberedFlags('alarm', alarms) }),
};
