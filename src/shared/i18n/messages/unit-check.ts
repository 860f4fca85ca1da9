import type { Catalog } from '../text';

export const unitCheck = {
  'check.title': ['Check this unit', 'Проверить этот прибор', 'Перевірити цей прилад'],
  'check.summary': [
    'See whether it behaves as Buswright assumes. It begins with reads alone.',
    'Узнайте, ведёт ли он себя так, как предполагает Buswright. Сначала — только чтение.',
    'Дізнайтеся, чи поводиться він так, як припускає Buswright. Спочатку — лише читання.',
  ],
  'purpose.unitCheck': ['Check of the unit', 'Проверка прибора', 'Перевірка приладу'],
  'check.reads': ['Reads', 'Чтение', 'Читання'],
  'check.writes': ['Writes', 'Запись', 'Запис'],
  'check.byHand': ['By hand', 'Вручную', 'Вручну'],
  'check.readIntro': [
    'This step only reads, and is safe on a unit in service.',
    'На этом шаге идёт только чтение, он безопасен для работающего прибора.',
    'На цьому кроці лише читання, він безпечний для приладу в роботі.',
  ],
  'check.read': ['Check by reading', 'Проверить чтением', 'Перевірити читанням'],
  'check.writeIntro': [
    'Only for a spare unit. Each write is backed up, read back and undone at once.',
    'Только для резервного прибора. Перед каждой записью делается резервная копия; запись проверяется и сразу отменяется.',
    'Лише для резервного приладу. Перед кожним записом створюється резервна копія; запис перевіряється й одразу скасовується.',
  ],
  'check.handsIntro': [
    'Only for a spare unit. Take any of these, or none.',
    'Только для резервного прибора. Выполните любые из них или пропустите.',
    'Лише для резервного приладу. Виконайте будь-які з них або пропустіть.',
  ],
  'check.isSpare': [
    'This unit protects and controls nothing',
    'Этот прибор ничего не защищает и ничем не управляет',
    'Цей прилад нічого не захищає й нічим не керує',
  ],
  'check.write': ['Make these writes', 'Выполнить эти записи', 'Виконати ці записи'],
  'check.start': ['Start', 'Начать', 'Почати'],
  'check.done': ['I have done it', 'Сделано', 'Зроблено'],
  'check.stop': ['Stop', 'Остановить', 'Зупинити'],
  'check.isSo': ['It is so', 'Так и есть', 'Так і є'],
  'check.isNotSo': ['It is not', 'Не так', 'Не так'],
  'check.trying': ['being tried', 'проверяется', 'перевіряється'],
  'check.doItNow': [
    'Do it now. The step ends by itself when the unit shows it.',
    'Сделайте это сейчас. Шаг завершится сам, когда прибор это покажет.',
    'Зробіть це зараз. Крок завершиться сам, коли прилад це покаже.',
  ],
  'check.waitingForUnit': [
    'Waiting for the unit to show it…',
    'Ожидание, пока прибор это покажет…',
    'Очікування, доки прилад це покаже…',
  ],
  'check.assumption': ['Assumption', 'Предположение', 'Припущення'],
  'check.outcome': ['Result', 'Итог', 'Підсумок'],
  'check.evidence': ['Evidence', 'Основание', 'Підстава'],
  'check.status.holds': ['holds', 'верно', 'справджується'],
  'check.status.fails': ['fails', 'неверно', 'не справджується'],
  'check.status.not-tried': ['not tried', 'не проверено', 'не перевірено'],
  'check.earlier': [
    'Earlier, on {{time}}: {{status}}.',
    'Ранее, {{time}}: {{status}}.',
    'Раніше, {{time}}: {{status}}.',
  ],
  'check.counts': [
    'Holds: {{holds}}. Fails: {{fails}}. Not tried: {{notTried}}.',
    'Верно: {{holds}}. Неверно: {{fails}}. Не проверено: {{notTried}}.',
    'Справджується: {{holds}}. Не справджується: {{fails}}. Не перевірено: {{notTried}}.',
  ],
  'check.restored': [
    'All of its memory reads back as it was before the writes.',
    'Вся его память читается такой же, как до записи.',
    'Уся його пам’ять читається такою самою, як до запису.',
  ],
  'check.notRestored': [
    'It has not been read back as it was before the writes. Undo the test if that is offered, or restore the check’s first backup from the history.',
    'Не подтверждено, что он такой же, как до записи. Отмените проверку, если это предложено, или восстановите из истории её первую резервную копию.',
    'Не підтверджено, що він такий самий, як до запису. Скасуйте перевірку, якщо це запропоновано, або відновіть з історії її першу резервну копію.',
  ],
  'check.pleaseSend': [
    'Save the result and send it to Buswright’s developers. It holds the rows, versions and frames, and no password.',
    'Сохраните результат и отправьте его разработчикам Buswright. В нём строки проверки, версии и кадры; паролей нет.',
    'Збережіть результат і надішліть його розробникам Buswright. У ньому рядки перевірки, версії та кадри; паролів немає.',
  ],
  'check.save': ['Save the result', 'Сохранить результат', 'Зберегти результат'],
  'check.unsaved': [
    'A row has failed, and the result with its frames is not saved. Only the findings would be kept.',
    'Есть неверное предположение, а результат с кадрами не сохранён. Останутся только итоги проверки.',
    'Є хибне припущення, а результат із кадрами не збережено. Залишаться лише підсумки перевірки.',
  ],
  'check.forget': ['Forget the findings', 'Забыть результаты', 'Забути результати'],
  'check.forgetting': [
    'All that checks have found on this unit is dropped, and with it their conditions and dangers.',
    'Все результаты проверок этого прибора будут удалены вместе с их предупреждениями.',
    'Усі результати перевірок цього приладу буде видалено разом із їхніми попередженнями.',
  ],
  'check.offer': [
    'Buswright has never been checked against a {{device}} with this firmware. The check only reads, and takes seconds.',
    'Buswright ещё не проверялся на {{device}} с такой прошивкой. Проверка только читает и занимает секунды.',
    'Buswright ще не перевірявся на {{device}} з такою прошивкою. Перевірка лише читає й триває секунди.',
  ],

  'condition.assumptionFailed': [
    'A check found this untrue of it: {{claim}}',
    'Проверка показала, что для него это неверно: {{claim}}',
    'Перевірка показала, що для нього це не справджується: {{claim}}',
  ],
  'check.restsOnFailed': [
    'This write rests on an assumption that failed on this unit: {{claim}}. Check the unit again, or see at the unit itself what the write has done.',
    'Эта запись опирается на предположение, неверное для этого прибора: {{claim}}. Проверьте прибор снова или убедитесь в результате записи на самом приборе.',
    'Цей запис спирається на припущення, хибне для цього приладу: {{claim}}. Перевірте прилад знову або переконайтеся в результаті запису на самому приладі.',
  ],
  'check.restsOnFailedAlike': [
    'This write rests on an assumption that failed on another unit with this firmware: {{claim}}. Check a spare again, or see at the unit itself what the write has done.',
    'Эта запись опирается на предположение, неверное для другого прибора с такой же прошивкой: {{claim}}. Проверьте резервный прибор снова или убедитесь в результате записи на самом приборе.',
    'Цей запис спирається на припущення, хибне для іншого приладу з такою самою прошивкою: {{claim}}. Перевірте резервний прилад знову або переконайтеся в результаті запису на самому приладі.',
  ],
  'check.wasSeen': [
    'From this unit’s check: {{behaviour}}',
    'По проверке этого прибора: {{behaviour}}',
    'За перевіркою цього приладу: {{behaviour}}',
  ],

  'check.noAssumptions': [
    'Buswright assumes nothing of a {{device}} beyond its description, so there is nothing to check. Read it, and compare with its display.',
    'О приборе {{device}} Buswright не предполагает ничего сверх его описания, проверять нечего. Прочитайте его и сравните с индикатором.',
    'Про прилад {{device}} Buswright не припускає нічого понад його опис, перевіряти нічого. Прочитайте його й порівняйте з індикатором.',
  ],
  'check.readFirst': [
    'The unit has not been read yet. Check it by reading first.',
    'Прибор ещё не прочитан. Сначала проверьте его чтением.',
    'Прилад ще не прочитано. Спочатку перевірте його читанням.',
  ],
  'check.stepUnderWay': [
    'A step by hand is under way. Finish or stop it first.',
    'Идёт шаг, выполняемый вручную. Сначала завершите или остановите его.',
    'Триває крок, що виконується вручну. Спочатку завершіть або зупиніть його.',
  ],
  'check.cannotTry': [
    'This step cannot be taken now. {{reason}}',
    'Сейчас этот шаг выполнить нельзя. {{reason}}',
    'Зараз цей крок виконати не можна. {{reason}}',
  ],
  'check.linePending': [
    'Its line settings wait for a power cycle, and a write might set them off. Cycle its power, find it, and check it again.',
    'Его настройки линии ждут перезапуска питания, и запись могла бы ввести их в действие. Перезапустите питание, найдите прибор и проверьте снова.',
    'Його налаштування лінії чекають перезапуску живлення, і запис міг би ввести їх у дію. Перезапустіть живлення, знайдіть прилад і перевірте знову.',
  ],
  'check.notUndone': [
    'A write of the check could not be undone, so no more were made. Restore contact with the unit, and undo the test.',
    'Одну из записей проверки не удалось отменить, остальные не выполнялись. Восстановите связь с прибором и отмените проверку.',
    'Один із записів перевірки не вдалося скасувати, решта не виконувалася. Відновіть зв’язок із приладом і скасуйте перевірку.',
  ],
  'check.needsPowerCycle': [
    'Its settings are back, but it may have lost power during a trial and still be using the trial’s value. Cycle its power, and read it again.',
    'Настройки возвращены, но во время пробы прибор мог потерять питание и теперь работать с пробным значением. Перезапустите его питание и прочитайте его снова.',
    'Налаштування повернуто, але під час проби прилад міг втратити живлення й тепер працювати з пробним значенням. Перезапустіть його живлення та прочитайте його знову.',
  ],
  'check.notAsItWas': [
    'These cells differ from before the check: {{cells}}.',
    'Эти ячейки не такие, как до проверки: {{cells}}.',
    'Ці комірки не такі, як до перевірки: {{cells}}.',
  ],

  'command.testUnit': [
    'check Buswright’s assumptions on a real unit; it only reads unless told otherwise',
    'проверить предположения Buswright на настоящем приборе; по умолчанию только читает',
    'перевірити припущення Buswright на справжньому приладі; типово лише читає',
  ],
  'option.withWrites': [
    'also make small writes, each undone at once; only on a spare unit',
    'также выполнить небольшие записи, сразу отменяя каждую; только на резервном приборе',
    'також виконати невеликі записи, одразу скасовуючи кожен; лише на резервному приладі',
  ],
  'option.guided': [
    'also go through the steps that need hands; only on a spare unit',
    'также пройти шаги, выполняемые вручную; только на резервном приборе',
    'також пройти кроки, що виконуються вручну; лише на резервному приладі',
  ],
  'option.forgetFindings': [
    'first drop what earlier checks found on this unit',
    'сначала удалить результаты прежних проверок этого прибора',
    'спочатку видалити результати попередніх перевірок цього приладу',
  ],
  'cli.guidedNeedsTerminal': [
    '--guided asks questions, and there is no terminal. Run it in one, or use the app.',
    '--guided задаёт вопросы, а терминала нет. Запустите в терминале или воспользуйтесь приложением.',
    '--guided ставить запитання, а термінала немає. Запустіть у терміналі або скористайтеся застосунком.',
  ],
  'cli.askIsSpare': [
    'Does this unit protect and control nothing? [y/N]',
    'Этот прибор ничего не защищает и ничем не управляет? [д/Н]',
    'Цей прилад нічого не захищає й нічим не керує? [т/Н]',
  ],
  'cli.askToTakeStep': ['Take this step? [y/N]', 'Выполнить этот шаг? [д/Н]', 'Виконати цей крок? [т/Н]'],
  'cli.askWhenDone': [
    'Do it now. If the step does not end by itself: is it done? [y; n gives up]',
    'Сделайте это сейчас. Если шаг не завершится сам: сделано? [д; н — отказаться]',
    'Зробіть це зараз. Якщо крок не завершиться сам: зроблено? [т; н — відмовитися]',
  ],
  'cli.askIsSo': [
    'Is it so? [y/n; Enter skips]',
    'Так и есть? [д/н; Enter — пропустить]',
    'Так і є? [т/н; Enter — пропустити]',
  ],
  'cli.checkWith': [
    'To check it: {{command}}',
    'Чтобы проверить: {{command}}',
    'Щоб перевірити: {{command}}',
  ],
  'cli.checkGoesFurther': [
    'On a spare unit, --with-writes and --guided try more. -o FILE saves a result to send to Buswright’s developers.',
    'На резервном приборе --with-writes и --guided проверят больше. -o ФАЙЛ сохраняет результат для разработчиков Buswright.',
    'На резервному приладі --with-writes і --guided перевірять більше. -o ФАЙЛ зберігає результат для розробників Buswright.',
  ],
  'cli.checkCutShort': [
    'The check was interrupted. Run it again to try the rest.',
    'Проверка прервана. Запустите её снова, чтобы проверить остальное.',
    'Перевірку перервано. Запустіть її знову, щоб перевірити решту.',
  ],
} satisfies Catalog;
