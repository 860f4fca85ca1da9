import type { Catalog } from '../text';

export const unitScreens = {
  'wizard.begun': ['In progress', 'Выполняется', 'Виконується'],
  'wizard.alreadyWritten': ['This step has been written.', 'Этот шаг уже записан.', 'Цей крок уже записано.'],
  'age.seconds': ['{{seconds}} s', '{{seconds}} с', '{{seconds}} с'],
  'age.minutes': ['{{minutes}} min', '{{minutes}} мин', '{{minutes}} хв'],
  'age.hours': ['{{hours}} h', '{{hours}} ч', '{{hours}} год'],
  'age.ago': ['{{age}} ago', '{{age}} назад', '{{age}} тому'],
  'age.cause.paused': ['polling is paused', 'опрос приостановлен', 'опитування призупинено'],
  'age.cause.scanning': ['the line is being scanned', 'идёт поиск на линии', 'триває пошук на лінії'],
  'age.cause.silent': ['the last poll failed', 'последний опрос не удался', 'останнє опитування не вдалося'],
  'conditions.title': ['Conditions', 'Состояние прибора', 'Стан приладу'],
  'calculator.coldJunction': ['Cold junction', 'Свободный конец (ТХС)', 'Вільний кінець (ТХС)'],
  'review.anotherUnit': [
    'Another unit now answers at this address, so what was meant for the earlier one is not offered to it. Open it from the device list.',
    'По этому адресу теперь отвечает другой прибор, поэтому изменения для прежнего прибора в него не записываются. Откройте его из списка приборов.',
    'За цією адресою тепер відповідає інший прилад, тому зміни для попереднього приладу в нього не записуються. Відкрийте його зі списку приладів.',
  ],
  'form.notKnown': [
    'A write was sent but not confirmed, so what the device holds is not known. It is read again as soon as it answers.',
    'Запись отправлена, но не подтверждена, поэтому неизвестно, что сейчас в приборе. Он будет прочитан заново, как только ответит.',
    'Запис надіслано, але не підтверджено, тому невідомо, що зараз у приладі. Його буде прочитано знову, щойно він відповість.',
  ],
  'device.swapped': [
    'This is not the unit that was at this address before. It has its own settings and history.',
    'Это не тот прибор, который был по этому адресу раньше. У него свои настройки и своя история.',
    'Це не той прилад, що був за цією адресою раніше. Він має власні налаштування та власну історію.',
  ],
  'device.draftStays': [
    'Your unwritten changes stay with the earlier unit.',
    'Незаписанные изменения относятся к прежнему прибору и сохранены для него.',
    'Незаписані зміни стосуються попереднього приладу й збережені для нього.',
  ],
  'banner.leftInTest': [
    '{{device}} may still be in the state that a test put it into on {{time}}.',
    '{{device}} может оставаться в состоянии, в которое его перевёл тест {{time}}.',
    '{{device}} може залишатися у стані, у який його перевів тест {{time}}.',
  ],
  'banner.undoTest': ['Undo the test', 'Отменить действие теста', 'Скасувати дію тесту'],
  'banner.forgetTestTitle': [
    'Leave the unit as it is?',
    'Оставить прибор как есть?',
    'Залишити прилад як є?',
  ],
  'banner.forgetTestText': [
    'Buswright will stop reminding you, and will not put back these values: {{values}}.',
    'Buswright перестанет напоминать об этом и не вернёт эти значения: {{values}}.',
    'Buswright припинить нагадувати про це й не поверне ці значення: {{values}}.',
  ],
  'banner.forgetTest': ['Leave it as it is', 'Оставить как есть', 'Залишити як є'],
  'form.writeAgain': ['Write again…', 'Записать снова…', 'Записати знову…'],
  'device.doubted': [
    'On {{time}} its settings were found changed, and not by Buswright. Either they were changed on the unit, or this is another unit, and the earlier history is not its own.',
    '{{time}} обнаружено, что настройки изменены не через Buswright. Либо их изменили на приборе, либо это другой прибор и прежняя история относится не к нему.',
    '{{time}} виявлено, що налаштування змінено не через Buswright. Або їх змінили на приладі, або це інший прилад і попередня історія стосується не його.',
  ],
} satisfies Catalog;
