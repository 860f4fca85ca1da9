import { CALIBRATION, type Adjusting } from '@shared/api/pit-me/jobs';
import type { Examination, Review } from '@shared/api/writing';
import { AGES, endOf, inputOf, signalFor, type PointKey } from '@shared/devices/pit-me/calibration';
import { scaleOf } from '@shared/devices/pit-me/database';
import { modelFor } from '@shared/devices/pit-me/profile';
import { UNITS } from '@shared/devices/setting';
import { refuse } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { findCurve, type SensorId } from '@shared/sensors/curves';
import { withJob } from '../../jobs';
import {
  choiceFlag,
  chosen,
  optionalText,
  TARGET_OPTIONS,
  WRITE_OPTIONS,
  type CommandSpec,
} from '../../options';
import { reviewAndWrite } from '../../present';
import { targetFrom } from '../../target';
import { LEARNING_COMMANDS } from './learning';

const CALIBRATION_POINTS = new Map<string, PointKey>([
  ['start', 'adcStart'],
  ['end', 'adcEnd'],
  ['cj-start', 'coldJunctionAdcStart'],
  ['cj-end', 'coldJunctionAdcEnd'],
]);

function signalToApply(
  point: PointKey,
  { model, age }: Adjusting,
  { image }: Examination,
  sensor?: SensorId,
): Message {
  if (sensor && modelFor(sensor) !== model) throw refuse('pit.sensorOtherModel', { sensor });
  const scale = scaleOf(image);
  const signal = signalFor(point, model, age, sensor && scale && { sensor, ...scale });
  if (signal) {
    const code = inputOf(point) === 'coldJunction' ? 'pit.apply.coldJunction' : (`pit.apply.${age}` as const);
    return { code, params: { value: signal.value, unit: UNITS[signal.unit] } };
  }
  if (!scale) return { code: 'pit.apply.rangeEnds' };
  return { code: 'pit.apply.celsius', params: { celsius: endOf(point) ? scale.end : scale.start } };
}

export const PIT_ME_COMMANDS: CommandSpec[] = [
  {
    usage: 'calibrate <point>',
    help: 'command.calibrate',
    options: [
      ...TARGET_OPTIONS,
      ['--age <age>', 'option.pitAge'],
      ['--sensor <name>', 'option.pitSensor'],
      ...WRITE_OPTIONS,
    ],
    async run(context, [word]) {
      const { services, terminal, flags } = context;
      const point = chosen(CALIBRATION_POINTS, word);
      const target = await targetFrom(context);
      if (target.type !== 'pit-me') throw refuse('pit.onlyPitCalibrates');
      const sensorName = optionalText(flags, 'sensor');
      const sensor = sensorName === undefined ? undefined : findCurve(sensorName).id;

      return withJob(
        context,
        CALIBRATION,
        target,
        { points: [point], age: choiceFlag(flags, 'age', AGES) },
        async (job) => {
          terminal.tell([
            signalToApply(point, job.state.adjusting, await services.inspector.look(target), sensor),
          ]);
          await job.act({ do: 'capture', point });
          return reviewAndWrite(context, (await job.act({ do: 'review' })) as Review);
        },
      );
    },
  },
  ...LEARNING_COMMANDS,
];
