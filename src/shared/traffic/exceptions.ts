import { traffic } from '../i18n/messages/traffic';
import type { Text } from '../i18n/text';

const NAMES: Record<number, keyof typeof traffic> = {
  1: 'exception.function',
  2: 'exception.register',
  3: 'exception.value',
  4: 'exception.failure',
  5: 'exception.working',
  6: 'exception.busy',
  7: 'exception.refused',
  0x0a: 'exception.gatewayPath',
  0x0b: 'exception.gatewayReply',
  // The PIT ME's manual prints "illegal data address" as 22, without saying in which base.
  22: 'exception.register',
  0x22: 'exception.register',
};

export const exceptionName = (code: number): Text => traffic[NAMES[code] ?? 'exception.undocumented'];
