import {
  countsOf,
  evidenceOf,
  inOneStep,
  resultFile,
  UNIT_CHECK,
  type CheckIntent,
  type CheckRow,
  type UnitCheckState,
} from '@shared/api/unit-check';
import { describeIdentity, describeTarget } from '@shared/devices/describe';
import { refuse, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import type { Translator } from '@shared/i18n/translator';
import { defeatsDriver } from '../../services/checks/reading';
import { sleep } from '../../time';
import { withJob, type CommandJob } from '../jobs';
import { OUTPUT_OPTIONS, optionalText, TARGET_OPTIONS, type CommandSpec, type Context } from '../options';
import { claimOutput } from '../output';
import { targetJson } from '../present';
import { targetFrom } from '../target';
import { alignColumns, EXIT, type Terminal } from '../terminal';

type Check = CommandJob<CheckIntent, UnitCheckState>;

const LOOK_EVERY_MS = 100;

const rowLines = (t: Translator, rows: CheckRow[]): string[] =>
  alignColumns(
    rows.flatMap((row) => [
      [t(`check.status.${row.status}`), t.text(row.claim)],
      ['', `  ${evidenceOf(t, row)}`],
    ]),
  );

const proposal = (t: Translator, { claim, how = claim }: CheckRow) => [
  `  ${t.text(claim)}`,
  `    ${t.text(how)}`,
];

async function withProgress(terminal: Terminal, job: Check, intent: CheckIntent): Promise<void> {
  const showing = setInterval(() => {
    const row = job.state.rows.find(({ id }) => id === job.state.trying);
    if (row) terminal.progress(terminal.t.text(row.claim));
  }, LOOK_EVERY_MS);
  await job.act(intent).finally(() => {
    clearInterval(showing);
    terminal.progress('');
  });
}

/** A slip is asked again, since giving up would waste what hands have done. */
async function askWhenDone(terminal: Terminal, ended: AbortSignal): Promise<boolean> {
  await terminal.dropTypedAhead();
  while (!ended.aborted && !terminal.interrupted.aborted && process.stdin.readable) {
    const answer = await terminal.ask(terminal.t('cli.askWhenDone'), ended);
    if (answer !== undefined) return answer;
  }
  return false;
}

async function watchStep(terminal: Terminal, job: Check, id: string): Promise<void> {
  await job.act({ do: 'watch', id });
  const ended = new AbortController();
  const asking = askWhenDone(terminal, ended.signal).then(async (isDone) => {
    if (!ended.signal.aborted) await (isDone ? job.act({ do: 'done' }) : job.stop());
  });
  while (job.state.hands) await sleep(LOOK_EVERY_MS);
  ended.abort();
  await asking;
}

async function guide({ terminal, flags }: Context, job: Check): Promise<void> {
  const { t } = terminal;
  const { rows } = job.state;
  for (const [index, row] of rows.entries()) {
    const { id, by, isGuided, isMoot } = row;
    const isOpen = by === 'word' || (isGuided && (by === 'hands' || flags.withWrites));
    if (!isOpen || isMoot || inOneStep(rows[index - 1], row)) continue;
    if (terminal.interrupted.aborted || job.state.failure) return;
    await terminal.dropTypedAhead();
    terminal.say('', ...proposal(t, row), ...(by === 'word' ? [`    ${t.text(row.evidence)}`] : []));
    const answer = await terminal.ask(t(by === 'word' ? 'cli.askIsSo' : 'cli.askToTakeStep'));
    if (by === 'word' && answer !== undefined) await job.act({ do: 'answer', id, holds: answer });
    if (by === 'word' || !answer) continue;
    await (by === 'write' ? job.act({ do: 'write', id }) : watchStep(terminal, job, id)).catch(
      (error: unknown) => terminal.tell(toFailure(error).problems),
    );
    terminal.say(
      ...rowLines(
        t,
        job.state.rows.filter((each) => each.id === id || inOneStep(each, row)),
      ),
    );
  }
}

async function runCheck(context: Context, job: Check): Promise<void> {
  const { terminal, flags } = context;
  const { t } = terminal;
  const goesOn = () => job.state.unit.identity && !job.state.failure && !terminal.interrupted.aborted;
  if (flags.forget) await job.act({ do: 'forget' });
  await withProgress(terminal, job, { do: 'read' });
  const writes = job.state.rows.filter(
    ({ by, isGuided, isMoot }) => flags.withWrites && by === 'write' && !isGuided && !isMoot,
  );
  if (!goesOn() || (writes.length === 0 && !flags.guided)) return;
  if (!flags.yes) await terminal.dropTypedAhead();
  if (writes.length > 0) terminal.say(t('check.writeIntro'), ...writes.flatMap((row) => proposal(t, row)));
  await terminal.confirm(t('cli.askIsSpare'), flags.yes === true);
  if (writes.length > 0) await withProgress(terminal, job, { do: 'write' });
  if (flags.guided && goesOn()) await guide(context, job);
}

export const testUnit: CommandSpec = {
  usage: 'test unit',
  help: 'command.testUnit',
  options: [
    ...TARGET_OPTIONS,
    ['--with-writes', 'option.withWrites'],
    ['--guided', 'option.guided'],
    ['--forget', 'option.forgetFindings'],
    ...OUTPUT_OPTIONS,
  ],
  async run(context) {
    const { terminal, services, flags } = context;
    const { t } = terminal;
    if (flags.guided && !process.stdin.isTTY) throw refuse('cli.guidedNeedsTerminal');
    const path = optionalText(flags, 'output');
    const save = path === undefined ? undefined : await claimOutput(context, path);
    const target = await targetFrom(context);

    const state = await withJob(
      context,
      UNIT_CHECK,
      target,
      {},
      async (job) => {
        try {
          await runCheck(context, job);
        } finally {
          // Before the way back is judged, so that a check which left the unit changed can be sent in too.
          if (job.state.stages.length > 0) await save?.(resultFile(job.state));
        }
        return job.state;
      },
      (error) => defeatsDriver(services, target, error),
    );

    const { rows, restored, unit } = state;
    const problems: Message[] = [
      ...(state.failure?.problems ?? []),
      ...(restored === false ? [{ code: 'check.notRestored' } as const] : []),
      ...(terminal.interrupted.aborted ? [{ code: 'cli.checkCutShort' } as const] : []),
    ];
    const counts = countsOf(state);
    const document = {
      ok: counts.fails === 0 && problems.length === 0,
      ...targetJson(target),
      identity: unit.identity,
      checks: rows.map((row) => ({
        id: row.id,
        status: row.status,
        evidence: evidenceOf(t, row),
        claim: t.text(row.claim),
        by: row.by,
        seen: row.seen,
      })),
      restored,
      problems: terminal.spell(problems),
    };
    terminal.result(document, () => [
      [
        describeTarget(t, target),
        ...describeIdentity(t, unit.identity ?? {}).map((fact) => fact.join(': ')),
      ].join('; '),
      ...rowLines(t, rows),
      t('check.counts', counts),
      ...(restored ? [t('check.restored')] : []),
    ]);
    terminal.tell(problems);
    if (!flags.withWrites && !flags.guided && !save) terminal.say(t('cli.checkGoesFurther'));
    if (problems.length > 0) return EXIT[state.failure?.kind ?? 'failed'];
    return counts.fails > 0 ? EXIT.differences : EXIT.done;
  },
};
