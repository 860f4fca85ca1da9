import { z } from 'zod';
import type { Cells } from '../../devices/image';
import { AGES, POINT_KEYS, type Age, type PointKey } from '../../devices/pit-me/calibration';
import { isComplete, isFinished, type Checking } from '../../devices/pit-me/checking';
import type { PitMeModel } from '../../devices/pit-me/live';
import { SIDES } from '../../devices/pit-me/switching';
import { measuringSchema, type Measuring, type VerificationRecord } from '../../devices/pit-me/verification';
import type { Settings } from '../../devices/setting';
import { jobKind } from '../jobs';
import { idSchema, nameSchema } from '../schemas';

export type StepName =
  | 'setUp'
  | 'asFound'
  | 'decision'
  | 'fitJumper'
  | PointKey
  | 'review'
  | 'removeJumper'
  | 'asLeft'
  | 'check'
  | 'record';

/** A step, and whether the job may go past it. */
export type Stage = [name: StepName, isDone: boolean];

const adjustmentSchema = z.object({
  /** Absent: as the unit's reading shows it. */
  age: z.enum(AGES).optional(),
  points: z.array(z.enum(POINT_KEYS)).min(1).max(POINT_KEYS.length),
});
export type Adjustment = z.infer<typeof adjustmentSchema>;

/** Every point is captured before the one write, so giving up leaves the unit as it was. */
export interface Adjusting {
  model: PitMeModel;
  age: Age;
  points: PointKey[];
  codes: Partial<Record<PointKey, number>>;
  written?: boolean;
}

/** The wait before a point is taken. */
export interface Settling {
  /** On the wall clock, for the screen alone. */
  until: number;
  /** The reading moved, and the wait began again. */
  again: boolean;
}

const intent = <Name extends string, Shape extends z.ZodRawShape>(name: Name, shape: Shape) =>
  z.object({ do: z.literal(name), ...shape });
const row = z.int().min(0);
/** Without it, an intention that would throw away taken points is refused. */
const discard = z.boolean().optional();
/** `from` is the step that its sender sees, so that a click in each of two windows makes one move. */
const move = intent('move', { by: z.literal([-1, 1]), from: z.string().optional() });
const capture = intent('capture', { point: z.enum(POINT_KEYS), discard });
const review = intent('review', {});
const record = intent('record', { row });
/** `signal` is the one that its sender was told to apply, since a setpoint may have changed since. */
const switching = intent('switching', { number: z.literal([1, 2]), side: z.enum(SIDES), signal: z.number() });
const shorted = intent('shorted', { row });
export type PointIntent = z.infer<typeof record | typeof switching | typeof shorted>;

const adjustingStages = ({ points, codes, written = false }: Adjusting): Stage[] => [
  ['fitJumper', true],
  ...points.map((point): Stage => [point, codes[point] !== undefined]),
  ['review', written],
  ['removeJumper', true],
];

/** Without `measuring` there is no check, as on the command line. */
const calibrationSetUp = adjustmentSchema.extend({ measuring: measuringSchema.optional() });
export type CalibrationSetUp = z.infer<typeof calibrationSetUp>;

export interface CalibrationState {
  step: StepName;
  measuring?: Measuring;
  adjusting: Adjusting;
  check: Checking;
  settling?: Settling;
}

export const CALIBRATION = jobKind<CalibrationState>()(
  'pit-calibration',
  calibrationSetUp,
  z.discriminatedUnion('do', [
    intent('setUp', { setUp: calibrationSetUp, discard }),
    move,
    capture,
    review,
    record,
  ]),
);

export const calibrationStages = ({ adjusting, check }: Omit<CalibrationState, 'step'>): Stage[] => [
  ['setUp', true],
  ...adjustingStages(adjusting),
  ['check', isComplete(check)],
];

const verificationSetUp = z.object({
  measuring: measuringSchema,
  /** The cold junction's temperature, for a thermocouple. */
  coldJunction: z.number().optional(),
  serialNumber: nameSchema,
  technician: nameSchema,
  referenceInstrument: nameSchema,
});
export type VerificationSetUp = z.infer<typeof verificationSetUp>;

export interface VerificationState {
  step: StepName;
  setUp: VerificationSetUp;
  asFound: Checking;
  adjusting?: Adjusting;
  /** The calibration that the unit was given, or may have been. */
  adjustedTo?: Settings;
  asLeft: Checking;
  /** The unit's calibration when it was last read. */
  held?: Settings;
  /** And its setpoints and alarm mode. */
  heldAlarms?: Settings;
  settling?: Settling;
  recordId: string;
  /** As it stands on file. */
  record?: VerificationRecord;
}

export const VERIFICATION = jobKind<VerificationState>()(
  'pit-verification',
  verificationSetUp,
  z.discriminatedUnion('do', [
    intent('setUp', { setUp: verificationSetUp, discard }),
    intent('decide', { adjustment: adjustmentSchema.optional(), discard }),
    intent('loopCurrent', { row, milliamps: z.number().optional() }),
    switching,
    shorted,
    move,
    capture,
    review,
    record,
  ]),
);

export const verificationStages = ({
  asFound,
  adjusting,
  asLeft,
  setUp,
}: Pick<VerificationState, 'asFound' | 'adjusting' | 'asLeft'> & { setUp?: VerificationSetUp }): Stage[] => [
  ['setUp', true],
  ['asFound', isFinished(asFound, setUp?.measuring)],
  ['decision', true],
  ...(adjusting
    ? [...adjustingStages(adjusting), ['asLeft', isFinished(asLeft, setUp?.measuring)] satisfies Stage]
    : []),
  ['record', true],
];

const rangeSetUp = z.object({
  measuring: measuringSchema,
  from: z.union([
    z.object({ profileId: idSchema }),
    z.object({ sensorCode: z.number(), rangeCode: z.number() }),
  ]),
});
export type RangeSetUp = z.infer<typeof rangeSetUp>;

export interface RangeState {
  step: StepName;
  setUp: RangeSetUp;
  wanted: Settings;
  /** Absent where the unit had no reading to show it. */
  age?: Age;
  /** The unit's bytes before the first write. */
  before?: Cells;
  /** As the write was to leave them. */
  after?: Cells;
  written?: boolean;
  undone?: boolean;
  check: Checking;
  settling?: Settling;
}

export const RANGE_CHANGE = jobKind<RangeState>()(
  'pit-range',
  rangeSetUp,
  z.discriminatedUnion('do', [
    intent('setUp', { setUp: rangeSetUp }),
    intent('undo', {}),
    move,
    review,
    record,
  ]),
);

export const rangeStages = ({
  written = false,
  undone = false,
  check,
}: Pick<RangeState, 'written' | 'undone' | 'check'>): Stage[] => [
  ['setUp', true],
  ['fitJumper', true],
  ['review', written],
  ['check', undone || isComplete(check)],
  ['removeJumper', true],
];
