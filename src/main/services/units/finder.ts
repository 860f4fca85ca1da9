import type { FindView, FoundUnit } from '@shared/api/finding';
import { describeSuspect, isScanning, type Found, type ScanState } from '@shared/api/scanning';
import type { DeviceView, PortView } from '@shared/api/workspace';
import { lineOf, placeOf } from '@shared/desk/lines';
import { isLineFault } from '@shared/contact';
import { DEVICES } from '@shared/devices/registry';
import { plainRoute, targetKey, type Target } from '@shared/devices/target';
import { refuse, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { describeDialect, sameSpot } from '@shared/line';
import { keepsOwnSpeed, portKind } from '@shared/port';
import type { Services } from '..';
import { dialectsOfType } from '../scan/dialects';
import { passesForAddress } from '../scan/passes';
import { Scanner } from '../scan/scanner';
import type { Unit } from '../store/store';
import { areNamedApart } from './roster';
import { isVacant } from './identify';

/** The list of units on screen. */
export interface UnitList {
  view(): Omit<PortView, 'absent'>[];
  add(target: Target): Promise<string>;
  list(unit: Unit): DeviceView;
  remove(id: string): void;
  isPaused(port: string): boolean;
  pause(port: string, paused: boolean): void;
  changed(): void;
}

interface Search {
  view: FindView;
  cancel: AbortController;
  sought?: string;
  ended?: Promise<FoundUnit | undefined>;
  endedAt?: number;
}

function whyNotFound({ target, others }: FindView, { phase, notices, suspects }: ScanState): Message[] {
  // The line's own fault is said once, for the line.
  if (phase !== 'done') return notices.filter((notice) => !isLineFault(notice));
  const { address, port, type } = target;
  const params = { address, device: DEVICES[type].name };
  return [
    { code: keepsOwnSpeed(portKind(port)) ? 'find.noneBehindConverter' : 'find.none', params },
    ...others.map((other): Message => ({
      code: other.type === type ? 'find.anotherUnit' : 'find.anotherType',
      params: { line: describeDialect(other), other: DEVICES[other.type].name },
    })),
    ...suspects.map(describeSuspect),
    ...notices,
  ];
}

/** Looks for a silent unit at other line settings, and sees to it that the list has it once. It sends only reads. */
export class Finder {
  private readonly searches = new Map<string, Search>();

  constructor(
    private readonly services: Services,
    private readonly list: UnitList,
  ) {
    services.inspector.isAwaited = (unit, place) =>
      (this.listed(unit.id) !== undefined || this.isSought(unit)) &&
      !this.arePlannedApart(unit.target, place);
  }

  /** A failure is forgotten as soon as the unit has been read after all. */
  view(port: string, devices: DeviceView[]): FindView[] {
    for (const [key, { view, sought, endedAt = Infinity }] of this.searches)
      if (
        devices.some(
          ({ id, target, readAt = 0 }) =>
            (id === sought || targetKey(target) === targetKey(view.target)) && readAt > endedAt,
        )
      )
        this.searches.delete(key);
    return [...this.searches.values()].map(({ view }) => view).filter(({ target }) => target.port === port);
  }

  find(target: Target): Promise<FoundUnit | undefined> {
    const key = targetKey(target);
    const earlier = this.searches.get(key);
    if (earlier?.view.running && earlier.ended) return earlier.ended;
    if (this.list.isPaused(target.port)) throw refuse('find.paused', { port: target.port });
    if (isScanning(this.list.view().find(({ name }) => name === target.port)?.scan))
      throw refuse('find.scanning', { port: target.port });
    // A port that is held must be on screen.
    if (!this.list.view().some(({ name }) => name === target.port)) this.list.pause(target.port, false);

    const view: FindView = { target, running: true, progress: 0, problems: [], others: [] };
    const search: Search = { view, cancel: new AbortController() };
    this.searches.set(key, search);
    return (search.ended = this.search(search).finally(() => {
      Object.assign(view, { running: false, current: undefined });
      search.endedAt = Date.now();
      if (view.problems.length === 0) this.searches.delete(key);
      this.list.changed();
    }));
  }

  stop(target: Target): Promise<void> {
    return this.end(({ view }) => targetKey(view.target) === targetKey(target));
  }

  stopOn(port: string): Promise<void> {
    return this.end(({ view }) => view.target.port === port);
  }

  /** Before a place is listed: if a listed unit is silent at other line settings, learns whether this is it. */
  async correctFor(place: Target): Promise<void> {
    const { units, inspector, ports } = this.services;
    const namesakes = units.namesakes(place).filter(({ id }) => this.listed(id));
    if (namesakes.length === 0 || this.list.isPaused(place.port) || this.listed(units.at(place)?.id)) return;
    // Whatever keeps it from being read will show in its own row.
    const found = await inspector.look(place).catch(() => undefined);
    if (!found) return;
    for (const { id, target } of namesakes)
      if (this.mayFold(id, found) && (await ports.use(target, (station) => isVacant(station, target))))
        this.fold(id, found.unitId);
  }

  private async end(isMeant: (search: Search) => boolean): Promise<void> {
    for (const [key, search] of [...this.searches].filter(([, each]) => isMeant(each))) {
      search.cancel.abort();
      await search.ended?.catch(() => undefined);
      if (this.searches.get(key) === search) this.searches.delete(key);
    }
    this.list.changed();
  }

  private async search(search: Search): Promise<FoundUnit | undefined> {
    const { units, ports, routes } = this.services;
    const { view, cancel } = search;
    const { target } = view;
    await units.load();
    const sought = units.at(target);
    search.sought = sought?.id;
    const { timeoutMs = sought?.target.timeoutMs, pauseMs = sought?.target.pauseMs } = target;

    let found: FoundUnit | undefined;
    let judging = Promise.resolve();
    const judge = async ({ type, ...route }: Found) => {
      if (found || route.address !== target.address) return;
      const place = { ...plainRoute(route), port: target.port, type, timeoutMs, pauseMs };
      try {
        found = type === target.type ? await this.take(search, place) : undefined;
        if (found) cancel.abort();
        else view.others.push(place);
      } catch (error) {
        view.problems = toFailure(error).problems;
        cancel.abort();
      }
    };
    const state = await new Scanner(
      ports.bus(target.port),
      { timeoutMs, pauseMs },
      {
        signal: cancel.signal,
        passes: await this.passesFor(target, sought),
        onFound: (each) => (judging = judging.then(() => judge(each))),
        onChange: ({ progress, current }) => {
          if (this.list.isPaused(target.port)) cancel.abort();
          Object.assign(view, { progress, current: current && describeDialect(current) });
          this.list.changed();
        },
      },
    ).run();
    await judging;

    if (found) await routes.add(found.target);
    else if (!cancel.signal.aborted) view.problems = whyNotFound(view, state);
    // Polling beside another master would garble both.
    if (state.phase === 'otherMaster') this.list.pause(target.port, true);
    return found;
  }

  private async passesFor(target: Target, sought: Unit | undefined) {
    const { port, type, address } = target;
    const neighbours = this.list.view().flatMap(({ name, devices }) => (name === port ? devices : []));
    const likely = [
      ...(sought?.pendingRoute ? [sought.pendingRoute] : []),
      ...(await this.services.routes.read()).filter((route) => route.address === address),
      ...neighbours.filter(({ problem }) => !problem).map((neighbour) => neighbour.target),
    ];
    const kind = portKind(port);
    return passesForAddress(
      kind,
      address,
      type === 'unknown' ? [target] : dialectsOfType(kind, type, target, likely),
    );
  }

  /** Lists what answers at `place`, unless it is another unit than the one sought. */
  private async take({ view, sought = '' }: Search, place: Target): Promise<FoundUnit | undefined> {
    if (this.arePlannedApart(view.target, place)) return undefined;
    const found = await this.services.inspector.look(place);
    if (found.unitId !== sought && this.listed(sought)) {
      if (!this.mayFold(sought, found)) return undefined;
      this.fold(sought, found.unitId);
    }
    return { unitId: await this.list.add(place), target: place };
  }

  private mayFold(id: string, into: FoundUnit): boolean {
    const { units } = this.services;
    const unit = units.get(id) as Unit;
    return (
      units.isUnheard(unit) &&
      !areNamedApart(unit, units.get(into.unitId)) &&
      !this.arePlannedApart(unit.target, into.target)
    );
  }

  /** A row that never answered turns out to mean a unit that is already known, with a history of its own. */
  private fold(id: string, intoId: string): void {
    const { units } = this.services;
    const into = units.update(intoId, { name: units.get(intoId)?.name ?? units.get(id)?.name });
    Object.assign(this.list.list(into), { replaces: id, corrected: true });
    this.list.remove(id);
    units.update(id, { away: true });
  }

  /** A plan with a device at each of two places means two units, however alike they are. */
  private arePlannedApart(a: Target, b: Target): boolean {
    const { site } = this.services.desk.desk;
    const ports = this.list.view();
    const isPlanned = (place: Target) =>
      site.devices.some((row) => {
        const planned = lineOf(row, site, ports) === place.port ? placeOf(row, place.port) : undefined;
        return planned && sameSpot(portKind(place.port), planned, place);
      });
    return !sameSpot(portKind(a.port), a, b) && isPlanned(a) && isPlanned(b);
  }

  private isSought({ id }: Unit): boolean {
    return [...this.searches.values()].some(({ sought, view }) => view.running && sought === id);
  }

  private listed(id: string | undefined): DeviceView | undefined {
    return this.list
      .view()
      .flatMap(({ devices }) => devices)
      .find((device) => device.id === id);
  }
}
