import type { Change, ChangeResult, Review } from '@shared/api/writing';
import { checkOffersAmong, hasDanger } from '@shared/api/writing';
import { describeChange, describeTarget } from '@shared/devices/describe';
import { MASK } from '@shared/devices/format-value';
import { DEVICES, findSetting } from '@shared/devices/registry';
import { plainRoute, type Target } from '@shared/devices/target';
import type { Condition } from '@shared/devices/unit';
import { refuse } from '@shared/failure';
import type { Translator } from '@shared/i18n/translator';
import { DEMO_PORT } from '@shared/port';
import type { Context } from './options';
import { alignColumns, EXIT, type Terminal } from './terminal';

type AnyChange = Change & Partial<ChangeResult>;

export const targetJson = (target: Target) => ({
  type: target.type,
  ...plainRoute(target),
  port: target.port,
  virtual: target.port === DEMO_PORT,
});

export const changesJson = ({ type }: Target, changes: AnyChange[]) =>
  changes.map((change) =>
    findSetting(type, change.key)?.kind === 'password'
      ? { key: change.key, from: MASK, to: MASK, status: change.status, unconfirmed: change.unconfirmed }
      : change,
  );

export const changeLines = (t: Translator, { type }: Target, changes: AnyChange[]): string[] =>
  alignColumns(
    changes.map((change) => {
      const { from, to, outcome } = describeChange(t, type, change);
      return ['', change.key, from, '→', to, outcome];
    }),
  );

export const conditionLines = (t: Translator, conditions: Condition[] = []): string[] =>
  conditions.map((condition) => `  ${t(`level.${condition.level}`)}: ${t.message(condition)}`);

export function showReview(
  { terminal }: Context,
  { target, changes, notices, conditions }: Review,
  name?: string,
): void {
  terminal.say(
    describeTarget(terminal.t, target, name),
    ...changeLines(terminal.t, target, changes),
    ...conditionLines(terminal.t, conditions),
  );
  terminal.tell(notices);
}

function offerChecks(terminal: Terminal, reviews: Review[]): void {
  const { t } = terminal;
  for (const { target } of checkOffersAmong(reviews)) {
    const { port, type, address, protocol, baud, format } = target;
    const command = `buswright test unit --port ${port} --device ${type} --address ${address} --protocol ${protocol} --baud ${baud} --format ${format}`;
    terminal.say(t('check.offer', { device: DEVICES[type].name }), t('cli.checkWith', { command }));
  }
}

/** Refuses unless the flags, or an answer at the terminal, allow these reviews to be written. */
export async function agreeTo({ terminal, flags }: Context, reviews: Review[]): Promise<void> {
  offerChecks(terminal, reviews);
  if (reviews.some(hasDanger) && !flags.force) throw refuse('cli.needsForce');
  await terminal.confirm(terminal.t('cli.askToWrite'), flags.yes === true);
}

export async function reviewAndWrite(context: Context, review: Review): Promise<number> {
  const { terminal, services } = context;
  const { t } = terminal;
  if (review.changes.length > 0) {
    showReview(context, review);
    await agreeTo(context, [review]);
  } else terminal.tell(review.notices);
  const { ok, historyId, target, pendingRoute, results, problems, notices, conditions } =
    await services.writer.commit(review.id, true);
  const document = {
    ok,
    ...targetJson(target),
    historyId,
    pendingRoute,
    results: changesJson(target, results),
    problems: terminal.spell(problems),
    notices: terminal.spell(notices),
    unconfirmed: results.some(({ unconfirmed }) => unconfirmed),
    conditions: conditions && terminal.spell(conditions),
  };
  terminal.result(document, () => [
    ...(results.length > 0 ? changeLines(t, target, results) : [t('write.nothingToWrite')]),
    ...conditionLines(t, conditions),
  ]);
  terminal.tell([...problems, ...notices]);
  if (historyId) terminal.say(t('cli.backupKept', { id: historyId }));
  return ok ? EXIT.done : EXIT.failed;
}
