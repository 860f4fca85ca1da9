import { describeIdentity, describeLive, describeTarget } from '@shared/devices/describe';
import { refuse } from '@shared/failure';
import { round } from '@shared/numbers';
import { UNITS } from '@shared/devices/setting';
import { findCurve, toCelsius, toSignal } from '@shared/sensors/curves';
import { numberFlag, requiredText, TARGET_OPTIONS, type CommandSpec } from '../options';
import { conditionLines, targetJson } from '../present';
import { targetFrom } from '../target';
import { alignColumns } from '../terminal';
import { LOG_COMMAND } from './log';

export const READING_COMMANDS: CommandSpec[] = [
  {
    usage: 'read',
    help: 'command.read',
    options: TARGET_OPTIONS,
    async run(context) {
      const { terminal, services } = context;
      const { t } = terminal;
      const target = await targetFrom(context);
      const { unitId, identity, live, conditions } = await services.inspector.look(target);
      terminal.result(
        { ...targetJson(target), unitId, identity, ...live, conditions: terminal.spell(conditions) },
        () => [
          describeTarget(t, target),
          ...alignColumns(
            [...describeIdentity(t, identity), ...describeLive(t, live)].map((row) => ['', ...row]),
          ),
          ...conditionLines(t, conditions),
        ],
      );
      if (terminal.json) terminal.tell(conditions.filter(({ level }) => level === 'unfit'));
    },
  },
  LOG_COMMAND,
  {
    usage: 'convert',
    help: 'command.convert',
    options: [
      ['--sensor <name>', 'option.sensor'],
      ['--celsius <degrees>', 'option.celsius'],
      ['--signal <value>', 'option.signal'],
      ['--cold-junction <degrees>', 'option.coldJunction'],
    ],
    async run({ terminal, flags }) {
      const { t } = terminal;
      const curve = findCurve(requiredText(flags, 'sensor'));
      const [givenCelsius, givenSignal, coldJunction] = ['celsius', 'signal', 'coldJunction'].map((name) =>
        numberFlag(flags, name, -1e6, 1e6, false),
      );
      if ((givenCelsius === undefined) === (givenSignal === undefined)) throw refuse('cli.celsiusOrSignal');
      const celsius = givenCelsius ?? round(toCelsius(curve, givenSignal ?? NaN, coldJunction), 4);
      const signal =
        givenSignal ?? round(toSignal(curve, celsius, coldJunction), curve.unit === 'ohm' ? 4 : 6);
      terminal.result({ celsius, signal, unit: curve.unit, coldJunction }, () => [
        `${curve.id}: ${t.number(celsius)} °C = ${t.number(signal)} ${t.text(UNITS[curve.unit])}`,
      ]);
      if (curve.approximate) terminal.say(t('sensor.approximate'));
    },
  },
];
