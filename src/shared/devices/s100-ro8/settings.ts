import { messages } from '../../i18n/messages';
import type { Text } from '../../i18n/text';
import { sequence } from '../../numbers';
import { addressSetting, baudSetting, fixed, formatSetting, protocolSetting } from '../line-settings';
import type { SettingSpec, SettingValue } from '../setting';

export const OUTPUT_COUNT = 8;

/** These five-digit numbers go on the wire unchanged. Coils 0-7 are the outputs. */
export const REGISTER = {
  unlock: 20001,
  identity: 30000,
  status: 30027,
  address: 45000,
  baud: 45001,
  parity: 45002,
  stopBits: 45003,
  watchdog: 45004,
  preset: 45026,
} as const;

/** The manual names all three as the state that the watchdog sets; a unit's first existing one is used until a test proves another. */
export const FALLBACK_CANDIDATES = [45005, 45028, REGISTER.preset] as const;

export const BAUDS = [2400, 4800, 9600, 14400, 19200, 38400, 57600, 115200, 230400];

/** One table of the manual lists these, while its specification stops at 230400. */
const UNOFFERED_BAUDS = [460800, 921600];

const WATCHDOG: Text = ['Watchdog', 'Охранный таймер', 'Охоронний таймер'];

export const outputLabel = (output: number): Text => [
  `Output ${output}`,
  `Выход ${output}`,
  `Вихід ${output}`,
];

/** A list of outputs as the parameter of a message. */
export const outputsText = (outputs: SettingValue | undefined): string | Text =>
  (Array.isArray(outputs) && outputs.join(', ')) || messages['value.none'];

export const S100_SETTINGS: SettingSpec[] = [
  addressSetting(1, 247),
  fixed(protocolSetting(['rtu'])),
  baudSetting(BAUDS, 115200, UNOFFERED_BAUDS),
  formatSetting(['8N1', '8N2', '8E1', '8O1'], '8N1'),
  {
    key: 'watchdogSeconds',
    kind: 'number',
    min: 0,
    max: 6553.5,
    step: 0.1,
    unit: 'second',
    scope: 'setting',
    group: WATCHDOG,
    label: ['Watchdog timeout', 'Сетевой таймаут', 'Мережевий тайм-аут'],
    help: [
      'Time without a request after which the outputs take the fallback state. 0 is off.',
      'Время без запросов, после которого выходы переходят в состояние замещения. 0 — отключён.',
      'Час без запитів, після якого виходи переходять у стан заміщення. 0 — вимкнено.',
    ],
  },
  {
    key: 'fallbackOutputs',
    kind: 'outputs',
    count: OUTPUT_COUNT,
    scope: 'setting',
    group: WATCHDOG,
    label: ['Fallback outputs', 'Выходы замещения', 'Виходи заміщення'],
    help: [
      'Closed when the watchdog fires; the rest open.',
      'Замкнуты после срабатывания таймера; остальные разомкнуты.',
      'Замкнені після спрацювання таймера; решта розімкнені.',
    ],
  },
  {
    key: 'presetOutputs',
    kind: 'outputs',
    count: OUTPUT_COUNT,
    scope: 'setting',
    group: WATCHDOG,
    label: ['Preset outputs', 'Предустановленные выходы', 'Попередньо встановлені виходи'],
    headings: ['Передвстановлені виходи'],
    help: [
      'The manual does not say when they apply.',
      'В руководстве не сказано, когда они действуют.',
      'У настанові не сказано, коли вони діють.',
    ],
  },
  ...sequence(1, OUTPUT_COUNT).map((output): SettingSpec => ({
    key: `output${output}`,
    kind: 'switch',
    scope: 'action',
    label: outputLabel(output),
  })),
];

/** Names one of the candidates by its number, for the watchdog test to try it and to put it back. */
export const candidateKey = (register: number): string => `register${register}`;

export const CANDIDATE_SETTINGS = FALLBACK_CANDIDATES.map((register): SettingSpec => ({
  key: candidateKey(register),
  kind: 'outputs',
  count: OUTPUT_COUNT,
  scope: 'setting',
  label: [`Register ${register}`, `Регистр ${register}`, `Регістр ${register}`],
}));
