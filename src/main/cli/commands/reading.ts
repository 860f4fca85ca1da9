import { describeIdentity, describeLive, describeTarget } from '@shared/devices/describe';
import { refuse } from '@shared/failure';
import { round } from '@shared/numbers';
import { UNITS } from '@shared/devices/setting';
import { findCurve, toCelsius, toSignal } from '@shared/sensors/curves';

import { record } from '../../services/monitor/recorder';
import { numberFlag, OUTPUT_OPTION, requiredText, TARGET_OPTIONS, type CommandSpec } from '../options';
import { conditionLines, targetJson } from '../present';
import { targetFrom } from '../target';
import { alignColumns } from '../terminal';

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
  {
    usage: 'log',
    help: 'command.log',
    options: [
      ...TARGET_OPTIONS,
      ...OUTPUT_OPTION,
      ['--interval <seconds>', 'option.interval'],
      ['--count <rows>', 'option.count'],
    ],
    async run(context) {
      const { terminal, services, flags } = context;
      const { t } = terminal;
      const target = await targetFrom(context);
      const path = requiredText(flags, 'output');
      let told: string[] = [];
      const rows = await record(services, () => target, {
        path,
        intervalSeconds: numberFlag(flags, 'interval', 0, 86_400, false) ?? 1,
        count: numberFlag(flags, 'count', 1, 1e9),
        signal: terminal.interrupted,
        onMissingColumns: (columns) =>
          terminal.tell([
            { level: 'warning', code: 'log.olderColumns', params: { path, columns: columns.join(', ') } },
          ]),
        onRow(written, { problem, examination }) {
          const news = problem ? [problem] : (examination?.conditions ?? []);
          terminal.tell(news.filter(({ code, key }) => !told.includes(`${code} ${key}`)));
          told = news.map(({ code, key }) => `${code} ${key}`);
          terminal.progress(t('log.rows', { rows: written, path }));
        },
      });
      terminal.progress('');
      terminal.result({ file: path, rows }, () => [t('log.rows', { rows, path })]);
    },
  },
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
