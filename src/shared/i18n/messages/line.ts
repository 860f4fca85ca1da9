import type { Catalog } from '../text';

export const line = {
  'port.badName': [
    '"{{port}}" is not a port. Use COM3, /dev/ttyUSB0, demo or a converter’s host:port, with tcp://, modbus-tcp:// or rfc2217:// before it if you know its kind.',
    '«{{port}}» — не имя порта. Укажите COM3, /dev/ttyUSB0, demo или узел:порт преобразователя; если его вид известен, добавьте tcp://, modbus-tcp:// или rfc2217://.',
    '«{{port}}» — не назва порту. Вкажіть COM3, /dev/ttyUSB0, demo або вузол:порт перетворювача; якщо його вид відомий, додайте tcp://, modbus-tcp:// або rfc2217://.',
  ],
  'port.busy': [
    '{{port}} is in use by another program. Close that program (a terminal, SCADA, another Buswright) and try again.',
    'Порт {{port}} занят другой программой. Закройте её (терминал, SCADA, другой Buswright) и повторите.',
    'Порт {{port}} зайнятий іншою програмою. Закрийте її (термінал, SCADA, інший Buswright) і повторіть.',
  ],
  'port.noPermission': [
    'No permission to open {{port}}. Add your user to the group dialout (uucp on Arch), then log in again.',
    'Нет прав на порт {{port}}. Добавьте пользователя в группу dialout (в Arch — uucp) и войдите в систему заново.',
    'Немає прав на порт {{port}}. Додайте користувача до групи dialout (в Arch — uucp) і увійдіть у систему знову.',
  ],
  'port.missing': [
    'Port {{port}} does not exist. Plug the adapter in, and check its name in the list of ports.',
    'Порта {{port}} нет. Подключите адаптер и проверьте его имя в списке портов.',
    'Порту {{port}} немає. Під’єднайте адаптер і перевірте його назву в списку портів.',
  ],
  'port.lineRefused': [
    '{{port}} refuses {{baud}} {{format}}. Plug an adapter in again or roll its driver back, check a converter’s settings, or use another.',
    'Порт {{port}} не принимает {{baud}} {{format}}. Переподключите адаптер или откатите его драйвер, проверьте настройки преобразователя или возьмите другой.',
    'Порт {{port}} не приймає {{baud}} {{format}}. Перепід’єднайте адаптер або відкотіть його драйвер, перевірте налаштування перетворювача або візьміть інший.',
  ],
  'port.notWorking': [
    'The adapter on {{port}} is not working ({{detail}}). Unplug it and plug it in again. If that does not help on Windows, roll its driver back in Device Manager: some CH340 adapters fail with driver 3.8 and work with 3.5.',
    'Адаптер на {{port}} не работает ({{detail}}). Отключите его и подключите снова. Если в Windows это не помогло, откатите его драйвер в диспетчере устройств: некоторые адаптеры на CH340 не работают с драйвером 3.8, но работают с 3.5.',
    'Адаптер на {{port}} не працює ({{detail}}). Від’єднайте його й під’єднайте знову. Якщо у Windows це не допомогло, відкотіть його драйвер у диспетчері пристроїв: деякі адаптери на CH340 не працюють із драйвером 3.8, але працюють із 3.5.',
  ],
  'port.moduleBlocked': [
    'The part of Buswright that opens serial ports did not load ({{detail}}). An antivirus or Smart App Control may have blocked or removed it. Allow it there, then unpack or install Buswright again. Network converters work without it.',
    'Не загрузилась часть Buswright, открывающая последовательные порты ({{detail}}). Её мог заблокировать или удалить антивирус либо Smart App Control. Разрешите её там, затем заново распакуйте или установите Buswright. Сетевые преобразователи работают и без неё.',
    'Не завантажилася частина Buswright, що відкриває послідовні порти ({{detail}}). Її міг заблокувати або вилучити антивірус чи Smart App Control. Дозвольте її там, потім заново розпакуйте або встановіть Buswright. Мережеві перетворювачі працюють і без неї.',
  ],
  'port.cannotOpen': [
    'Cannot open {{port}} ({{detail}}). Check that it is a serial port, and plug the adapter in again.',
    'Не удаётся открыть {{port}} ({{detail}}). Убедитесь, что это последовательный порт, и переподключите адаптер.',
    'Не вдається відкрити {{port}} ({{detail}}). Переконайтеся, що це послідовний порт, і перепід’єднайте адаптер.',
  ],
  'port.cannotConnect': [
    'Cannot connect to {{port}} ({{detail}}). Check the converter’s address and TCP port, and that no other program holds it.',
    'Нет соединения с {{port}} ({{detail}}). Проверьте адрес и TCP-порт преобразователя и не занят ли он другой программой.',
    'Немає з’єднання з {{port}} ({{detail}}). Перевірте адресу й TCP-порт перетворювача і чи не зайнятий він іншою програмою.',
  ],
  'port.lost': [
    'The connection to {{port}} was lost. Check the cable; it opens again by itself when it is back.',
    'Связь с портом {{port}} потеряна. Проверьте кабель: порт откроется сам, когда появится.',
    'Зв’язок із портом {{port}} втрачено. Перевірте кабель: порт відкриється сам, коли з’явиться.',
  ],
  'port.closed': ['{{port}} has been closed.', 'Порт {{port}} закрыт.', 'Порт {{port}} закрито.'],
  'port.gatewayCannotZiehl': [
    'A Modbus TCP gateway cannot carry Ziehl telegrams. Reach a TR600 through a serial adapter or a transparent converter (tcp://).',
    'Шлюз Modbus TCP не передаёт телеграммы Ziehl. Подключите TR600 через адаптер или прозрачный преобразователь (tcp://).',
    'Шлюз Modbus TCP не передає телеграми Ziehl. Під’єднайте TR600 через адаптер або прозорий перетворювач (tcp://).',
  ],
  'bus.noReply': [
    'No reply from address {{address}} on {{port}} at {{line}}. Check the power, wires A and B, the address and the line settings, or run a scan.',
    'Адрес {{address}} не отвечает ({{port}}, {{line}}). Проверьте питание, провода A и B, адрес и настройки линии или выполните поиск.',
    'Адреса {{address}} не відповідає ({{port}}, {{line}}). Перевірте живлення, дроти A і B, адресу й налаштування лінії або виконайте пошук.',
  ],
  'bus.garbled': [
    'The replies from address {{address}} are garbled ({{line}}). Two devices may share the address: disconnect one. Otherwise check the format and the cable.',
    'Ответы с адреса {{address}} искажены ({{line}}). Возможно, адрес у двух приборов: отключите один. Иначе проверьте формат и кабель.',
    'Відповіді з адреси {{address}} спотворені ({{line}}). Можливо, адреса у двох приладів: від’єднайте один. Інакше перевірте формат і кабель.',
  ],
  'bus.exception': [
    'Address {{address}} refused function {{function}} with exception {{exception}} ({{meaning}}). {{remedy}}',
    'Адрес {{address}} отклонил функцию {{function}} с кодом {{exception}} ({{meaning}}). {{remedy}}',
    'Адреса {{address}} відхилила функцію {{function}} з кодом {{exception}} ({{meaning}}). {{remedy}}',
  ],
  'bus.checkRequest': [
    'Check the request against the device’s manual.',
    'Сверьте запрос с руководством прибора.',
    'Звірте запит із настановою приладу.',
  ],
  'bus.waitAndRetry': [
    'That may pass. Check the device, let it finish what it is doing, and try again.',
    'Это может быть временно. Проверьте прибор, дождитесь, пока он освободится, и повторите.',
    'Це може бути тимчасово. Перевірте прилад, дочекайтеся, поки він звільниться, і повторіть.',
  ],
  'bus.gaveWay': [
    'Listening gave way to other work on the port.',
    'Прослушивание уступило порт другой операции.',
    'Прослуховування поступилося портом іншій операції.',
  ],
  'device.wrongType': [
    'The device at address {{address}} is not a {{device}}. Run a scan to see what is there.',
    'Прибор с адресом {{address}} — не {{device}}. Выполните поиск, чтобы узнать, что это.',
    'Прилад з адресою {{address}} — не {{device}}. Виконайте пошук, щоб дізнатися, що це.',
  ],
  'device.otherType': [
    'The device at address {{address}} is a {{other}}, not a {{device}}. Correct the type or the address.',
    'Прибор с адресом {{address}} — {{other}}, а не {{device}}. Исправьте тип или адрес.',
    'Прилад з адресою {{address}} — {{other}}, а не {{device}}. Виправте тип або адресу.',
  ],
  'device.notOpen': [
    'That device is no longer in the list. Scan the port again.',
    'Этого прибора уже нет в списке. Повторите поиск.',
    'Цього приладу вже немає в списку. Повторіть пошук.',
  ],
  'device.virtual': ['virtual', 'виртуальный', 'віртуальний'],
  'scan.otherMaster': [
    'Another master is talking on this line, or a device that never stops, so nothing was sent. Disconnect it, or use listen-only mode.',
    'На линии работает другой ведущий или непрерывно передаёт прибор, поэтому ничего не отправлено. Отключите его или включите режим прослушивания.',
    'На лінії працює інший ведучий або безперервно передає прилад, тому нічого не надіслано. Від’єднайте його або ввімкніть режим прослуховування.',
  ],
  'scan.skippedLine': [
    'The port refuses {{baud}} {{format}}, so the scan skipped it.',
    'Порт не принимает {{baud}} {{format}}: этот вариант пропущен.',
    'Порт не приймає {{baud}} {{format}}: цей варіант пропущено.',
  ],
  'scan.suspect': [
    'Address {{address}} ({{line}}) gives garbled replies. Two devices may share it: connect them one at a time.',
    'Адрес {{address}} ({{line}}) отвечает с искажениями. Возможно, этот адрес задан двум приборам: подключайте их по одному.',
    'Адреса {{address}} ({{line}}) відповідає зі спотвореннями. Можливо, цю адресу задано двом приладам: під’єднуйте їх по одному.',
  ],
  'scan.suspectBusy': [
    'A device at address {{address}} ({{line}}) keeps answering "busy", so its type is not known. Scan again in a while.',
    'Прибор с адресом {{address}} ({{line}}) всё время отвечает «занят», поэтому его тип неизвестен. Повторите поиск позже.',
    'Прилад з адресою {{address}} ({{line}}) весь час відповідає «зайнятий», тому його тип невідомий. Повторіть пошук пізніше.',
  ],
  'scan.typeUnsure': [
    'A device that reports a failure instead of answering is listed as unknown (address {{addresses}}). Check it, and scan again to learn its type.',
    'Прибор, который вместо ответа сообщает об отказе, показан как неизвестный (адрес {{addresses}}). Проверьте его и повторите поиск, чтобы узнать тип.',
    'Прилад, який замість відповіді повідомляє про відмову, показано як невідомий (адреса {{addresses}}). Перевірте його й повторіть пошук, щоб дізнатися тип.',
  ],
  'scan.everyAddress': [
    'One device answers every address ({{line}}). It is listed once, at {{address}}, and may hide others and take their writes. Give it an address of its own, or disconnect it, and scan again.',
    'Один прибор отвечает на все адреса ({{line}}). Он показан один раз, с адресом {{address}}, и может скрывать другие приборы и принимать их записи. Задайте ему свой адрес или отключите его и повторите поиск.',
    'Один прилад відповідає на всі адреси ({{line}}). Його показано один раз, з адресою {{address}}; він може приховувати інші прилади й приймати їхні записи. Задайте йому власну адресу або від’єднайте його й повторіть пошук.',
  ],
  'scan.goingOn': [
    'Nothing has answered at the usual settings. The scan goes on through the others, likeliest first, until you stop it.',
    'На обычных настройках ответов нет. Поиск продолжается на остальных, начиная с самых вероятных, пока вы его не остановите.',
    'На звичайних налаштуваннях відповідей немає. Пошук триває на решті, починаючи з найімовірніших, доки ви його не зупините.',
  ],
  'scan.glanced': [
    'Only the lowest {{highest}} addresses were asked at: {{glanced}}.',
    'Только первые {{highest}} адресов опрошены на: {{glanced}}.',
    'Лише перші {{highest}} адрес опитано на: {{glanced}}.',
  ],
  'scan.secondsLeft': [
    'about {{seconds}} s left',
    'осталось около {{seconds}} с',
    'лишилося близько {{seconds}} с',
  ],
  'scan.nothingFound': [
    'Nothing found. Tried: {{tried}}.',
    'Ничего не найдено. Проверено: {{tried}}.',
    'Нічого не знайдено. Перевірено: {{tried}}.',
  ],
  'scan.nothingHeard': [
    'No device was seen in the traffic. Listened at: {{tried}}.',
    'Ответов приборов на линии не обнаружено. Прослушано: {{tried}}.',
    'Відповідей приладів на лінії не виявлено. Прослухано: {{tried}}.',
  ],
  'scan.cause.wiring': [
    'Check that the device has power, and try swapping wires A and B.',
    'Проверьте питание прибора и попробуйте поменять местами провода A и B.',
    'Перевірте живлення приладу і спробуйте поміняти місцями проводи A і B.',
  ],
  'scan.cause.rs485Off': [
    'A TR-100M comes with RS-485 off: set rSA to 1 at its keypad.',
    'У нового TR-100M RS-485 выключен: установите rSA = 1 с клавиатуры.',
    'У нового TR-100M RS-485 вимкнено: встановіть rSA = 1 з клавіатури.',
  ],
  'scan.cause.otherLine': [
    'The thorough scan also finds a device that is very slow, or answers only function 4.',
    'Полный поиск находит и приборы, которые отвечают очень медленно или только на функцию 4.',
    'Повний пошук знаходить і прилади, що відповідають дуже повільно або лише на функцію 4.',
  ],
  'health.echo': [
    'The adapter echoes what it sends. This is handled here, but other programs may need the echo switched off.',
    'Адаптер возвращает эхо своих посылок. Здесь это учтено, но другим программам эхо может мешать.',
    'Адаптер повертає ехо надісланих кадрів. Тут це враховано, але іншим програмам ехо може заважати.',
  ],
  'health.bias': [
    'Bursts of stray bytes: {{runs}}. The idle line is probably floating: fit or switch on bias resistors.',
    'Лишние байты, случаев: {{runs}}. Вероятно, линия в покое «плавает»: установите или включите резисторы смещения.',
    'Зайві байти, випадків: {{runs}}. Імовірно, лінія у спокої «плаває»: встановіть або ввімкніть резистори зміщення.',
  ],
  'health.heartbeats': [
    'The converter sends text of its own. It is skipped; switch off its heartbeat and greeting if you can.',
    'Преобразователь передаёт служебный текст. Он пропускается; по возможности отключите приветствие и heartbeat.',
    'Перетворювач передає службовий текст. Він пропускається; за можливості вимкніть привітання та heartbeat.',
  ],
  'health.tryGateway': [
    'If the converter is a Modbus TCP gateway, connect to it as one (modbus-tcp://). Check its baud rate and format too.',
    'Если преобразователь — шлюз Modbus TCP, подключитесь к нему как к шлюзу (modbus-tcp://). Проверьте также его скорость и формат.',
    'Якщо перетворювач — шлюз Modbus TCP, під’єднайтеся до нього як до шлюзу (modbus-tcp://). Перевірте також його швидкість і формат.',
  ],
  'health.tryTransparent': [
    'If the converter is transparent, connect to it as such (tcp://). A gateway cannot carry Ziehl telegrams, and its baud rate is set in the gateway itself.',
    'Если преобразователь прозрачный, подключитесь к нему так (tcp://). Шлюз не передаёт телеграммы Ziehl, а скорость задаётся в нём самом.',
    'Якщо перетворювач прозорий, під’єднайтеся до нього так (tcp://). Шлюз не передає телеграми Ziehl, а швидкість задається в ньому самому.',
  ],
  'health.silent': [
    'Nothing answers. Check the power, and try swapping wires A and B.',
    'Ни один прибор не отвечает. Проверьте питание и попробуйте поменять местами A и B.',
    'Жоден прилад не відповідає. Перевірте живлення і спробуйте поміняти місцями A і B.',
  ],
  'health.sharedAddress': [
    'Most replies from address {{address}} are garbled. Two devices probably share it.',
    'Большинство ответов с адреса {{address}} искажены. Вероятно, этот адрес задан двум приборам.',
    'Більшість відповідей з адреси {{address}} спотворені. Імовірно, цю адресу задано двом приладам.',
  ],
  'health.noise': [
    'Some replies from address {{address}} fail their checksum. Check the terminators and the shield, or lower the baud rate.',
    'Часть ответов с адреса {{address}} с ошибкой контрольной суммы. Проверьте терминаторы и экран или снизьте скорость.',
    'Частина відповідей з адреси {{address}} з помилкою контрольної суми. Перевірте термінатори й екран або знизьте швидкість.',
  ],
  'health.dropouts': [
    'Address {{address}} misses requests. Check its terminals, or raise the pause between requests.',
    'Адрес {{address}} пропускает запросы. Проверьте клеммы или увеличьте паузу между запросами.',
    'Адреса {{address}} пропускає запити. Перевірте клеми або збільште паузу між запитами.',
  ],
  'health.slow': [
    'Address {{address}} takes up to {{ms}} ms to answer. Give the plant’s master a longer timeout than that.',
    'Время ответа адреса {{address}} доходит до {{ms}} мс. Задайте ведущему больший таймаут.',
    'Час відповіді адреси {{address}} сягає {{ms}} мс. Задайте ведучому більший тайм-аут.',
  ],
} satisfies Catalog;
