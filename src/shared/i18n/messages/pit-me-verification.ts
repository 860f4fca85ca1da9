import type { Catalog } from '../text';

export const pitMeVerification = {
  'settling.how': [
    'Apply each signal and press Record at once. The point is taken when the reading has stood for {{seconds}} s.',
    'Подайте сигнал и сразу нажмите «Зафиксировать». Точка снимается, когда показание продержится {{seconds}} с.',
    'Подайте сигнал і одразу натисніть «Зафіксувати». Точка знімається, коли показ протримається {{seconds}} с.',
  ],
  'settling.virtual': [
    'The virtual bench does not wait.',
    'Виртуальный стенд не ждёт.',
    'Віртуальний стенд не чекає.',
  ],
  'settling.waiting': [
    'Settling: {{seconds}} s left. Leave the signal as it is.',
    'Установление: осталось {{seconds}} с. Не меняйте сигнал.',
    'Усталення: залишилося {{seconds}} с. Не змінюйте сигнал.',
  ],
  'settling.again': [
    'The reading moved, so the wait began again: {{seconds}} s left. Leave the signal as it is.',
    'Показание изменилось, отсчёт начат заново: осталось {{seconds}} с. Не меняйте сигнал.',
    'Показ змінився, відлік почато знову: залишилося {{seconds}} с. Не змінюйте сигнал.',
  ],
  'settling.all': [
    'Each point was taken after its reading had stood for {{seconds}} s (manual, 2.11).',
    'Каждая точка снята после того, как показание продержалось {{seconds}} с (руководство, 2.11).',
    'Кожну точку знято після того, як показ протримався {{seconds}} с (настанова, 2.11).',
  ],
  'settling.some': [
    'Points marked * were taken after their reading had stood for {{seconds}} s (manual, 2.11). The others had no timed wait.',
    'Точки со знаком * сняты после того, как показание продержалось {{seconds}} с (руководство, 2.11). Для остальных выдержка не отсчитывалась.',
    'Точки зі знаком * знято після того, як показ протримався {{seconds}} с (настанова, 2.11). Для решти витримка не відлічувалася.',
  ],
  'settling.none': [
    'The settling time (manual, 2.11) was not timed before these points.',
    'Время установления (руководство, 2.11) перед этими точками не отсчитывалось.',
    'Час усталення (настанова, 2.11) перед цими точками не відлічувався.',
  ],
  'pit.signalChanged': [
    'The reading moved away from the point during the wait, so nothing was recorded. Apply the signal again and leave it. If it was steady, tighten the terminals, or replace the unit.',
    'Во время выдержки показание ушло от точки, и она не снята. Подайте сигнал снова и не меняйте его. Если он был стабилен, подтяните клеммы или замените прибор.',
    'Під час витримки показ відійшов від точки, і її не знято. Подайте сигнал знову й не змінюйте його. Якщо він був стабільний, підтягніть клеми або замініть прилад.',
  ],
  'verification.coldJunctionRowHow': [
    'For the cold-junction row, put {{ohms}} Ω on the cold-junction input. Refit the compensation board when you have finished.',
    'Для строки ТХС установите на входе ТХС {{ohms}} Ом. Закончив работу, верните компенсационную плату.',
    'Для рядка ТХС встановіть на вході ТХС {{ohms}} Ом. Закінчивши роботу, поверніть компенсаційну плату.',
  ],

  'checks.title': [
    'Setpoints and shorted input',
    'Уставки и закороченный вход',
    'Уставки й закорочений вхід',
  ],
  'checks.shown': ['Alarm or cold junction', 'Сигнализация или ТХС', 'Сигналізація чи ТХС'],
  'checks.notTaken': ['not taken', 'не снята', 'не знято'],
  'checks.notMade': [
    'Not checked: the setpoints’ switching error and the shorted input. This verification was begun in a release without these checks, and its result does not cover them.',
    'Не проверялись: погрешность срабатывания уставок и закороченный вход. Проверка начата в версии без этих операций, и заключение на них не распространяется.',
    'Не перевірялися: похибка спрацьовування уставок і закорочений вхід. Перевірку почато у версії без цих операцій, і висновок на них не поширюється.',
  ],

  'switching.release': [
    'Setpoint {{number}}, release',
    'Уставка {{number}}, возврат',
    'Уставка {{number}}, повернення',
  ],
  'switching.short': ['Setpoint {{number}}, before', 'Уставка {{number}}, до', 'Уставка {{number}}, до'],
  'switching.past': ['Setpoint {{number}}, past', 'Уставка {{number}}, за', 'Уставка {{number}}, за'],
  'switching.on': ['on', 'сработала', 'спрацювала'],
  'switching.off': ['off', 'не сработала', 'не спрацювала'],
  'switching.rising': [
    'Setpoint {{number}}: {{celsius}} °C, on a rise.',
    'Уставка {{number}}: {{celsius}} °C, при росте.',
    'Уставка {{number}}: {{celsius}} °C, у разі зростання.',
  ],
  'switching.falling': [
    'Setpoint {{number}}: {{celsius}} °C, on a fall.',
    'Уставка {{number}}: {{celsius}} °C, при снижении.',
    'Уставка {{number}}: {{celsius}} °C, у разі зниження.',
  ],
  'switching.invalid': [
    'Setpoint {{number}} is not checked: the unit holds no valid value or alarm mode for it.',
    'Уставка {{number}} не проверяется: в приборе нет для неё допустимого значения или типа сигнализации.',
    'Уставка {{number}} не перевіряється: у приладі немає для неї допустимого значення чи типу сигналізації.',
  ],
  'switching.beyondCurve': [
    'Setpoint {{number}} is not checked: one of its limits lies beyond the end of the sensor’s curve.',
    'Уставка {{number}} не проверяется: одна из её границ лежит за краем характеристики датчика.',
    'Уставка {{number}} не перевіряється: одна з її меж лежить за краєм характеристики датчика.',
  ],
  'switching.how': [
    'Go to this signal without overshooting it. The alarm must be off before the setpoint, and on past it.',
    'Подойдите к этому сигналу, не перескакивая его. До уставки сигнализация не должна сработать, а за ней — должна.',
    'Підійдіть до цього сигналу, не перескакуючи його. До уставки сигналізація не повинна спрацювати, а за нею — повинна.',
  ],
  'switching.releaseHow': [
    'The alarm was already on, and may only have been held on, so that point does not count. Release it with this signal, then take the point again.',
    'Сигнализация уже была включена и могла лишь удерживаться, поэтому точка не засчитана. Верните её этим сигналом и снимите точку снова.',
    'Сигналізація вже була ввімкнена й могла лише утримуватися, тому точку не зараховано. Поверніть її цим сигналом і зніміть точку знову.',
  ],
  'switching.coldJunction': [
    'Keep the cold junction at {{celsius}} °C, as for the six points.',
    'Температура ТХС должна быть {{celsius}} °C, как для шести точек.',
    'Температура ТХС має бути {{celsius}} °C, як для шести точок.',
  ],
  'switching.method': [
    'Switching error (manual, 2.5 and 6.2.3): the alarm must be off with the applied signal 0.25 % of the span before the setpoint, and on 0.25 % past it. A reading outside the limit fails the point too. The alarm’s state was read over RS-485, not at the contacts.',
    'Погрешность срабатывания (руководство, 2.5 и 6.2.3): при поданном сигнале на 0,25 % диапазона до уставки сигнализация не должна сработать, а на 0,25 % за ней — должна. Точка не годна и при показании вне допуска. Состояние сигнализации прочитано по RS-485, а не на контактах.',
    'Похибка спрацьовування (настанова, 2.5 і 6.2.3): за поданого сигналу на 0,25 % діапазону до уставки сигналізація не повинна спрацювати, а на 0,25 % за нею — повинна. Точка непридатна й за показу поза допуском. Стан сигналізації прочитано через RS-485, а не на контактах.',
  ],
  'switching.changed': [
    'The setpoints or the alarm mode were changed after this check. It does not cover the new ones.',
    'После этой проверки уставки или тип сигнализации изменены. На новые она не распространяется.',
    'Після цієї перевірки уставки чи тип сигналізації змінено. На нові вона не поширюється.',
  ],
  'pit.setpointChanged': [
    'Setpoint {{number}} or the alarm mode has changed, so nothing was recorded. Apply the signal that is shown now.',
    'Уставка {{number}} или тип сигнализации изменились, и точка не снята. Подайте сигнал, который показан теперь.',
    'Уставка {{number}} чи тип сигналізації змінилися, і точку не знято. Подайте сигнал, який показано тепер.',
  ],
  'pit.failedSetpointChanged': [
    'Setpoint {{number}} failed, and it or the alarm mode has changed since. The failure stays on this record. Put the setting back, or start another verification.',
    'Уставка {{number}} не прошла проверку, а затем она или тип сигнализации изменились. Отказ остаётся в этом протоколе. Верните настройку или начните новую проверку.',
    'Уставка {{number}} не пройшла перевірки, а потім вона чи тип сигналізації змінилися. Відмова лишається в цьому протоколі. Поверніть налаштування або почніть нову перевірку.',
  ],
  'pit.switchingFailed': [
    'Setpoint {{number}} did not switch within its limit when last checked. Verify the unit again, or replace it.',
    'При последней проверке уставка {{number}} сработала вне допуска или не сработала. Проверьте прибор снова или замените.',
    'Під час останньої перевірки уставка {{number}} спрацювала поза допуском або не спрацювала. Перевірте прилад знову або замініть.',
  ],

  'shorted.row': ['Shorted input', 'Вход закорочен', 'Вхід закорочено'],
  'shorted.how': [
    'Replace the calibrator with a short across the thermocouple input, and put this resistance on the cold-junction input. Afterwards remove the short, and refit the compensation board.',
    'Вместо калибратора закоротите вход ТП, а на входе ТХС установите это сопротивление. Затем снимите перемычку со входа и верните компенсационную плату.',
    'Замість калібратора закоротіть вхід ТП, а на вході ТХС встановіть цей опір. Потім зніміть перемичку з входу й поверніть компенсаційну плату.',
  ],
  'shorted.method': [
    'Shorted input (manual, В.2.7.8): the reading must equal the cold junction’s within ±0.25 % of the span. The cold junction must follow the applied resistance within {{celsius}} °C, which is Buswright’s own limit.',
    'Закороченный вход (руководство, В.2.7.8): показание должно совпадать с показанием ТХС в пределах ±0,25 % диапазона. ТХС должен следовать за сопротивлением в пределах {{celsius}} °C; это допуск самой программы.',
    'Закорочений вхід (настанова, В.2.7.8): показ має збігатися з показом ТХС у межах ±0,25 % діапазону. ТХС має йти за опором у межах {{celsius}} °C; це допуск самої програми.',
  ],
  'shorted.rtd': [
    'The shorted-input check does not apply to a resistance thermometer.',
    'Проверка с закороченным входом к термометру сопротивления не применяется.',
    'Перевірка із закороченим входом до термометра опору не застосовується.',
  ],
  'shorted.noZero': [
    'The shorted-input check does not apply: the range does not include 0 °C.',
    'Проверка с закороченным входом не применяется: диапазон не включает 0 °C.',
    'Перевірка із закороченим входом не застосовується: діапазон не містить 0 °C.',
  ],
  'shorted.typeB': [
    'The shorted-input check does not apply: type B cannot tell temperatures below 50 °C apart.',
    'Проверка с закороченным входом не применяется: тип B не различает температуры ниже 50 °C.',
    'Перевірка із закороченим входом не застосовується: тип B не розрізняє температур нижче 50 °C.',
  ],
  'pit.notShorted': [
    'There is a voltage on the thermocouple input, so nothing was recorded. Disconnect the calibrator, and short the input.',
    'На входе ТП есть напряжение, и точка не снята. Отключите калибратор и закоротите вход.',
    'На вході ТП є напруга, і точку не знято. Від’єднайте калібратор і закоротіть вхід.',
  ],
} as const satisfies Catalog;
