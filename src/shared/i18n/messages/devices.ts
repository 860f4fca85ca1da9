import type { Catalog } from '../text';

export const devices = {
  'channel.numbered': ['Channel {{number}}', 'Канал {{number}}', 'Канал {{number}}'],
  'channel.open': ['Sensor open', 'Обрыв датчика', 'Обрив датчика'],
  'channel.short': ['Sensor shorted', 'Замыкание датчика', 'Замикання датчика'],
  'channel.off': ['Not in use', 'Отключён', 'Вимкнено'],
  'channel.fault': ['Measuring fault', 'Ошибка измерения', 'Помилка вимірювання'],
  'channel.ptcHot': ['PTC: hot', 'PTC: перегрев', 'PTC: перегрів'],
  'channel.ptcNormal': ['PTC: normal', 'PTC: норма', 'PTC: норма'],
  'identity.model': ['Model', 'Исполнение', 'Виконання'],
  'identity.modificationCode': ['Modification code', 'Код модификации', 'Код модифікації'],
  'identity.typeCode': ['Type code', 'Код типа', 'Код типу'],
  'identity.firmware': ['Firmware', 'Версия ПО', 'Версія ПЗ'],
  'identity.build': ['Build', 'Сборка', 'Збірка'],
  'identity.serialNumber': ['Serial number', 'Заводской номер', 'Заводський номер'],
  'identity.manufactured': ['Made (month.year)', 'Выпуск (месяц.год)', 'Випуск (місяць.рік)'],
  'identity.programCrc': ['Program CRC', 'CRC программы', 'CRC програми'],
  'sensor.approximate': [
    'This curve is approximate: there was no table to check it against.',
    'Эта характеристика приближённая: таблицы для сверки не было.',
    'Ця характеристика наближена: таблиці для звірки не було.',
  ],
  'sensor.noColdJunction': [
    '{{sensor}} is a resistance thermometer and has no cold junction. Leave that out.',
    '{{sensor}} — термометр сопротивления, свободного конца у него нет. Уберите этот параметр.',
    '{{sensor}} — термометр опору, вільного кінця в нього немає. Приберіть цей параметр.',
  ],
  'sensor.signalOutside': [
    'The signal {{value}} is outside the curve of {{sensor}}. Allowed: {{min}}..{{max}}.',
    'Сигнал {{value}} вне характеристики {{sensor}}. Допустимо: {{min}}..{{max}}.',
    'Сигнал {{value}} поза характеристикою {{sensor}}. Припустимо: {{min}}..{{max}}.',
  ],
  'sensor.temperatureOutside': [
    '{{value}} °C is outside the curve of {{sensor}}. Allowed: {{min}}..{{max}} °C.',
    '{{value}} °C вне характеристики {{sensor}}. Допустимо: {{min}}..{{max}} °C.',
    '{{value}} °C поза характеристикою {{sensor}}. Припустимо: {{min}}..{{max}} °C.',
  ],
  'sensor.unknown': [
    'Unknown sensor "{{sensor}}". Allowed: {{sensors}}.',
    'Неизвестный датчик «{{sensor}}». Допустимо: {{sensors}}.',
    'Невідомий датчик «{{sensor}}». Припустимо: {{sensors}}.',
  ],
  'pit.model.rtd': ['PIT-TS, for an RTD', 'ПИТ-ТС', 'ПИТ-ТС'],
  'pit.model.thermocouple': ['PIT-TP, for a thermocouple', 'ПИТ-ТП', 'ПИТ-ТП'],
  'pit.signal': ['Input signal', 'Входной сигнал', 'Вхідний сигнал'],
  'pit.coldJunction': ['Cold junction', 'Свободный конец (ТХС)', 'Вільний кінець (ТХС)'],
  'pit.alwaysInAlarm': [
    'Setpoint 1 is the high limit and is not above setpoint 2, so one alarm is always on.',
    'Уставка 1 — максимум, и она не выше уставки 2: один из сигналов будет включён всегда.',
    'Уставка 1 — максимум, і вона не вища за уставку 2: один із сигналів буде ввімкнено завжди.',
  ],
  'pit.highOrder': [
    'Setpoint 1 is not below setpoint 2, so "very high" would come before "high".',
    'Уставка 1 не ниже уставки 2: максимум сработает раньше предмаксимума.',
    'Уставка 1 не нижча за уставку 2: максимум спрацює раніше за передмаксимум.',
  ],
  'pit.lowOrder': [
    'Setpoint 1 is not above setpoint 2, so "very low" would come before "low".',
    'Уставка 1 не выше уставки 2: минимум сработает раньше предминимума.',
    'Уставка 1 не вища за уставку 2: мінімум спрацює раніше за передмінімум.',
  ],
  'pit.wouldAlarm': [
    '{{setpoint}} would operate at once, at the present {{now}} °C.',
    '{{setpoint}} сработает сразу: сейчас {{now}} °C.',
    '{{setpoint}} спрацює одразу: зараз {{now}} °C.',
  ],
  'pit.badAddressByte': [
    'Byte 12 is the address and must be 1..32.',
    'Байт 12 — это адрес, допустимо 1..32.',
    'Байт 12 — це адреса, припустимо 1..32.',
  ],
  'pit.eepromError': [
    'The unit reported an EEPROM error on {{attempts}} attempts. Cycle its power and read it again; if this repeats, it needs repair.',
    'Прибор сообщил об ошибке EEPROM (попыток: {{attempts}}). Перезапустите питание и прочитайте его; при повторении нужен ремонт.',
    'Прилад повідомив про помилку EEPROM (спроб: {{attempts}}). Перезапустіть живлення і прочитайте його; якщо повториться, потрібен ремонт.',
  ],
  'pit.writeNotTaken': [
    'The write did not reach the unit in {{attempts}} attempts. Check the line, raise the pause, and try again.',
    'Запись не дошла до прибора (попыток: {{attempts}}). Проверьте линию, увеличьте паузу и повторите.',
    'Запис не дійшов до приладу (спроб: {{attempts}}). Перевірте лінію, збільште паузу й повторіть.',
  ],
  'pit.staysBusy': [
    'The unit stays busy with the write. Wait, then read it to see what it holds.',
    'Прибор слишком долго занят записью. Подождите и прочитайте его.',
    'Прилад надто довго зайнятий записом. Зачекайте і прочитайте його.',
  ],
  'pit.inputOpen': [
    'The input is open or beyond the converter’s range. Connect the calibrator, and the cold-junction sensor if there is one.',
    'Обрыв на входе или зашкаливание АЦП. Подключите калибратор и, если он есть, датчик свободного конца.',
    'Обрив на вході або зашкалювання АЦП. Під’єднайте калібратор і, якщо він є, датчик вільного кінця.',
  ],
  'pit.unsteady': [
    'The ADC code is unsteady: it moved by {{spread}}, and {{most}} is the limit. Tighten the terminals, let it settle, and try again.',
    'Код АЦП нестабилен: разброс {{spread}} при допустимом {{most}}. Подтяните клеммы, подождите и повторите.',
    'Код АЦП нестабільний: розкид {{spread}} за припустимого {{most}}. Підтягніть клеми, зачекайте й повторіть.',
  ],
  'pit.jumperMissing': [
    'The unit did not take the change: jumper S1 is not fitted. Fit it and write again.',
    'Прибор не принял изменение: не установлена перемычка S1. Установите её и повторите запись.',
    'Прилад не прийняв зміну: не встановлено перемичку S1. Встановіть її й повторіть запис.',
  ],
  'pit.needsJumper': [
    'This change needs jumper S1 to be fitted.',
    'Для этого изменения нужна перемычка S1.',
    'Для цієї зміни потрібна перемичка S1.',
  ],
  'pit.removeJumper': [
    'Remove jumper S1 when you have finished.',
    'По окончании снимите перемычку S1.',
    'Після завершення зніміть перемичку S1.',
  ],
  'pit.noColdJunction': [
    '{{key}}: the RTD model has no cold junction. Leave it out, or state the model if this is a thermocouple unit.',
    '{{key}}: у ПИТ-ТС нет канала свободного конца. Уберите параметр или укажите исполнение, если это ПИТ-ТП.',
    '{{key}}: у ПИТ-ТС немає каналу вільного кінця. Приберіть параметр або вкажіть виконання, якщо це ПИТ-ТП.',
  ],
  'pit.onlyPitCalibrates': [
    'Only a PIT ME can be calibrated. Use --device pit-me.',
    'Калибруется только ПИТ МЕ. Укажите --device pit-me.',
    'Калібрується лише ПИТ МЕ. Вкажіть --device pit-me.',
  ],
  'pit.profileOtherModel': [
    'This range profile is of the other model (RTD or thermocouple). Choose one of this unit’s model.',
    'Этот профиль диапазона — от другого исполнения (ТС или ТП). Выберите профиль для этого прибора.',
    'Цей профіль діапазону — від іншого виконання (ТС чи ТП). Оберіть профіль для цього приладу.',
  ],
  'pit.rangeDoubted': [
    'The unit’s stored range does not agree with its reading, so setpoints are in % only. Enter the range from its label (--range) to use °C.',
    'Записанный диапазон не согласуется с показанием, поэтому уставки задаются в %. Для °C укажите диапазон с таблички (--range).',
    'Записаний діапазон не узгоджується з показом, тому уставки задаються у %. Для °C вкажіть діапазон із таблички (--range).',
  ],
  'pit.setpointMoves': [
    '{{key}} does not fit the new range, and becomes {{value}} °C. Set it afterwards.',
    '{{key}} не помещается в новый диапазон и станет {{value}} °C. Задайте её после записи.',
    '{{key}} не вміщується в новий діапазон і стане {{value}} °C. Задайте її після запису.',
  ],
  'pit.setpointOutside': [
    '{{key}}: {{value}} is outside this unit’s range. Allowed: {{start}}..{{end}} °C.',
    '{{key}}: {{value}} вне диапазона этого прибора. Допустимо: {{start}}..{{end}} °C.',
    '{{key}}: {{value}} поза діапазоном цього приладу. Припустимо: {{start}}..{{end}} °C.',
  ],
  'pit.setpointTwice': [
    '{{key}} is given both in °C and in %. Keep one.',
    '{{key}} задана и в °C, и в %. Оставьте одно.',
    '{{key}} задано і в °C, і у %. Залиште одне.',
  ],
  'pit.startNotBelowEnd': [
    'The start ({{start}}) must be below the end ({{end}}). Check that the right signal or value went to each.',
    'Начало ({{start}}) должно быть меньше конца ({{end}}). Проверьте, не перепутаны ли сигналы или значения.',
    'Початок ({{start}}) має бути меншим за кінець ({{end}}). Перевірте, чи не переплутано сигнали або значення.',
  ],
  's100.badSerial': [
    '"{{value}}" gives no address. Enter the serial number in digits; for one that ends in 00, scan without it.',
    'Из «{{value}}» адрес не получить. Введите заводской номер цифрами; если он кончается на 00, ищите без него.',
    'З «{{value}}» адреси не отримати. Введіть заводський номер цифрами; якщо він закінчується на 00, шукайте без нього.',
  ],
  's100.needsPowerCycle': [
    'The module takes up settings only after a power cycle.',
    'Модуль применяет настройки только после перезапуска питания.',
    'Модуль застосовує налаштування лише після перезапуску живлення.',
  ],
  's100.oneRegisterForBoth': [
    'This module keeps fallback and preset outputs in one register. Give them the same value, or only one of them.',
    'В этом модуле выходы замещения и предустановленные — один регистр. Задайте одинаковые значения или только одно.',
    'У цьому модулі виходи заміщення й передвстановлені — один регістр. Задайте однакові значення або лише одне.',
  ],
  's100.registerMissing': [
    'This module has no register for {{key}}. Leave it out.',
    'В этом модуле нет регистра для {{key}}. Уберите параметр.',
    'У цьому модулі немає регістра для {{key}}. Приберіть параметр.',
  ],
  's100.switchesLoad': [
    'This switches whatever is wired to the outputs.',
    'Будет переключена нагрузка, подключённая к выходам.',
    'Буде перемкнуто навантаження, під’єднане до виходів.',
  ],
  's100.watchdogMasked': [
    'Any request resets the watchdog: Buswright’s polling can keep it from firing, and the outputs may switch when polling pauses or stops.',
    'Любой запрос сбрасывает таймер: опрос Buswright может не дать ему сработать, а при паузе или остановке опроса выходы могут переключиться.',
    'Будь-який запит скидає таймер: опитування Buswright може не дати йому спрацювати, а в разі паузи чи зупинки опитування виходи можуть перемкнутися.',
  ],
  's100.watchdogOff': [
    'The watchdog is off. Write a timeout and cycle the power first.',
    'Таймер выключен. Сначала запишите таймаут и перезапустите питание.',
    'Таймер вимкнено. Спершу запишіть тайм-аут і перезапустіть живлення.',
  ],
  'tr100m.alarmNotBelowTrip': [
    'The alarm ({{alarm}} °C) is not below the trip ({{trip}} °C): the transformer would be disconnected without warning.',
    'Предупреждение ({{alarm}} °C) не ниже перегрева ({{trip}} °C): трансформатор отключится без предупреждения.',
    'Попередження ({{alarm}} °C) не нижче за перегрів ({{trip}} °C): трансформатор вимкнеться без попередження.',
  ],
  'tr100m.fanNotBelowAlarm': [
    'The fan ({{fan}} °C) is not below the alarm ({{alarm}} °C): cooling would start too late.',
    'Охлаждение ({{fan}} °C) не ниже предупреждения ({{alarm}} °C): вентилятор включится слишком поздно.',
    'Охолодження ({{fan}} °C) не нижче за попередження ({{alarm}} °C): вентилятор увімкнеться запізно.',
  ],
  'tr100m.fanChannelOff': [
    'The fan follows channel 4, which is off: it would never start.',
    'Вентилятор работает по каналу 4, а тот выключен: он не включится никогда.',
    'Вентилятор працює за каналом 4, а той вимкнено: він не ввімкнеться ніколи.',
  ],
  'tr100m.noChannels': [
    'Every channel is off: the unit protects nothing.',
    'Все каналы выключены: прибор ничего не защищает.',
    'Усі канали вимкнено: прилад нічого не захищає.',
  ],
  'tr100m.unreachable': [
    'Channel {{channel}}’s {{sensor}} measures up to {{top}} °C, and cannot reach the threshold of {{threshold}} °C.',
    '{{sensor}} канала {{channel}} измеряет до {{top}} °C и не достигнет порога {{threshold}} °C.',
    '{{sensor}} каналу {{channel}} вимірює до {{top}} °C і не досягне порога {{threshold}} °C.',
  ],
  'tr100m.channelUnseen': [
    'What channel {{channel}} will read is not known until this is written. A wrong or missing sensor may operate the relays.',
    'Что покажет канал {{channel}}, до записи неизвестно. Неверный или отсутствующий датчик может вызвать срабатывание реле.',
    'Що покаже канал {{channel}}, до запису невідомо. Хибний чи відсутній датчик може спричинити спрацювання реле.',
  ],
  'tr100m.faultWouldTrip': [
    'Channel {{channel}}’s sensor is faulty now, so this would trip and disconnect the transformer.',
    'Датчик канала {{channel}} сейчас неисправен: сработает TRIP и отключит трансформатор.',
    'Датчик каналу {{channel}} зараз несправний: спрацює TRIP і вимкне трансформатор.',
  ],
  'tr100m.wouldTrip': [
    'At the present {{now}} °C, a trip threshold of {{threshold}} °C would trip and disconnect the transformer.',
    'Сейчас {{now}} °C: при пороге {{threshold}} °C сработает TRIP и отключит трансформатор.',
    'Зараз {{now}} °C: за порога {{threshold}} °C спрацює TRIP і вимкне трансформатор.',
  ],
  'tr100m.wouldAlarm': [
    'At the present {{now}} °C, a threshold of {{threshold}} °C would raise the alarm.',
    'Сейчас {{now}} °C: при пороге {{threshold}} °C сработает предупреждение.',
    'Зараз {{now}} °C: за порога {{threshold}} °C спрацює попередження.',
  ],
  'tr100m.cutsLink': [
    'Switching RS-485 off cuts the link. Only the keypad can restore it.',
    'Выключение RS-485 обрывает связь. Вернуть её можно только с клавиатуры.',
    'Вимкнення RS-485 обриває зв’язок. Повернути його можна лише з клавіатури.',
  ],
  'tr100m.suspendsProtection': [
    'Remote control suspends the protection: no relay, TRIP included, follows the temperatures.',
    'Удалённое управление снимает защиту: ни одно реле, включая TRIP, не реагирует на температуру.',
    'Віддалене керування знімає захист: жодне реле, зокрема TRIP, не реагує на температуру.',
  ],
  'tr100m.resetsEverything': [
    'A factory reset replaces every threshold and switches RS-485 off. Only the keypad can restore the link.',
    'Сброс заменит все пороги заводскими и выключит RS-485. Вернуть связь можно только с клавиатуры.',
    'Скидання замінить усі пороги заводськими й вимкне RS-485. Повернути зв’язок можна лише з клавіатури.',
  ],
  'tr100m.tripDisconnects': [
    'Operating TRIP disconnects the transformer.',
    'Срабатывание TRIP отключает трансформатор.',
    'Спрацювання TRIP вимикає трансформатор.',
  ],
  'tr100m.linkCut': [
    'The link is cut. To restore it, set rSA to 1 at the keypad.',
    'Связь прервана. Чтобы вернуть её, установите rSA = 1 с клавиатуры.',
    'Зв’язок перервано. Щоб повернути його, встановіть rSA = 1 з клавіатури.',
  ],
  'tr100m.highestOnlyCleared': [
    'A highest temperature can only be cleared, by writing -99.',
    'Достигнутый максимум можно только сбросить, записав -99.',
    'Досягнутий максимум можна лише скинути, записавши -99.',
  ],
  'tr100m.relaysNeedRemote': [
    'The relays can be switched only in remote control. Start the relay test first.',
    'Переключать реле можно только при удалённом управлении. Сначала начните проверку реле.',
    'Перемикати реле можна лише під час віддаленого керування. Спершу почніть перевірку реле.',
  ],
  'tr100m.rtuNeedsEightBits': [
    'Modbus RTU needs 8 data bits. Use a format such as 8N2, or the ASCII protocol.',
    'Для Modbus RTU нужно 8 бит данных. Укажите, например, 8N2 или протокол ASCII.',
    'Для Modbus RTU потрібно 8 бітів даних. Вкажіть, наприклад, 8N2 або протокол ASCII.',
  ],
  'tr100m.listenOnlySilences': [
    'In listen-only mode the unit answers nobody, the plant’s master included, until its link is restarted.',
    'В режиме прослушивания прибор не отвечает никому, включая ведущего, до перезапуска связи.',
    'У режимі прослуховування прилад не відповідає нікому, зокрема ведучому, до перезапуску зв’язку.',
  ],
  'tr100m.onlyTr100mLink': [
    'Only a TR-100M has these link commands. Use --device tr100m.',
    'Эти команды связи есть только у TR-100M. Укажите --device tr100m.',
    'Ці команди зв’язку є лише в TR-100M. Вкажіть --device tr100m.',
  ],
  'tr100m.stillAnswers': [
    'The unit still answers, so it did not enter listen-only mode. Try again.',
    'Прибор по-прежнему отвечает и в режим прослушивания не перешёл. Повторите.',
    'Прилад і далі відповідає й у режим прослуховування не перейшов. Повторіть.',
  ],
  'tr100m.done.test': [
    'The link test passed in {{ms}} ms.',
    'Тест связи пройден за {{ms}} мс.',
    'Тест зв’язку пройдено за {{ms}} мс.',
  ],
  'tr100m.done.listenOnly': [
    'The unit is silent. Restart its link to hear from it again.',
    'Прибор молчит. Чтобы он снова отвечал, перезапустите связь.',
    'Прилад мовчить. Щоб він знову відповідав, перезапустіть зв’язок.',
  ],
  'tr100m.done.restart': [
    'The link was restarted, and the unit answers.',
    'Связь перезапущена, прибор отвечает.',
    'Зв’язок перезапущено, прилад відповідає.',
  ],
  'tr600.addressRange': [
    'A TR600 cannot have address {{address}} in this protocol. Allowed: 0..99 for Ziehl ASCII, 1..247 for Modbus.',
    'В этом протоколе у TR600 не может быть адреса {{address}}. Допустимо: 0..99 для Ziehl ASCII, 1..247 для Modbus.',
    'У цьому протоколі TR600 не може мати адресу {{address}}. Припустимо: 0..99 для Ziehl ASCII, 1..247 для Modbus.',
  ],
  'tr600.errorNumber': ['Error number', 'Номер ошибки', 'Номер помилки'],
  'tr600.notHeard': [
    'No telegram came from a TR600 at address 0 ({{line}}). Check the power and wires A and B, or run a scan.',
    'От TR600 с адресом 0 нет телеграмм ({{line}}). Проверьте питание и провода A и B или выполните поиск.',
    'Від TR600 з адресою 0 немає телеграм ({{line}}). Перевірте живлення і дроти A і B або виконайте пошук.',
  ],
  'tr600.onlyZiehl': [
    'The TR600’s Modbus map is not in its manual. Use Ziehl ASCII, or the register console.',
    'Карты Modbus для TR600 в руководстве нет. Используйте Ziehl ASCII или консоль регистров.',
    'Карти Modbus для TR600 у настанові немає. Скористайтеся Ziehl ASCII або консоллю регістрів.',
  ],
  'tr600.plannedNotRead': [
    'Planned, not read from the device',
    'План: из прибора не прочитано',
    'План: із приладу не прочитано',
  ],
  'tr600.relayWithoutSensor': [
    'Relay K{{relay}} watches only unused inputs, and can never operate.',
    'Реле K{{relay}} следит только за незанятыми входами и не сработает никогда.',
    'Реле K{{relay}} стежить лише за незайнятими входами й не спрацює ніколи.',
  ],
  'tr600.resistanceMissing': [
    'Sensor {{sensor}} is two-wire but has no line resistance, so it will read high.',
    'Датчик {{sensor}} двухпроводный, но сопротивление линии не задано: показания будут завышены.',
    'Датчик {{sensor}} двопровідний, але опір лінії не задано: покази будуть завищені.',
  ],
  'console.badRead': [
    'The console needs a Modbus device at address 1..247, and registers within 0..65535.',
    'Консоли нужен прибор Modbus с адресом 1..247 и регистры в пределах 0..65535.',
    'Консолі потрібен прилад Modbus з адресою 1..247 і регістри в межах 0..65535.',
  ],
  'console.knownDevice': [
    'This is a {{device}}. Add it as one, so that its ranges and hazards are checked.',
    'Это {{device}}. Добавьте его под своим типом, чтобы проверялись диапазоны и опасные действия.',
    'Це {{device}}. Додайте його під власним типом, щоб перевірялися діапазони й небезпечні дії.',
  ],
  'console.nothingToExport': [
    'An unknown device has no settings to export.',
    'У неизвестного устройства нет настроек для экспорта.',
    'Невідомий пристрій не має налаштувань для експорту.',
  ],
  'console.unknownEffect': [
    'Buswright does not know what this does on this device. Check it against the maker’s manual.',
    'Buswright не знает, что это сделает в данном устройстве. Сверьтесь с руководством изготовителя.',
    'Buswright не знає, що це зробить у цьому пристрої. Звіртеся з настановою виробника.',
  ],
  'tr100m.relaysNotHeld': [
    'The relays could not be confirmed in their present states, so the unit was told to stay in automatic. Check its mode and relays, and the line, before trying again.',
    'Не удалось подтвердить, что реле сохранили состояние, поэтому прибору дана команда остаться в автоматическом режиме. Перед повтором проверьте его режим, реле и линию.',
    'Не вдалося підтвердити, що реле зберегли стан, тому приладу дано команду лишитися в автоматичному режимі. Перед повтором перевірте його режим, реле й лінію.',
  ],
  'pit.rangeChanges': [
    'The range changes from {{from}} to {{to}} °C. Whatever reads the 4-20 mA loop must be rescaled.',
    'Диапазон меняется с {{from}} на {{to}} °C. Шкалу приёмника тока 4-20 мА нужно изменить.',
    'Діапазон змінюється з {{from}} на {{to}} °C. Шкалу приймача струму 4-20 мА треба змінити.',
  ],
} satisfies Catalog;
