import { describeLabel } from '../../devices/describe';
import type { Settings } from '../../devices/setting';
import { keypadSteps, type KeypadStep } from '../../devices/tr600/planning';
import type { MessageCode } from '../../i18n/message';
import type { Translator } from '../../i18n/translator';
import { facts, markup, page, signatures, table } from '../page';

/** Alarm select shows the fault relay as "Sensor alarm", not by its number. */
const FAULT_RELAY = 7;

/** The keypad enters as three items of mode 7 what the plan calls the address and the format. */
const LINE_ITEMS: Record<number, MessageCode> = {
  2: 'keypad.busNumber',
  4: 'keypad.parity',
  5: 'keypad.stopBits',
};

function settingOf(t: Translator, { mode, alarm = 0, key }: KeypadStep): string {
  const item = mode === 7 ? LINE_ITEMS[alarm] : undefined;
  return item ? t(item) : describeLabel(t, 'tr600', key);
}

function keysFor(t: Translator, { mode, alarm, sensor, key, display }: KeypadStep): string {
  const select = alarm
    ? t(alarm === FAULT_RELAY ? 'keypad.selectSensorAlarm' : 'keypad.selectAlarm', { number: alarm })
    : sensor
      ? t('keypad.selectSensor', { number: sensor })
      : undefined;
  const enter = t(
    key === 'codeLock'
      ? 'keypad.enterCode'
      : /^relay\dSensor/.test(key)
        ? 'keypad.assignSensors'
        : 'keypad.enterValue',
    { display },
  );
  return [t('keypad.selectMode', { mode }), select, enter].filter(Boolean).join(' ');
}

export function keypadChecklist(t: Translator, name: string, plan: Settings): string {
  const steps = keypadSteps(plan);
  return page(t, t('keypad.title'), [
    markup`<p class="banner">${t('report.plannedNotRead')}</p>`,
    facts([[t('report.device'), name]]),
    markup`<p>${t('keypad.intro')}</p>`,
    steps.length === 0
      ? markup`<p>${t('keypad.nothing')}</p>`
      : table(
          ['✓', t('report.setting'), t('keypad.keys')],
          steps.map((step) => ['☐', settingOf(t, step), keysFor(t, step)]),
        ),
    signatures(t('report.signTechnician'), t('report.date')),
  ]);
}
