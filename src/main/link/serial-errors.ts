import { errorText, fail, type Failure } from '@shared/failure';
import { messages } from '@shared/i18n/messages';
import type { Line } from '@shared/line';

/** What Windows says of a port that another program holds, or that its driver has not yet let go of. 32 is a sharing violation. */
export const isDenied = (error: unknown): boolean => /access denied|code 32\b/i.test(errorText(error));

/** Stands for the error of a call that the driver has not ended. */
export const NO_ANSWER = 'ETIMEDOUT';

/** Windows' "a device attached to the system is not functioning", and its like on Linux. */
const NOT_FUNCTIONING = /code 31\b|input\/output error|ETIMEDOUT/i;
const ABOUT_THE_LINE = /SetCommState|baud|invalid argument|parameter is incorrect|code 87\b/i;
/** The last two are Windows' codes for a device that has gone. */
const MISSING = /no such (file|device)|file not found|path not found|code (433|1167)\b/i;

export function explainOpenError(
  path: string,
  line: Line,
  error: unknown,
  platform = process.platform,
): Failure {
  const detail = errorText(error);
  const params = { port: path, detail, baud: line.baud, format: line.format };
  if (isDenied(error) || /cannot lock|busy|temporarily unavailable/i.test(detail))
    return fail('port.busy', params);
  if (/permission denied|not permitted/i.test(detail)) return fail('port.noPermission', params);
  if (MISSING.test(detail)) {
    if (platform !== 'linux') return fail('port.missing', params);
    // brltty claims USB-serial chips only.
    return fail('port.missingOnLinux', {
      ...params,
      advice: /ttyUSB/.test(detail) ? messages['port.brltty'] : '',
    });
  }
  const isAboutLine = ABOUT_THE_LINE.test(detail) && !/inappropriate ioctl/i.test(detail);
  // Some drivers give the same error for a setting that they lack, but none lacks these.
  const everyAdapterHasIt = line.baud === 9600 && line.format.startsWith('8N');
  if (NOT_FUNCTIONING.test(detail) && (everyAdapterHasIt || !isAboutLine))
    return fail('port.notWorking', params);
  return fail(isAboutLine ? 'port.lineRefused' : 'port.cannotOpen', params);
}
