import { refuse } from '@shared/failure';
import { readUserFile } from '../../services/files/read-file';
import { record } from '../../services/monitor/recorder';
import {
  numberFlag,
  optionalText,
  OUTPUT_OPTIONS,
  requiredText,
  TARGET_OPTIONS,
  type CommandSpec,
  type Context,
} from '../options';
import { claimOutput } from '../output';
import { targetFrom } from '../target';

const WORKBOOK = /\.xlsx$/i;

async function recordTo(context: Context, path: string): Promise<number> {
  const { terminal, services, flags } = context;
  const target = await targetFrom(context);
  let told: string[] = [];
  const rows = await record(services, () => target, {
    path,
    intervalSeconds: numberFlag(flags, 'interval', 0, 86_400, false) ?? 1,
    count: numberFlag(flags, 'count', 1, 1e9),
    signal: terminal.interrupted,
    onNotices: (notices) => terminal.tell(notices.map((notice) => ({ ...notice, level: 'warning' }))),
    onRow(written, { problem, examination }) {
      const news = problem ? [problem] : (examination?.conditions ?? []);
      terminal.tell(news.filter(({ code, key }) => !told.includes(`${code} ${key}`)));
      told = news.map(({ code, key }) => `${code} ${key}`);
      terminal.progress(terminal.t('log.rows', { rows: written, path }));
    },
  });
  terminal.progress('');
  return rows;
}

/** A workbook cannot take a row at a time, so it is made from a CSV log, which a crash leaves whole. */
async function writeWorkbook(context: Context, path: string): Promise<number> {
  const { terminal, services, flags } = context;
  const from = optionalText(flags, 'from');
  const log = from ?? path.replace(WORKBOOK, '.csv');
  const save = await claimOutput(context, path, log);
  if (from === undefined) {
    terminal.say(terminal.t('log.besideWorkbook', { log, path }));
    await recordTo(context, log);
  }
  const { bytes, rows, notices } = await services.fileWorker.logWorkbook(
    log,
    await readUserFile(log),
    terminal.t.language,
  );
  terminal.tell(notices);
  await save(bytes);
  return rows;
}

export const LOG_COMMAND: CommandSpec = {
  usage: 'log',
  help: 'command.log',
  options: [
    ...TARGET_OPTIONS,
    ...OUTPUT_OPTIONS,
    ['--interval <seconds>', 'option.interval'],
    ['--count <rows>', 'option.count'],
    ['--from <log>', 'option.fromLog'],
  ],
  async run(context) {
    const { terminal, flags } = context;
    const path = requiredText(flags, 'output');
    if (flags.from !== undefined && !WORKBOOK.test(path)) throw refuse('log.notAWorkbook', { path });
    if (/\.(xls|ods|json)$/i.test(path)) terminal.tell([{ code: 'log.isCsv', params: { path } }]);
    const rows = await (WORKBOOK.test(path) ? writeWorkbook : recordTo)(context, path);
    terminal.result({ file: path, rows }, () => [terminal.t('log.rows', { rows, path })]);
  },
};
