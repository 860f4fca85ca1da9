import type { Text } from '../i18n/text';

const ILLEGAL_ADDRESS: Text = ['no such register', 'нет такого регистра', 'немає такого регістра'];

const NAMES: Record<number, Text> = {
  1: ['function not supported', 'функция не поддерживается', 'функція не підтримується'],
  2: ILLEGAL_ADDRESS,
  3: ['value not allowed', 'недопустимое значение', 'неприпустиме значення'],
  4: ['device failure', 'отказ устройства', 'відмова пристрою'],
  5: [
    'still working; on a PIT ME, an EEPROM error',
    'выполняется; у ПИТ МЕ — ошибка EEPROM',
    'виконується; у ПИТ МЕ — помилка EEPROM',
  ],
  6: ['busy', 'занято', 'зайнято'],
  7: ['refused', 'отказано', 'відмовлено'],
  0x0a: ['the gateway has no path', 'у шлюза нет маршрута', 'шлюз не має маршруту'],
  0x0b: ['the gateway got no reply', 'шлюз не получил ответа', 'шлюз не отримав відповіді'],
  // The PIT ME's manual prints "illegal data address" as 22, without saying in which base.
  22: ILLEGAL_ADDRESS,
  0x22: ILLEGAL_ADDRESS,
};

export const exceptionName = (code: number): Text =>
  NAMES[code] ?? ['meaning not documented', 'значение не описано', 'значення не описано'];
