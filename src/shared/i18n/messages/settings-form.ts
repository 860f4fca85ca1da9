import type { Catalog } from '../text';

export const settingsForm = {
  'adding.mixTitle': [
    'Mix virtual and real units?',
    'Смешать виртуальные и настоящие приборы?',
    'Змішати віртуальні та справжні прилади?',
  ],
  'adding.virtualToReal': [
    'This site is planned for real units. What you are adding is on the virtual bench, and would go into the site’s file and report with them.',
    'Этот объект состоит из настоящих приборов. Вы добавляете приборы виртуального стенда: они тоже попадут в файл и протокол объекта.',
    'Цей об’єкт складається зі справжніх приладів. Ви додаєте прилади віртуального стенду: вони теж потраплять у файл і протокол об’єкта.',
  ],
  'adding.realToVirtual': [
    'This site is on the virtual bench. What you are adding is real, and applying the site would write to it.',
    'Этот объект работает на виртуальном стенде. Вы добавляете настоящие приборы: запись объекта изменит и их настройки.',
    'Цей об’єкт працює на віртуальному стенді. Ви додаєте справжні прилади: запис об’єкта змінить і їхні налаштування.',
  ],
  'adding.anyway': ['Add anyway', 'Всё равно добавить', 'Усе одно додати'],
  'adding.unit': [
    '{{name}} ({{port}}, address {{address}})',
    '{{name}} ({{port}}, адрес {{address}})',
    '{{name}} ({{port}}, адреса {{address}})',
  ],
  'adding.failed': [
    'These were not added to the plan:',
    'В план не удалось добавить:',
    'До плану не вдалося додати:',
  ],
  'adding.oddLeftOut': [
    '“{{key}}” is left out of the plan, since its value ({{value}}) is not one that the manual allows.',
    'параметр «{{key}}» не внесён в план: его значение ({{value}}) не предусмотрено руководством.',
    'параметр «{{key}}» не внесено до плану: його значення ({{value}}) не передбачене настановою.',
  ],
  'adding.portTaken': [
    'The plan’s {{port}} is looked for on {{line}} here. Choose other lines for the site, and then try again.',
    'Порту {{port}} из плана здесь соответствует {{line}}. Выберите для объекта другие линии и повторите.',
    'Порту {{port}} із плану тут відповідає {{line}}. Виберіть для об’єкта інші лінії та повторіть.',
  ],
  'adding.otherSite': [
    'Another site was opened meanwhile, so nothing was added. Check which site is open, and then try again.',
    'Тем временем открыт другой объект, поэтому ничего не добавлено. Проверьте, какой объект открыт, и повторите.',
    'Тим часом відкрито інший об’єкт, тому нічого не додано. Перевірте, який об’єкт відкрито, і повторіть.',
  ],
  'field.helpIdle': [
    'The help, range and factory value of the field in focus show here.',
    'Здесь видны описание, диапазон и заводское значение выбранного поля.',
    'Тут видно опис, діапазон і заводське значення вибраного поля.',
  ],
  'field.odd': ['Out of range: {{raw}}', 'Недопустимое: {{raw}}', 'Неприпустиме: {{raw}}'],
  'field.nowOnDevice': ['Device now: {{value}}', 'Теперь в приборе: {{value}}', 'Тепер у приладі: {{value}}'],
  'field.others': ['Other settings', 'Прочие параметры', 'Інші параметри'],
  'field.routeOnly': [
    'It says how the unit is reached, and cannot be written. Take it into the plan, or change it on the unit itself.',
    'Эту настройку линии записать нельзя. Примите её в план или измените на самом приборе.',
    'Це налаштування лінії записати не можна. Прийміть його у план або змініть на самому приладі.',
  ],
  'field.notEditable': [
    'This unit has no field for it. Use the buttons beside it; the review shows what a write would do.',
    'У этого прибора нет поля для этого параметра. Пользуйтесь кнопками рядом; перед записью вы увидите изменения.',
    'У цього приладу немає поля для цього параметра. Користуйтеся кнопками поруч; перед записом ви побачите зміни.',
  ],
  'field.greyIsFactory': [
    'Grey values are the factory’s. Check a starting point’s limits against the machine’s data sheet.',
    'Серые значения — заводские. Пределы из заготовки сверьте с паспортом машины.',
    'Сірі значення — заводські. Межі із заготовки звірте з паспортом машини.',
  ],
  'planned.column': ['Plan', 'План', 'План'],
  'planned.value': ['Plan: {{value}}', 'План: {{value}}', 'План: {{value}}'],
  'planned.invalid': [
    'Invalid in the plan: {{value}}',
    'Ошибка в плане: {{value}}',
    'Помилка в плані: {{value}}',
  ],
  'planned.leftAlone': ['The plan leaves it alone', 'В плане не задано', 'У плані не задано'],
  'planned.draft': ['Take the plan’s value', 'Взять значение из плана', 'Узяти значення з плану'],
  'planned.adopt': [
    'Take the device’s value into the plan',
    'Принять значение прибора в план',
    'Прийняти значення приладу в план',
  ],
  'planned.drop': ['Leave out of the plan', 'Убрать из плана', 'Прибрати з плану'],
  'planned.draftAll': ['All from the plan', 'Всё из плана', 'Усе з плану'],
  'planned.adoptAll': ['All into the plan', 'Всё в план', 'Усе до плану'],
  'planned.lineByItself': [
    'Line settings are taken from the plan one at a time.',
    'Настройки линии берутся из плана по одному.',
    'Налаштування лінії беруть із плану по одному.',
  ],
  'planned.undo': ['Undo the change to the plan', 'Отменить правку плана', 'Скасувати правку плану'],
  'planned.absent': ['This unit is not in a plan', 'Прибора нет в плане', 'Приладу немає в плані'],
  'planned.add': ['Add to the plan', 'Добавить в план', 'Додати до плану'],
  'planned.unread': [
    'Compared with the plan once it is read',
    'Сверка с планом — после чтения',
    'Звірка з планом — після читання',
  ],
  'planned.agrees': [
    'The settings agree with the plan',
    'Настройки совпадают с планом',
    'Налаштування збігаються з планом',
  ],
  'planned.differs': [
    'Differences from the plan: {{settings}}',
    'Отличий от плана: {{settings}}',
    'Відмінностей від плану: {{settings}}',
  ],
  'planned.overtaken': [
    'The device changed after it was read, so the plan was left as it is. Check the new values, and then try again.',
    'После чтения настройки прибора изменились, поэтому план остался прежним. Проверьте новые значения и повторите.',
    'Після читання налаштування приладу змінилися, тому план лишився без змін. Перевірте нові значення та повторіть.',
  ],
  'draft.old': [
    'Unwritten changes have been waiting here since {{time}}.',
    'Есть незаписанные изменения от {{time}}.',
    'Є незаписані зміни від {{time}}.',
  ],
  'draft.overtaken': [
    'The device has changed since your unwritten changes of {{time}}. Check them before you write.',
    'Настройки прибора изменились после вашего черновика от {{time}}. Проверьте его перед записью.',
    'Налаштування приладу змінилися після вашої чернетки від {{time}}. Перевірте її перед записом.',
  ],
  'draft.thenAndNow': [
    '{{key}}: then {{then}}, now {{now}}; you entered {{entered}}.',
    '{{key}}: было {{then}}, теперь {{now}}; в черновике {{entered}}.',
    '{{key}}: було {{then}}, тепер {{now}}; у чернетці {{entered}}.',
  ],
  'draft.keep': ['Keep my entries', 'Оставить мои значения', 'Залишити мої значення'],
  'planned.effects': [
    'What the planned “{{key}}” changes. {{effects}}',
    'Что меняет «{{key}}» из плана. {{effects}}',
    'Що змінює «{{key}}» із плану. {{effects}}',
  ],
  'adding.fromRehearsal': [
    'You are rehearsing. What you take from the virtual bench goes into the real plan, and nothing in its file will show where it came from.',
    'Идёт опробование на стенде. Взятое с виртуального стенда попадёт в настоящий план, и в файле не будет видно, откуда оно.',
    'Триває випробування на стенді. Узяте з віртуального стенду потрапить у справжній план, і у файлі не буде видно, звідки воно.',
  ],
  'draft.mayBeAnothers': [
    'These unwritten changes were made on {{time}} for “{{owner}}”, and this may be another unit. Keep or discard them before you write.',
    'Эти незаписанные изменения сделаны {{time}} для прибора «{{owner}}», а здесь, возможно, другой. Перед записью оставьте или отмените их.',
    'Ці незаписані зміни зроблено {{time}} для приладу «{{owner}}», а тут, можливо, інший. Перед записом залиште або скасуйте їх.',
  ],
} satisfies Catalog;
