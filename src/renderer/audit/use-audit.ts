import { AUDIT } from '@shared/api/site';
import { auditRows } from '@shared/desk/audit-rows';
import { useMemo } from 'react';
import { useEngine } from '../engine/engine';
import { findJob, useJob } from '../engine/use-job';
import { useSite } from '../state/site';
import { useSteady } from './use-steady';

/** The plan as it now stands, beside the audit's readings and the listed units that it does not have. */
export function useAudit() {
  const site = useSite((open) => open);
  const { state, loading, busy, stop, end, act } = useJob(AUDIT);
  const isAtWork = useEngine(({ jobs }) => findJob(jobs, AUDIT)?.busy ?? false);
  const open = useSteady(({ ports }) => ports.map(({ name }) => ({ name })));
  const extras = useSteady(({ ports }) =>
    ports
      .flatMap(({ devices }) => devices)
      .filter(({ plan, problem }) => plan?.state === 'extra' && !problem)
      .map(({ id, name, target }) => ({ id, name, target })),
  );
  const readings = useMemo(() => state?.rows ?? [], [state]);
  const rows = useMemo(() => auditRows(site, open, readings), [site, open, readings]);
  return {
    site,
    exists: state !== undefined,
    loading,
    busy: busy || isAtWork,
    progress: state?.progress,
    readings,
    rows,
    extras,
    act,
    stop,
    end,
  };
}

export type Extra = ReturnType<typeof useAudit>['extras'][number];
