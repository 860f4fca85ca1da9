import { isScanning } from './api/scanning';
import type { DeviceView, PortView } from './api/workspace';
import { isLineFault, isLostContact } from './contact';
import type { Message } from './i18n/message';
import { describeDialect } from './line';

/** A line and one of its units, as far as they are known. */
export interface Subject {
  port?: PortView;
  unit?: DeviceView;
}

/** What a problem is about: the line and unit that it names, or else those on screen. */
export function subjectOf({ params = {} }: Message, ports: PortView[], onScreen: Subject): Subject {
  if (params.port === undefined) return onScreen;
  const port = ports.find(({ name }) => name === params.port);
  const unit = port?.devices.find(
    ({ target }) => target.address === params.address && describeDialect(target) === params.line,
  );
  return { port, unit };
}

/** Whether what a problem complains of has ended. `since` is when it was first shown. */
export function isOver(problem: Message, { port, unit }: Subject, since: number): boolean {
  if (!port) return false;
  if (problem.code === 'find.paused' || problem.code === 'log.paused') return !port.paused;
  if (problem.code === 'find.scanning') return !isScanning(port.scan);
  if (!isLostContact(problem) || port.problem) return false;
  const witnesses = isLineFault(problem) ? port.devices : unit ? [unit] : [];
  return witnesses.some(({ readAt = 0 }) => readAt > since);
}

/** Whether the screen of a line or a unit says this at its top. */
export function isSaidAbove(problem: Message, { port, unit }: Subject, onScreen: Subject): boolean {
  if (!isLostContact(problem) || !port || port.name !== onScreen.port?.name) return false;
  if (port.problem) return true;
  const said = port.paused || onScreen.unit?.pendingRoute ? undefined : onScreen.unit?.problem;
  return (
    said !== undefined && isLostContact(said) && (isLineFault(problem) || unit?.id === onScreen.unit?.id)
  );
}
