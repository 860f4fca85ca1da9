import type { Message, MessageCode } from './i18n/message';

const UNPLUGGED: MessageCode[] = ['port.missing', 'port.missingOnLinux', 'port.lost'];
const LINE_FAULTS: MessageCode[] = [
  ...UNPLUGGED,
  'port.busy',
  'port.inUse',
  'port.notRfc2217',
  'port.noPermission',
  'port.cannotOpen',
  'port.notWorking',
  'port.moduleBlocked',
  'port.cannotConnect',
];
const SILENCES: MessageCode[] = ['bus.noReply', 'bus.noReplyOverNetwork', 'bus.garbled'];

/** The port cannot be used, which says nothing of the units on it. */
export const isLineFault = (problem: Message | undefined): boolean =>
  problem !== undefined && LINE_FAULTS.includes(problem.code);

export const isUnplugged = ({ code }: Message): boolean => UNPLUGGED.includes(code);

/** A request went unanswered, for the line's fault or the unit's. */
export const isLostContact = (problem: Message): boolean =>
  isLineFault(problem) || SILENCES.includes(problem.code) || problem.code === 'port.hangsUp';
