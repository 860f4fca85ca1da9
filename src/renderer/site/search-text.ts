import type { PlanRow } from '@shared/api/desk';
import { DEVICES } from '@shared/devices/registry';

export const searchText = ({ name = '', type, port = '', notes = '', settings }: PlanRow) =>
  `${name} ${DEVICES[type].name.join(' ')} ${port} ${settings.address ?? ''} ${notes}`.toLowerCase();
