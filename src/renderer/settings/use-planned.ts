import type { DeviceView } from '@shared/api/workspace';
import type { Snapshot } from '@shared/api/writing';
import type { PlanStep } from '@shared/desk/undoing';
import { allToWrite, comparePlanned } from '@shared/devices/holding';
import { sameValue } from '@shared/devices/setting';
import { refuse } from '@shared/failure';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { call } from '../engine/engine';
import { useAction, type Loaded } from '../engine/hooks';
import { mayTakeInto } from '../site/mixing';
import { usePlanRow } from '../state/plan';
import { editRow, useUndo } from '../state/site';
import { withEntries, type Entries } from './draft';
import type { PlanSide } from './Field';
import { draftOf, setUnitDraft } from './unit-draft';

/**
 * A unit's planned settings beside those that its form has read. They are compared here, by the unit's codec, so that
 * the marks always fit the values on screen; the engine's verdict comes a moment later, from another reading.
 */
export function usePlanned(device: DeviceView, read: Loaded<Snapshot>) {
  const { id, target } = device;
  const snapshot = read.data;
  const row = usePlanRow(device);
  const { run, busy, problems } = useAction();
  const [ownStep, setOwnStep] = useState<PlanStep>();
  const lastStep = useUndo(({ past }) => past.at(-1));
  const planned = useMemo(
    () => (row && snapshot ? comparePlanned(row.settings, snapshot) : {}),
    [row, snapshot],
  );

  // Polls do not carry the password, so only the engine's verdict tells that it was changed at the keypad.
  const verdict = device.plan?.differing ?? [];
  const follow = useEffectEvent(() => {
    if (verdict.some((key) => planned[key]?.state === 'agrees')) read.reload();
  });
  const verdictText = verdict.join();
  useEffect(() => follow(), [verdictText]);

  function editPlan(entries: Entries): void {
    if (!row) return;
    editRow(row.id, ({ settings }) => ({ settings: withEntries(settings, entries) }));
    setOwnStep(useUndo.getState().past.at(-1));
  }

  /** The plan takes only what the user sees and what this very unit still holds. */
  async function adopt(keys: string[]): Promise<void> {
    if (!row || !(await mayTakeInto([row.id]))) return;
    const fresh = await call('device.read', { target });
    if (fresh.unitId !== id) throw refuse('review.anotherUnit');
    const now = comparePlanned(row.settings, fresh);
    if (keys.some((key) => !sameValue(now[key]?.offered, planned[key]?.offered))) {
      read.reload();
      throw refuse('planned.overtaken');
    }
    editPlan(Object.fromEntries(keys.map((key) => [key, now[key]?.offered])));
  }

  const differing = Object.keys(planned).filter((key) => planned[key]?.state !== 'agrees');
  const side: PlanSide | undefined = row && {
    planned,
    adopt: (key) => run(() => adopt([key])),
    drop: (key) => editPlan({ [key]: undefined }),
  };
  const draft = draftOf(id);
  const toWrite = Object.entries(snapshot ? allToWrite(snapshot, planned) : {}).filter(
    ([key, value]) => !sameValue(draft[key], value),
  );
  const toAdopt = differing.filter((key) => planned[key]?.offered !== undefined && !(key in draft));
  return {
    side,
    differing,
    busy,
    problems,
    dismiss: () => run(() => undefined),
    canUndo: ownStep !== undefined && ownStep === lastStep,
    draftAll:
      toWrite.length > 0
        ? () => setUnitDraft(id, withEntries(draft, Object.fromEntries(toWrite)), snapshot)
        : undefined,
    adoptAll: toAdopt.length > 0 ? () => run(() => adopt(toAdopt)) : undefined,
    run,
  };
}

export type PlannedUnit = ReturnType<typeof usePlanned>;
