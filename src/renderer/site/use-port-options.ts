import { DEMO_PORT } from '@shared/port';
import { portTitle } from '../unit/titles';
import { useEngine, useT } from '../engine/engine';
import { useQuery } from '../engine/hooks';

export function usePortOptions(): [string, string][] {
  const t = useT();
  const { data: adapters = [] } = useQuery('adapters.list', {});
  const open = useEngine((view) => view.ports).map(({ name }) => name);
  return [...new Set([...open, ...adapters.map(({ path }) => path), DEMO_PORT])].map((port) => [
    port,
    portTitle(t, port),
  ]);
}
