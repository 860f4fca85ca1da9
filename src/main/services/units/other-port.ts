import type { WayBack } from '@shared/api/jobs';
import type { DeviceView, PortView } from '@shared/api/workspace';
import { unitsWithWork } from '@shared/desk/work';
import { plainRoute } from '@shared/devices/target';
import { refuse } from '@shared/failure';
import type { Services } from '..';
import { isBack } from '../jobs/way-back-ledger';
import type { Unit } from '../store/store';
import { isOnAnotherPort } from './evidence';
import type { UnitList } from './finder';

/**
 * An adapter gets a new name in another socket, and its units then look new. Another cabinet may hold their twins at the
 * same addresses, so only the user can say that one of them is the unit on which work was left.
 */
export function withWorkElsewhere(
  { units, desk, jobs }: Services,
  ports: PortView[],
  leftInTest: WayBack[],
): PortView[] {
  const busy = unitsWithWork(desk.desk, [...jobs.summaries(), ...leftInTest]);
  const listed = ports.flatMap(({ devices }) => devices);
  const answering = new Set(listed.flatMap(({ id, problem }) => (problem ? [] : id)));
  const unreached = [...busy].flatMap((id) => (answering.has(id) ? [] : (units.get(id) ?? [])));
  if (unreached.length === 0) return ports;
  const marked = (view: DeviceView): DeviceView => {
    const unit = busy.has(view.id) || view.problem ? undefined : units.get(view.id);
    // A twin that is not in the test state would pass for the unit come back, and silence the warning about it.
    const showsTest = ({ id }: Unit) =>
      leftInTest.every(
        (wayBack) => wayBack.unitId !== id || (view.settings && !isBack(wayBack, view.settings)),
      );
    const alike = unreached.filter(
      (each) => unit && !each.away && isOnAnotherPort(each, unit) && showsTest(each),
    );
    const workElsewhere = alike.map(({ id, target }) => ({ unitId: id, port: target.port }));
    return alike.length > 0 ? { ...view, workElsewhere } : view;
  };
  return ports.map((port) => ({ ...port, devices: port.devices.map(marked) }));
}

/** The known unit takes the listed one's place, with all that hangs on its id. */
export function claim(
  { units }: Services,
  list: UnitList,
  view: DeviceView | undefined,
  knownId: string,
): void {
  const [listed, known] = [units.get(view?.id), units.get(knownId)];
  const isOffered = view?.workElsewhere?.some(({ unitId }) => unitId === knownId);
  if (!listed || !known || !isOffered) throw refuse('elsewhere.notAlike');
  list.remove(listed.id);
  units.update(listed.id, { away: true });
  const target = { ...known.target, ...plainRoute(listed.target), port: listed.target.port };
  list.list(units.update(knownId, { target }));
}
