import { csvLines } from '@shared/config-file/csv';
import type { Cell } from '@shared/config-file/table';
import type { Live } from '@shared/devices/live';
import type { Target } from '@shared/devices/target';
import { errorCode, fail, refuse, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { mkdir, open, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { now, sleep } from '../../time';
import { Sampler } from './sampler';
import type { Ports } from '../ports';

function columnsOf(live: Live): Record<string, Cell> {
  const numbered = (name: string, values: boolean[]) =>
    values.map((on, index) => [`${name}${index + 1}`, Number(on)]);
  return Object.fromEntries([
    ...live.channels.flatMap(({ temperature, state }, index) => [
      [`temperature${index + 1}`, temperature],
      [`state${index + 1}`, state],
    ]),
    ...(live.type === 'pit-me' ? [['signal', live.signal]] : []),
    ...(live.type === 'tr100m'
      ? Object.entries(live.relays).map(([relay, on]) => [relay, Number(on)])
      : numbered('alarm', live.alarms)),
    ...(live.type === 's100-ro8' ? numbered('output', live.outputs) : []),
  ]) as Record<string, Cell>;
}

export interface Recording {
  path: string;
  intervalSeconds: number;
  count?: number;
  signal: AbortSignal;
  onRow(rows: number, problem?: Message): void;
}

/** An existing log of the same columns is continued; any other file is left alone. */
async function openLog(path: string, header: string): Promise<FileHandle> {
  await mkdir(dirname(path), { recursive: true });
  const file = await open(path, 'a+');
  const { size } = await file.stat();
  if (size === 0) await file.write(header);
  else if ((await file.read(Buffer.alloc(header.length), 0, header.length, 0)).buffer.toString() !== header) {
    await file.close();
    throw refuse('log.otherFile', { path });
  }
  return file;
}

/**
 * Appends a row for each reading as it comes. The first must succeed, to show that the device is the right one;
 * after that a failure, an unplugged adapter included, is a row with its reason and no values.
 */
export async function record(
  ports: Ports,
  target: () => Target,
  { path, intervalSeconds, count = Infinity, signal, onRow }: Recording,
): Promise<number> {
  const reader = new Sampler(ports);
  let due = now();
  let values: Record<string, Cell> = columnsOf(await reader.read(target(), 'user'));
  const columns = Object.keys(values);
  let file: FileHandle | undefined;
  let rows = 0;
  let problem: Message | undefined;
  try {
    file = await openLog(path, csvLines([['time', ...columns, 'error']]));
    for (;;) {
      await file.write(
        csvLines([
          [
            new Date().toISOString(),
            ...columns.map((column) => values[column] ?? null),
            problem?.code ?? null,
          ],
        ]),
      );
      onRow(++rows, problem);
      if (rows >= count) return rows;
      due = Math.max(due + intervalSeconds * 1000, now());
      await sleep(due - now(), signal);
      if (signal.aborted) return rows;
      [values, problem] = await reader.read(target(), 'poll').then(
        (live) => [columnsOf(live), undefined] as const,
        (error: unknown) => [{}, toFailure(error).problems[0]] as const,
      );
    }
  } catch (error) {
    throw error instanceof Error && 'syscall' in error
      ? fail('file.cannotWrite', { path, detail: errorCode(error) })
      : error;
  } finally {
    await file?.close();
  }
}
