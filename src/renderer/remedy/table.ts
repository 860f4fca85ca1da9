import { isLineFault } from '@shared/contact';
import { linesAfterMove } from '@shared/desk/lines';
import { DEVICES, knownTypes } from '@shared/devices/registry';
import type { Target } from '@shared/devices/target';
import type { Message, MessageCode } from '@shared/i18n/message';
import type { Subject } from '@shared/retelling';
import { call } from '../engine/engine';
import { forgetAll } from '../state/kept';
import { goTo, openCheck, openDevice, scanPort } from '../state/navigation';
import { currentSite, setLines } from '../state/site';
import { COMMANDS } from '../state/start-up';

export type Step = { label: MessageCode; take(): unknown } | { find: Target };

/** Gives nothing where the line or the unit that it needs is not known. */
type Offer = (subject: Subject) => Step | undefined;

const find: Offer = ({ unit }) => unit && { find: unit.target };
const scan: Offer = ({ port }) => port && { label: 'remedy.scan', take: () => scanPort(port.name) };
const findOrScan: Offer = (subject) => find(subject) ?? scan(subject);
const scanThoroughly: Offer = ({ port }) =>
  port && {
    label: 'remedy.scanThoroughly',
    take: () => scanPort(port.name, { ...port.scan?.asked, mode: 'thorough' }),
  };
const listen: Offer = ({ port }) =>
  port && { label: 'scan.mode.listen', take: () => scanPort(port.name, { mode: 'listen' }) };
const stopScan: Offer = ({ port }) =>
  port && { label: 'remedy.stopScan', take: () => call('scan.cancel', { port: port.name }) };
const resume: Offer = ({ port }) =>
  port && { label: 'port.resume', take: () => call('port.pause', { port: port.name, paused: false }) };
const remove: Offer = ({ unit }) =>
  unit && { label: 'details.remove', take: () => call('device.remove', { id: unit.id }) };
const check: Offer = ({ unit }) =>
  unit && !DEVICES[unit.target.type].carried
    ? { label: 'check.title', take: () => openCheck(unit.id, unit.target) }
    : undefined;
const otherPort: Offer = ({ port }) =>
  port && { label: 'remedy.otherPort', take: () => goTo('devices', { kind: 'connect' }) };
const history: Offer = () => ({
  label: 'remedy.history',
  take() {
    forgetAll('history.filter.all');
    goTo('history');
  },
});
const diagnostics: Offer = () => ({ label: 'menu.diagnostics', take: () => COMMANDS.diagnostics() });

const openAsFound: Offer = ({ unit }) => {
  const other = String(unit?.problem?.params?.other);
  const type = knownTypes().find((each) => String(DEVICES[each].name) === other);
  return unit && type && { label: 'remedy.openAsFound', take: () => openDevice({ ...unit.target, type }) };
};

const otherKind: Offer = ({ port }) =>
  port && {
    label: port.name.startsWith('tcp:') ? 'remedy.asGateway' : 'remedy.asTransparent',
    async take() {
      // Many converters take one connection at a time.
      await call('port.close', { port: port.name });
      const other = port.name.startsWith('tcp:')
        ? `modbus-${port.name}`
        : port.name.replace(/^[\w-]+:/, 'tcp:');
      setLines(linesAfterMove(currentSite(), port.name, other));
      await scanPort(other);
    },
  };

const OFFERS: Partial<Record<MessageCode, Offer[]>> = {
  'bus.noReply': [findOrScan],
  'bus.noReplyOverNetwork': [findOrScan],
  'bus.garbled': [findOrScan],
  'bus.gatewaySpoils': [otherKind],
  'scan.mayBeSpoiled': [otherKind],
  'port.isGateway': [otherKind],
  'port.hangsUp': [otherKind],
  'device.wrongType': [scan],
  'device.otherType': [scan],
  'device.notOpen': [scan],
  'port.lineRefused': [otherPort],
  'port.gatewayCannotZiehl': [otherPort],
  'port.isPaused': [resume],
  'find.paused': [resume],
  'log.paused': [resume],
  'find.scanning': [stopScan],
  'scan.cutShort': [scan],
  'scan.otherMaster': [listen],
  'scan.cause.otherLine': [scanThoroughly],
  'health.tryGateway': [otherKind],
  'health.tryTransparent': [otherKind],
  'write.readsBackWrong': [history],
  'write.mayBeCached': [history],
  'error.internal': [diagnostics],
};

/** A unit's own problem, which its polling found, may also mean that it no longer belongs in the list. */
const OF_UNIT: Partial<Record<MessageCode, Offer[]>> = {
  'device.wrongType': [find, scan, check, remove],
  'device.otherType': [openAsFound, find, remove],
  'unit.anotherHere': [find, remove],
};

export function stepsFor(problem: Message, subject: Subject): Step[] {
  const own = problem === subject.unit?.problem ? OF_UNIT[problem.code] : undefined;
  const offers = isLineFault(problem) ? [otherPort] : (own ?? OFFERS[problem.code] ?? []);
  return offers.flatMap((offer) => offer(subject) ?? []);
}
