import type { PortView } from '@shared/api/workspace';
import { isLostContact } from '@shared/contact';
import type { Message } from '@shared/i18n/message';
import { isOver, isSaidAbove, subjectOf, type Subject } from '@shared/retelling';
import type { ReactNode } from 'react';
import { useEngine } from '../engine/engine';
import { RemedyContext, type Remedy } from '../parts/feedback';
import { useUi, type Selection } from '../state/ui';
import { Steps } from './Steps';
import { stepsFor } from './table';

const firstShown = new WeakMap<Message, number>();
/** A problem that is over does not come back with the next one of its kind. */
const over = new WeakSet<Message>();

function subjectOnScreen(ports: PortView[], selection: Selection | undefined): Subject {
  if (selection?.kind === 'port') return { port: ports.find(({ name }) => name === selection.id) };
  if (selection?.kind !== 'device') return {};
  const unit = ports.flatMap(({ devices }) => devices).find(({ id }) => id === selection.id);
  return { unit, port: ports.find(({ name }) => name === unit?.target.port) };
}

function remedyFor(ports: PortView[], onScreen: Subject): Remedy {
  function retell(problem: Message): Message[] {
    const subject = subjectOf(problem, ports, onScreen);
    const since = firstShown.get(problem) ?? Date.now();
    firstShown.set(problem, since);
    if (isOver(problem, subject, since)) over.add(problem);
    if (!over.has(problem) && !isSaidAbove(problem, subject, onScreen)) return [problem];
    // That the work failed stays true, and must not go unnoticed.
    return isLostContact(problem) ? [{ code: 'remedy.interrupted' }] : [];
  }
  return {
    onScreen,
    retell: (problems) =>
      problems
        .flatMap(retell)
        .filter(
          ({ code }, index, all) =>
            code !== 'remedy.interrupted' || all.findIndex((each) => each.code === code) === index,
        ),
    stepsFor(problems) {
      for (const problem of problems) {
        const subject = subjectOf(problem, ports, onScreen);
        const steps = stepsFor(problem, subject);
        if (steps.length > 0) return <Steps steps={steps} />;
      }
      return undefined;
    },
  };
}

/** Keeps every problem below it true and said once, and gives it its next step. */
export function Remedies({ children }: { children: ReactNode }) {
  const ports = useEngine((view) => view.ports);
  const selection = useUi((ui) => (ui.section === 'devices' ? ui.selection : undefined));
  return (
    <RemedyContext value={remedyFor(ports, subjectOnScreen(ports, selection))}>{children}</RemedyContext>
  );
}
