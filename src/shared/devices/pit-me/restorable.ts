import type { Settings } from '../setting';
import { BYTE } from './database';

/** The raw bytes, which carry the calibration and all that the manual does not explain. */
export const restorable = (settings: Settings, withLine: boolean): Settings =>
  Object.fromEntries(
    Object.entries(settings).filter(
      ([key]) => key.startsWith('byte') && (withLine || key !== `byte${BYTE.address}`),
    ),
  );
