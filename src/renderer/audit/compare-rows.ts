import { AUDIT, type AuditRow, type AuditState } from '@shared/api/site';
import { auditRows, placedRows } from '@shared/desk/audit-rows';
import { plannedPort } from '@shared/desk/lines';
import type { Settings } from '@shared/devices/setting';
import { refuse } from '@shared/failure';
import { isNetworkPort } from '@shared/port';
import { call, useEngine } from '../engine/engine';
import { findJob } from '../engine/use-job';
import { mayTakeInto } from '../site/mixing';
import { currentSite, editRow, setLines } from '../state/site';
import { ask } from '../state/ui';

/** A file never opens a network address that the user has not been shown. */
export async function approvePorts(ports: string[]): Promise<boolean> {
  const known = [
    ...useEngine.getState().ports.map(({ name }) => name),
    ...Object.values(currentSite().lines),
  ];
  const unseen = [...new Set(ports)].filter((port) => isNetworkPort(port) && !known.includes(port));
  return (
    unseen.length === 0 ||
    ask({
      title: 'connect.network',
      messages: [{ code: 'site.willConnect', params: { ports: unseen.join(', ') } }],
      yes: 'commission.connect',
    })
  );
}

export async function fetchReadings(): Promise<AuditRow[]> {
  const job = findJob(useEngine.getState().jobs, AUDIT);
  const view = job && (await call('job.get', { id: job.id }));
  return (view?.state as AuditState | undefined)?.rows ?? [];
}

/** Reads these rows of the plan as it now stands, or all of them. */
export async function compareRows(readings: AuditRow[], rowIds?: string[]): Promise<void> {
  const { ports } = useEngine.getState();
  const ids = rowIds && new Set(rowIds);
  const wanted = auditRows(currentSite(), ports, readings).filter(({ rowId }) => ids?.has(rowId) ?? true);
  const rows = placedRows(wanted, ports);
  if (rows.length === 0 && !ids) {
    const [problem = { code: 'site.emptyText', params: {} }] = wanted[0]?.problems ?? [];
    throw refuse(problem.code, problem.params);
  }
  const shownNetworkPorts = [...new Set(rows.map(({ target }) => target.port))];
  if (rows.length === 0 || !(await approvePorts(shownNetworkPorts))) return;
  // The rows with no port stay on the line where they are read, when another is opened or that one is closed.
  const line = rows.find(({ device }) => !plannedPort(device))?.target.port;
  if (line) setLines({ ...currentSite().lines, '': line });
  const { id } = await call('job.start', { kind: AUDIT.name, input: {} });
  await call('job.act', { id, intent: { do: 'compare', rows, shownNetworkPorts } });
}

/** Puts a device's values into its row, as one step of undo. A row of the audit is then read again. */
export async function takeValues(readings: AuditRow[], rowId: string, values: Settings): Promise<void> {
  if (!(await mayTakeInto([rowId]))) return;
  editRow(rowId, ({ settings }) => ({ settings: { ...settings, ...values } }));
  if (readings.some((reading) => reading.rowId === rowId)) await compareRows(readings, [rowId]);
}
