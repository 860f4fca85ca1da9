import type { Cells, Image } from '@shared/devices/image';
import type { ChannelState } from '@shared/devices/live';
import { FULL_SCALE, modelOf, PERCENT_SCALE, storedScale, valueAt } from '@shared/devices/pit-me/database';
import { agrees } from '@shared/devices/pit-me/range';
import { round } from '@shared/numbers';
import type { Station } from '../../bus/station';
import type { Driver } from '../driver';
import {
  FUNCTION,
  readAlarms,
  readCelsius,
  readCode,
  readDatabase,
  readMeasurement,
  readSignal,
  saturationOf,
} from './functions';
import { pitMeSteps } from './write';

const MOST_PROBES = 2;
const STEADY_WITHIN_CODES = 80;

/** The manual does not give the byte order of the range, so the code and the °C must confirm it together. */
async function probeRange(station: Station, cells: Cells): Promise<Image['facts']> {
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const code = await readCode(station);
    if (code < 0 || code > FULL_SCALE) break;
    const celsius = round(await readCelsius(station), 3);
    if (!Number.isFinite(celsius)) break;
    // A disagreement counts only if the temperature did not jump between the two readings.
    if (
      agrees(storedScale(cells), { code, celsius }) ||
      Math.abs((await readCode(station)) - code) <= STEADY_WITHIN_CODES
    )
      return { probeCode: code, probeCelsius: celsius };
  }
  return {};
}

export const pitMeDriver: Driver = {
  async identify(station) {
    const [, count, inputs, outputs, modificationCode] = await station.ask([FUNCTION.identify], {
      length: 'counted',
      starts: [[FUNCTION.identify]],
    });
    // Function 68 writes on other devices, so it is sent only to one that already looks like a PIT ME.
    if (count !== 3 || inputs !== 1 || outputs !== 2) return undefined;
    const model = modelOf({ cells: await readDatabase(station), facts: {} });
    return { identity: { model, modificationCode }, storedLine: { format: '8N2' } };
  },

  async readImage(station) {
    const cells = await readDatabase(station);
    return { cells, facts: await probeRange(station, cells) };
  },

  async readLive(station, image) {
    const { code, quality, open, adc, coldJunctionCode, coldJunctionAdc } = await readMeasurement(station);
    const celsius = await readCelsius(station);
    const signal = await readSignal(station);
    const alarms = await readAlarms(station);
    const model = modelOf(image);

    let state: ChannelState = 'ok';
    const outOfRange = open || quality.adcLow ? undefined : saturationOf(code);
    if (open && !quality.adcLow) state = 'open';
    else if (quality.adcLow) state = model === 'rtd' ? 'short' : 'fault';
    else if (outOfRange || quality.overflow || !Number.isFinite(celsius + signal)) state = 'fault';
    const ifHealthy = (value: number, digits: number) => (state === 'ok' ? round(value, digits) : null);
    const coldJunction = {
      temperature: round(valueAt(coldJunctionCode, PERCENT_SCALE), 2),
      code: coldJunctionCode,
      adc: coldJunctionAdc,
    };

    return {
      type: 'pit-me',
      model,
      channels: [{ state, temperature: ifHealthy(celsius, 2), ...(outOfRange && { outOfRange }) }],
      alarms,
      // Past the range, the converter still measures the signal.
      signal: outOfRange && Number.isFinite(signal) ? round(signal, 3) : ifHealthy(signal, 3),
      unit: model === 'rtd' ? 'ohm' : 'mV',
      code,
      percent: round(valueAt(code, PERCENT_SCALE), 2),
      loopCurrent: ifHealthy(valueAt(code, { start: 4, end: 20 }), 3),
      adc,
      quality,
      ...(model === 'thermocouple' && { coldJunction }),
    };
  },

  steps: pitMeSteps,
};
