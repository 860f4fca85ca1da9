import { refuse } from '@shared/failure';
import { WRITE_OPTIONS, type CommandSpec } from '../options';
import { reviewAndWrite } from '../present';
import { testUnit } from './test-unit';

export const TEST_COMMANDS: CommandSpec[] = [
  testUnit,
  {
    usage: 'test undo [id]',
    help: 'command.testUndo',
    options: [...WRITE_OPTIONS, ['--forget', 'option.forget']],
    async run(context, [given]) {
      const { terminal, services, flags } = context;
      const ids = (await services.waysBack.left({ whole: given === undefined })).map(({ id }) => id);
      if (given === undefined && ids.length > 1) throw refuse('cli.whichTest', { ids: ids.join(', ') });
      const id = given ?? ids[0];
      if (id === undefined)
        return terminal.result({ ok: true, results: [] }, () => [terminal.t('cli.noTestLeft')]);
      if (!flags.forget) return reviewAndWrite(context, await services.waysBack.review(id));
      await terminal.confirm(terminal.t('cli.askToGoOn'), flags.yes === true);
      await services.waysBack.dismiss(id);
      terminal.result({ ok: true, forgotten: id }, () => [terminal.t('cli.testForgotten')]);
    },
  },
];
