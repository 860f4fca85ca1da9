import { TEACHING } from '@shared/api/pit-me/teaching';
import type { EngineParts } from '../handlers';

/** A poll would open the port again, so the line is paused for as long as a setting is being taught on it. */
export function pauseWhileTeaching({ services: { jobs }, workspace }: EngineParts, onEnd: () => void): void {
  let held: { port: string; resumes: boolean } | undefined;
  const isOpen = (port: string) => workspace.view().some(({ name }) => name === port);

  jobs.on('changed', () => {
    const state = jobs.stateOf(TEACHING);
    if (!state) {
      if (held?.resumes && isOpen(held.port)) workspace.pause(held.port, false);
      if (held) onEnd();
      held = undefined;
      return;
    }
    const { port } = state.first.target;
    const isAtWork = jobs.summaries().some(({ kind, busy }) => kind === TEACHING.name && busy);
    const pauses = isAtWork && isOpen(port) && !workspace.isPaused(port);
    held = { port, resumes: pauses || state.resumesPolling === true };
    if (!pauses) return;
    workspace.pause(port, true);
    void workspace.cancelScan(port).catch(() => undefined);
    jobs.amend(TEACHING, () => ({ resumesPolling: true }));
  });
}
