import type { Image } from '../image';
import type { Settings } from '../setting';
import type { Condition, UnitState } from '../unit';
import { scaleOf, scaleText } from './database';
import {
  ERROR_LIMIT_PERCENT,
  loopError,
  resultOf,
  sameCalibration,
  samePoints,
  type MeasuredPoint,
  type VerificationRecord,
} from './verification';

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

/** What one pass showed of the calibration that it was taken under. */
interface Finding {
  unitId?: string;
  calibration: Settings;
  result: ReturnType<typeof resultOf> | 'unchecked';
  points: MeasuredPoint[];
}

/** Newest first. A unit whose adjustment was undone is as it was found. */
function findingsIn(record: VerificationRecord): Finding[] {
  const { unitId, calibration, calibrationAsFound, asFound, asLeft } = record;
  const found = {
    unitId,
    calibration: calibrationAsFound ?? calibration,
    result: resultOf(asFound, record),
    points: asFound.points,
  };
  if (asLeft)
    return [{ unitId, calibration, result: resultOf(asLeft, record), points: asLeft.points }, found];
  return calibrationAsFound ? [{ unitId, calibration, result: 'unchecked', points: [] }, found] : [found];
}

/** Entering the loop current is optional, so a pass that leaves it out says nothing of one that was wrong. */
function ofLoop(findings: Finding[], settings: Settings): Condition[] {
  const measured = findings.flatMap(({ points, calibration }) =>
    points.filter(({ loopCurrent }) => loopCurrent !== undefined).map((point) => ({ ...point, calibration })),
  );
  const wrong = measured.filter(
    (point) =>
      point === measured.find(({ milliamps }) => milliamps === point.milliamps) &&
      Math.abs(loopError(point) ?? 0) > ERROR_LIMIT_PERCENT,
  );
  const unmended = wrong.find(({ calibration }) => samePoints(calibration, settings));
  const { milliamps } = unmended ?? wrong[0] ?? {};
  if (milliamps === undefined) return [];
  return [{ level: unmended ? 'unfit' : 'attention', code: 'pit.loopFailed', params: { milliamps } }];
}

function ofAccuracy({ image, settings, records, unitId }: UnitState): Condition[] {
  const all = (records as VerificationRecord[]).flatMap(findingsIn);
  const findings = all.filter(({ result }) => result !== 'incomplete');
  const [standing, ofItsPoints] = [sameCalibration, samePoints].map(
    (same) => findings.find(({ calibration }) => same(calibration, settings))?.result,
  );
  const { check } = image.facts;
  if (standing === 'fail' || ofItsPoints === 'fail')
    return [{ level: 'unfit', code: 'pit.verificationFailed' }];
  if (check === 'failed') return [{ level: 'unfit', code: 'pit.checkFailed' }];
  if (check === 'uncalibrated') return [{ level: 'unfit', code: 'pit.olderNeedsCalibration' }];

  // Calibrating a unit that failed ends its record, but proves nothing.
  const last = findings.find((finding) => finding.unitId === unitId);
  const isUnproved = standing === undefined && last !== undefined && last.result !== 'pass';
  const isUnchecked = standing === 'unchecked' || isUnproved || check === 'missing';
  return [
    ...ofLoop(
      all.filter((finding) => finding.unitId === unitId || samePoints(finding.calibration, settings)),
      settings,
    ),
    ...(isUnchecked ? [{ level: 'attention', code: 'pit.notChecked' } as const] : []),
  ];
}

export const conditions = (state: UnitState): Condition[] => [...ofAccuracy(state), ...ofRange(state.image)];
