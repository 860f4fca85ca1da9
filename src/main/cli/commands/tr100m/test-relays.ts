import { LONGEST_HOLD_SECONDS, RELAY_TEST } from '@shared/api/tr100m/relay-test';
import type { Review } from '@shared/api/writing';
import { RELAYS } from '@shared/devices/tr100m/registers';
import { Failure, refuse } from '@shared/failure';
import { withJob } from '../../jobs';
import {
  choiceFlag,
  numberFlag,
  required,
  TARGET_OPTIONS,
  WRITE_OPTIONS,
  type CommandSpec,
} from '../../options';
import { showReview, targetJson } from '../../present';
import { targetFrom } from '../../target';
import { EXIT } from '../../terminal';

export const testRelays: CommandSpec = {
  usage: 'test relays',
  help: 'command.testRelays',
  options: [
    ...TARGET_OPTIONS,
    ['--relay <name>', 'option.relay'],
    ['--seconds <seconds>', 'option.holdSeconds'],
    ...WRITE_OPTIONS,
  ],
  async run(context) {
    const { terminal, services, flags } = context;
    const { t, interrupted } = terminal;
    const target = await targetFrom(context);
    if (target.type !== 'tr100m') throw refuse('relayTest.onlyTr100m');
    const relay = required(choiceFlag(flags, 'relay', RELAYS), 'relay');
    const seconds = required(numberFlag(flags, 'seconds', 0, LONGEST_HOLD_SECONDS, false), 'seconds');
    const params = { relay: relay.toUpperCase(), seconds };

    const verdict = await withJob(context, RELAY_TEST, target, {}, async (job) => {
      const review = (await job.act({ do: 'takeControl' })) as Review;
      showReview(context, review);
      if (relay === 'trip') terminal.tell([{ level: 'danger', code: 'tr100m.tripDisconnects' }]);
      // Also for a unit that is in remote control already, whose review names no danger.
      if (!flags.force) throw refuse(review.changes.length > 0 ? 'cli.needsForce' : 'relayTest.needsForce');
      await terminal.confirm(t('cli.askToGoOn'), flags.yes === true);
      try {
        const { ok, problems } = await services.writer.commit(review.id, true);
        if (!ok) throw new Failure('failed', problems);
        await job.act({ do: 'switch', relay, on: true, acceptDangers: true });
        terminal.say(t('relayTest.holding', params));
        await job.act({ do: 'hold', seconds });
      } catch (error) {
        // Once the unit has been written to, nothing counts as a mere refusal.
        if (!interrupted.aborted)
          throw job.state.step === 'result' ? new Failure('failed', job.state.problems ?? []) : error;
      }
      if (interrupted.aborted) return 'cancelled';
      return job.state.moved.includes(relay) ? 'passed' : 'alreadyOn';
    });

    const ok = verdict !== 'cancelled';
    terminal.result({ ok, ...targetJson(target), relay, seconds, verdict, restored: true }, () => [
      t(`relayTest.verdict.${verdict}`, params),
      t('relayTest.automatic'),
    ]);
    return ok ? EXIT.done : EXIT.differences;
  },
};
