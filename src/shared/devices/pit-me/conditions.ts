import type { Image } from '../image';
import type { Condition, UnitState } from '../unit';
import { scaleOf, scaleText } from './database';
import { standingOf, verdictOf, type VerificationRecord } from './verification';

function ofRange(image: Image): Condition[] {
  const { refusedLabel, rangeUnconfirmed } = image.facts;
  const scale = scaleOf(image);
  const conditions: Omit<Condition, 'level'>[] = [];
  if (typeof refusedLabel === 'string')
    conditions.push({ code: 'pit.labelContradicted', params: { label: refusedLabel } });
  if (!scale) conditions.push({ code: 'pit.rangeDoubted' });
  else if (rangeUnconfirmed)
    conditions.push({ code: 'pit.rangeUnconfirmed', params: { range: scaleText(scale) } });
  return conditions.map((condition) => ({ ...condition, level: 'attention' }));
}

function ofAccuracy({ image, settings, records, unitId }: UnitState): Condition[] {
  const verifications = records as VerificationRecord[];
  const standing = verifications.map((record) => standingOf(record, settings)).find(Boolean);
  if (standing === 'fail') return [{ level: 'unfit', code: 'pit.verificationFailed' }];
  if (image.facts.check === 'failed') return [{ level: 'unfit', code: 'pit.checkFailed' }];

  // Changing a unit that failed ends its record, but proves nothing.
  const last = verifications.find((record) => record.unitId === unitId);
  const isUnproved = standing === undefined && last !== undefined && verdictOf(last) !== 'pass';
  return standing === 'unchecked' || isUnproved || image.facts.check === 'missing'
    ? [{ level: 'attention', code: 'pit.notChecked' }]
    : [];
}

export const conditions = (state: UnitState): Condition[] => [...ofAccuracy(state), ...ofRange(state.image)];
