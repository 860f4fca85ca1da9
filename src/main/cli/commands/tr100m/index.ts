import { refuse } from '@shared/failure';
import { runLinkCommand } from '../../../services/jobs/tr100m/link-commands';
import { chosen, TARGET_OPTIONS, WRITE_OPTIONS, type CommandSpec } from '../../options';
import { targetJson } from '../../present';
import { targetFrom } from '../../target';
import { testRelays } from './test-relays';

const LINK_ACTIONS = new Map([
  ['test', 'test'],
  ['listen-only', 'listenOnly'],
  ['restart', 'restart'],
] as const) as Map<string, 'test' | 'listenOnly' | 'restart'>;

const options = [...TARGET_OPTIONS, ...WRITE_OPTIONS];

export const TR100M_COMMANDS: CommandSpec[] = [
  {
    usage: 'link <action>',
    help: 'command.link',
    options,
    async run(context, [word]) {
      const { terminal, services, flags } = context;
      const action = chosen(LINK_ACTIONS, word);
      const target = await targetFrom(context);
      if (action === 'listenOnly') {
        terminal.tell([{ level: 'danger', code: 'tr100m.listenOnlySilences' }]);
        if (!flags.force) throw refuse('cli.needsForce');
        await terminal.confirm(terminal.t('cli.askToGoOn'), flags.yes === true);
      }
      const { elapsedMs } = await runLinkCommand(services.ports, target, action, true);
      terminal.result({ ok: true, ...targetJson(target), elapsedMs }, () => [
        terminal.t(`tr100m.done.${action}`, { ms: elapsedMs }),
      ]);
    },
  },
  testRelays,
];
