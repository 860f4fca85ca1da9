import type { PlanState, Standing } from '@shared/api/workspace';
import type { Examination } from '@shared/api/writing';
import { settingsToApply, type SiteDevice } from '@shared/config-file/site';
import { checkedRow } from '@shared/desk/open-site';
import { DEVICES, isPlanOnly } from '@shared/devices/registry';
import { sameValue } from '@shared/devices/setting';
import { isUnfit } from '@shared/devices/unit';
import { failedWith, Failure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { isAbsence } from '../../drivers/registry';
import { findChanges } from '../write/plan';
import { lineChanges } from './planned-line';

/** A line that cannot be used says nothing of what is on it. */
export function stateOfProblem(problem: Message): PlanState {
  const failure = new Failure('failed', [problem]);
  if (failedWith(failure, 'device.wrongType', 'device.otherType')) return 'wrongType';
  return isAbsence(failure) || failedWith(failure, 'unit.anotherHere') ? 'missing' : 'unread';
}

/** The device's own codec decides, as in a write: it may round a value, or be unable to hold it. */
function differingSettings(device: SiteDevice, read: Examination): string[] {
  if (isPlanOnly(device.type)) return [];
  const wanted = settingsToApply(device, false);
  try {
    return findChanges(read, wanted).changes.map(({ key }) => key);
  } catch {
    return Object.keys(wanted).filter((key) => !sameValue(wanted[key], read.settings[key]));
  }
}

const differingLine = ({ settings }: SiteDevice, read: Examination): string[] =>
  lineChanges(settings, read.target, read.settings).map(({ key }) => key);

const compared = new WeakMap<
  SiteDevice,
  { image: Examination['image']; target: Examination['target']; keys: string[] }
>();

function differingKeys(device: SiteDevice, read: Examination): string[] {
  const last = compared.get(device);
  if (last?.image === read.image && last.target === read.target) return last.keys;
  const keys = [...differingLine(device, read), ...differingSettings(device, read)];
  compared.set(device, { image: read.image, target: read.target, keys });
  return keys;
}

export function standingOf(
  row: SiteDevice,
  read: Examination | undefined,
  problem?: Message,
): Omit<Standing, 'rowId'> {
  if (problem || !read) return { state: problem ? stateOfProblem(problem) : 'unread', differing: [] };
  const { device, problems } = checkedRow(row);
  const differing = differingKeys(device, read);
  if (isUnfit(read.conditions)) return { state: 'unfit', differing };
  if (differing.length > 0) return { state: 'differs', differing };
  return { state: problems.length > 0 || !DEVICES[row.type].codec ? 'unconfirmed' : 'asPlanned', differing };
}
