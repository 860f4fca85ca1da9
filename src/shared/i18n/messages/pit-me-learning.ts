import type { Catalog } from '../text';

export const pitMeLearning = {
  'learn.notTaught': [
    '{{key}}: its place in such a unit has not been taught. Run "buswright teach {{name}}", or import a library with "buswright learned import".',
    '{{key}}: место этой настройки в таком приборе не изучено. Выполните «buswright teach {{name}}» или импортируйте библиотеку: «buswright learned import».',
    '{{key}}: місце цього налаштування в такому приладі не вивчено. Виконайте «buswright teach {{name}}» або імпортуйте бібліотеку: «buswright learned import».',
  ],
  'inApp.learn.notTaught': [
    '{{key}}: its place in such a unit has not been taught. Teach it, or import a library, in the wizard "Teach a setting".',
    '{{key}}: место этой настройки в таком приборе не изучено. Проведите обучение или импортируйте библиотеку в мастере «Обучение настройке».',
    '{{key}}: місце цього налаштування в такому приладі не вивчено. Проведіть навчання або імпортуйте бібліотеку в майстрі «Навчання налаштування».',
  ],
  'learn.valueNotTaught': [
    '{{key}}: the value {{value}} has not been taught, and Buswright guesses no bits. Use one of {{values}}, or teach this one.',
    '{{key}}: значение {{value}} не изучено, а угадывать биты Buswright не будет. Выберите одно из значений {{values}} или проведите обучение.',
    '{{key}}: значення {{value}} не вивчено, а вгадувати біти Buswright не буде. Виберіть одне зі значень {{values}} або проведіть навчання.',
  ],
  'learn.unreadable': [
    '{{key}}: this unit holds bits that no lesson has shown, so the value can be neither read nor written. Teach its present value, and the other settings in which this unit differs.',
    '{{key}}: в этом приборе есть биты, не встречавшиеся при обучении, поэтому значение нельзя ни прочитать, ни записать. Проведите обучение его нынешнему значению и другим настройкам, которыми прибор отличается.',
    '{{key}}: у цьому приладі є біти, яких не було під час навчання, тому значення не можна ні прочитати, ні записати. Проведіть навчання його теперішнього значення та інших налаштувань, якими прилад відрізняється.',
  ],
  'learn.noWiring': [
    'Only the RTD model has a wiring scheme, and this unit is for a thermocouple. Leave that setting out.',
    'Схема подключения есть только у ПИТ-ТС, а этот прибор — для термопары. Уберите эту настройку.',
    'Схема під’єднання є лише в ПИТ-ТС, а цей прилад — для термопари. Приберіть це налаштування.',
  ],
  'learn.isLearned': [
    '{{key}} is a learned setting: its place (byte.bit {{bits}}) was taught, and is not from the manual.',
    '{{key}} — изученная настройка: её место (байт.бит {{bits}}) найдено обучением, а не взято из руководства.',
    '{{key}} — вивчене налаштування: його місце (байт.біт {{bits}}) знайдено навчанням, а не взято з настанови.',
  ],
  'learn.mayNeedJumper': [
    'The unit kept some bits that the manual does not explain. They may need jumper S1: fit it and write again.',
    'Прибор не изменил часть битов, не описанных в руководстве. Возможно, для них нужна перемычка S1: установите её и повторите запись.',
    'Прилад не змінив частину бітів, не описаних у настанові. Можливо, для них потрібна перемичка S1: встановіть її й повторіть запис.',
  ],
  'learn.notRestored': [
    '{{key}} is not carried over, since no present lesson holds for both units. Teach it, and then set it.',
    '{{key}}: не переносится, так как для обоих приборов сразу эта настройка не изучена. Проведите обучение и задайте её.',
    '{{key}}: не переноситься, бо для обох приладів одразу це налаштування не вивчено. Проведіть навчання й задайте його.',
  ],
  'learn.bitsStay': [
    'The backup differs in bits that no lesson explains (byte.bit {{bits}}), and they are not restored. If this is the very same unit, restore it as the same unit.',
    'Копия отличается битами, которые не изучены (байт.бит {{bits}}), и они не восстанавливаются. Если это тот же самый прибор, восстановите её как для того же прибора.',
    'Копія відрізняється бітами, яких не вивчено (байт.біт {{bits}}), і вони не відновлюються. Якщо це той самий прилад, відновіть її як для того самого приладу.',
  ],
  'learn.bitsNotCarried': [
    'The units differ in bits that no lesson explains (byte.bit {{bits}}), and those are not carried over. They may be trims, but also the wiring scheme, line-break output or contact type: teach these, or check them in PM_SERV.',
    'Приборы различаются битами, которые не изучены (байт.бит {{bits}}), и они не переносятся. Это могут быть поправки тока, но также схема подключения, выход при обрыве или тип контакта: проведите обучение или проверьте их в PM_SERV.',
    'Прилади різняться бітами, яких не вивчено (байт.біт {{bits}}), і вони не переносяться. Це можуть бути поправки струму, але також схема під’єднання, вихід у разі обриву чи тип контакту: проведіть навчання або перевірте їх у PM_SERV.',
  ],
  'learn.restoredAsBytes': [
    'The backup holds a value that the present lessons cannot name, so its bits go back as raw bytes. They may need jumper S1.',
    'В резервной копии есть значение, которое сейчас не изучено, поэтому его биты возвращаются в виде байтов. Может понадобиться перемычка S1.',
    'У резервній копії є значення, яке зараз не вивчено, тому його біти повертаються у вигляді байтів. Може знадобитися перемичка S1.',
  ],

  'learn.onlyPit': [
    'Only a PIT ME has settings to teach. Choose one.',
    'Обучение настройкам есть только у ПИТ МЕ. Выберите такой прибор.',
    'Навчання налаштувань є лише в ПИТ МЕ. Виберіть такий прилад.',
  ],
  'learn.sameValue': [
    'The two values are the same. Give the one before the change and the one after it.',
    'Оба значения одинаковы. Укажите значение до изменения и после него.',
    'Обидва значення однакові. Вкажіть значення до зміни та після неї.',
  ],
  'learn.unchanged': [
    'Nothing has changed in the unit. Write the change in PM_SERV (F10), close it, and read again.',
    'В приборе ничего не изменилось. Запишите изменение в PM_SERV (F10), закройте программу и прочитайте снова.',
    'У приладі нічого не змінилося. Запишіть зміну в PM_SERV (F10), закрийте програму й прочитайте знову.',
  ],
  'learn.unchangedJumper': [
    'Nothing has changed in the unit. This setting needs jumper S1: fit it, write the change in PM_SERV (F10), and read again.',
    'В приборе ничего не изменилось. Для этой настройки нужна перемычка S1: установите её, запишите изменение в PM_SERV (F10) и прочитайте снова.',
    'У приладі нічого не змінилося. Для цього налаштування потрібна перемичка S1: встановіть її, запишіть зміну в PM_SERV (F10) і прочитайте знову.',
  ],
  'learn.noDifference': [
    'The two units differ in nothing but their calibration and address. Check the setting in PM_SERV, or change it on one unit.',
    'Приборы не различаются ничем, кроме калибровки и адреса. Проверьте настройку в PM_SERV или измените её в одном приборе.',
    'Прилади не різняться нічим, крім калібрування й адреси. Перевірте налаштування в PM_SERV або змініть його в одному приладі.',
  ],
  'learn.otherKind': [
    'The two readings are of different models or modifications, or one is of the virtual bench. Use two units of one kind.',
    'Прочитаны приборы разных моделей или модификаций, либо один из них виртуальный. Возьмите два одинаковых прибора.',
    'Прочитано прилади різних моделей чи модифікацій, або один із них віртуальний. Візьміть два однакові прилади.',
  ],
  'learn.overlapsKnown': [
    'Documented fields have changed (bytes: {{bytes}}), so nothing was learned. Put them back and change only this setting; if it is a second unit, say so. A setting that lies in those bytes cannot be taught.',
    'Изменились описанные в руководстве поля (байты: {{bytes}}), поэтому ничего не изучено. Верните их и измените только эту настройку; если это второй прибор, укажите это. Настройку, которая лежит в этих байтах, изучить нельзя.',
    'Змінилися описані в настанові поля (байти: {{bytes}}), тому нічого не вивчено. Поверніть їх і змініть лише це налаштування; якщо це другий прилад, зазначте це. Налаштування, що лежить у цих байтах, вивчити не можна.',
  ],
  'learn.unitsDiffer': [
    'The units also differ in documented fields (bytes: {{bytes}}), so nothing was learned. Give both the same sensor, range, alarm mode and setpoints.',
    'Приборы различаются и описанными в руководстве полями (байты: {{bytes}}), поэтому ничего не изучено. Задайте обоим одинаковые датчик, диапазон, тип сигнализации и уставки.',
    'Прилади різняться й описаними в настанові полями (байти: {{bytes}}), тому нічого не вивчено. Задайте обом однакові датчик, діапазон, тип сигналізації та уставки.',
  ],
  'learn.ambiguous': [
    '{{key}}: more has changed than one setting explains (byte.bit {{bits}}), so nothing was learned. Put the other settings back, and read again.',
    '{{key}}: изменилось больше, чем объясняет одна настройка (байт.бит {{bits}}), поэтому ничего не изучено. Верните остальные настройки и прочитайте снова.',
    '{{key}}: змінилося більше, ніж пояснює одне налаштування (байт.біт {{bits}}), тому нічого не вивчено. Поверніть решту налаштувань і прочитайте знову.',
  ],
  'learn.mayBeBothTrims': [
    'The units may differ in both trims, so nothing was learned. Teach this value by changing it on one unit.',
    'Приборы могут различаться обеими поправками, поэтому ничего не изучено. Проведите обучение, изменив значение в одном приборе.',
    'Прилади можуть різнитися обома поправками, тому нічого не вивчено. Проведіть навчання, змінивши значення в одному приладі.',
  ],
  'learn.overlapsLearned': [
    '{{key}}: the bits that changed overlap those of "{{other}}", so nothing was learned. Put that setting back, or forget its lesson if it is wrong.',
    '{{key}}: изменившиеся биты пересекаются с настройкой «{{other}}», поэтому ничего не изучено. Верните ту настройку или забудьте её, если она изучена неверно.',
    '{{key}}: змінені біти перетинаються з налаштуванням «{{other}}», тому нічого не вивчено. Поверніть те налаштування або забудьте його, якщо його вивчено хибно.',
  ],
  'learn.contradicts': [
    '{{key}}: this contradicts what was taught before, so nothing was learned. Check both values, or forget the setting and teach it anew.',
    '{{key}}: это противоречит прежнему обучению, поэтому ничего не изучено. Проверьте оба значения или забудьте настройку и проведите обучение заново.',
    '{{key}}: це суперечить попередньому навчанню, тому нічого не вивчено. Перевірте обидва значення або забудьте налаштування й проведіть навчання заново.',
  ],
  'learn.startFromTaught': [
    '{{key}}: one of the two values must be taught already. Change it to or from one of these: {{values}}.',
    '{{key}}: одно из двух значений должно быть уже изучено. Начните или закончите одним из этих: {{values}}.',
    '{{key}}: одне з двох значень має бути вже вивчене. Почніть або закінчіть одним із цих: {{values}}.',
  ],
  'learn.tooMany': [
    '{{key}}: no more changes can be kept. Forget the setting and teach it anew.',
    '{{key}}: больше изменений сохранить нельзя. Забудьте настройку и проведите обучение заново.',
    '{{key}}: більше змін зберегти не можна. Забудьте налаштування й проведіть навчання заново.',
  ],
  'learn.unsound': [
    '{{key}}: no teaching could have given this lesson. Forget it and teach it anew.',
    '{{key}}: такого результата обучение дать не могло. Забудьте настройку и проведите обучение заново.',
    '{{key}}: такого результату навчання дати не могло. Забудьте налаштування й проведіть навчання заново.',
  ],
  'learn.unsoundFile': [
    '{{path}}: the lesson for {{key}} is damaged or has been edited, so nothing was imported. Export the library again.',
    '{{path}}: данные обучения для {{key}} повреждены или изменены вручную, поэтому ничего не импортировано. Экспортируйте библиотеку заново.',
    '{{path}}: дані навчання для {{key}} пошкоджено або змінено вручну, тому нічого не імпортовано. Експортуйте бібліотеку заново.',
  ],
  'learn.notImported': [
    '{{key}} was left out, since it disagrees with what is learned here. To take the file’s, forget yours and import again.',
    '{{key}}: пропущено, так как расходится с изученным здесь. Чтобы взять данные из файла, забудьте свои и повторите импорт.',
    '{{key}}: пропущено, бо розходиться з вивченим тут. Щоб узяти дані з файлу, забудьте свої й повторіть імпорт.',
  ],
  'learn.imported': [
    'Learned settings added or extended: {{lessons}}.',
    'Добавлено или дополнено изученных настроек: {{lessons}}.',
    'Додано або доповнено вивчених налаштувань: {{lessons}}.',
  ],
  'learn.none': [
    'No setting has been taught yet.',
    'Изученных настроек пока нет.',
    'Вивчених налаштувань поки немає.',
  ],
  'cli.noSuchLesson': [
    'Nothing is learned under "{{id}}". "buswright learned" lists the ids.',
    'Изученной настройки «{{id}}» нет. Список выводит «buswright learned».',
    'Вивченого налаштування «{{id}}» немає. Список виводить «buswright learned».',
  ],
  'cli.teachNext': [
    'The unit has been read, and the port is free. Change only "{{key}}" in PM_SERV, close it, and run this command again with --since {{id}} --from OLD --to NEW',
    'Прибор прочитан, порт свободен. Измените в PM_SERV только «{{key}}», закройте программу и повторите команду с --since {{id}} --from БЫЛО --to СТАЛО',
    'Прилад прочитано, порт вільний. Змініть у PM_SERV лише «{{key}}», закрийте програму й повторіть команду з --since {{id}} --from БУЛО --to СТАЛО',
  ],
  'command.teach': [
    'learn where a PIT ME keeps wiring, lineBreakOutput, contactType, trimStart or trimEnd',
    'изучить, где ПИТ МЕ хранит wiring, lineBreakOutput, contactType, trimStart или trimEnd',
    'вивчити, де ПИТ МЕ зберігає wiring, lineBreakOutput, contactType, trimStart або trimEnd',
  ],
  'command.learned': [
    'a PIT ME’s learned settings: list, export FILE, import FILE, forget ID',
    'изученные настройки ПИТ МЕ: list, export ФАЙЛ, import ФАЙЛ, forget ID',
    'вивчені налаштування ПИТ МЕ: list, export ФАЙЛ, import ФАЙЛ, forget ID',
  ],
  'option.teachSince': [
    'the first reading, as the first run named it',
    'первое чтение, как его назвал первый запуск',
    'перше читання, як його назвав перший запуск',
  ],
  'option.teachFrom': [
    'the value at the first reading',
    'значение при первом чтении',
    'значення під час першого читання',
  ],
  'option.teachTo': ['the value now', 'нынешнее значение', 'теперішнє значення'],
  'option.teachSecondUnit': [
    'this is another unit, with its own calibration and address',
    'это другой прибор, со своими калибровкой и адресом',
    'це інший прилад, зі своїми калібруванням і адресою',
  ],

  'learn.title': ['Teach a setting', 'Обучение настройке', 'Навчання налаштування'],
  'learn.summary': [
    'Find the wiring scheme, line-break output, contact type or a trim, once, with PM_SERV.',
    'Один раз найти с помощью PM_SERV схему подключения, выход при обрыве, тип контакта или поправку тока.',
    'Один раз знайти за допомогою PM_SERV схему під’єднання, вихід у разі обриву, тип контакту чи поправку струму.',
  ],
  'learn.choose': ['Setting', 'Настройка', 'Налаштування'],
  'learn.intro': [
    'Buswright reads the unit and releases the port. You change one setting in PM_SERV, or connect a unit that differs only in it, and Buswright finds the bits. It writes nothing. Use a unit that is out of service.',
    'Buswright прочитает прибор и освободит порт. Вы измените одну настройку в PM_SERV или подключите прибор, который отличается только ею, а Buswright найдёт её биты. Сам он ничего не записывает. Возьмите прибор, выведенный из работы.',
    'Buswright прочитає прилад і звільнить порт. Ви зміните одне налаштування в PM_SERV або під’єднаєте прилад, що відрізняється лише ним, а Buswright знайде його біти. Сам він нічого не записує. Візьміть прилад, виведений із роботи.',
  ],
  'learn.toTeach': ['Setting to teach', 'Изучаемая настройка', 'Налаштування для вивчення'],
  'learn.change': ['Change it', 'Изменение', 'Зміна'],
  'learn.released': [
    '{{unit}} has been read. Polling is paused and the port is released until this wizard ends.',
    '{{unit}}: прочитано. Опрос приостановлен, а порт освобождён до конца работы мастера.',
    '{{unit}}: прочитано. Опитування призупинено, а порт звільнено до кінця роботи майстра.',
  ],
  'learn.releaseAgain': ['Release the port again', 'Снова освободить порт', 'Знову звільнити порт'],
  'learn.step.jumper': ['Fit jumper S1.', 'Установите перемычку S1.', 'Встановіть перемичку S1.'],
  'learn.step.change': [
    'In PM_SERV, read the unit (F9), change only "{{key}}", and write (F10).',
    'В PM_SERV прочитайте прибор (F9), измените только «{{key}}» и запишите (F10).',
    'У PM_SERV прочитайте прилад (F9), змініть лише «{{key}}» і запишіть (F10).',
  ],
  'learn.step.connect': [
    'Connect the second unit to this line. It may differ only in "{{key}}", its calibration and its address.',
    'Подключите второй прибор к этой линии. Он может отличаться только настройкой «{{key}}», калибровкой и адресом.',
    'Під’єднайте другий прилад до цієї лінії. Він може відрізнятися лише налаштуванням «{{key}}», калібруванням і адресою.',
  ],
  'learn.step.state': [
    'Close PM_SERV, and enter both values as it showed them. Buswright cannot check which is which.',
    'Закройте PM_SERV и введите оба значения, как они были там показаны. Проверить, не перепутаны ли они, Buswright не может.',
    'Закрийте PM_SERV і введіть обидва значення, як їх було там показано. Перевірити, чи їх не переплутано, Buswright не може.',
  ],
  'learn.onBench': [
    'The bench’s PM_SERV controls stand in for that program. What is taught here never applies to a real unit.',
    'На стенде эту программу заменяют поля PM_SERV. Изученное здесь никогда не применяется к настоящим приборам.',
    'На стенді цю програму замінюють поля PM_SERV. Вивчене тут ніколи не застосовується до справжніх приладів.',
  ],
  'learn.from': [
    'Value at the first reading',
    'Значение при первом чтении',
    'Значення під час першого читання',
  ],
  'learn.to': ['Value now', 'Значение сейчас', 'Значення зараз'],
  'learn.secondUnit': [
    'Compare with a second unit',
    'Сравнить со вторым прибором',
    'Порівняти з другим приладом',
  ],
  'learn.secondAddress': ['Its address', 'Его адрес', 'Його адреса'],
  'learn.result': ['Result', 'Результат', 'Результат'],
  'learn.found': [
    '"{{key}}" is learned (byte.bit {{bits}}), with these values: {{values}}.',
    'Настройка «{{key}}» изучена (байт.бит {{bits}}), её значения: {{values}}.',
    'Налаштування «{{key}}» вивчено (байт.біт {{bits}}), його значення: {{values}}.',
  ],
  'learn.staysChanged': [
    'The unit that was read last holds "{{value}}". If that was only for teaching, set it back under Settings.',
    'В приборе, прочитанном последним, осталось значение «{{value}}». Если оно было нужно только для обучения, верните прежнее на вкладке настроек.',
    'У приладі, прочитаному останнім, залишилося значення «{{value}}». Якщо воно було потрібне лише для навчання, поверніть попереднє на вкладці налаштувань.',
  ],
  'learn.another': ['Teach another value', 'Изучить ещё одно значение', 'Вивчити ще одне значення'],
  'learn.library': ['Learned settings', 'Изученные настройки', 'Вивчені налаштування'],
  'learn.holdsFor': ['Model, modification', 'Модель, модификация', 'Модель, модифікація'],
  'learn.bits': ['Byte.bit', 'Байт.бит', 'Байт.біт'],
  'learn.values': ['Values', 'Значения', 'Значення'],
  'learn.forget': ['Forget', 'Забыть', 'Забути'],
  'learn.forgetText': [
    '"{{key}}" can then be neither read nor written until it is taught again. No unit is changed.',
    'Настройку «{{key}}» нельзя будет ни прочитать, ни записать до нового обучения. Приборы не изменятся.',
    'Налаштування «{{key}}» не можна буде ні прочитати, ні записати до нового навчання. Прилади не зміняться.',
  ],
  'learn.untaught': [
    'Not placed by the manual, and left alone until taught in the wizard "Teach a setting": {{settings}}.',
    'Место этих настроек в руководстве не указано, и до обучения (мастер «Обучение настройке») они не изменяются: {{settings}}.',
    'Місце цих налаштувань у настанові не вказано, і до навчання (майстер «Навчання налаштування») вони не змінюються: {{settings}}.',
  ],
} as const satisfies Catalog;
