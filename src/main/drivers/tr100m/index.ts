import { hasBit, toSigned } from '@shared/bytes';
import { cellsFrom, type Cells } from '@shared/devices/image';
import type { Channel } from '@shared/devices/live';
import { routeIn } from '@shared/devices/target';
import { tr100mCodec } from '@shared/devices/tr100m/codec';
import { CHANNELS, REGISTER, RELAYS } from '@shared/devices/tr100m/registers';
import type { Station } from '../../bus/station';
import type { Driver } from '../driver';
import { tr100mSteps } from './write';

const IDENTIFIER = 4;
const MOST_ODD_SETTINGS = 3;
const LIVE = { state: 2, faults: 3, firstSensorBits: 4, firstTemperature: 8, count: 12 } as const;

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

  async readImage(station, { keys = [] }) {
    const cells = await readSettings(station);
    if (keys.some((key) => key.endsWith('Relay'))) {
      Object.assign(
        cells,
        cellsFrom(
          REGISTER.firstRelayControl,
          await station.readHolding(REGISTER.firstRelayControl, RELAYS.length),
        ),
      );
    }
    return { cells, facts: {} };
  },

  async readLive(station, image) {
    const registers = await station.readHolding(0, LIVE.count);
    const { settings } = tr100mCodec.decode(image);
    const channels = CHANNELS.map((channel): Channel => {
      const bits = registers[LIVE.firstSensorBits + channel - 1] ?? 0;
      if (settings[`ch${channel}Enabled`] === false) return { state: 'off', temperature: null };
      if (bits & 0b11) return { state: hasBit(bits, 0) ? 'short' : 'open', temperature: null };
      if (settings[`ch${channel}Sensor`] === 'PTC')
        return { state: 'ok', temperature: null, hot: (bits & 0b11100) !== 0 };
      return { state: 'ok', temperature: toSigned(registers[LIVE.firstTemperature + channel - 1] ?? 0) };
    });
    const alarms = RELAYS.map((_, index) => hasBit(registers[LIVE.state] ?? 0, index + 1));
    const [trip = false, alarm = false, fan = false, fault = false] = alarms;
    const eepromFault = hasBit(registers[LIVE.faults] ?? 0, 0);
    return {
      type: 'tr100m',
      channels,
      alarms,
      relays: { trip, alarm, fan, fault },
      eepromFault,
      remoteControl: settings.rs485Mode === 'remote',
    };
  },

  steps: tr100mSteps,
};
