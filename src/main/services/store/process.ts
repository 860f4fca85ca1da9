import { errorCode } from '@shared/failure';

/** A process id is given out again, so a caller also needs a recent sign of life. */
export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
