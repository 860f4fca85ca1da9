import type { HistoryFilter } from '@shared/api/history';
import { refuse } from '@shared/failure';
import type { Outline } from '../store/history-index';

/** Counts by the calendar, since a day on which the clocks change does not have 24 hours. */
function localMidnight(day: string, daysLater = 0): number {
  const date = new Date(`${day}T12:00`);
  date.setDate(date.getDate() + daysLater);
  return date.setHours(0, 0, 0, 0);
}

export function matching({ unitId, from, to, result }: HistoryFilter): (outline: Outline) => boolean {
  if (from && to && from > to) throw refuse('history.daysReversed', { from, to });
  const start = from ? localMidnight(from) : -Infinity;
  const end = to ? localMidnight(to, 1) : Infinity;
  return (outline) =>
    (unitId === undefined || (outline.unitId ?? outline.place) === unitId) &&
    (result === undefined || outline.result === result) &&
    outline.time >= start &&
    outline.time < end;
}
