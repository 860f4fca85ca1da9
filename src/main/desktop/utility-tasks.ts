import type { Outcome } from '@shared/failure';
import { utilityProcess } from 'electron';
import { MOST_HEAP_MEGABYTES, type StartTask } from '../services/files/file-worker';

/** The packaged app cannot be run as Node, so it cannot fork. */
export const utilityTasks =
  (script: string): StartTask =>
  (task) => {
    const child = utilityProcess.fork(script, [], {
      execArgv: [`--max-old-space-size=${MOST_HEAP_MEGABYTES}`],
      serviceName: 'Buswright files',
      stdio: 'ignore',
    });
    const outcome = new Promise<Outcome | undefined>((resolve) => {
      child.once('spawn', () => child.postMessage(task));
      child.once('message', resolve);
      child.once('exit', () => resolve(undefined));
    });
    return { outcome, kill: () => void child.kill() };
  };
