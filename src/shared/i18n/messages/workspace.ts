import type { Catalog } from '../text';

export const workspace = {
  'desk.notKept': [
    'The open site and the unwritten changes cannot be kept on this computer, and will be lost on closing. Save the site to a file.',
    'Открытый объект и незаписанные изменения не удаётся сохранить на этом компьютере: при закрытии они пропадут. Сохраните объект в файл.',
    'Відкритий об’єкт і незаписані зміни не вдається зберегти на цьому комп’ютері: після закриття вони зникнуть. Збережіть об’єкт у файл.',
  ],
  'site.auditAtWork': [
    'The open site is being compared or written. Wait for the end, or stop it, and then try again.',
    'Идёт сверка или запись открытого объекта. Дождитесь конца или остановите её и повторите.',
    'Триває звірка або запис відкритого об’єкта. Дочекайтеся кінця або зупиніть і повторіть.',
  ],
  'site.changedOnDisk': [
    '{{name}} has been changed since it was opened here.',
    'Файл {{name}} изменён после того, как был открыт здесь.',
    'Файл {{name}} змінено після того, як його було відкрито тут.',
  ],
  'site.openAgain': ['Open it again', 'Открыть заново', 'Відкрити знову'],
  'standing.unconfirmed': ['Not confirmed', 'Не подтверждено', 'Не підтверджено'],
  'standing.wasAsPlanned': ['Was as planned', 'Соответствовало', 'Відповідало'],
  'standing.editPlan': ['Correct the plan', 'Исправить план', 'Виправити план'],
  'standing.compare': ['Show the differences', 'Показать отличия', 'Показати відмінності'],
  'standing.plannedName': ['Name in the plan', 'Название в плане', 'Назва в плані'],
  'work.draft': ['Unwritten changes', 'Есть незаписанные изменения', 'Є незаписані зміни'],
  'work.wizard': ['An unfinished wizard', 'Есть незавершённый мастер', 'Є незавершений майстер'],
  'work.audit': ['audit open', 'сверка открыта', 'звірку відкрито'],
  'lines.last': [
    'Lines open last time: {{ports}}',
    'В прошлый раз были открыты линии: {{ports}}',
    'Минулого разу було відкрито лінії: {{ports}}',
  ],
  'lines.reconnect': ['Connect again', 'Подключить снова', 'Під’єднати знову'],
  'lines.planned': ['Lines of the plan', 'Линии по плану', 'Лінії за планом'],
  'lines.noPort': ['No port stated', 'Порт не указан', 'Порт не вказано'],
  'lines.notConnected': ['not connected', 'нет подключения', 'немає під’єднання'],
  'lines.chooseBelow': ['Choose their line below.', 'Выберите их линию ниже.', 'Виберіть їхню лінію нижче.'],
  'lines.notInPlan': [
    'The plan has no devices on this port. Its lines that are not connected: {{ports}}.',
    'По плану на этом порту приборов нет. Не подключены линии плана: {{ports}}.',
    'За планом на цьому порту приладів немає. Не під’єднано лінії плану: {{ports}}.',
  ],
  'lines.use': ['Look for them here', 'Искать их приборы здесь', 'Шукати їхні прилади тут'],
  'lines.standsFor': [
    'This port stands for the plan’s line: {{ports}}. The plan itself is unchanged.',
    'Этот порт заменяет линию плана: {{ports}}. Сам план не изменён.',
    'Цей порт заміняє лінію плану: {{ports}}. Сам план не змінено.',
  ],
  'lines.benchApart': [
    'These devices are virtual, and are no part of the open site.',
    'Эти приборы виртуальные и к открытому объекту не относятся.',
    'Ці прилади віртуальні й до відкритого об’єкта не належать.',
  ],
  'lines.rehearse': ['Rehearse the plan here', 'Опробовать план на стенде', 'Випробувати план на стенді'],
  'lines.rehearsing': [
    'The plan is being compared with virtual devices, in place of its line: {{ports}}.',
    'План сверяется с виртуальными приборами вместо своей линии: {{ports}}.',
    'План звіряється з віртуальними приладами замість своєї лінії: {{ports}}.',
  ],
  'lines.release': ['Back to the plan’s port', 'Вернуть порт плана', 'Повернути порт плану'],
  'lines.oneMissing': ['Is a device missing?', 'Не хватает прибора?', 'Бракує приладу?'],
  'lines.elsewhere': [
    'The plan’s devices for this port are being looked for on: {{port}}.',
    'Приборы, которые по плану стоят на этом порту, сейчас ищутся на другой линии: {{port}}.',
    'Прилади, що за планом стоять на цьому порту, зараз шукаються на іншій лінії: {{port}}.',
  ],
  'lines.workWaits': [
    'unfinished work waits there',
    'там осталась незаконченная работа',
    'там залишилася незакінчена робота',
  ],
  'standing.connect': ['Connect its line', 'Подключить его линию', 'Під’єднати його лінію'],
  'standing.open': ['Go to the unit', 'Перейти к прибору', 'Перейти до приладу'],
} satisfies Catalog;
