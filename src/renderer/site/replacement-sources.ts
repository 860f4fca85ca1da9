import type { PlanRow } from '@shared/api/desk';
import type { Review } from '@shared/api/writing';
import { labelOf, settingsForSpare } from '@shared/config-file/site';
import { lineOf } from '@shared/desk/lines';
import { checkedRow } from '@shared/desk/open-site';
import type { Vacancy } from '@shared/desk/spares';
import { isPlanOnly } from '@shared/devices/registry';
import type { Target } from '@shared/devices/target';
import type { Message } from '@shared/i18n/message';
import { call, useEngine, useT } from '../engine/engine';
import { useQuery } from '../engine/hooks';
import { describeBackup } from '../history/RestoreDialog';
import { useSite } from '../state/site';
import { prepareWrite } from '../write/ReviewPanel';

interface Source extends Vacancy {
  id: string;
  label: string;
  /** Why a spare cannot be made from it. */
  problems: Message[];
  prepare(spare: Target): Promise<Review>;
}

/** With no address the spare would stay where it is, and take nobody's place. */
function problemsOf(row: PlanRow): Message[] {
  const { device, problems } = checkedRow(row);
  return problems.length > 0 || device.settings.address !== undefined
    ? problems
    : [{ code: 'replace.noAddress' }];
}

/** What a spare can take its settings from: the plan's rows, and each unit's last entry in the history. */
export function useSources() {
  const t = useT();
  const site = useSite((open) => open);
  const ports = useEngine((view) => view.ports);
  const { data: entries = [], loading } = useQuery('history.latest', {});
  const sources = [
    ...site.devices.map((device): Source => ({
      id: device.id,
      rowId: device.id,
      type: device.type,
      port: lineOf(device, site, ports),
      label: `${t('site.tab.plan')}: ${labelOf(device)}`,
      problems: problemsOf(device),
      prepare: (spare) => prepareWrite(spare, settingsForSpare(device), 'replace')(),
    })),
    ...entries.map((entry): Source => ({
      id: entry.id,
      type: entry.target.type,
      port: entry.target.port,
      address: entry.target.address,
      label: `${t('section.history')}: ${describeBackup(t, entry)}`,
      problems: [],
      prepare: (target) =>
        call('history.restore', { id: entry.id, target, sameUnit: false, withLine: true, replacing: true }),
    })),
  ].filter(({ type }) => type !== 'unknown' && !isPlanOnly(type));
  return { sources, loading };
}
