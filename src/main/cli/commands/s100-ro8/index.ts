import { WATCHDOG_TEST } from '@shared/api/s100-ro8/watchdog-test';
import { describeTarget } from '@shared/devices/describe';
import { outputsText } from '@shared/devices/s100-ro8/settings';
import {
  bystanderMessages,
  planRun,
  registerMessages,
  runFacts,
  verdictMessage,
  type WatchdogRun,
} from '@shared/devices/s100-ro8/watchdog';
import { sameValue } from '@shared/devices/setting';
import { refuse } from '@shared/failure';
import { withJob } from '../../jobs';
import { numberFlag, TARGET_OPTIONS, WRITE_OPTIONS, type CommandSpec } from '../../options';
import { conditionLines, targetJson } from '../../present';
import { targetFrom } from '../../target';
import { alignColumns, EXIT } from '../../terminal';
import { runTrial } from './register-trial';

const testWatchdog: CommandSpec = {
  usage: 'test watchdog',
  help: 'command.testWatchdog',
  options: [...TARGET_OPTIONS, ...WRITE_OPTIONS, ['--register <number>', 'option.watchdogRegister']],
  async run(context) {
    const { terminal, services, flags } = context;
    const { t } = terminal;
    const target = await targetFrom(context);
    if (target.type !== 's100-ro8') throw refuse('watchdog.onlyS100');
    const register = numberFlag(flags, 'register', 0, 0xffff);
    const factLines = (run: WatchdogRun) => alignColumns(runFacts(t, run).map((fact) => ['', ...fact]));

    let unrun: WatchdogRun | undefined;
    let atStart: number[] = [];
    const run = await withJob(context, WATCHDOG_TEST, target, {}, async (job) => {
      const { settings, conditions } = await services.inspector.look(target);
      const planned = planRun(settings);
      atStart = planned.before;
      terminal.say(describeTarget(t, target), ...factLines(planned), ...conditionLines(t, conditions));
      terminal.tell([{ level: 'danger', code: 'watchdog.switchesLoads' }]);
      if (!flags.force) throw refuse('cli.needsForce');
      await terminal.confirm(t('cli.askToGoOn'), flags.yes === true);
      const test = async () => {
        terminal.say(t('watchdog.silent', { seconds: planned.silentSeconds }));
        await job.act({ do: 'run' });
      };
      if (register === undefined) await test();
      else unrun = await runTrial(context, job, target, register, planned, test);
      return unrun ?? (job.state.run as WatchdogRun);
    });

    const { verdict = 'cancelled', problems = [], others = [] } = run;
    const isDropped = run.onTrial && !unrun && !sameValue(run.before, atStart);
    const ofOutputs = isDropped
      ? t('watchdog.droppedByCycle', { outputs: outputsText(atStart) })
      : t('watchdog.restored');
    const document = {
      ok: verdict === 'passed',
      ...targetJson(target),
      ...run,
      others: others.map(({ target: place, ...other }) => ({ ...targetJson(place), ...other })),
      restored: true,
      ...(isDropped && { beforePowerCycle: atStart }),
      problems: terminal.spell(problems),
    };
    terminal.result(document, () => [
      t.message(verdictMessage(run)),
      ...factLines(run),
      ...(unrun ? [] : [ofOutputs]),
      ...[...registerMessages(run), ...bystanderMessages(t, run)].map((message) => t.message(message)),
      ...(run.untried ?? []).map((other) => t('watchdog.howToTry', { register: other })),
    ]);
    terminal.tell([...problems, { code: 'watchdog.firesAgain' }]);
    return verdict === 'passed' ? EXIT.done : verdict === 'unread' ? EXIT.failed : EXIT.differences;
  },
};

export const S100_COMMANDS: CommandSpec[] = [testWatchdog];
