import { hasBit } from '../../bytes';
import type { Text } from '../../i18n/text';
import type { Live } from '../live';
import type { Condition, UnitState } from '../unit';

export const SETTING_CHANGED = 3;
export const POWER_INTERRUPTED = 9;

/** Register 30027, bits D0 to D9. D5 is reserved. D6 and D7 tell of the line, not of the module. */
export const STATUS_BITS: { bit: number; label: Text; level?: Condition['level'] }[] = [
  { bit: 0, level: 'unfit', label: ['Channel overload', 'Перегрузка канала', 'Перевантаження каналу'] },
  { bit: 1, level: 'unfit', label: ['Channel failure', 'Авария канала', 'Аварія каналу'] },
  { bit: 2, level: 'unfit', label: ['Module too hot', 'Перегрев модуля', 'Перегрів модуля'] },
  {
    bit: 3,
    level: 'attention',
    label: ['A setting was changed', 'Изменена настройка', 'Змінено налаштування'],
  },
  { bit: 4, level: 'unfit', label: ['CPU memory error', 'Ошибка памяти CPU', 'Помилка пам’яті CPU'] },
  {
    bit: 6,
    level: 'attention',
    label: ['Bad data received', 'Ошибка данных на приёме', 'Помилка даних під час приймання'],
  },
  { bit: 7, level: 'attention', label: ['CRC error', 'Ошибка CRC', 'Помилка CRC'] },
  {
    bit: 8,
    label: ['A broadcast was seen', 'Был широковещательный запрос', 'Був широкомовний запит'],
  },
  { bit: 9, label: ['Power was interrupted', 'Был перерыв питания', 'Була перерва живлення'] },
];

export const awaitsRestart = (live: Live): boolean =>
  live.type === 's100-ro8' && hasBit(live.status, SETTING_CHANGED);

export function s100Conditions({ live }: UnitState): Condition[] {
  if (live.type !== 's100-ro8') return [];
  return STATUS_BITS.flatMap(({ bit, level, label }): Condition[] => {
    if (!level || !hasBit(live.status, bit)) return [];
    const key = `D${bit}`;
    if (bit === SETTING_CHANGED) return [{ level, key, code: 'condition.settingChanged' }];
    return [
      {
        level,
        key,
        code: level === 'unfit' ? 'condition.moduleFault' : 'condition.lineErrors',
        params: { bit, label },
      },
    ];
  });
}
