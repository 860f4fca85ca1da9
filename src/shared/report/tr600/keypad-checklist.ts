import { describeLabel } from '../../devices/describe';
import type { Settings } from '../../devices/setting';
import { keypadSteps, type KeypadStep } from '../../devices/tr600/planning';
import type { Translator } from '../../i18n/translator';
import { facts, markup, page, signatures, table } from '../page';

function keysFor(t: Translator, { mode, alarm, sensor, key, display }: KeypadStep): string {
  const select = alarm
    ? t('keypad.selectAlarm', { number: alarm })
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
          steps.map((step) => ['☐', describeLabel(t, 'tr600', step.key), keysFor(t, step)]),
        ),
    signatures(t('report.signTechnician'), t('report.date')),
  ]);
}
