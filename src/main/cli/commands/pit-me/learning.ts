import { LEARNABLE, LEARNABLE_KEYS } from '@shared/devices/pit-me/learnable';
import { describePlace, lessonId, valuesOf, type Lesson } from '@shared/devices/pit-me/lesson';
import { checkTeachable } from '@shared/devices/pit-me/teaching';
import { refuse } from '@shared/failure';
import { readUserFile } from '../../../services/files/read-file';
import { exportLibrary, importLibrary, learn } from '../../../services/store/pit-me/library';
import {
  chosen,
  requiredText,
  TARGET_OPTIONS,
  YES_OPTION,
  type CommandSpec,
  type Context,
} from '../../options';
import { claimOutput } from '../../output';
import { targetFrom } from '../../target';
import { alignColumns } from '../../terminal';

function show({ terminal }: Context, lessons: Lesson[]): void {
  const learned = lessons.map((lesson) => {
    const { key, model, modificationCode, virtual } = lesson;
    const [id, bits, values] = [lessonId(lesson), describePlace(lesson), valuesOf(lesson)];
    return { id, key, model, modificationCode, virtual, bits, values };
  });
  terminal.result({ ok: true, learned }, () =>
    learned.length > 0
      ? alignColumns(learned.map(({ id, bits, values }) => [id, bits, values.join(', ')]))
      : [terminal.t('learn.none')],
  );
}

/** The first reading is kept as a backup, so that no process holds the port in between. */
async function teach(context: Context, [word]: string[]): Promise<void> {
  const { services, terminal, flags } = context;
  const key = chosen(new Map(LEARNABLE_KEYS.map((each) => [each, each])), word);
  const target = await targetFrom(context);
  if (target.type !== 'pit-me') throw refuse('learn.onlyPit');
  if (!['since', 'from', 'to', 'secondUnit'].some((name) => name in flags)) {
    const { id, identity, backup } = await services.writer.backUp(target);
    checkTeachable(key, { target, identity, image: backup });
    return terminal.result({ ok: true, since: id }, () => [
      terminal.t('cli.teachNext', { key: LEARNABLE[key].label, id }),
    ]);
  }
  const [from, to] = [requiredText(flags, 'from'), requiredText(flags, 'to')];
  const entry = await services.history.get(requiredText(flags, 'since'));
  if (entry.target.type !== 'pit-me') throw refuse('learn.otherKind');
  const claim = { key, from, to, isSecondUnit: flags.secondUnit === true };
  const second = await services.inspector.look(target);
  show(context, [await learn(services.store, claim, { ...entry, image: entry.backup }, second)]);
}

type Action = (context: Context, word: string) => Promise<void>;

const ACTIONS = new Map<string, Action>(
  Object.entries<Action>({
    list: async (context) => show(context, await context.services.store.lessons.list({ whole: true })),
    async export(context, path) {
      const save = await claimOutput(context, path);
      await save(await exportLibrary(context.services.store));
      show(context, await context.services.store.lessons.list());
    },
    async import({ services, terminal }, path) {
      const { profiles, lessons, leftOut } = await importLibrary(
        services.store,
        await readUserFile(path),
        path,
      );
      terminal.tell(leftOut.map((message) => ({ ...message, level: 'warning' })));
      terminal.result({ ok: true, profiles, lessons, leftOut: terminal.spell(leftOut) }, () => [
        terminal.t('range.imported', { added: profiles }),
        terminal.t('learn.imported', { lessons }),
      ]);
    },
    async forget(context, id) {
      const { lessons } = context.services.store;
      const held = await lessons.list({ whole: true });
      if (!held.some((lesson) => lessonId(lesson) === id)) throw refuse('cli.noSuchLesson', { id });
      await lessons.put(id, undefined);
      show(context, await lessons.list());
    },
  }),
);

export const LEARNING_COMMANDS: CommandSpec[] = [
  {
    usage: 'teach <setting>',
    help: 'command.teach',
    options: [
      ...TARGET_OPTIONS,
      ['--since <id>', 'option.teachSince'],
      ['--from <value>', 'option.teachFrom'],
      ['--to <value>', 'option.teachTo'],
      ['--second-unit', 'option.teachSecondUnit'],
    ],
    run: teach,
  },
  {
    usage: 'learned [action] [file|id]',
    help: 'command.learned',
    options: YES_OPTION,
    async run(context, [name = 'list', word]) {
      const action = chosen(ACTIONS, name);
      if (name !== 'list' && !word)
        throw refuse('cli.missingOption', { word: name === 'forget' ? 'id' : 'file' });
      await action(context, word ?? '');
    },
  },
];
