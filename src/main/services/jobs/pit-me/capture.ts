import type { Target } from '@shared/devices/target';
import { refuse } from '@shared/failure';
import { readMeasurement } from '../../../drivers/pit-me/functions';
import { sleep } from '../../../time';
import type { Ports } from '../../ports';
import { readSnapshot } from '../../units/snapshot';

const SAMPLES = 8;
const SAMPLE_INTERVAL_MS = 80;

/** Our own limit, since the manual gives none: about 0.02 % of the converter's calibrated span. */
const STEADY_WITHIN_CODES = 12;

/** The mean ADC code of a steady input. It writes nothing. */
export function captureCode(ports: Ports, target: Target, input: 'main' | 'coldJunction'): Promise<number> {
  if (target.type !== 'pit-me') throw refuse('pit.onlyPitCalibrates');
  return ports.use(target, async (station) => {
    const { settings } = await readSnapshot(station, target);
    if (input === 'coldJunction' && settings.coldJunctionAdcStart === undefined)
      throw refuse('pit.noColdJunction', { key: 'coldJunctionAdcStart' });
    const codes: number[] = [];
    while (codes.length < SAMPLES) {
      if (codes.length > 0) await sleep(SAMPLE_INTERVAL_MS);
      const { open, quality, adc, coldJunctionAdc } = await readMeasurement(station);
      if (open || quality.adcLow) throw refuse('pit.inputOpen');
      codes.push(input === 'main' ? adc : coldJunctionAdc);
    }
    const spread = Math.max(...codes) - Math.min(...codes);
    if (spread > STEADY_WITHIN_CODES) throw refuse('pit.unsteady', { spread, most: STEADY_WITHIN_CODES });
    return Math.round(codes.reduce((sum, code) => sum + code) / codes.length);
  });
}
