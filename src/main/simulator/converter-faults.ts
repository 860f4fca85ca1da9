import { controlsOf, type Control } from './unit';

/** What can go wrong in the virtual converter. Each comes from a public report or a maker's manual. */
export class ConverterFaults {
  /** Without these four, it serves each request as a transparent converter or as a gateway, by its look. */
  transparentOnly = false;
  gatewayOnly = false;
  telnet = false;
  rfc2217 = false;
  slowGateway = false;
  muteGateway = false;
  /** It is a gateway to RTU frames too, with all the faults of one. */
  rtuGateway = false;
  prefix = false;
  cache = false;
  hangsUp = false;
  deafAtFirst = false;
  inUse = false;
  wrongTransaction = false;
  wrongUnit = false;
  noRoute = false;
  spoilsFunctions = false;
  /** How long a slow gateway takes to give up, and how long a cached reply lasts. */
  slowMs = 2000;
  cacheMs = 3000;

  controls(): Control[] {
    const control = controlsOf<ConverterFaults>(this);
    return [
      control.switch('transparentOnly', ['Transparent only', 'Только прозрачный', 'Лише прозорий']),
      control.switch('gatewayOnly', ['Gateway only', 'Только шлюз', 'Лише шлюз']),
      control.switch('telnet', ['Telnet mode', 'Режим telnet', 'Режим telnet']),
      control.switch('rfc2217', ['RFC 2217 mode', 'Режим RFC 2217', 'Режим RFC 2217']),
      control.switch('slowGateway', ['Slow to give up', 'Долго ждёт ответа', 'Довго чекає на відповідь']),
      control.switch('muteGateway', [
        'Silent on absent units',
        'Молчит, если прибора нет',
        'Мовчить, якщо приладу немає',
      ]),
      control.switch('rtuGateway', ['Gateway with RTU frames', 'Шлюз с кадрами RTU', 'Шлюз із кадрами RTU']),
      control.switch('prefix', [
        'Six bytes before replies',
        'Шесть байтов перед ответом',
        'Шість байтів перед відповіддю',
      ]),
      control.switch('cache', ['Answers from a cache', 'Отвечает из кэша', 'Відповідає з кешу']),
      control.switch('hangsUp', [
        'Hangs up after each reply',
        'Разрывает связь после ответа',
        'Розриває зв’язок після відповіді',
      ]),
      control.switch('deafAtFirst', [
        'Deaf for its first second',
        'Не слышит первую секунду',
        'Не чує першу секунду',
      ]),
      control.switch('inUse', ['Held by another client', 'Занят другим клиентом', 'Зайнятий іншим клієнтом']),
      control.switch('wrongTransaction', [
        'Transaction id one higher',
        'Номер транзакции на 1 больше',
        'Номер транзакції на 1 більший',
      ]),
      control.switch('wrongUnit', [
        'Always answers as unit 1',
        'Всегда отвечает с адреса 1',
        'Завжди відповідає з адреси 1',
      ]),
      control.switch('noRoute', ['No route', 'Нет маршрута', 'Немає маршруту']),
      control.switch('spoilsFunctions', [
        'Spoils functions 17, 68, 71',
        'Портит функции 17, 68, 71',
        'Псує функції 17, 68, 71',
      ]),
    ];
  }
}
