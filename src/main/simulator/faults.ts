import type { Text } from '@shared/i18n/text';
import { ConverterFaults } from './converter-faults';
import { controlsOf, type Control } from './unit';

/** What can go wrong on the virtual line. Numbers are the chance for each frame. */
export class LineFaults {
  echo = false;
  strays = false;
  batched = false;
  bit7 = false;
  heartbeats = false;
  otherMaster = false;
  unplugged = false;
  refusesFastBaud = false;
  /** The first unit gets a twin. */
  sharedAddress = false;
  /** Units ignore the line for half a second after a request to another address. */
  deaf = false;
  /** For two seconds after a write, a unit ignores the line, or answers "busy". */
  deafAfterWrite = false;
  busyAfterWrite = false;
  /** The first unit takes every request for its own. */
  answersEveryAddress = false;
  readonly converter = new ConverterFaults();
  loss = 0;
  corruption = 0;
  late = 0;
  repeat = 0;
  /** How long a late reply is held back. */
  lateMs = 600;

  controls(): Control[] {
    const control = controlsOf<LineFaults>(this);
    const sometimes = (key: 'loss' | 'corruption' | 'late' | 'repeat', label: Text): Control => ({
      kind: 'switch',
      key,
      label,
      value: this[key] > 0,
      set: (on) => (this[key] = on ? 0.15 : 0),
    });
    return [
      control.switch('echo', ['The adapter echoes', 'Эхо адаптера', 'Ехо адаптера']),
      control.switch('strays', [
        'Stray bytes around replies',
        'Лишние байты вокруг ответов',
        'Зайві байти навколо відповідей',
      ]),
      control.switch('batched', ['Delivery every 16 ms', 'Доставка раз в 16 мс', 'Доставка раз на 16 мс']),
      sometimes('loss', ['Lost frames', 'Потеря кадров', 'Втрата кадрів']),
      sometimes('corruption', ['Corrupted frames', 'Искажение кадров', 'Спотворення кадрів']),
      sometimes('late', ['Late replies', 'Запоздалые ответы', 'Запізнілі відповіді']),
      sometimes('repeat', ['Repeated replies', 'Повторные ответы', 'Повторні відповіді']),
      control.switch('bit7', [
        'Bit 7 set on a 7-bit line',
        'Бит 7 на 7-битной линии',
        'Біт 7 на 7-бітній лінії',
      ]),
      control.switch('heartbeats', [
        'Converter heartbeats',
        'Служебный текст преобразователя',
        'Службовий текст перетворювача',
      ]),
      control.switch('otherMaster', [
        'Another master is polling',
        'Опрашивает другой ведущий',
        'Опитує інший ведучий',
      ]),
      control.switch('refusesFastBaud', [
        'The driver refuses 115200',
        'Драйвер не принимает 115200',
        'Драйвер не приймає 115200',
      ]),
      control.switch('sharedAddress', [
        'Two devices share an address',
        'Два прибора с одним адресом',
        'Два прилади з однією адресою',
      ]),
      control.switch('deaf', [
        "Deaf after others' requests",
        'Нет ответа сразу после чужого запроса',
        'Немає відповіді одразу після чужого запиту',
      ]),
      control.switch('deafAfterWrite', [
        'Deaf after a write',
        'Нет ответа после записи',
        'Немає відповіді після запису',
      ]),
      control.switch('busyAfterWrite', ['Busy after a write', 'Занят после записи', 'Зайнятий після запису']),
      control.switch('answersEveryAddress', [
        'One device answers every address',
        'Прибор отвечает на все адреса',
        'Прилад відповідає на всі адреси',
      ]),
      control.switch('unplugged', ['Adapter unplugged', 'Адаптер отключён', 'Адаптер від’єднано']),
    ];
  }
}

/** Mulberry32: the same seed gives the same faults. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}
