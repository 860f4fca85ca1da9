import type { Image } from '../image';
import type { Settings } from '../setting';
import type { Condition, UnitState } from '../unit';
import { operatesOnRise } from './advice';
import { scaleOf, scaleText } from './database';
import { hasAlarmFault, setpointResult } from './switching';
import {
  ERROR_LIMIT_PERCENT,
  loopError,
  resultOf,
  sameCalibration,
  samePoints,
  type MeasuredPoint,
  type Pass,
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
  /** The setpoints that passed, and those whose alarm was at fault. */
  alarms: { number: number; rising?: boolean; isFaulty: boolean }[];
}

/** Newest first. A unit whose adjustment was undone is as it was found. */
function findingsIn(record: VerificationRecord): Finding[] {
  const { unitId, calibration, calibrationAsFound, asFound, asLeft } = record;
  const shownBy = (pass: Pass) => ({
    unitId,
    result: resultOf(pass, record),
    points: pass.points,
    alarms: (pass.switching ?? []).flatMap((check) => {
      const isFaulty = hasAlarmFault(check, record);
      const isTelling = isFaulty || setpointResult(check, record) === 'pass';
      return isTelling ? [{ number: check.number, rising: check.setting?.rising, isFaulty }] : [];
    }),
  });
  const found = { ...shownBy(asFound), calibration: calibrationAsFound ?? calibration };
  if (asLeft) return [{ ...shownBy(asLeft), calibration }, found];
  if (!calibrationAsFound) return [found];
  return [{ unitId, calibration, result: 'unchecked', points: [], alarms: [] }, found];
}

/** Only a check of that setpoint lifts the fault, and one in the other direction only while the mode stays so. */
function ofAlarms(findings: Finding[], settings: Settings): Condition[] {
  return [1, 2].flatMap((number): Condition[] => {
    const checks = findings.flatMap(({ alarms }) => alarms).filter((each) => each.number === number);
    const inThisMode = checks.find(({ rising }) => rising === operatesOnRise(number, settings));
    const isFaulty = checks[0]?.isFaulty || inThisMode?.isFaulty;
    return isFaulty ? [{ level: 'unfit', code: 'pit.switchingFailed', params: { number } }] : [];
  });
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
  const own = all.filter((finding) => finding.unitId === unitId || samePoints(finding.calibration, settings));
  const alarms = ofAlarms(own, settings);
  if (standing === 'fail' || ofItsPoints === 'fail')
    return [{ level: 'unfit', code: 'pit.verificationFailed' }, ...alarms];
  if (check === 'failed') return [{ level: 'unfit', code: 'pit.checkFailed' }, ...alarms];
  if (check === 'uncalibrated') return [{ level: 'unfit', code: 'pit.olderNeedsCalibration' }, ...alarms];

  // Calibrating a unit that failed ends its record, but proves nothing.
  const last = findings.find((finding) => finding.unitId === unitId);
  const isUnproved = standing === undefined && last !== undefined && last.result !== 'pass';
  const isUnchecked = standing === 'unchecked' || isUnproved || check === 'missing';
  return [
    ...alarms,
    ...ofLoop(own, settings),
    ...(isUnchecked ? [{ level: 'attention', code: 'pit.notChecked' } as const] : []),
  ];
}

export const conditions = (state: UnitState): Condition[] => [...ofAccuracy(state), ...ofRange(state.image)];
