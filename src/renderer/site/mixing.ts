import type { SiteDevice } from '@shared/config-file/site';
import { isOfSite, lineOf, plannedPort } from '@shared/desk/lines';
import { asRows } from '@shared/desk/open-site';
import type { MessageCode } from '@shared/i18n/message';
import { DEMO_PORT } from '@shared/port';
import { currentSite } from '../state/site';
import { ask } from '../state/ui';

const agreesTo = (code: MessageCode) =>
  ask({ title: 'adding.mixTitle', messages: [{ code }], yes: 'adding.anyway' });

/** The bench stands for its line, but the row is a real device's. */
const isRehearsed = (row: SiteDevice) =>
  plannedPort(row) !== DEMO_PORT && lineOf(row, currentSite(), []) === DEMO_PORT;

/** Virtual and real units share a site only when the user says so. `joining` are about to be added as well. */
export async function mayJoin(port: string, joining: SiteDevice[] = []): Promise<boolean> {
  const site = currentSite();
  const devices = [...site.devices, ...asRows(joining)];
  if (port === DEMO_PORT && devices.some(isRehearsed)) return agreesTo('adding.fromRehearsal');
  if (devices.length === 0 || isOfSite(port, { ...site, devices })) return true;
  return agreesTo(port === DEMO_PORT ? 'adding.virtualToReal' : 'adding.realToVirtual');
}

/** Whether these rows may take the values of their units. */
export const mayTakeInto = async (rowIds: string[]): Promise<boolean> =>
  !currentSite().devices.some((row) => isRehearsed(row) && rowIds.includes(row.id)) ||
  agreesTo('adding.fromRehearsal');
