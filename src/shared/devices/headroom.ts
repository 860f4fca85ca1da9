import type { Message } from '../i18n/message';
import { round } from '../numbers';
import type { Threshold } from './description';

const WORST_FIRST: Threshold['severity'][] = ['error', 'warning', 'info'];

/** `margin` is how many degrees are left before it operates, and is negative once it is passed. */
type Placed = Threshold & { margin: number };

function describe({ label, celsius, side, margin, aheadWording }: Placed): Message {
  const params = { label, limit: celsius, margin: Math.abs(margin) };
  if (margin === 0) return { code: 'headroom.reached', params };
  if (margin < 0) return { code: side === 'above' ? 'headroom.over' : 'headroom.under', params };
  return { code: aheadWording ?? (side === 'above' ? 'headroom.rise' : 'headroom.fall'), params };
}

/** Where a reading stands: the worst threshold that it has passed, and the one that it would meet next. */
export function headroomOf(celsius: number, thresholds: Threshold[]) {
  const nearestFirst = thresholds
    .map((threshold): Placed => ({
      ...threshold,
      margin: round((threshold.celsius - celsius) * (threshold.side === 'above' ? 1 : -1), 1),
    }))
    .sort((a, b) => Math.abs(a.margin) - Math.abs(b.margin));
  const [passed] = WORST_FIRST.flatMap((worst) =>
    nearestFirst.filter(({ margin, severity }) => margin <= 0 && severity === worst),
  );
  // To a reading that is too high, the distance to a low alarm would only look like an all-clear.
  const next = nearestFirst.find(({ margin, side }) => margin > 0 && side === (passed?.side ?? side));
  return {
    severity: passed?.severity,
    messages: [passed, next].flatMap((threshold) => (threshold ? [describe(threshold)] : [])),
  };
}
