import type { DeviceView, PlanState } from '@shared/api/workspace';
import type { MessageCode } from '@shared/i18n/message';
import { useT } from '../engine/engine';
import { useAge } from '../live/use-age';
import { Mark, type Tone } from '../parts/feedback';

const LOOKS: Record<PlanState, [Tone, MessageCode]> = {
  asPlanned: ['good', 'row.same'],
  differs: ['warn', 'row.differs'],
  missing: ['bad', 'row.missing'],
  wrongType: ['bad', 'row.wrongType'],
  extra: ['warn', 'row.extra'],
  unfit: ['bad', 'row.unfit'],
  unread: ['plain', 'row.error'],
  unconfirmed: ['plain', 'standing.unconfirmed'],
};

export function StateMark({ state }: { state: PlanState }) {
  const t = useT();
  const [tone, code] = LOOKS[state];
  return <Mark tone={tone}>{t(code)}</Mark>;
}

/** How a unit stands against the plan. An old reading, or one with a condition, is no all-clear. */
export function PlanMark({ device }: { device: DeviceView }) {
  const t = useT();
  const { fresh } = useAge(device);
  const { plan, conditions } = device;
  if (!plan) return null;
  if (plan.state !== 'asPlanned') return <StateMark state={plan.state} />;
  if (!fresh) return <Mark tone="plain">{t('standing.wasAsPlanned')}</Mark>;
  return <Mark tone={conditions.length > 0 ? 'plain' : 'good'}>{t('row.same')}</Mark>;
}
