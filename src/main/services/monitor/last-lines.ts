import type { LastLine } from '@shared/api/workspace';
import { uniqueBy } from '@shared/collections';
import { isDeepStrictEqual } from 'node:util';
import type { Services } from '..';
import { untilDone } from '../../until-done';
import { throwIfOutOfReach } from '../store/home';
import type { Workspace } from './workspace';

/** Remembers the open lines and their units for the next run, which opens nothing until it is asked to. */
export class LastLines {
  private waiting: LastLine[] = [];
  private written?: LastLine[];

  constructor(
    private readonly services: Pick<Services, 'store' | 'units'>,
    private readonly workspace: Workspace,
  ) {}

  readonly load = untilDone(async () => {
    const stored = await this.services.store.lines.read().catch(throwIfOutOfReach);
    this.written = this.waiting = stored?.lines ?? [];
  });

  get offered(): LastLine[] {
    return this.waiting;
  }

  /** Takes note of what is open now. A line is offered until it has units again, or its units have turned up on another. */
  note(): void {
    if (!this.written) return;
    const open = this.workspace.lines();
    const listed = new Set(open.flatMap(({ unitIds }) => unitIds));
    // Undoing a test opens its line too, with no unit in the list.
    const isBack = ({ port, unitIds }: LastLine) =>
      open.some((line) => line.port === port && (line.unitIds.length > 0 || unitIds.length === 0)) ||
      (unitIds.length > 0 && unitIds.every((id) => listed.has(id)));
    this.waiting = this.waiting.filter((line) => !isBack(line));
    const lines = uniqueBy([...this.waiting, ...open], ({ port }) => port);
    if (isDeepStrictEqual(lines, this.written)) return;
    this.written = lines;
    void this.services.store.lines.update(() => ({ lines })).catch(() => undefined);
  }

  async settle(reconnect: boolean): Promise<void> {
    const { workspace, services } = this;
    await Promise.all([this.load(), services.units.load()]);
    const lines = this.waiting;
    this.waiting = [];
    for (const { port, paused, unitIds } of reconnect ? lines : []) {
      // A line that was left alone for another master's sake stays so.
      workspace.pause(port, paused);
      const units = unitIds
        .flatMap((id) => services.units.get(id) ?? [])
        .filter(({ target }) => target.port === port);
      for (const unit of units) workspace.list(unit);
      if (units.length === 0 && !paused) await workspace.startScan(port, {});
    }
    workspace.changed();
  }
}
