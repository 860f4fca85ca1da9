import { captureCode } from '../../../services/jobs/pit-me/capture';
import { chosen, TARGET_OPTIONS, targetFrom, WRITE_OPTIONS, type CommandSpec } from '../../options';
import { reviewAndWrite } from '../../present';

const CALIBRATION_POINTS = new Map([
  ['start', 'adcStart'],
  ['end', 'adcEnd'],
  ['cj-start', 'coldJunctionAdcStart'],
  ['cj-end', 'coldJunctionAdcEnd'],
]);
const options = [...TARGET_OPTIONS, ...WRITE_OPTIONS];

export const PIT_ME_COMMANDS: CommandSpec[] = [
  {
    usage: 'calibrate <point>',
    help: 'command.calibrate',
    options,
    async run(context, [point]) {
      const { services, flags } = context;
      const key = chosen(CALIBRATION_POINTS, point);
      const target = targetFrom(flags);
      const code = await captureCode(
        services.ports,
        target,
        key.startsWith('coldJunction') ? 'coldJunction' : 'main',
      );
      return reviewAndWrite(
        context,
        await services.writer.prepare({ target, settings: { [key]: code }, purpose: 'calibration' }),
      );
    },
  },
];
