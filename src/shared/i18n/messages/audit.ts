import type { Catalog } from '../text';

export const audit = {
  'row.uncompared': ['Not compared', 'Не сверено', 'Не звірено'],
  'audit.readOn': ['Read on', 'Время чтения', 'Час читання'],
  'audit.planChanged': [
    'Its plan or port has changed since it was compared.',
    'После сверки изменился его план или порт.',
    'Після звірки змінився його план або порт.',
  ],
  'audit.invalidRow': [
    'Correct its entries in the plan, and then compare it.',
    'Исправьте его значения в плане и повторите сверку.',
    'Виправте його значення в плані й повторіть звірку.',
  ],
  'audit.noLine': [
    'The plan gives it no port. Choose one beside the button that compares, or enter one in the plan.',
    'В плане не указан порт. Выберите его рядом с кнопкой сверки или впишите в план.',
    'У плані не вказано порт. Виберіть його поруч із кнопкою звірки або впишіть у план.',
  ],
  'audit.rowOvertaken': [
    'Its row has changed since it was ticked. Close this review and look at the row again.',
    'Строка изменилась после того, как её отметили. Закройте это окно и проверьте её снова.',
    'Рядок змінився після того, як його позначили. Закрийте це вікно й перевірте його знову.',
  ],
  'audit.lineNotWritten': [
    'An audit does not write the address or line settings. Change them under the unit’s Settings, or take them into the plan.',
    'При сверке адрес и настройки линии не записываются. Измените их в настройках прибора или примите в план.',
    'Під час звірки адреса й налаштування лінії не записуються. Змініть їх у налаштуваннях приладу або прийміть у план.',
  ],
  'audit.otherAddress': [
    'Nothing answers at the planned address, so nothing is written here. Change the address under the unit’s Settings, or take it into the plan.',
    'По адресу из плана никто не отвечает, поэтому запись отсюда недоступна. Измените адрес в настройках прибора или примите его в план.',
    'За адресою з плану ніхто не відповідає, тому запис звідси недоступний. Змініть адресу в налаштуваннях приладу або прийміть її в план.',
  ],
  'audit.ports': ['Ports ({{ports}})…', 'Порты ({{ports}})…', 'Порти ({{ports}})…'],
  'audit.portsTitle': [
    'The plan’s ports on this computer',
    'Порты плана на этом компьютере',
    'Порти плану на цьому комп’ютері',
  ],
  'audit.portsHelp': [
    'Choose where each planned line is connected now. The device list follows the same choice, and the plan’s file does not change.',
    'Укажите, куда сейчас подключена каждая линия плана. Выбор действует и в списке приборов; файл плана не меняется.',
    'Укажіть, куди зараз під’єднано кожну лінію плану. Вибір діє й у списку приладів; файл плану не змінюється.',
  ],
  'audit.openLine': ['The connected line', 'Подключённая линия', 'Під’єднана лінія'],
  'audit.withoutPort': ['Units with no port', 'Приборы без порта', 'Прилади без порту'],
  'audit.filter': ['Filter by state', 'Отбор по состоянию', 'Відбір за станом'],
  'audit.filter.all': ['All', 'Все', 'Усі'],
  'audit.filter.failed': ['Errors', 'Ошибки', 'Помилки'],
  'audit.filter.stale': ['To be compared', 'Нужна сверка', 'Потрібна звірка'],
  'audit.filter.planned': ['Plan only', 'Только план', 'Лише план'],
  'audit.tickAll': [
    'Write all the differences shown',
    'Записать все показанные отличия',
    'Записати всі показані відмінності',
  ],
  'audit.tickRow': ['Write to {{name}}', 'Записать в прибор {{name}}', 'Записати в прилад {{name}}'],
  'audit.tickSetting': [
    'Write: {{name}}, {{setting}}',
    'Записать: {{name}}, {{setting}}',
    'Записати: {{name}}, {{setting}}',
  ],
  'audit.take': ['Take into the plan', 'Принять в план', 'Прийняти в план'],
  'audit.takeSetting': [
    'Take into the plan: {{name}}, {{setting}}',
    'Принять в план: {{name}}, {{setting}}',
    'Прийняти в план: {{name}}, {{setting}}',
  ],
  'audit.takeHelp': [
    'The plan gets the device’s value: {{value}}',
    'В план попадёт значение из прибора: {{value}}',
    'У план потрапить значення з приладу: {{value}}',
  ],
  'audit.takeAll': ['Take all', 'Принять все', 'Прийняти всі'],
  'audit.retry': ['Retry', 'Повторить', 'Повторити'],
  'audit.readRow': ['Compare again: {{name}}', 'Сверить заново: {{name}}', 'Звірити знову: {{name}}'],
  'audit.readStale': ['Bring up to date ({{devices}})', 'Обновить ({{devices}})', 'Оновити ({{devices}})'],
  'audit.write': [
    'Write the ticked ({{devices}})…',
    'Записать отмеченное ({{devices}})…',
    'Записати позначене ({{devices}})…',
  ],
  'audit.hiddenTicks': [
    'Ticked but hidden, so not written: {{devices}}',
    'Отмечены, но скрыты и не записываются: {{devices}}',
    'Позначені, але приховані й не записуються: {{devices}}',
  ],
  'audit.toBeWritten': [
    'On the device → to be written',
    'В приборе → будет записано',
    'У приладі → буде записано',
  ],
  'audit.implied': [
    'Not ticked, but has to be written with the above:',
    'Не отмечено, но записывается вместе с отмеченным:',
    'Не позначено, але записується разом із позначеним:',
  ],
  'audit.holdsAlready': [
    'It holds these values already.',
    'Эти значения уже в приборе.',
    'Ці значення вже в приладі.',
  ],
  'audit.leftOut': ['Will not be written', 'Записи не будет', 'Запису не буде'],
  'audit.backupFirst': [
    'Only what is listed here is written. Each unit is backed up first, and read back afterwards.',
    'Записывается только перечисленное здесь. Перед записью сохраняется копия настроек каждого прибора, после неё значения проверяются чтением.',
    'Записується лише перелічене тут. Перед записом зберігається копія налаштувань кожного приладу, після нього значення перевіряються читанням.',
  ],
  'audit.reviewOvertaken': [
    'The plan of one of these units has changed in another window. Close this review and compare again.',
    'План одного из этих приборов изменён в другом окне. Закройте просмотр и повторите сверку.',
    'План одного з цих приладів змінено в іншому вікні. Закрийте перегляд і повторіть звірку.',
  ],
} satisfies Catalog;
