import { hasBit, toSigned } from '@shared/bytes';
import { cellsFrom, type Cells, type Image } from '@shared/devices/image';
import type { Channel } from '@shared/devices/live';
import { routeIn } from '@shared/devices/target';
import { tr100mCodec } from '@shared/devices/tr100m/codec';
import { CHANNELS, MODE, REGISTER, RELAYS, relayStatesIn } from '@shared/devices/tr100m/registers';
import type { Station } from '../../bus/station';
import type { Driver } from '../driver';
import { readOne } from './register-access';
import { readCommands } from './remote-control';
import { tr100mSteps } from './write';

const IDENTIFIER = 4;
const MOST_ODD_SETTINGS = 3;
const KNOWN_FAULTS = 0b111111;
const LIVE = { faults: 3, firstSensorBits: 4, firstTemperature: 8, count: 16 } as const;

const readSettings = async (station: Station): Promise<Cells> =>
  cellsFrom(
    REGISTER.firstSetting,
    await station.readHolding(REGISTER.firstSetting, REGISTER.lastSetting - REGISTER.firstSetting + 1),
  );

export const tr100mDriver: Driver = {
  async identify(station) {
    const [identifier, firmware] = await station.readHolding(0, 2);
    if (identifier !== IDENTIFIER) return undefined;
    // Anyone's register 0 can hold a 4.
    const cells = await readSettings(station);
    const { settings, odd } = tr100mCodec.decode({ cells, facts: {} });
    if (cells[REGISTER.firmware] !== firmware || Object.keys(odd).length > MOST_ODD_SETTINGS)
      return undefined;
    return { identity: { firmware }, storedLine: routeIn(settings) };
  },

  async readImage(station, { keys = [] }): Promise<Image> {
    const cells = await readSettings(station);
    if (!keys.some((key) => key.endsWith('Relay'))) return { cells, facts: {} };
    const commands = cellsFrom(REGISTER.firstRelayControl, await readCommands(station));
    return {
      cells: { ...cells, ...commands },
      facts: { state: (await readOne(station, REGISTER.state)) ?? 0 },
    };
  },

  async readLive(station, image) {
    const registers = await station.readHolding(0, LIVE.count);
    // The keypad can suspend the protection at any moment, so the image's mode is too old.
    const remoteControl = (await readOne(station, REGISTER.rs485Mode)) === MODE.remote;
    const { settings } = tr100mCodec.decode(image);
    const [state = 0, faults = 0] = [registers[REGISTER.state], registers[LIVE.faults]];
    const isOff = (channel: number) => settings[`ch${channel}Enabled`] === false;
    const bitsOf = (channel: number) =>
      isOff(channel) ? 0 : (registers[LIVE.firstSensorBits + channel - 1] ?? 0);
    const channels = CHANNELS.map((channel): Channel => {
      const bits = bitsOf(channel);
      if (isOff(channel)) return { state: 'off', temperature: null };
      if (bits & 0b11) return { state: hasBit(bits, 0) ? 'short' : 'open', temperature: null };
      if (settings[`ch${channel}Sensor`] === 'PTC')
        return { state: 'ok', temperature: null, hot: (bits & 0b11100) !== 0 };
      return { state: 'ok', temperature: toSigned(registers[LIVE.firstTemperature + channel - 1] ?? 0) };
    });
    const alarms = relayStatesIn(state);
    const [trip = false, alarm = false, fan = false, fault = false] = alarms;
    const isUnexplained = hasBit(state, 0) && (faults & KNOWN_FAULTS) === 0 && !alarms.includes(true);
    // In automatic these registers may only mirror the relays, so an operated relay's says nothing.
    const staleCommands = RELAYS.filter(
      (_, relay) => !remoteControl && registers[REGISTER.firstRelayControl + relay] && !alarms[relay],
    );
    return {
      type: 'tr100m',
      channels,
      alarms,
      relays: { trip, alarm, fan, fault },
      exceeded: CHANNELS.map(bitsOf).map((bits) => ({
        trip: hasBit(bits, 2),
        alarm: hasBit(bits, 3),
        fan: hasBit(bits, 4),
      })),
      eepromFault: hasBit(faults, 0),
      ...(isUnexplained && { unknownFault: faults }),
      remoteControl,
      ...(staleCommands.length > 0 && { staleCommands }),
    };
  },

  steps: tr100mSteps,
};
