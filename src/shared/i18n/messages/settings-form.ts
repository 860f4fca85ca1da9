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
    'Цей об’єкт складається зі справжніх приладів. Ви додаєте прилади віртуального стенда: вони теж потраплять у файл і протокол об’єкта.',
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
} satisfies Catalog;
