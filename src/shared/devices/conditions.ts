import type { Text } from '../i18n/text';
import { describeDialect, sameSpot, type Route } from '../line';
import { keepsOwnSpeed, portKind } from '../port';
import { DEVICES, findSetting, inputNameOf } from './registry';
import type { Target } from './target';
import { worstConditionsFirst, type Condition, type UnitState } from './unit';
import { whyUnstored } from './unstored';

const CHANNEL_FAULTS = {
  open: 'condition.sensorOpen',
  short: 'condition.sensorShorted',
  fault: 'condition.channelFault',
  over: 'condition.overRange',
  under: 'condition.underRange',
} as const;

interface Placed extends UnitState {
  target: Target;
  pendingRoute?: Route;
  /** A test that ended without its way back being read back. */
  leftInTest?: boolean;
  /** Our assumptions that a check has found untrue of it. */
  failedClaims?: { id: string; claim: Text }[];
  unstored?: number[];
  mayBeCached?: true;
}

function ofLine({ target, pendingRoute, live }: Placed): Condition[] {
  if (!pendingRoute) return [];
  const params = { address: pendingRoute.address, line: describeDialect(pendingRoute) };
  const waiting: Condition = { level: 'unfit', code: 'condition.linePending', params };
  if (!sameSpot('serial', target, pendingRoute)) return [waiting];
  // Where only the stop bits wait, the master will not notice the power cycle.
  if (!keepsOwnSpeed(portKind(target.port))) return [];
  return [
    DEVICES[live.type].awaitsRestart?.(live)
      ? waiting
      : { level: 'attention', code: 'condition.restartUnseen', params },
  ];
}

function ofReading({ live }: Placed): Condition[] {
  const faults = live.channels.flatMap(({ state, outOfRange }, index): Condition[] => {
    if (state === 'ok' || state === 'off') return [];
    const channel = index + 1;
    return [
      {
        level: 'attention',
        code: CHANNEL_FAULTS[outOfRange ?? state],
        key: `channel${channel}`,
        params: { input: inputNameOf(live.type), channel },
      },
    ];
  });
  const alarms = DEVICES[live.type].alarmLabels.flatMap((alarm, index): Condition[] =>
    live.alarms[index]
      ? [{ level: 'attention', code: 'condition.alarm', key: `alarm${index + 1}`, params: { alarm } }]
      : [],
  );
  return [...faults, ...alarms];
}

/** The one list that every screen, command and report shows, worst first. An empty one means that the unit is well. */
export function conditionsOf(unit: Placed): Condition[] {
  const conditions: Condition[] = [
    ...(DEVICES[unit.target.type].conditions?.(unit) ?? []),
    ...(unit.leftInTest ? [{ level: 'unfit', code: 'condition.leftInTest' } as const] : []),
    ...(unit.unstored?.length ? [{ level: 'unfit', code: whyUnstored(unit) } as const] : []),
    ...(unit.failedClaims ?? []).map(({ id, claim }): Condition => ({
      level: 'attention',
      code: 'condition.assumptionFailed',
      key: id,
      params: { claim },
    })),
    ...ofLine(unit),
    ...ofReading(unit),
    ...Object.entries(unit.odd).map(([key, raw]): Condition => ({
      level: 'attention',
      code: 'condition.oddSetting',
      key,
      params: { key: findSetting(unit.target.type, key)?.label ?? key, raw },
    })),
  ];
  return worstConditionsFirst(conditions);
}
