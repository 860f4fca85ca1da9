import type { Catalog } from '../text';

export const units = {
  'level.unfit': ['UNFIT', 'НЕ ГОТОВ', 'НЕ ГОТОВИЙ'],
  'level.attention': ['Needs attention', 'Требует внимания', 'Потребує уваги'],
  'row.unfit': ['Unfit', 'Не готов к работе', 'Не готовий до роботи'],
  'condition.sensorOpen': [
    '{{input}} {{channel}}: open circuit',
    '{{input}} {{channel}}: обрыв цепи',
    '{{input}} {{channel}}: обрив кола',
  ],
  'condition.sensorShorted': [
    '{{input}} {{channel}}: short circuit',
    '{{input}} {{channel}}: короткое замыкание',
    '{{input}} {{channel}}: коротке замикання',
  ],
  'condition.channelFault': [
    '{{input}} {{channel}}: no valid reading',
    '{{input}} {{channel}}: нет достоверного значения',
    '{{input}} {{channel}}: немає достовірного значення',
  ],
  'condition.overRange': [
    '{{input}} {{channel}}: over range',
    '{{input}} {{channel}}: выше диапазона',
    '{{input}} {{channel}}: вище діапазону',
  ],
  'condition.underRange': [
    '{{input}} {{channel}}: under range',
    '{{input}} {{channel}}: ниже диапазона',
    '{{input}} {{channel}}: нижче діапазону',
  ],
  'condition.alarm': ['{{alarm}} is on', '{{alarm}}: срабатывание', '{{alarm}}: спрацювання'],
  'condition.oddSetting': [
    '{{key}} holds {{raw}}, which the manual does not allow. Set it again.',
    '{{key}}: в приборе недопустимое значение {{raw}}. Задайте его заново.',
    '{{key}}: у приладі неприпустиме значення {{raw}}. Задайте його знову.',
  ],
  'condition.linePending': [
    'Its stored line settings are not those in use: after a power cycle it will answer at address {{address}}, {{line}}. Cycle its power and read it there, or write the present ones back.',
    'Сохранённые настройки линии не совпадают с действующими: после перезапуска прибор ответит по адресу {{address}}, {{line}}. Перезапустите питание и прочитайте его там или верните нынешние настройки.',
    'Збережені налаштування лінії не збігаються з чинними: після перезапуску прилад відповість за адресою {{address}}, {{line}}. Перезапустіть живлення й прочитайте його там або поверніть теперішні налаштування.',
  ],
  'condition.leftInTest': [
    'A test was not finished, and the unit is still in test mode. Undo the test.',
    'После теста прибор остался в тестовом режиме. Отмените действие теста.',
    'Після тесту прилад залишився в тестовому режимі. Скасуйте дію тесту.',
  ],
  'write.anotherAtNewPlace': [
    'Another device answers at address {{address}}, {{line}}, so nothing more was written. Disconnect one of the two, and give it a free address.',
    'По адресу {{address}}, {{line}} отвечает другое устройство, поэтому запись остановлена. Отключите одно из двух и задайте ему свободный адрес.',
    'За адресою {{address}}, {{line}} відповідає інший пристрій, тому запис зупинено. Від’єднайте один із двох і задайте йому вільну адресу.',
  ],
  'condition.lineNotAsPlanned': [
    'It has stored {{stored}}, but the plan says {{planned}}. Correct the plan, or change its line settings.',
    'В приборе сохранено {{stored}}, а в плане указано {{planned}}. Исправьте план или измените настройки линии прибора.',
    'У приладі збережено {{stored}}, а в плані вказано {{planned}}. Виправте план або змініть налаштування лінії приладу.',
  ],
  'condition.lineUnseen': [
    'It has stored {{stored}}, and the settings in use cannot be seen through the converter. Check that the converter has the same, and put them into the plan.',
    'В приборе сохранено {{stored}}, а действующие настройки за преобразователем не видны. Проверьте, что у преобразователя те же, и внесите их в план.',
    'У приладі збережено {{stored}}, а чинних налаштувань за перетворювачем не видно. Перевірте, що перетворювач має ті самі, і внесіть їх до плану.',
  ],
  'write.notConfirmed': [
    'The write was sent, but not confirmed: the device may hold the old value or the new one. Check the connection, and read it again.',
    'Запись отправлена, но не подтверждена: в приборе может быть старое или новое значение. Проверьте связь и прочитайте его ещё раз.',
    'Запис надіслано, але не підтверджено: у приладі може бути старе або нове значення. Перевірте зв’язок і прочитайте його ще раз.',
  ],
  'write.placePromised': [
    '{{other}} will answer at address {{address}}, {{line}} after its power cycle. Choose another address.',
    '{{other}} после перезапуска питания займёт адрес {{address}}, {{line}}. Выберите другой адрес.',
    '{{other}} після перезапуску живлення займе адресу {{address}}, {{line}}. Оберіть іншу адресу.',
  ],
  'write.placeMayBePromised': [
    '{{other}} was sent to address {{address}}, {{line}}, and does not answer now. If it comes back, the two will clash. Choose another address, unless that unit is gone for good.',
    '{{other}} был переведён на адрес {{address}}, {{line}} и сейчас не отвечает. Если он вернётся, адреса совпадут. Выберите другой адрес, если только тот прибор не снят насовсем.',
    '{{other}} було переведено на адресу {{address}}, {{line}}, і зараз він не відповідає. Якщо він повернеться, адреси збігатимуться. Оберіть іншу адресу, якщо тільки той прилад не знято назавжди.',
  ],
  'unit.weakEvidence': [
    'This type has no serial number. It is taken for the same unit only because its port, address and settings are as last read.',
    'У этого типа нет заводского номера. Прибор считается тем же лишь потому, что его порт, адрес и настройки не изменились с последнего чтения.',
    'Цей тип не має заводського номера. Прилад вважається тим самим лише тому, що його порт, адреса й налаштування не змінилися від останнього читання.',
  ],
  'unit.mayBeAnother': [
    'This may be another unit, or it was changed by other means since. Expected: {{meant}}. Found: {{found}}. Check which unit is connected.',
    'Возможно, это другой прибор, или с тех пор его меняли другим способом. Ожидался: {{meant}}. Найден: {{found}}. Проверьте, какой прибор подключён.',
    'Можливо, це інший прилад, або відтоді його змінювали іншим способом. Очікувався: {{meant}}. Знайдено: {{found}}. Перевірте, який прилад під’єднано.',
  ],
  'unit.isAnother': [
    'This is another unit. Expected: {{meant}}. Found: {{found}}. Check which unit is connected.',
    'Это другой прибор. Ожидался: {{meant}}. Найден: {{found}}. Проверьте, какой прибор подключён.',
    'Це інший прилад. Очікувався: {{meant}}. Знайдено: {{found}}. Перевірте, який прилад під’єднано.',
  ],
  'unit.cannotTell': [
    'Nothing shows whether this is the same unit. Expected: {{meant}}. Found: {{found}}. Check its label.',
    'Нельзя установить, тот ли это прибор. Ожидался: {{meant}}. Найден: {{found}}. Сверьте его табличку.',
    'Неможливо встановити, чи це той самий прилад. Очікувався: {{meant}}. Знайдено: {{found}}. Звірте його табличку.',
  ],
  'unit.goesNoFurther': [
    'The procedure is stopped. Connect the right unit, or start again with this one.',
    'Процедура остановлена. Подключите нужный прибор или начните заново с этим.',
    'Процедуру зупинено. Під’єднайте потрібний прилад або почніть спочатку з цим.',
  ],
  'unit.anotherHere': [
    'Another unit now answers at its address. Reconnect this one, or go on with the other.',
    'По его адресу теперь отвечает другой прибор. Подключите этот снова или работайте с другим.',
    'За його адресою тепер відповідає інший прилад. Під’єднайте цей знову або працюйте з іншим.',
  ],
  'history.endUnknown': [
    'That write was not read back, so what the unit held after it is unknown. Restore the backup from before it, or choose another entry.',
    'Результат той записи не был прочитан, поэтому состояние прибора после неё неизвестно. Восстановите копию, сделанную до неё, или выберите другую запись.',
    'Результат того запису не було прочитано, тому стан приладу після нього невідомий. Відновіть копію, зроблену перед ним, або оберіть інший запис.',
  ],
  'history.calibrationStays': [
    'The backup holds another calibration, which is not restored. If this is the very same unit, restore it as the same unit (--same-unit).',
    'В копии другая калибровка, и она не восстанавливается. Если это тот же самый прибор, восстановите её как для того же прибора (--same-unit).',
    'У копії інше калібрування, і воно не відновлюється. Якщо це той самий прилад, відновіть її як для того самого приладу (--same-unit).',
  ],
  'job.noWayBack': [
    'The test was not started, because the settings needed to undo it could not be saved.',
    'Тест не начат: не удалось сохранить исходное состояние прибора.',
    'Тест не розпочато: не вдалося зберегти початковий стан приладу.',
  ],
  'job.undoFirst': [
    'An earlier test left this unit in test mode. Undo that test first.',
    'После прошлого теста прибор остался в тестовом режиме. Сначала отмените действие того теста.',
    'Після попереднього тесту прилад залишився в тестовому режимі. Спершу скасуйте дію того тесту.',
  ],
  'job.noSuchWayBack': [
    'There is no unfinished test {{id}}. It may have been undone already; read the unit to see.',
    'Незавершённого теста {{id}} нет. Возможно, он уже отменён; прочитайте прибор, чтобы убедиться.',
    'Незавершеного тесту {{id}} немає. Можливо, його вже скасовано; прочитайте прилад, щоб пересвідчитися.',
  ],
  'job.otherType': [
    'This procedure is only for the {{device}}. Choose a device of that type.',
    'Эта процедура только для {{device}}. Выберите прибор этого типа.',
    'Ця процедура лише для {{device}}. Оберіть прилад цього типу.',
  ],
  'job.gone': [
    'The procedure was stopped. Start it again.',
    'Процедура остановлена. Начните её заново.',
    'Процедуру зупинено. Почніть її знову.',
  ],
  'purpose.testEnd': ['End of a test', 'Завершение теста', 'Завершення тесту'],
  'unit.takesOver': [
    'One unit gets the settings of another. From: {{meant}}. To: {{found}}.',
    'Один прибор получит настройки другого. Откуда: {{meant}}. Куда: {{found}}.',
    'Один прилад отримає налаштування іншого. Звідки: {{meant}}. Куди: {{found}}.',
  ],
  'job.notShownUndone': [
    'The device that answers may not be the one that was tested, so nothing was written. Connect that one and undo the test, or see to it by hand and dismiss the notice or run: buswright test undo {{id}} --forget',
    'Тест мог идти на другом приборе, поэтому ничего не записано. Подключите тот прибор и отмените тест либо верните его вручную и закройте уведомление или выполните: buswright test undo {{id}} --forget',
    'Тест міг іти на іншому приладі, тому нічого не записано. Під’єднайте той прилад і скасуйте тест або поверніть його вручну й закрийте сповіщення або виконайте: buswright test undo {{id}} --forget',
  ],
  'history.testNotResumed': [
    'This would put the device into test mode and leave it there. Run the test again instead.',
    'Прибор остался бы в тестовом режиме. Вместо этого повторите тест.',
    'Прилад залишився б у тестовому режимі. Натомість повторіть тест.',
  ],
  'condition.notStored': [
    'It shows values that it may not have stored, and may lose them when its power is cycled. Write them again, or change any setting and change it back.',
    'Прибор показывает значения, которые мог не сохранить, и может потерять их при перезапуске питания. Запишите их снова или измените любую настройку и верните её.',
    'Прилад показує значення, які міг не зберегти, і може втратити їх під час перезапуску живлення. Запишіть їх знову або змініть будь-яке налаштування й поверніть його.',
  ],
  'condition.restartUnseen': [
    'It was given {{line}}, and it cannot be seen through the converter whether it has been restarted since. If not, cycle its power and set the converter to match; then dismiss the reminder in the app.',
    'Прибору задано {{line}}, а за преобразователем не видно, перезапускался ли он с тех пор. Если нет, перезапустите питание и настройте так же преобразователь; затем уберите напоминание в приложении.',
    'Приладу задано {{line}}, а за перетворювачем не видно, чи його відтоді перезапускали. Якщо ні, перезапустіть живлення й налаштуйте так само перетворювач; потім приберіть нагадування в застосунку.',
  ],
  'unit.notASpare': [
    'This unit has been set up or given a name before, so it may be in service rather than a spare. Check its address.',
    'Этот прибор уже настраивали или давали ему имя, так что он может быть в работе, а не в резерве. Проверьте его адрес.',
    'Цей прилад уже налаштовували або давали йому назву, тож він може бути в роботі, а не в резерві. Перевірте його адресу.',
  ],
  'unit.notSaved': [
    'What is known of this unit could not be saved in the home folder, so the next run will not know of its new address or its state. Note them down, and make that folder writable.',
    'Сведения об этом приборе не удалось сохранить в домашней папке, поэтому при следующем запуске его новый адрес и состояние будут неизвестны. Запишите их и разрешите запись в эту папку.',
    'Відомості про цей прилад не вдалося зберегти в домашній теці, тому під час наступного запуску його нова адреса і стан будуть невідомі. Занотуйте їх і дозвольте запис у цю теку.',
  ],
} satisfies Catalog;
