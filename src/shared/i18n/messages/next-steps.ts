import type { Catalog, Text } from '../text';

const UNPLUGGED: Text = [
  'The adapter at {{port}} is not plugged in. Plug it in, and the line opens by itself.',
  'Адаптер на порту {{port}} не подключён. Подключите его, и линия откроется сама.',
  'Адаптер на порту {{port}} не під’єднано. Під’єднайте його, і лінія відкриється сама.',
];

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
    'Цей {{device}} не відповідає за адресою {{address}} за жодних налаштувань лінії свого типу. Перевірте живлення і проводи A і B; можливо, у нього інша адреса.',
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
  'remedy.openAsFound': ['Correct the type', 'Исправить тип', 'Виправити тип'],
  'remedy.scan': ['Scan the line', 'Поиск на линии', 'Пошук на лінії'],
  'remedy.scanThoroughly': ['Scan thoroughly', 'Полный поиск', 'Повний пошук'],
  'remedy.stopScan': ['Stop the scan', 'Остановить поиск', 'Зупинити пошук'],
  'remedy.otherPort': ['Choose another port', 'Выбрать другой порт', 'Вибрати інший порт'],
  'remedy.asGateway': ['Try it as a gateway', 'Подключить как шлюз', 'Під’єднати як шлюз'],
  'remedy.asTransparent': ['Try it as transparent', 'Подключить как прозрачный', 'Під’єднати як прозорий'],
  'remedy.history': ['Open the history', 'Открыть историю', 'Відкрити історію'],
  'remedy.interrupted': [
    'This did not finish: contact was lost at the time.',
    'Действие не завершено: в тот момент не было связи.',
    'Дію не завершено: тієї миті не було зв’язку.',
  ],
  'find.found': [
    'Address {{address}} answers at {{line}}.',
    'Адрес {{address}} отвечает: {{line}}.',
    'Адреса {{address}} відповідає: {{line}}.',
  ],
  'device.takenFor': [
    'This address was opened as {{stated}}, but the device that answers is {{device}}.',
    'Этот адрес открыт как {{stated}}, но отвечает по нему {{device}}.',
    'Цю адресу відкрито як {{stated}}, але відповідає за нею {{device}}.',
  ],
  'lines.unplugged': ['Adapter unplugged', 'Адаптер отключён', 'Адаптер від’єднано'],
  'lines.unusable': ['Cannot be opened', 'Не открывается', 'Не відкривається'],
  'inApp.port.missing': UNPLUGGED,
  'inApp.port.missingOnLinux': UNPLUGGED,
  'inApp.condition.staleCommand': [
    'A command to operate {{relay}} is still set, and would act as soon as remote control begins. Press "Clear the command".',
    'Осталась команда включить {{relay}}: она сработает, как только начнётся удалённое управление. Нажмите «Сбросить команду».',
    'Лишилася команда ввімкнути {{relay}}: вона спрацює, щойно почнеться віддалене керування. Натисніть «Скинути команду».',
  ],
  'inApp.job.notShownUndone': [
    'The device that answers may not be the one that was tested, so nothing was written. Connect that one and undo the test, or see to it by hand and dismiss the notice.',
    'Тест мог идти на другом приборе, поэтому ничего не записано. Подключите тот прибор и отмените тест либо верните его вручную и закройте уведомление.',
    'Тест міг іти на іншому приладі, тому нічого не записано. Під’єднайте той прилад і скасуйте тест або поверніть його вручну й закрийте сповіщення.',
  ],
  'inApp.setting.isAction': [
    '{{key}} is an action, not a setting. Remove it, and use the device’s wizard.',
    '{{key}} — действие, а не настройка. Уберите его и используйте мастер прибора.',
    '{{key}} — дія, а не налаштування. Приберіть його та скористайтеся майстром приладу.',
  ],
  'inApp.history.unknownId': [
    'That entry is no longer in the history. Choose another.',
    'Этой записи больше нет в истории. Выберите другую.',
    'Цього запису більше немає в історії. Виберіть інший.',
  ],
  'inApp.pit.labelContradicted': [
    'The range that was given, {{label}} °C, is contradicted by the unit’s reading or by its stored range. Correct it or leave it out under Details.',
    'Указанному диапазону {{label}} °C противоречит показание прибора или записанный в нём диапазон. Исправьте или уберите его в окне «Свойства».',
    'Вказаному діапазону {{label}} °C суперечить показ приладу або записаний у ньому діапазон. Виправте чи приберіть його у вікні «Властивості».',
  ],
  'inApp.pit.rangeDoubted': [
    'The unit’s stored range does not agree with its reading, so setpoints are in % only. Enter the range from its label under Details to use °C.',
    'Записанный диапазон не согласуется с показанием, поэтому уставки задаются в %. Для °C укажите диапазон с таблички в окне «Свойства».',
    'Записаний діапазон не узгоджується з показом, тому уставки задаються у %. Для °C вкажіть діапазон із таблички у вікні «Властивості».',
  ],
  'inApp.history.calibrationStays': [
    'The backup holds another calibration, which is not restored. If this is the very same unit, restore it as the same unit.',
    'В копии другая калибровка, и она не восстанавливается. Если это тот же самый прибор, восстановите её как для того же прибора.',
    'У копії інше калібрування, і воно не відновлюється. Якщо це той самий прилад, відновіть її як для того самого приладу.',
  ],
  'inApp.site.noPort': [
    'It has no port. Give it one in the plan.',
    'Не указан порт. Укажите его в плане.',
    'Не вказано порт. Укажіть його в плані.',
  ],
  'port.missingOnLinux': [
    'Port {{port}} does not exist. Plug the adapter in, and check its name with "buswright ports".{{advice}}',
    'Порта {{port}} нет. Подключите адаптер и проверьте имя командой «buswright ports».{{advice}}',
    'Порту {{port}} немає. Під’єднайте адаптер і перевірте назву командою «buswright ports».{{advice}}',
  ],
  'port.brltty': [
    ' If a CH340 vanishes at once, remove the package brltty.',
    ' Если CH340 сразу пропадает, удалите пакет brltty.',
    ' Якщо CH340 одразу зникає, вилучіть пакунок brltty.',
  ],
  'scan.cutShort': [
    'The scan did not finish. The line is back now.',
    'Поиск не был завершён. Сейчас линия снова доступна.',
    'Пошук не було завершено. Зараз лінія знову доступна.',
  ],
  'watchdog.tryRegister': [
    'Try register {{register}}',
    'Проверить регистр {{register}}',
    'Перевірити регістр {{register}}',
  ],
  'watchdog.giveUp': ['Put the register back', 'Вернуть прежнее значение', 'Повернути попереднє значення'],
  'watchdog.trialWrite': [
    'The fallback state is tried in register {{register}} instead of {{inUse}}. Unless the test passes, all this is put back.',
    'Состояние замещения пробно записывается в регистр {{register}} вместо {{inUse}}. Если проверка не пройдёт, прежние значения будут возвращены.',
    'Стан заміщення пробно записується в регістр {{register}} замість {{inUse}}. Якщо перевірка не пройде, попередні значення буде повернено.',
  ],
  'watchdog.trialOfPreset': [
    'Register {{register}} also holds the preset outputs, now: {{preset}}. If the test passes, that preset is lost: the preset and the fallback state are one value from then on.',
    'В регистре {{register}} хранятся и предустановленные выходы, сейчас: {{preset}}. Если проверка пройдёт, это значение будет потеряно: предустановленные выходы и состояние замещения станут одним значением.',
    'У регістрі {{register}} зберігаються й попередньо встановлені виходи, зараз: {{preset}}. Якщо перевірка пройде, це значення буде втрачено: попередньо встановлені виходи й стан заміщення стануть одним значенням.',
  ],
  'watchdog.presetReplaced': [
    'That register held the preset outputs, which are now the same value as the fallback state.',
    'В этом регистре хранились предустановленные выходы; теперь они совпадают с состоянием замещения.',
    'У цьому регістрі зберігалися попередньо встановлені виходи; тепер вони збігаються зі станом заміщення.',
  ],
  'watchdog.movedAside': [
    'So that only the register on trial can pass, another state goes into {{registers}} for the test. That is put back after a pass too, and needs one more power cycle.',
    'Чтобы проверку мог пройти только проверяемый регистр, на её время в {{registers}} записывается другое состояние. Прежнее вернётся и после успешной проверки; понадобится ещё один перезапуск питания.',
    'Щоб перевірку міг пройти лише регістр, який перевіряють, на її час у {{registers}} записується інший стан. Попередній повернеться й після успішної перевірки; знадобиться ще один перезапуск живлення.',
  ],
  'watchdog.trialNeedsOutput': [
    'A fallback state of all off cannot prove a register, since a loss of power does the same. Write a fallback state with an output on that is safe to switch, try the register, and then write all off again.',
    'Состояние замещения «все выключены» не подтверждает регистр: так же действует перерыв питания. Запишите состояние с одним выходом, который безопасно включить, проверьте регистр, затем верните «все выключены».',
    'Стан заміщення «усі вимкнені» не підтверджує регістр: так само діє перерва живлення. Запишіть стан з одним виходом, який безпечно ввімкнути, перевірте регістр, а тоді поверніть «усі вимкнені».',
  ],
  'watchdog.droppedByCycle': [
    'The outputs are as the power cycle left them. On before it: {{outputs}}.',
    'Выходы остались такими, какими стали после перезапуска питания. До него были включены: {{outputs}}.',
    'Виходи залишилися такими, якими стали після перезапуску живлення. До нього були ввімкнені: {{outputs}}.',
  ],
  'watchdog.heldTwice': [
    'Register {{register}} now holds the same state as the one on trial, so the test would prove nothing. End this trial, and begin it again.',
    'В регистре {{register}} теперь то же состояние, что и в проверяемом, поэтому проверка ничего не докажет. Завершите её и начните заново.',
    'У регістрі {{register}} тепер той самий стан, що й у тому, який перевіряють, тому перевірка нічого не доведе. Завершіть її й почніть знову.',
  ],
  's100.presetLeftOut': [
    'The preset outputs ({{preset}}) are left out: this module keeps them in one register with the fallback state, which comes first.',
    'Предустановленные выходы ({{preset}}) пропущены: в этом модуле у них общий регистр с состоянием замещения, а оно важнее.',
    'Попередньо встановлені виходи ({{preset}}) пропущено: у цьому модулі вони мають спільний регістр зі станом заміщення, а він важливіший.',
  ],
  's100.backupBeforeProof': [
    'This backup is older than the proof that its module obeys register {{proved}}. The fallback outputs were shown as "{{shown}}" then, but were really "{{held}}", and that is what is restored.',
    'Копия сделана до того, как проверка показала, что её модуль использует регистр {{proved}}. Выходы замещения тогда отображались как «{{shown}}», но на деле были «{{held}}»; это значение и восстанавливается.',
    'Копію зроблено до того, як перевірка показала, що її модуль використовує регістр {{proved}}. Виходи заміщення тоді відображалися як «{{shown}}», але насправді були «{{held}}»; це значення й відновлюється.',
  ],
  's100.provedOnAnother': [
    'The fallback state comes from a module that proved to obey register {{proved}}. On this one it goes into {{register}}. Cycle the power, and test the watchdog before you rely on it.',
    'Состояние замещения взято у модуля, который, как показала проверка, использует регистр {{proved}}. В этом модуле оно записывается в {{register}}. Перезапустите питание и проверьте охранный таймер, прежде чем полагаться на него.',
    'Стан заміщення взято з модуля, який, як показала перевірка, використовує регістр {{proved}}. У цьому модулі він записується в {{register}}. Перезапустіть живлення й перевірте охоронний таймер, перш ніж покладатися на нього.',
  ],
  'watchdog.onTrial': [
    'Register {{register}} is on trial, and acts after a power cycle. Leaving this screen puts it back.',
    'Проверяется регистр {{register}}; он действует после перезапуска питания. При уходе с этого экрана прежнее значение вернётся.',
    'Перевіряється регістр {{register}}; він діє після перезапуску живлення. Після виходу з цього екрана попереднє значення повернеться.',
  ],
  'watchdog.remembered': [
    'This module takes its fallback state from register {{register}}. Buswright on this computer uses that register for it from now on.',
    'Этот модуль берёт состояние замещения из регистра {{register}}. Теперь Buswright на этом компьютере использует для него этот регистр.',
    'Цей модуль бере стан заміщення з регістра {{register}}. Відтепер Buswright на цьому комп’ютері використовує для нього цей регістр.',
  ],
  'watchdog.putBack': [
    'Register {{register}} holds its earlier value again, which acts after the next power cycle.',
    'В регистр {{register}} возвращено прежнее значение; оно вступит в силу после перезапуска питания.',
    'У регістр {{register}} повернено попереднє значення; воно набуде чинності після перезапуску живлення.',
  ],
  'watchdog.putBackLate': [
    'Register {{register}} could not be put back at once. Once the test has been undone, cycle the module’s power.',
    'Сразу вернуть прежнее значение регистра {{register}} не удалось. После отмены теста перезапустите питание модуля.',
    'Одразу повернути попереднє значення регістра {{register}} не вдалося. Після скасування тесту перезапустіть живлення модуля.',
  ],
  'watchdog.noneLeft': [
    'None of the manual’s other registers is left to try on this module. Do not rely on its watchdog; ask the maker.',
    'Других регистров из руководства для проверки у этого модуля не осталось. Не полагайтесь на его охранный таймер; обратитесь к изготовителю.',
    'Інших регістрів із настанови для перевірки в цього модуля не залишилося. Не покладайтеся на його охоронний таймер; зверніться до виробника.',
  ],
  'watchdog.testFirst': [
    'Another register is tried only after the one in use has failed the test. Run the test as it is first.',
    'Другой регистр проверяют только после того, как используемый не прошёл проверку. Сначала выполните обычную проверку.',
    'Інший регістр перевіряють лише після того, як використовуваний не пройшов перевірку. Спершу виконайте звичайну перевірку.',
  ],
  'watchdog.notOffered': [
    'Register {{register}} cannot be tried on this module. Left to try: {{others}}.',
    'Регистр {{register}} на этом модуле проверить нельзя. Можно проверить: {{others}}.',
    'Регістр {{register}} на цьому модулі перевірити не можна. Можна перевірити: {{others}}.',
  ],
  'watchdog.cycleFirst': [
    'The module still reports a changed setting (D3). Cycle its power before the test.',
    'Модуль всё ещё сообщает об изменённой настройке (D3). Перед проверкой выключите и включите его питание.',
    'Модуль досі повідомляє про змінене налаштування (D3). Перед перевіркою вимкніть і ввімкніть його живлення.',
  ],
  'watchdog.waitingForCycle': [
    'Switch the module off and on now. Waiting for up to {{minutes}} min; Ctrl+C puts the register back.',
    'Выключите и включите модуль. Ожидание до {{minutes}} мин; Ctrl+C вернёт прежнее значение регистра.',
    'Вимкніть і ввімкніть модуль. Очікування до {{minutes}} хв; Ctrl+C поверне попереднє значення регістра.',
  ],
  'watchdog.howToTry': [
    'The manual also names register {{register}}. To try it, repeat this command with --register {{register}}.',
    'В руководстве назван также регистр {{register}}. Чтобы проверить его, повторите команду с --register {{register}}.',
    'У настанові названо також регістр {{register}}. Щоб перевірити його, повторіть команду з --register {{register}}.',
  ],
  'option.watchdogRegister': [
    'after a failed test, try another of the manual’s registers, and remember it if it passes',
    'после неудачной проверки попробовать другой регистр из руководства и запомнить его при успехе',
    'після невдалої перевірки спробувати інший регістр із настанови й запам’ятати його в разі успіху',
  ],
  'watchdog.restoredSinceCycle': [
    'The outputs are back as they were after the power cycle',
    'Выходы возвращены в состояние после перезапуска питания',
    'Виходи повернуто до стану після перезапуску живлення',
  ],
} satisfies Catalog;
