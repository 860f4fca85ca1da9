import type { SiteRow } from '@shared/api/site';
import type { Change } from '@shared/api/writing';
import type { Settings } from '@shared/devices/setting';
import { routeIn, routeWith, type Target } from '@shared/devices/target';
import { worstConditionsFirst, type Condition } from '@shared/devices/unit';
import { describeDialect, sameDialect, sameSpot, type Route } from '@shared/line';

/**
 * Adds what only a plan can show. Behind a converter a unit answers whatever speed is named, so the wire does not say
 * that the stored one is another.
 */
export function withLineOfPlan(
  { device, target, review }: Pick<SiteRow, 'device' | 'target' | 'review'>,
  conditions: Condition[],
): Condition[] {
  if (!target || !review || conditions.some(({ code }) => code === 'condition.linePending'))
    return conditions;
  const stored = routeWith(target, review.settings);
  const planned = routeWith(stored, device.settings);
  const params = { stored: describeDialect(stored), planned: describeDialect(planned) };
  const level = sameSpot('serial', stored, planned) ? 'attention' : 'unfit';
  if (!sameDialect(stored, planned))
    return worstConditionsFirst([...conditions, { level, code: 'condition.lineNotAsPlanned', params }]);
  if (sameSpot('serial', stored, target)) return conditions;
  return [...conditions, { level: 'attention', code: 'condition.lineUnseen', params }];
}

/** Where a unit's address and line settings are not the plan's. A plan that states none leaves it alone. */
export function lineChanges(planned: Settings, target: Target, held: Settings = {}): Change[] {
  const stored = routeWith(target, held);
  return Object.entries(routeIn(planned)).flatMap(([key, to]) => {
    const from = stored[key as keyof Route];
    return from === to ? [] : { key, from, to };
  });
}
