import type { OpenSite } from '../api/desk';
import type { DeviceView } from '../api/workspace';
import type { SiteDevice } from '../config-file/site';
import type { DeviceType } from '../devices/registry';
import { sameValue, type Settings, type SettingValue } from '../devices/setting';
import { FILE_SCOPES, validateSettings } from '../devices/validate';
import { DEMO_PORT } from '../port';
import { isOfSite } from './lines';

/** The place of the unit that is being replaced. */
export interface Vacancy {
  type: DeviceType;
  port?: string;
  address?: number;
  /** Absent where the settings come from a backup. */
  rowId?: string;
}

/** A spare that answers at the failed unit's address is paired with its row at once. */
export const fillsVacancy = ({ plan, target }: DeviceView, { rowId, port, address }: Vacancy): boolean =>
  rowId === undefined ? target.port === port && target.address === address : plan?.rowId === rowId;

export const mayBeSpare = (unit: DeviceView, vacancy: Vacancy): boolean =>
  unit.target.type === vacancy.type &&
  !unit.problem &&
  (unit.plan?.rowId === undefined || fillsVacancy(unit, vacancy));

/** The failed unit's own line, else the first of `ports`. The virtual bench is never that for a real site. */
export function lineForSpare({ port }: Vacancy, site: OpenSite, ports: string[]): string | undefined {
  const isAllowed = (name: string) => name !== DEMO_PORT || isOfSite(name, site);
  return port !== undefined && (site.devices.length === 0 || isAllowed(port)) ? port : ports.find(isAllowed);
}

/** The failed unit's values that the spare would not get: the plan leaves them blank, and the spare holds others. */
export function gapsOf({ type, settings: planned }: SiteDevice, failed: Settings, spare: Settings): Settings {
  // A plan may state one thing in another way, such as a setpoint in per cent.
  const canJoin = (key: string, value: SettingValue) =>
    validateSettings(type, { ...planned, [key]: value }, FILE_SCOPES).problems.length === 0;
  return Object.fromEntries(
    Object.entries(failed).filter(
      ([key, value]) =>
        !(key in planned) && key in spare && !sameValue(value, spare[key]) && canJoin(key, value),
    ),
  );
}
