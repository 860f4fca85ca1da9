import type { Snapshot } from '../api/writing';
import type { DeviceFile } from '../descriptions/format';
import { DEVICES, findType, knownTypes, type KnownType } from '../devices/registry';
import type { Settings } from '../devices/setting';
import { completeTarget, plainRoute, routeIn, type Target } from '../devices/target';
import {
  FILE_SCOPES,
  inTableOrder,
  pickSettings,
  STORED_SCOPES,
  validateSettings,
} from '../devices/validate';
import { refuse, toFailure } from '../failure';
import type { Message } from '../i18n/message';
import { openablePortName, parsePort } from '../port';

/**
 * Version 2 adds the site's details, version 3 the devices' notes, version 4 the descriptions of their types, and
 * version 5 the settings that have to be taught.
 */
export const SITE_VERSIONS = [1, 2, 3, 4, 5] as const;
export const SITE_FORMATS = ['json', 'csv', 'xlsx'] as const;
export type SiteFormat = (typeof SITE_FORMATS)[number];

/** What the dialogs offer to open. */
export const SITE_EXTENSIONS = [...SITE_FORMATS, 'buswright', 'xlsm', 'xls', 'ods', 'txt', 'tsv'];

export const MOST_DEVICES = 100_000;
export const MOST_FILE_MEGABYTES = 64;
export const DEEPEST_NESTING = 16;
export const LONGEST_NAME = 300;
export const LONGEST_NOTES = 4000;

export interface SiteDevice {
  name?: string;
  type: KnownType;
  port?: string;
  /** For people alone: where it is, and what it is for. */
  notes?: string;
  /** A missing setting means "leave it alone". */
  settings: Settings;
}

export const DETAIL_KEYS = ['name', 'customer', 'place'] as const;
export type DetailKey = (typeof DETAIL_KEYS)[number];
export type SiteDetails = Partial<Record<DetailKey, string>>;

export interface Site extends SiteDetails {
  format: 'buswright';
  version: (typeof SITE_VERSIONS)[number];
  devices: SiteDevice[];
  /** Of its types that are not built in. */
  descriptions?: DeviceFile[];
}

/** Those that are filled in. */
export const detailsOf = (site: SiteDetails): SiteDetails =>
  Object.fromEntries(
    DETAIL_KEYS.flatMap((key) => (site[key]?.trim() ? [[key, site[key].trim().normalize()]] : [])),
  );

/** Keys come in a stable order, so that files compare well. The version is the lowest that can hold the site. */
export function siteOf(devices: SiteDevice[], details: SiteDetails = {}): Site {
  const types = [...new Set(devices.map(({ type }) => type))].sort();
  const descriptions = types.flatMap((type) => DEVICES[type].carried ?? []);
  const hasDetails = Object.keys(detailsOf(details)).length > 0;
  const newer = types
    .flatMap((type) => DEVICES[type].settings.flatMap((spec) => (spec.siteVersion ? [{ type, spec }] : [])))
    .find(({ type, spec }) => devices.some((device) => device.type === type && spec.key in device.settings));
  const older = descriptions.length > 0 ? 4 : devices.some(({ notes }) => notes) ? 3 : hasDetails ? 2 : 1;
  return {
    format: 'buswright',
    version: newer?.spec.siteVersion ?? older,
    ...detailsOf(details),
    devices: devices.map(({ name, type, port, notes, settings }) => ({
      ...(name && { name }),
      type,
      ...(port && { port }),
      ...(notes && { notes }),
      settings: inTableOrder(type, settings),
    })),
    ...(descriptions.length > 0 && { descriptions }),
  };
}

export const overlong = (texts: Partial<Record<string, string>>, most = LONGEST_NAME): Message[] =>
  Object.entries(texts).flatMap(([key, text = '']) =>
    text.length > most ? [{ code: 'file.textTooLong', key, params: { key, most } }] : [],
  );

interface GivenDevice {
  name?: string;
  type: string;
  port?: string;
  notes?: string;
  settings: Record<string, unknown>;
}

/** Each problem's `key` says which field or setting it is about. */
export function checkDevice(given: GivenDevice): { device?: SiteDevice; problems: Message[] } {
  const [name, notes] = [given.name, given.notes].map((text) => text?.trim().normalize());
  const port = given.port && openablePortName(given.port.trim());
  const problems = [...overlong({ name, port }), ...overlong({ notes }, LONGEST_NOTES)];
  try {
    if (port) parsePort(port);
  } catch (error) {
    problems.push(...toFailure(error).problems.map((problem) => ({ ...problem, key: 'port' })));
  }
  const type = findType(given.type);
  if (!type) {
    return {
      problems: [
        ...problems,
        {
          code: given.type ? 'file.unknownType' : 'file.noType',
          key: 'type',
          params: { value: given.type.slice(0, 60), types: knownTypes().join(', ') },
        },
      ],
    };
  }
  const { settings, problems: ofSettings } = validateSettings(type, given.settings, FILE_SCOPES);
  return {
    device: { name, type, port, ...(notes && { notes }), settings },
    problems: [...problems, ...ofSettings],
  };
}

export function targetOf(device: SiteDevice, portOverride?: string): Target {
  const port = portOverride ?? device.port;
  const { address, ...line } = routeIn(device.settings);
  if (!port) throw refuse('site.noPort');
  if (address === undefined) throw refuse('site.noAddress');
  return completeTarget({ ...line, port, type: device.type, address });
}

/** What applying a planned device writes. Its line settings otherwise only say where it is. */
export const settingsToApply = ({ type, settings }: SiteDevice, withLine: boolean): Settings =>
  pickSettings(
    type,
    settings,
    ({ scope }) => STORED_SCOPES.includes(scope) && (withLine || scope !== 'line'),
  );

/** What a spare takes from the plan of the device that it replaces. */
export const settingsForSpare = (device: SiteDevice): Settings =>
  pickSettings(device.type, settingsToApply(device, true), ({ scope }) => scope !== 'own');

/** A device as it goes into a file. `extras` names the optional settings to include, such as the password. */
export function exportDevice({ target, settings }: Snapshot, extras: string[], name?: string): SiteDevice {
  const { type, port } = target;
  if (type === 'unknown') throw refuse('console.nothingToExport');
  const factory: Settings = { ...DEVICES[type].factory };
  const route = { ...plainRoute(target) } as Settings;
  // A setting that cannot be written is stated only where the device could not be found without it.
  const reach = pickSettings(
    type,
    route,
    ({ key, scope }) => scope === 'line' || route[key] !== factory[key],
  );
  const stored = pickSettings(
    type,
    settings,
    ({ key, scope }) =>
      scope === 'setting' || scope === 'line' || (scope === 'optional' && extras.includes(key)),
  );
  return {
    name,
    type,
    port,
    settings: validateSettings(type, { ...reach, ...stored }, FILE_SCOPES).settings,
  };
}

export const labelOf = ({ name, type, settings }: SiteDevice): string =>
  name ?? `${DEVICES[type].name[0]} #${settings.address ?? '?'}`;

/** Says which of a file's devices a problem belongs to. */
export const atDevice = (index: number, name: string | undefined): Message => ({
  code: 'file.atDevice',
  params: { number: index + 1, name: name ? ` (${name})` : '' },
});

export function checkFileSize(bytes: number): void {
  if (bytes > MOST_FILE_MEGABYTES * 2 ** 20) throw refuse('file.tooLarge', { most: MOST_FILE_MEGABYTES });
}
