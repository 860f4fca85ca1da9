import { hexWord } from '../../bytes';
import type { Condition, UnitState } from '../unit';
import { exceededLabel } from './readout';

export function tr100mConditions({ live, settings }: UnitState): Condition[] {
  if (live.type !== 'tr100m') return [];
  const conditions: Condition[] = [];
  if (live.remoteControl) conditions.push({ level: 'unfit', code: 'condition.remoteControl' });
  if (live.eepromFault) conditions.push({ level: 'unfit', code: 'condition.eepromFault' });
  if (live.unknownFault !== undefined)
    conditions.push({
      level: 'unfit',
      code: 'condition.unknownFault',
      params: { raw: hexWord(live.unknownFault) },
    });
  for (const relay of live.staleCommands ?? []) {
    const key = `${relay}Relay`;
    conditions.push({
      level: 'attention',
      code: 'condition.staleCommand',
      key,
      params: { relay: relay.toUpperCase(), setting: key },
    });
  }
  if (live.channels.every(({ state }) => state === 'off'))
    conditions.push({ level: 'attention', code: 'tr100m.noChannels' });
  live.exceeded.forEach((exceeded, index) => {
    const [channel, thresholds] = [index + 1, exceededLabel(exceeded)];
    // The unit sets its bit only once the relay delay, of up to 300 s, has run out.
    if (
      !exceeded.trip &&
      (live.channels[index]?.temperature ?? -Infinity) >= Number(settings.tripTemperature)
    )
      conditions.push({
        level: 'attention',
        code: 'condition.aboutToTrip',
        key: `channel${channel}`,
        params: { channel },
      });
    if (thresholds)
      conditions.push({
        level: 'attention',
        code: 'condition.thresholdExceeded',
        key: `channel${channel}`,
        params: { channel, thresholds },
      });
  });
  return conditions;
}
