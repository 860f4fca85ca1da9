import type { DeviceType } from '../devices/registry';
import type { Settings } from '../devices/setting';
import type { UnitRecord } from '../devices/unit';
import type { Translator } from '../i18n/translator';
import type { Html } from './page';
import { recordsSection } from './pit-me/verification';

/** How a type's records go into the commissioning report, given the unit's settings as last read. */
export const RECORD_SECTIONS: Partial<
  Record<DeviceType, (t: Translator, records: UnitRecord[], settings: Settings) => Html>
> = { 'pit-me': recordsSection };
