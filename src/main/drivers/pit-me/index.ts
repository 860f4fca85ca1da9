import type { Cells } from '@shared/devices/image';
import type { ChannelState } from '@shared/devices/live';
import { FULL_SCALE, modelOf, PERCENT_SCALE, storedScale, valueAt } from '@shared/devices/pit-me/database';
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
} from './functions';
import { pitMeSteps } from './write';

const AGREEMENT_OF_SPAN = 0.02;

/** The manual does not give the byte order of the range, so the two live readings must confirm it. */
async function readingsContradictRange(station: Station, cells: Cells): Promise<boolean> {
  const scale = storedScale(cells);
  const code = await readCode(station);
  if (code < 0 || code > FULL_SCALE) return false;
  return !(
    Math.abs(valueAt(code, scale) - (await readCelsius(station))) <=
    AGREEMENT_OF_SPAN * (scale.end - scale.start)
  );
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

  async readImage(station, { overrides: { model, range } = {} }) {
    const cells = await readDatabase(station);
    const stated = { ...(model && { model }), ...(range && { labelStart: range[0], labelEnd: range[1] }) };
    // Twice, since the temperature may have jumped between the two readings.
    const rangeDoubted =
      (await readingsContradictRange(station, cells)) && (await readingsContradictRange(station, cells));
    return { cells, facts: { ...stated, rangeDoubted } };
  },

  async readLive(station, image) {
    const { code, quality, open, adc, coldJunctionCode, coldJunctionAdc } = await readMeasurement(station);
    const celsius = await readCelsius(station);
    const signal = await readSignal(station);
    const alarms = await readAlarms(station);
    const model = modelOf(image);

    let state: ChannelState = 'ok';
    if (open && !quality.adcLow) state = 'open';
    else if (quality.adcLow) state = model === 'rtd' ? 'short' : 'fault';
    else if (quality.overflow || !Number.isFinite(celsius + signal)) state = 'fault';
    const ifHealthy = (value: number, digits: number) => (state === 'ok' ? round(value, digits) : null);
    const coldJunction = {
      temperature: round(valueAt(coldJunctionCode, PERCENT_SCALE), 2),
      code: coldJunctionCode,
      adc: coldJunctionAdc,
    };

    return {
      type: 'pit-me',
      model,
      channels: [{ state, temperature: ifHealthy(celsius, 2) }],
      alarms,
      signal: ifHealthy(signal, 3),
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
