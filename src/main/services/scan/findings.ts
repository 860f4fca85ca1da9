import type { Found, ScanOptions, ScanState, Suspect } from '@shared/api/scanning';
import { failedWith } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { describeDialect, sameDialect, type Dialect, type Route } from '@shared/line';
import { isDeepStrictEqual } from 'node:util';
import type { Session } from '../../bus/bus';
import { isBusy, Station } from '../../bus/station';
import { isFailing } from '../units/identify';
import { fingerprintOf, isAnswered, nameDevice } from './name-device';
import { QUICK } from './pace';
import type { Pass } from './passes';
import { IMPROBABLE_ADDRESSES } from './probe';

const atOneSpeed = (a: Dialect, b: Dialect) => a.protocol === b.protocol && a.baud === b.baud;

/** What a scan has found, each thing once. */
export class Findings {
  private readonly fingerprints = new Set<string>();
  private readonly askedImprobable: Dialect[] = [];
  private readonly answeringAll: Dialect[] = [];

  constructor(
    private readonly state: ScanState,
    private readonly options: ScanOptions,
    private readonly onFound: (found: Found) => void,
  ) {}

  get count(): number {
    return this.state.devices.length + this.state.suspects.length;
  }

  has(route: Route): boolean {
    return this.state.devices.some((found) => found.address === route.address && sameDialect(found, route));
  }

  /** One device answers every address there, so its answers show nothing more. */
  isSwamped(dialect: Dialect): boolean {
    return this.answeringAll.some((each) => atOneSpeed(each, dialect));
  }

  async name(session: Session, pass: Pass, address: number): Promise<void> {
    try {
      const named = await nameDevice(this.stationAt(session, pass, address));
      if (named && this.add(named.found, named.fingerprint))
        named.notices.forEach((notice) => this.noteOfAddress(notice, address));
    } catch (error) {
      if (isBusy(error)) this.suspect({ ...pass.dialect, address, reason: 'busy' });
      else if (failedWith(error, 'bus.wrongUnit', 'bus.wrongShape'))
        error.problems.forEach((each) => this.note(each));
      else throw error;
    }
  }

  /** Finds out, once for each speed, whether the device at `address` answers all others too. */
  async checkForSwamping(session: Session, pass: Pass, address: number): Promise<void> {
    const { dialect, inputRegisters } = pass;
    if (dialect.protocol === 'ziehl' || this.askedImprobable.some((each) => atOneSpeed(each, dialect)))
      return;
    this.askedImprobable.push(dialect);
    for (const improbable of IMPROBABLE_ADDRESSES) {
      const station = this.stationAt(session, pass, improbable).with({ attempts: 1, hearsBusy: true });
      const read = inputRegisters ? station.readInput(0, 1) : station.readHolding(0, 1);
      // Some gateways report an absent unit as a failed one.
      if (!(await isAnswered(read)) || (session.channel.gateway && (await read.then(() => false, isFailing))))
        return;
    }
    this.answeringAll.push(dialect);
    this.note({ code: 'scan.everyAddress', params: { address, line: describeDialect(dialect) } });
  }

  /** Returns whether it is new. */
  add(found: Found, fingerprint = fingerprintOf(found)): boolean {
    const { state } = this;
    if (this.fingerprints.has(fingerprint)) return false;
    this.fingerprints.add(fingerprint);
    state.devices.push(found);
    state.suspects = state.suspects.filter(
      (each) => each.address !== found.address || !sameDialect(each, found),
    );
    this.onFound(found);
    return true;
  }

  suspect(suspect: Suspect): void {
    const { suspects, devices } = this.state;
    if (
      ![...suspects, ...devices].some((each) => each.address === suspect.address && atOneSpeed(each, suspect))
    )
      suspects.push(suspect);
  }

  note(notice: Message): void {
    if (!this.state.notices.some((each) => isDeepStrictEqual(each, notice))) this.state.notices.push(notice);
  }

  /** One notice names all the addresses that it holds for. */
  private noteOfAddress({ code, params }: Message, address: number): void {
    const earlier = this.state.notices.find((each) => each.code === code)?.params;
    if (earlier)
      earlier.addresses = [...new Set([...String(earlier.addresses).split(', '), String(address)])].join(
        ', ',
      );
    else this.state.notices.push({ code, params: { ...params, addresses: String(address) } });
  }

  private stationAt(session: Session, { dialect, patient }: Pass, address: number): Station {
    const { timeoutMs, pauseMs } = this.options;
    const route = { ...dialect, address, timeoutMs: timeoutMs && Math.max(timeoutMs, QUICK.lateMs), pauseMs };
    return new Station(session, route, { attempts: patient || dialect.protocol === 'ascii' ? 3 : 2 });
  }
}
