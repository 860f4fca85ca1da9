import { runLinkCommand } from '../../services/jobs/tr100m/link-commands';
import type { EngineParts, Handlers } from '../handlers';

export function tr100mCalls({ workspace, services: { ports } }: EngineParts) {
  return {
    'tr100m.link': ({ target, action, acceptDangers }) =>
      runLinkCommand(ports, target, action, acceptDangers).finally(() => workspace.refresh(target)),
  } satisfies Partial<Handlers>;
}
