import type { Catalog } from '../text';

export const nextSteps = {
  'find.start': ['Find it', 'Найти', 'Знайти'],
  'find.about': [
    'Looks for address {{address}} at every baud rate, format and protocol of this type. It only reads.',
    'Ищет адрес {{address}} на всех скоростях, форматах и протоколах этого типа. Только чтение.',
    'Шукає адресу {{address}} на всіх швидкостях, форматах і протоколах цього типу. Лише читання.',
  ],
  'find.stop': ['Stop · {{percent}} %', 'Стоп · {{percent}} %', 'Стоп · {{percent}} %'],
  'find.again': ['Look again', 'Искать снова', 'Шукати знову'],
  'find.failed': ['Not found…', 'Не найден…', 'Не знайдено…'],
  'find.failedTitle': ['The unit was not found', 'Прибор не найден', 'Прилад не знайдено'],
  'find.none': [
    'This {{device}} does not answer at address {{address}} with any line settings of its type. Check its power and wires A and B; it may also have another address.',
    'Этот {{device}} не отвечает по адресу {{address}} ни при каких настройках линии своего типа. Проверьте питание и провода A и B; возможно, у него другой адрес.',
    'Цей {{device}} не відповідає за адресою {{address}} за жодних налаштувань лінії свого типу. Перевірте живлення і дроти A і B; можливо, у нього інша адреса.',
  ],
  'find.noneBehindConverter': [
    'This {{device}} does not answer at address {{address}}. Other baud rates and formats were not tried: they are set in the converter. Change them there, or connect the unit through an adapter.',
    'Этот {{device}} не отвечает по адресу {{address}}. Другие скорости и форматы не проверялись: их задаёт преобразователь. Измените их в нём или подключите прибор через адаптер.',
    'Цей {{device}} не відповідає за адресою {{address}}. Інші швидкості й формати не перевірялися: їх задає перетворювач. Змініть їх у ньому або під’єднайте прилад через адаптер.',
  ],
  'find.anotherUnit': [
    'Another {{other}} answers at this address at {{line}}.',
    'По этому адресу отвечает другой {{other}}: {{line}}.',
    'За цією адресою відповідає інший {{other}}: {{line}}.',
  ],
  'find.anotherType': [
    'A device of another type answers at this address: {{other}}, {{line}}.',
    'По этому адресу отвечает прибор другого типа: {{other}}, {{line}}.',
    'За цією адресою відповідає прилад іншого типу: {{other}}, {{line}}.',
  ],
  'find.paused': [
    'Polling is paused on this line, so nothing is sent to look for the unit.',
    'Опрос этой линии приостановлен, поэтому поиск прибора не начат.',
    'Опитування цієї лінії призупинено, тому пошук приладу не розпочато.',
  ],
  'find.scanning': [
    'This line is being scanned. Let the scan end, or stop it.',
    'На этой линии идёт поиск. Дождитесь его конца или остановите его.',
    'На цій лінії триває пошук. Дочекайтеся його кінця або зупиніть його.',
  ],
  'remedy.openAs': [
    'Open the {{device}} at {{baud}}',
    'Открыть {{device}} на {{baud}}',
    'Відкрити {{device}} на {{baud}}',
  ],
  'remedy.scan': ['Scan the line', 'Поиск на линии', 'Пошук на лінії'],
  'remedy.remove': ['Remove from the list', 'Убрать из списка', 'Прибрати зі списку'],
} satisfies Catalog;
