import type { PlanRow } from '@shared/api/desk';
import { isScanning } from '@shared/api/scanning';
import type { DeviceView, PortView } from '@shared/api/workspace';
import { isLineFault } from '@shared/contact';
import { isOfSite, placeOf, rowsByLine } from '@shared/desk/lines';
import { targetKey, type Target } from '@shared/devices/target';
import { failedWith, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { sameSpot } from '@shared/line';
import { portKind } from '@shared/port';
import type { Services } from '..';
import { now } from '../../time';
import { pairUp } from '../site/pairing';
import { standingOf, stateOfProblem } from '../site/standing';
import { Sampler } from './sampler';
import type { Workspace } from './workspace';

/** Long enough for an address to be typed to its end. */
const ROUND_MS = 1000;
const LOOK_AGAIN_MS = 20_000;

const keyOf = (place: Target) => `${targetKey(place)}|${place.format}`;

/** Joins the open lines with the open site, and looks for the planned devices that are not in the list. It only reads. */
export class PlanWatch {
  /** The row that each unit had last. */
  private readonly lastRows = new Map<string, PlanRow>();
  private readonly looks = new Map<string, { at: number; problem?: Message }>();
  private readonly searching = new Set<string>();
  private rounds?: NodeJS.Timeout = setInterval(() => this.round(), ROUND_MS).unref();

  constructor(
    private readonly services: Services,
    private readonly workspace: Workspace,
  ) {}

  stop(): void {
    clearInterval(this.rounds);
    this.rounds = undefined;
  }

  view(): PortView[] {
    const { site } = this.services.desk.desk;
    return this.paired().map(({ port, pairs, sought }) => {
      const mayBeExtra = isOfSite(port.name, site);
      const withPlan = (unit: DeviceView): DeviceView => {
        const row = pairs.get(unit.id);
        if (!row) return mayBeExtra ? { ...unit, plan: { state: 'extra', differing: [] } } : unit;
        const standing = standingOf(row, this.workspace.poller(unit.id).examination, unit.problem);
        return { ...unit, name: this.services.units.nameOf(unit.id), plan: { rowId: row.id, ...standing } };
      };
      const absent = sought.flatMap(({ row, place, unit }) => {
        const problem = port.problem ?? this.looks.get(keyOf(place))?.problem;
        return problem && !unit ? [[row.id, { state: stateOfProblem(problem), problem }] as const] : [];
      });
      return { ...port, devices: port.devices.map(withPlan), absent: Object.fromEntries(absent) };
    });
  }

  private paired() {
    const { site } = this.services.desk.desk;
    const ports = this.workspace.view();
    const byLine = rowsByLine(site, ports);
    return ports.map((port) => {
      const rows: PlanRow[] = byLine.get(port.name) ?? [];
      const pairs = pairUp(port.name, rows, port.devices, this.lastRows);
      for (const { id } of port.devices) {
        const row = pairs.get(id);
        if (row) this.lastRows.set(id, row);
        else this.lastRows.delete(id);
      }
      const unitOf = new Map(port.devices.map((unit) => [pairs.get(unit.id), unit]));
      // A unit that was paired for want of a better one must not hide the one at the planned place.
      const sought = rows.flatMap((row) => {
        const [place, unit] = [placeOf(row, port.name), unitOf.get(row)];
        const isThere = place && unit && sameSpot(portKind(port.name), place, unit.target);
        return place && !isThere ? [{ row, place, unit }] : [];
      });
      for (const { id } of port.devices) this.services.units.nameInPlan(id, pairs.get(id)?.name?.trim());
      return { port, pairs, sought };
    });
  }

  private round(): void {
    const lines = this.paired();
    const wanted = new Set(lines.flatMap(({ sought }) => sought.map(({ place }) => keyOf(place))));
    for (const key of this.looks.keys()) if (!wanted.has(key)) this.looks.delete(key);
    for (const { port, sought } of lines)
      if (!this.searching.has(port.name))
        void this.search(
          port.name,
          sought.map(({ place }) => place),
        );
  }

  private mayLook(name: string): boolean {
    const port = this.workspace.view().find((each) => each.name === name);
    return (
      this.rounds !== undefined &&
      port !== undefined &&
      !port.paused &&
      !port.problem &&
      !isScanning(port.scan)
    );
  }

  private async search(port: string, places: Target[]): Promise<void> {
    this.searching.add(port);
    for (const place of places) {
      const last = this.looks.get(keyOf(place));
      if ((last && now() - last.at < LOOK_AGAIN_MS) || !this.mayLook(port)) continue;
      const { timeoutMs, pauseMs } = this.services.units.at(place)?.target ?? {};
      try {
        // Once it is known to be missing it gets one try, so that the others stay live.
        await new Sampler(this.services).read({ ...place, timeoutMs, pauseMs }, 'poll', last && 1);
        // Two rows may name one place, and the second stays without a unit.
        this.looks.set(keyOf(place), { at: now() });
        if (this.mayLook(port)) await this.workspace.add(place);
      } catch (error) {
        const [problem] = toFailure(error).problems;
        if (problem && !isLineFault(problem) && !failedWith(error, 'bus.gaveWay'))
          this.looks.set(keyOf(place), { at: now(), problem });
        this.workspace.changed();
      }
    }
    this.searching.delete(port);
  }
}
