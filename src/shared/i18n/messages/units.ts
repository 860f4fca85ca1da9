import type { Catalog } from '../text';

export const units = {
  'level.unfit': ['UNFIT', 'НЕ ГОТОВ', 'НЕ ГОТОВИЙ'],
  'level.attention': ['Needs a look', 'Требует внимания', 'Потребує уваги'],
  'row.unfit': ['Unfit', 'Не готов к работе', 'Не готовий до роботи'],
  'condition.sensorOpen': [
    'Channel {{channel}}: sensor open',
    'Канал {{channel}}: обрыв датчика',
    'Канал {{channel}}: обрив датчика',
  ],
  'condition.sensorShorted': [
    'Channel {{channel}}: sensor shorted',
    'Канал {{channel}}: замыкание датчика',
    'Канал {{channel}}: замикання датчика',
  ],
  'condition.channelFault': [
    'Channel {{channel}}: no valid reading',
    'Канал {{channel}}: нет достоверного значения',
    'Канал {{channel}}: немає достовірного значення',
  ],
  'condition.overRange': [
    'Channel {{channel}}: over range',
    'Канал {{channel}}: выше диапазона',
    'Канал {{channel}}: вище діапазону',
  ],
  'condition.underRange': [
    'Channel {{channel}}: under range',
    'Канал {{channel}}: ниже диапазона',
    'Канал {{channel}}: нижче діапазону',
  ],
  'condition.alarm': ['Active: {{alarm}}', 'Сработало: {{alarm}}', 'Спрацювало: {{alarm}}'],
  'condition.oddSetting': [
    '{{key}} holds {{raw}}, which the manual does not allow. Set it again.',
    'В {{key}} записано {{raw}}, чего руководство не допускает. Задайте значение заново.',
    'У {{key}} записано {{raw}}, чого настанова не допускає. Задайте значення знову.',
  ],
  'condition.linePending': [
    'Its stored line settings are not those in use: after a power cycle it will answer at address {{address}}, {{line}}. Cycle its power and read it there, or write the present ones back.',
    'Сохранённые настройки линии не совпадают с действующими: после перезапуска прибор ответит по адресу {{address}}, {{line}}. Перезапустите питание и прочитайте его там или верните нынешние настройки.',
    'Збережені налаштування лінії не збігаються з чинними: після перезапуску прилад відповість за адресою {{address}}, {{line}}. Перезапустіть живлення й прочитайте його там або поверніть теперішні налаштування.',
  ],
  'condition.leftInTest': [
    'A test left it in a test state. Undo the test.',
    'После теста прибор остался в тестовом состоянии. Отмените действие теста.',
    'Після тесту прилад залишився в тестовому стані. Скасуйте дію тесту.',
  ],
  'write.anotherAtNewPlace': [
    'Another device answers at address {{address}}, {{line}}, so nothing more was written. Disconnect one of the two, and give it a free address.',
    'По адресу {{address}}, {{line}} отвечает другое устройство, поэтому запись остановлена. Отключите одно из двух и задайте ему свободный адрес.',
    'За адресою {{address}}, {{line}} відповідає інший пристрій, тому запис зупинено. Від’єднайте один із двох і задайте йому вільну адресу.',
  ],
} satisfies Catalog;
