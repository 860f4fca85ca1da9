import type { Notice, Proposal } from '../description';
import type { Live } from '../live';
import type { Settings } from '../setting';
import { isPastTrip } from './live';
import { CHANNELS } from './registers';

/** The top of each sensor's measuring range, from table 3.1. A PTC is a switch and has none. */
const HIGHEST_MEASURED: Record<string, number> = { Pt100: 300, Pt1000: 300, PTC1000: 120 };

const enabledChannels = (settings: Settings) =>
  CHANNELS.filter((channel) => settings[`ch${channel}Enabled`] === true);

export function adviseTr100m(proposal: Proposal): Notice[] {
  const touchesProtection = proposal.changed.some((key) =>
    /^(alarm|trip|fan|ch\d|sensorFault)(?!Relay|Highest)/.test(key),
  );
  const hastensRelays = shortensDelay(proposal) || resumesProtection(proposal);
  return [
    ...hazards(proposal),
    ...(releasesTrip(proposal)
      ? [{ level: 'danger', key: 'rs485Mode', code: 'tr100m.releasesTrip' } as const]
      : []),
    ...(touchesProtection || hastensRelays ? immediateEffects(proposal) : []),
    ...(touchesProtection ? inconsistencies(proposal.settings) : []),
  ];
}

/** A delay that the manual does not allow may be of any length. */
const shortensDelay = ({ settings, changed, unit }: Proposal) =>
  changed.includes('relayDelay') && Number(settings.relayDelay) < Number(unit?.before.relayDelay ?? Infinity);

const resumesProtection = ({ changed, unit }: Proposal) =>
  changed.includes('rs485Mode') && unit?.before.rs485Mode === 'remote';

/** The commands are cleared before remote control ends, and may not be taken before it begins. */
function releasesTrip({ settings, changed, unit }: Proposal): boolean {
  if (!changed.includes('rs485Mode') || unit?.live?.type !== 'tr100m' || !unit.live.relays.trip) return false;
  if (settings.rs485Mode === 'remote') return true;
  const isFaulty = unit.live.channels.some(({ state }) => state === 'open' || state === 'short');
  const isCalledFor =
    isPastTrip(unit.live, settings) || (isFaulty && settings.sensorFaultAction === 'plus-trip');
  return unit.before.rs485Mode === 'remote' && isCalledFor;
}

function hazards({ settings, changed }: Proposal): Notice[] {
  const becomes = (key: string, value: unknown) => changed.includes(key) && settings[key] === value;
  const notices: Notice[] = [];
  if (becomes('rs485Mode', 'off'))
    notices.push({ level: 'danger', key: 'rs485Mode', code: 'tr100m.cutsLink' });
  if (becomes('rs485Mode', 'remote'))
    notices.push({ level: 'danger', key: 'rs485Mode', code: 'tr100m.suspendsProtection' });
  if (becomes('factoryReset', true))
    notices.push({ level: 'danger', key: 'factoryReset', code: 'tr100m.resetsEverything' });
  if (becomes('tripRelay', true))
    notices.push({ level: 'danger', key: 'tripRelay', code: 'tr100m.tripDisconnects' });
  return notices;
}

function inconsistencies(settings: Settings): Notice[] {
  const notices: Notice[] = [];
  const [fan, alarm, trip] = [
    settings.fanTemperature,
    settings.alarmTemperature,
    settings.tripTemperature,
  ].map(Number) as [number, number, number];
  const fanInUse = settings.fanMode !== 'off';

  if (alarm >= trip)
    notices.push({
      level: 'warning',
      key: 'alarmTemperature',
      code: 'tr100m.alarmNotBelowTrip',
      params: { alarm, trip },
    });
  if (fanInUse && fan >= alarm)
    notices.push({
      level: 'warning',
      key: 'fanTemperature',
      code: 'tr100m.fanNotBelowAlarm',
      params: { fan, alarm },
    });
  if (settings.fanMode === 'channel-4' && settings.ch4Enabled === false) {
    notices.push({ level: 'warning', key: 'fanMode', code: 'tr100m.fanChannelOff' });
  }
  if (CHANNELS.every((channel) => settings[`ch${channel}Enabled`] === false)) {
    notices.push({ level: 'warning', key: 'ch1Enabled', code: 'tr100m.noChannels' });
  }

  for (const channel of enabledChannels(settings)) {
    const sensor = String(settings[`ch${channel}Sensor`]);
    const top = (HIGHEST_MEASURED[sensor] ?? Infinity) + Number(settings[`ch${channel}Offset`] ?? 0);
    const threshold = Math.max(
      ...[trip, alarm, fanInUse ? fan : NaN].filter((value) => !Number.isNaN(value)),
    );
    if (threshold >= top) {
      notices.push({
        level: 'warning',
        key: `ch${channel}Sensor`,
        code: 'tr100m.unreachable',
        params: { channel, sensor, top, threshold },
      });
    }
  }
  return notices;
}

/** What the relays would do at the temperatures of this moment. */
function immediateEffects({ settings, changed, unit }: Proposal): Notice[] {
  if (unit?.live?.type !== 'tr100m') return [];
  const { before, live } = unit;
  const notices: Notice[] = [];
  const faultTrips = settings.sensorFaultAction === 'plus-trip' && !live.relays.trip;
  const heldPastTrip: number[] = [];

  for (const channel of enabledChannels(settings)) {
    const reading = live.channels[channel - 1];
    const params = { channel };
    const changes = (name: string) => changed.includes(`ch${channel}${name}`);
    if (reading?.state === 'off' || changes('Sensor')) {
      const key = `ch${channel}${changes('Sensor') ? 'Sensor' : 'Enabled'}`;
      notices.push(
        faultTrips
          ? { level: 'danger', key, code: 'tr100m.unseenMayTrip', params }
          : { level: 'warning', key: `ch${channel}Enabled`, code: 'tr100m.channelUnseen', params },
      );
    } else if (reading?.state !== 'ok') {
      if (faultTrips)
        notices.push({ level: 'danger', key: 'sensorFaultAction', code: 'tr100m.faultWouldTrip', params });
    } else if (
      live.exceeded[channel - 1]?.trip &&
      (reading.hot || !(changes('Offset') || changed.includes('tripTemperature')))
    ) {
      heldPastTrip.push(channel);
    }
  }

  const hottest = hottestAfter(live, before, settings);
  const operates = (relay: 'trip' | 'alarm') =>
    !live.relays[relay] && hottest >= Number(settings[`${relay}Temperature`]);
  if (operates('trip')) {
    const params = { now: hottest, threshold: Number(settings.tripTemperature) };
    notices.push({ level: 'danger', key: 'tripTemperature', code: 'tr100m.wouldTrip', params });
  } else if (heldPastTrip.length > 0 && !live.relays.trip) {
    // A hot PTC, or a channel within the hysteresis, has no temperature that shows it.
    const params = { channels: heldPastTrip.join(', ') };
    notices.push({ level: 'danger', key: 'tripTemperature', code: 'tr100m.exceededWouldTrip', params });
  } else if (operates('alarm')) {
    const params = { now: hottest, threshold: Number(settings.alarmTemperature) };
    notices.push({ level: 'warning', key: 'alarmTemperature', code: 'tr100m.wouldAlarm', params });
  }
  return notices;
}

function hottestAfter(live: Live, before: Settings, after: Settings): number {
  const offsetOf = (settings: Settings, channel: number) => Number(settings[`ch${channel}Offset`] ?? 0);
  return Math.max(
    ...enabledChannels(after).map((channel) => {
      const now = live.channels[channel - 1]?.temperature ?? -Infinity;
      return now - offsetOf(before, channel) + offsetOf(after, channel);
    }),
  );
}
