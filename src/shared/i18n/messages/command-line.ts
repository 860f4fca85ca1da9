import type { Catalog } from '../text';

export const commandLine = {
  'cli.about': [
    'Finds, reads and configures PIT ME, S-100-RO8, TR-100M and TR600 devices on RS-485.',
    'Поиск, чтение и настройка приборов ПИТ МЕ, S-100-RO8, TR-100M и TR600 по RS-485.',
    'Пошук, читання й налаштування приладів ПИТ МЕ, S-100-RO8, TR-100M і TR600 через RS-485.',
  ],
  'cli.usage': ['Usage:', 'Использование:', 'Використання:'],
  'cli.options': ['Options:', 'Параметры:', 'Параметри:'],
  'cli.globalOptions': ['Options of every command:', 'Общие параметры:', 'Спільні параметри:'],
  'cli.commands': ['Commands:', 'Команды:', 'Команди:'],
  'cli.askToGoOn': ['Go on? [y/N]', 'Продолжить? [д/Н]', 'Продовжити? [т/Н]'],
  'cli.askToWrite': [
    'Write these changes? [y/N]',
    'Записать эти изменения? [д/Н]',
    'Записати ці зміни? [т/Н]',
  ],
  'cli.backupKept': [
    'The backup is in the history as {{id}}.',
    'Резервная копия в истории: {{id}}.',
    'Резервна копія в історії: {{id}}.',
  ],
  'cli.badOption': [
    '{{option}}: "{{value}}" is not valid. Allowed: {{allowed}}.',
    '{{option}}: значение «{{value}}» недопустимо. Допустимо: {{allowed}}.',
    '{{option}}: значення «{{value}}» неприпустиме. Дозволено: {{allowed}}.',
  ],
  'cli.badUsage': [
    'These arguments do not fit the command. Add --help to see its syntax.',
    'Эти аргументы не подходят команде. Добавьте --help, чтобы увидеть её синтаксис.',
    'Ці аргументи не підходять команді. Додайте --help, щоб побачити її синтаксис.',
  ],
  'cli.badWord': [
    '"{{word}}" is not valid here. Allowed: {{allowed}}.',
    '«{{word}}» здесь недопустимо. Допустимо: {{allowed}}.',
    '«{{word}}» тут неприпустиме. Дозволено: {{allowed}}.',
  ],
  'cli.celsiusOrSignal': [
    'Give either --celsius or --signal, but not both.',
    'Укажите либо --celsius, либо --signal.',
    'Вкажіть або --celsius, або --signal.',
  ],
  'cli.declined': [
    'Cancelled. Nothing was written.',
    'Отменено. Ничего не записано.',
    'Скасовано. Нічого не записано.',
  ],
  'cli.finishingWrite': [
    'Finishing the write that is under way…',
    'Завершается начатая запись…',
    'Завершується розпочатий запис…',
  ],
  'cli.found': ['Found: {{device}}', 'Найден: {{device}}', 'Знайдено: {{device}}'],
  'cli.interruptedWrite': [
    'A write to address {{address}} on {{port}} was interrupted. Finish it with "buswright restore {{id}} --finish", or undo it with --undo.',
    'Запись по адресу {{address}} на {{port}} была прервана. Завершить: «buswright restore {{id}} --finish», отменить: --undo.',
    'Запис за адресою {{address}} на {{port}} було перервано. Завершити: «buswright restore {{id}} --finish», скасувати: --undo.',
  ],
  'cli.keyTwice': [
    '{{key}} is given twice. Keep one.',
    'Параметр {{key}} указан дважды. Оставьте один.',
    'Параметр {{key}} вказано двічі. Залиште один.',
  ],
  'cli.missingOption': [
    '{{word}} is missing. Add --help to see the command’s syntax.',
    'Не хватает {{word}}. Добавьте --help, чтобы увидеть синтаксис команды.',
    'Бракує {{word}}. Додайте --help, щоб побачити синтаксис команди.',
  ],
  'cli.missingValue': [
    '{{word}} needs a value.',
    'Для {{word}} нужно значение.',
    'Для {{word}} потрібне значення.',
  ],
  'cli.moreProblems': [
    '…and {{more}} more. Add --json for the whole list.',
    '…и ещё {{more}}. Полный список выводит --json.',
    '…і ще {{more}}. Повний список виводить --json.',
  ],
  'cli.needsForce': [
    'Nothing was written. If you accept the danger above, add --force.',
    'Ничего не записано. Если вы принимаете указанный риск, добавьте --force.',
    'Нічого не записано. Якщо ви приймаєте зазначений ризик, додайте --force.',
  ],
  'cli.needsYes': [
    'Nothing was written: there is no terminal to ask at. Add --yes to write.',
    'Ничего не записано: нет терминала для подтверждения. Для записи добавьте --yes.',
    'Нічого не записано: немає термінала для підтвердження. Для запису додайте --yes.',
  ],
  'cli.noPorts': [
    'No serial ports were found. Plug in the adapter, or try the virtual bench with --port demo.',
    'Последовательных портов не найдено. Подключите адаптер или попробуйте виртуальный стенд: --port demo.',
    'Послідовних портів не знайдено. Під’єднайте адаптер або спробуйте віртуальний стенд: --port demo.',
  ],
  'cli.notAssignment': [
    '"{{word}}" is not of the form key=value.',
    '«{{word}}» не имеет вида ключ=значение.',
    '«{{word}}» не має вигляду ключ=значення.',
  ],
  'cli.onlyWithTarget': [
    '{{option}} needs one device (--device and --address). For a whole file, each device’s line settings come from the file.',
    '{{option}} относится к одному прибору (--device и --address). Для всего файла настройки линии берутся из файла.',
    '{{option}} стосується одного приладу (--device і --address). Для всього файлу налаштування лінії беруться з файлу.',
  ],
  'cli.saved': [
    'Saved {{path}} (devices: {{devices}}).',
    'Сохранён {{path}} (приборов: {{devices}}).',
    'Збережено {{path}} (приладів: {{devices}}).',
  ],
  'cli.lastEditsLost': [
    'The last edits of the site or of unwritten changes could not be kept. Check them at the next start; an unsaved site may be among the recent files.',
    'Последние правки объекта или незаписанных изменений сохранить не удалось. Проверьте их при следующем запуске; несохранённый объект может быть среди недавних файлов.',
    'Останні правки об’єкта або незаписаних змін зберегти не вдалося. Перевірте їх під час наступного запуску; незбережений об’єкт може бути серед недавніх файлів.',
  ],
  'cli.serving': [
    'Buswright is running at the link above, for this computer only. Ctrl+C stops it.',
    'Buswright работает по ссылке выше, только на этом компьютере. Остановить: Ctrl+C.',
    'Buswright працює за посиланням вище, лише на цьому комп’ютері. Зупинити: Ctrl+C.',
  ],
  'cli.simulating': [
    'The virtual bench is listening on {{address}}, for tcp:// and modbus-tcp:// alike. Ctrl+C stops it.',
    'Виртуальный стенд доступен на {{address}} как tcp:// и как modbus-tcp://. Остановить: Ctrl+C.',
    'Віртуальний стенд доступний на {{address}} як tcp:// і як modbus-tcp://. Зупинити: Ctrl+C.',
  ],
  'cli.tryListening': [
    'Add --listen to listen only. If the traffic is only noise, add --ignore-traffic.',
    'Для прослушивания добавьте --listen. Если на линии лишь помехи, добавьте --ignore-traffic.',
    'Для прослуховування додайте --listen. Якщо на лінії лише завади, додайте --ignore-traffic.',
  ],
  'cli.unknownCommand': [
    'Unknown command "{{word}}". See "buswright --help".',
    'Неизвестная команда «{{word}}». См. «buswright --help».',
    'Невідома команда «{{word}}». Див. «buswright --help».',
  ],
  'cli.unknownOption': [
    'Unknown option "{{word}}". Add --help to see the options.',
    'Неизвестный параметр «{{word}}». Список выводит --help.',
    'Невідомий параметр «{{word}}». Список виводить --help.',
  ],
  'cli.valid': [
    'The file is valid (devices: {{devices}}).',
    'Ошибок в файле нет (приборов: {{devices}}).',
    'Помилок у файлі немає (приладів: {{devices}}).',
  ],
  'command.ports': ['list the serial ports', 'список последовательных портов', 'список послідовних портів'],
  'command.scan': ['find the devices on a port', 'найти приборы на порту', 'знайти прилади на порту'],
  'command.read': [
    'show a device’s identity and live values',
    'показать данные и показания прибора',
    'показати дані й покази приладу',
  ],
  'command.convert': [
    'convert between °C and a sensor’s signal',
    'пересчитать °C в сигнал датчика и обратно',
    'перерахувати °C у сигнал датчика й навпаки',
  ],
  'command.set': [
    'change settings, and verify them',
    'изменить настройки и проверить их',
    'змінити налаштування й перевірити їх',
  ],
  'command.operate': [
    'switch an output or relay, or reset: output1=on, factoryReset=on',
    'переключить выход или реле, сбросить: output1=on, factoryReset=on',
    'перемкнути вихід чи реле, скинути: output1=on, factoryReset=on',
  ],
  'command.calibrate': [
    'calibrate one point of a PIT ME: start, end, cj-start, cj-end',
    'калибровать точку ПИТ МЕ: start, end, cj-start, cj-end',
    'калібрувати точку ПИТ МЕ: start, end, cj-start, cj-end',
  ],
  'command.link': [
    'a TR-100M’s link commands: test, listen-only, restart',
    'команды связи TR-100M: test, listen-only, restart',
    'команди зв’язку TR-100M: test, listen-only, restart',
  ],
  'command.diff': [
    'compare a file with one device, all its devices, or another file',
    'сравнить файл с прибором, всеми его приборами или другим файлом',
    'порівняти файл із приладом, усіма його приладами чи іншим файлом',
  ],
  'command.apply': [
    'write a file to one device, or to all its devices',
    'записать файл в один прибор или во все его приборы',
    'записати файл в один прилад чи в усі його прилади',
  ],
  'command.report': [
    'read a file’s devices, and make a commissioning report in HTML',
    'прочитать приборы файла и составить протокол наладки в HTML',
    'прочитати прилади файлу і скласти протокол налагодження в HTML',
  ],
  'command.export': [
    'save a device’s settings to a file',
    'сохранить настройки прибора в файл',
    'зберегти налаштування приладу у файл',
  ],
  'command.check': [
    'validate a file with no hardware; -o converts it',
    'проверить файл без приборов; -o преобразует его',
    'перевірити файл без приладів; -o перетворює його',
  ],
  'command.template': [
    'make an example site to fill in',
    'создать шаблон объекта',
    'створити шаблон об’єкта',
  ],
  'command.backup': [
    'put a backup of a device in the history',
    'сохранить копию прибора в истории',
    'зберегти копію приладу в історії',
  ],
  'command.history': [
    'list the writes and their backups',
    'список записей и их резервных копий',
    'список записів та їхніх резервних копій',
  ],
  'command.restore': [
    'restore a backup from the history',
    'восстановить копию из истории',
    'відновити копію з історії',
  ],
  'command.simulate': [
    'serve the virtual bench on this computer',
    'запустить виртуальный стенд на этом компьютере',
    'запустити віртуальний стенд на цьому комп’ютері',
  ],
  'command.serve': [
    'run the app in a browser',
    'открыть приложение в браузере',
    'відкрити застосунок у браузері',
  ],
  'option.port': [
    'COM3, /dev/ttyUSB0, demo, or a converter’s host:port; tcp://, modbus-tcp:// or rfc2217:// before that states its kind',
    'COM3, /dev/ttyUSB0, demo или узел:порт преобразователя; приставка tcp://, modbus-tcp:// или rfc2217:// задаёт его вид',
    'COM3, /dev/ttyUSB0, demo або вузол:порт перетворювача; префікс tcp://, modbus-tcp:// або rfc2217:// задає його вид',
  ],
  'option.address': ['the device’s address', 'адрес прибора', 'адреса приладу'],
  'option.protocol': ['rtu, ascii or ziehl', 'rtu, ascii или ziehl', 'rtu, ascii або ziehl'],
  'option.timeout': [
    'how long to wait for a reply, beyond the transmission time',
    'ожидание ответа сверх времени передачи',
    'очікування відповіді понад час передавання',
  ],
  'option.pause': ['pause before each request', 'пауза перед каждым запросом', 'пауза перед кожним запитом'],
  'option.model': [
    'PIT ME: rtd or thermocouple, if it is misjudged',
    'ПИТ МЕ: rtd или thermocouple, если определено неверно',
    'ПИТ МЕ: rtd або thermocouple, якщо визначено хибно',
  ],
  'option.range': [
    'PIT ME: the range on its label, if it is in doubt',
    'ПИТ МЕ: диапазон с таблички, если он под сомнением',
    'ПИТ МЕ: діапазон із таблички, якщо він під сумнівом',
  ],
  'option.yes': ['do not ask', 'не спрашивать', 'не запитувати'],
  'option.force': [
    'allow cutting the link, suspending protection or tripping',
    'разрешить обрыв связи, снятие защиты или срабатывание TRIP',
    'дозволити обрив зв’язку, зняття захисту чи спрацювання TRIP',
  ],
  'option.output': ['the file to write', 'файл для записи', 'файл для запису'],
  'option.json': [
    'one JSON document on standard output',
    'один документ JSON в стандартный вывод',
    'один документ JSON у стандартний вивід',
  ],
  'option.lang': ['en, ru or uk', 'en, ru или uk', 'en, ru або uk'],
  'option.help': ['show help', 'показать справку', 'показати довідку'],
  'option.version': ['show the version', 'показать версию', 'показати версію'],
  'option.thorough': [
    'try every protocol, baud and format, with longer timeouts',
    'перебрать все протоколы, скорости и форматы с увеличенным таймаутом',
    'перебрати всі протоколи, швидкості й формати зі збільшеним тайм-аутом',
  ],
  'option.listenOnly': [
    'send nothing, and list the devices that answer another master',
    'ничего не передавать, показать приборы, отвечающие другому ведущему',
    'нічого не передавати, показати прилади, що відповідають іншому ведучому',
  ],
  'option.seconds': [
    'how long to listen; 10 if left out',
    'время прослушивания; по умолчанию 10',
    'час прослуховування; типово 10',
  ],
  'option.goOn': [
    'while nothing has answered, go on through the remaining line settings',
    'пока нет ответов, продолжать на остальных настройках линии',
    'доки немає відповідей, продовжувати на решті налаштувань лінії',
  ],
  'option.faults': [
    'faults to switch on, such as slow-gateway,cache',
    'включаемые неисправности, например slow-gateway,cache',
    'несправності, які ввімкнути, наприклад slow-gateway,cache',
  ],
  'cli.usingPort': ['Using {{port}}.', 'Используется {{port}}.', 'Використовується {{port}}.'],
  'cli.leftToScan': [
    'Left to try: {{left}}. To go on through these, likeliest first, run the scan with --go-on.',
    'Осталось проверить: {{left}}. Чтобы пройти их, начиная с самых вероятных, запустите поиск с --go-on.',
    'Лишилося перевірити: {{left}}. Щоб пройти їх, починаючи з найімовірніших, запустіть пошук із --go-on.',
  ],
  'option.addresses': ['such as 1-32 or 1,7,17', 'например 1-32 или 1,7,17', 'наприклад 1-32 або 1,7,17'],
  'option.serial': [
    'an S-100-RO8’s serial number, to look for it first',
    'заводской номер S-100-RO8, чтобы найти его первым',
    'заводський номер S-100-RO8, щоб знайти його першим',
  ],
  'option.ignoreTraffic': [
    'scan even if the line seems busy',
    'искать, даже если линия кажется занятой',
    'шукати, навіть якщо лінія здається зайнятою',
  ],
  'option.interval': [
    'seconds between readings; 1 if left out',
    'секунд между отсчётами; по умолчанию 1',
    'секунд між відліками; типово 1',
  ],
  'option.count': [
    'stop after this many rows',
    'остановиться после стольких строк',
    'зупинитися після стількох рядків',
  ],
  'option.sensor': [
    'Pt100, 100P, 50M, K and so on',
    'Pt100, 100П, 50М, K и т. д.',
    'Pt100, 100П, 50М, K тощо',
  ],
  'option.celsius': [
    'the temperature to convert',
    'температура для пересчёта',
    'температура для перерахунку',
  ],
  'option.signal': ['the Ω or mV to convert', 'Ом или мВ для пересчёта', 'Ом або мВ для перерахунку'],
  'option.coldJunction': [
    'a thermocouple’s cold junction, in °C',
    'температура свободного конца, °C',
    'температура вільного кінця, °C',
  ],
  'option.name': ['the device’s name in the file', 'имя прибора в файле', 'назва приладу у файлі'],
  'option.pickName': [
    'which of the file’s devices to use',
    'какой прибор из файла взять',
    'який прилад із файлу взяти',
  ],
  'option.withPassword': [
    'include a TR-100M’s password',
    'добавить в файл пароль TR-100M',
    'додати у файл пароль TR-100M',
  ],
  'option.withRange': [
    'include a PIT ME’s range profile',
    'добавить в файл профиль диапазона ПИТ МЕ',
    'додати у файл профіль діапазону ПИТ МЕ',
  ],
  'option.withLine': [
    'include the address and line settings',
    'включая адрес и настройки линии',
    'разом з адресою й налаштуваннями лінії',
  ],
  'option.title': [
    'the site’s name in the report',
    'название объекта в протоколе',
    'назва об’єкта в протоколі',
  ],
  'option.technician': [
    'the technician’s name in the report',
    'исполнитель в протоколе',
    'виконавець у протоколі',
  ],
  'option.limit': [
    'the most entries to list; 100 if left out',
    'сколько записей показать; по умолчанию 100',
    'скільки записів показати; типово 100',
  ],
  'option.sameUnit': [
    'it is the very PIT ME that was backed up: restore its calibration too',
    'это тот же экземпляр ПИТ МЕ: восстановить и калибровку',
    'це той самий екземпляр ПИТ МЕ: відновити й калібрування',
  ],
  'option.latest': [
    'use the state after that write, as for a spare',
    'взять состояние после этой записи, например для замены',
    'узяти стан після цього запису, наприклад для заміни',
  ],
  'option.finish': [
    'finish an interrupted write',
    'завершить прерванную запись',
    'завершити перерваний запис',
  ],
  'option.undo': [
    'undo only what that write changed',
    'отменить только изменения этой записи',
    'скасувати лише зміни цього запису',
  ],
  'option.listen': [
    'a loopback address; 127.0.0.1:5020 if left out',
    'локальный адрес; по умолчанию 127.0.0.1:5020',
    'локальна адреса; типово 127.0.0.1:5020',
  ],
  'option.noOpen': [
    'print the link without opening a browser',
    'вывести ссылку, не открывая браузер',
    'вивести посилання, не відкриваючи браузер',
  ],
  'option.httpPort': [
    'the port number; any free one if left out',
    'номер порта; по умолчанию любой свободный',
    'номер порту; типово будь-який вільний',
  ],
  'option.extras': [
    'also scan for devices that the file does not have',
    'искать и приборы, которых нет в файле',
    'шукати й прилади, яких немає у файлі',
  ],
  'cli.leftInTest': [
    'A test left {{unit}} in test mode. Undo it with: buswright test undo {{id}}',
    'После теста {{unit}} остался в тестовом режиме. Отмените командой: buswright test undo {{id}}',
    'Після тесту {{unit}} залишився в тестовому режимі. Скасуйте командою: buswright test undo {{id}}',
  ],
  'cli.whichTest': [
    'Several tests are unfinished. Name one: {{ids}}',
    'Незавершённых тестов несколько. Укажите один: {{ids}}',
    'Незавершених тестів кілька. Вкажіть один: {{ids}}',
  ],
  'cli.noTestLeft': [
    'There is no unfinished test to undo.',
    'Незавершённых тестов нет.',
    'Незавершених тестів немає.',
  ],
  'cli.testForgotten': [
    'The reminder is removed. Nothing was written to the unit.',
    'Напоминание удалено. В прибор ничего не записано.',
    'Нагадування вилучено. У прилад нічого не записано.',
  ],
  'cli.othersWereHere': [
    'Other units had this port and address before. For their entries, run history with no device named.',
    'Раньше по этому адресу были другие приборы. Чтобы увидеть их записи, запустите history без указания прибора.',
    'Раніше за цією адресою були інші прилади. Щоб побачити їхні записи, запустіть history, не вказуючи приладу.',
  ],
  'command.testUndo': [
    'bring back a unit that a test left in test mode',
    'вернуть прибор, оставшийся в тестовом режиме',
    'повернути прилад, що залишився в тестовому режимі',
  ],
  'option.forget': [
    'write nothing, and only remove the reminder',
    'ничего не записывать, только удалить напоминание',
    'нічого не записувати, лише вилучити нагадування',
  ],
  'command.log': [
    'record live values to a CSV file or a workbook',
    'записывать показания в файл CSV или книгу Excel',
    'записувати покази у файл CSV або книгу Excel',
  ],
  'cli.askToReplace': [
    '{{path}} exists. Replace it, and keep a copy in the home folder? [y/N]',
    'Файл {{path}} существует. Заменить его, сохранив копию в папке программы? [д/Н]',
    'Файл {{path}} існує. Замінити його, зберігши копію в теці програми? [т/Н]',
  ],
  'cli.badColumn': [
    '--column "{{value}}" is not understood. Give HEADING=KEY, where KEY is a setting’s key, name, type, port, notes or ignore.',
    '--column "{{value}}" не распознано. Нужно ЗАГОЛОВОК=KEY, где KEY — ключ настройки, name, type, port, notes или ignore.',
    '--column "{{value}}" не розпізнано. Потрібно ЗАГОЛОВОК=KEY, де KEY — ключ налаштування, name, type, port, notes чи ignore.',
  ],
  'cli.noSuchColumn': [
    '{{path}} has no column "{{id}}", so that --column did nothing.',
    'В {{path}} нет столбца «{{id}}», этот --column не применён.',
    'У {{path}} немає стовпця «{{id}}», цей --column не застосовано.',
  ],
  'cli.linesJoined': [
    'The file has several lines ({{ports}}), and --port puts all their devices on {{port}}. Leave it out unless they are all there.',
    'В файле несколько линий ({{ports}}), а --port относит все их приборы к {{port}}. Уберите его, если они не все на этой линии.',
    'У файлі кілька ліній ({{ports}}), а --port відносить усі їхні прилади до {{port}}. Приберіть його, якщо вони не всі на цій лінії.',
  ],
  'cli.noSuchSheet': [
    '{{path}} has no sheet "{{sheet}}". Choose among: {{sheets}}.',
    'В {{path}} нет листа «{{sheet}}». Выберите из: {{sheets}}.',
    'У {{path}} немає аркуша «{{sheet}}». Оберіть із: {{sheets}}.',
  ],
  'option.column': [
    'read a column as a setting’s key, name, type, port or notes, or ignore it; may be repeated',
    'читать столбец как настройку (ключ), name, type, port, notes или пропустить (ignore); можно повторять',
    'читати стовпець як налаштування (ключ), name, type, port, notes або пропустити (ignore); можна повторювати',
  ],
  'option.sheet': [
    'read only this sheet; may be repeated',
    'читать только этот лист; можно повторять',
    'читати лише цей аркуш; можна повторювати',
  ],
  'option.encoding': [
    'for text that is not Unicode: windows-1250, windows-1251, windows-1252 or cp866',
    'для текста не в Юникоде: windows-1250, windows-1251, windows-1252 или cp866',
    'для тексту не в Юнікоді: windows-1250, windows-1251, windows-1252 або cp866',
  ],
  'option.semicolons': [
    'write CSV with semicolons and decimal commas',
    'писать CSV с точкой с запятой и десятичной запятой',
    'писати CSV із крапкою з комою та десятковою комою',
  ],
  'option.fromLog': [
    'make the workbook from this CSV log, and read no device',
    'создать книгу из этого журнала CSV, не читая прибор',
    'створити книгу з цього журналу CSV, не читаючи прилад',
  ],
} satisfies Catalog;
