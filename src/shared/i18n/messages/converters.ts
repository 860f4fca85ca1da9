import type { Catalog } from '../text';

export const converters = {
  'port.inUse': [
    '{{port}} is in use by another client, so it turns this connection away. Disconnect that client (SCADA, a virtual COM port, another Buswright) and try again.',
    'Преобразователь {{port}} занят другим клиентом и сбрасывает это соединение. Отключите того клиента (SCADA, виртуальный COM-порт, другой Buswright) и повторите.',
    'Перетворювач {{port}} зайнятий іншим клієнтом і скидає це з’єднання. Від’єднайте того клієнта (SCADA, віртуальний COM-порт, інший Buswright) і повторіть.',
  ],
  'port.hangsUp': [
    '{{port}} hangs up on every request. Check that it is not in use by another client, and try it as the other kind: tcp:// or modbus-tcp://.',
    '{{port}} разрывает соединение на каждом запросе. Проверьте, не занят ли он другим клиентом, и попробуйте другой вид: tcp:// или modbus-tcp://.',
    '{{port}} розриває з’єднання на кожному запиті. Перевірте, чи не зайнятий він іншим клієнтом, і спробуйте інший вид: tcp:// або modbus-tcp://.',
  ],
  'port.isGateway': [
    '{{port}} answers in Modbus TCP, so it is a gateway. Connect to it as one (modbus-tcp://).',
    '{{port}} отвечает по Modbus TCP, значит, это шлюз. Подключитесь к нему как к шлюзу (modbus-tcp://).',
    '{{port}} відповідає за Modbus TCP, отже, це шлюз. Під’єднайтеся до нього як до шлюзу (modbus-tcp://).',
  ],
  'scan.kindGuessed': [
    'Nothing answered as through a gateway or as through a transparent converter, so {{port}} is only a guess at its kind.',
    'Ответа нет ни как через шлюз, ни как через прозрачный преобразователь, поэтому вид {{port}} выбран наугад.',
    'Відповіді немає ні як через шлюз, ні як через прозорий перетворювач, тому вид {{port}} обрано навмання.',
  ],
  'port.notRfc2217': [
    '{{port}} does not let its speed be set over RFC 2217. Switch that mode on in the converter, or connect with tcp:// at the converter’s own speed.',
    '{{port}} не даёт задать скорость по RFC 2217. Включите этот режим в преобразователе или подключитесь через tcp:// на его собственной скорости.',
    '{{port}} не дає задати швидкість за RFC 2217. Увімкніть цей режим у перетворювачі або під’єднайтеся через tcp:// на його власній швидкості.',
  ],
  'port.kindUnknown': [
    '{{port}} takes the connection, but no device answers through it, as a gateway or as a transparent converter. Check the device’s address and the converter’s speed and format, or run a scan.',
    '{{port}} принимает соединение, но через него никто не отвечает ни как через шлюз, ни как через прозрачный преобразователь. Проверьте адрес прибора, скорость и формат в преобразователе или выполните поиск.',
    '{{port}} приймає з’єднання, але через нього ніхто не відповідає ні як через шлюз, ні як через прозорий перетворювач. Перевірте адресу приладу, швидкість і формат у перетворювачі або виконайте пошук.',
  ],
  'bus.noReplyOverNetwork': [
    'No reply from address {{address}} through {{port}}. {{cause}}',
    'Адрес {{address}} не отвечает через {{port}}. {{cause}}',
    'Адреса {{address}} не відповідає через {{port}}. {{cause}}',
  ],
  'cause.unknown': [
    'Check the address and the converter’s own baud rate and format. If nothing answers at all, type only host:port, and the converter’s kind is found out.',
    'Проверьте адрес, скорость и формат в самом преобразователе. Если молчат все, укажите только узел:порт, и вид преобразователя будет определён.',
    'Перевірте адресу, швидкість і формат у самому перетворювачі. Якщо мовчать усі, вкажіть лише вузол:порт, і вид перетворювача буде визначено.',
  ],
  'cause.behindConverter': [
    'The converter works, so check the device’s power, wires A and B, its address and its line settings.',
    'Преобразователь работает, поэтому проверьте питание прибора, провода A и B, его адрес и настройки линии.',
    'Перетворювач працює, тому перевірте живлення приладу, дроти A і B, його адресу й налаштування лінії.',
  ],
  'cause.deviceSilent': [
    'The gateway answers, the device does not (exception 0x0B). Check its power, wires A and B and its address, and the gateway’s baud rate and format.',
    'Шлюз отвечает, а прибор — нет (код 0x0B). Проверьте его питание, провода A и B и адрес, а также скорость и формат в шлюзе.',
    'Шлюз відповідає, а прилад — ні (код 0x0B). Перевірте його живлення, дроти A і B та адресу, а також швидкість і формат у шлюзі.',
  ],
  'cause.noRoute': [
    'The gateway has no route to it (exception 0x0A). In the gateway’s settings, assign this address to its serial port.',
    'У шлюза нет маршрута к нему (код 0x0A). В настройках шлюза назначьте этот адрес его последовательному порту.',
    'Шлюз не має маршруту до нього (код 0x0A). У налаштуваннях шлюзу призначте цю адресу його послідовному порту.',
  ],
  'cause.hungUp': [
    'The converter hung up before the reply. Check the network, and that no other client takes the converter over.',
    'Преобразователь разорвал соединение до ответа. Проверьте сеть и не перехватывает ли преобразователь другой клиент.',
    'Перетворювач розірвав з’єднання до відповіді. Перевірте мережу і чи не перехоплює перетворювач інший клієнт.',
  ],
  'cause.deviceSilentOrSpoiled': [
    'The gateway answers, the device does not (exception 0x0B). Check its power, wires and address. If a scan finds it, the gateway spoils its special functions: switch the gateway to transparent mode (tcp://).',
    'Шлюз отвечает, а прибор — нет (код 0x0B). Проверьте его питание, провода и адрес. Если поиск его находит, шлюз портит его особые функции: переведите шлюз в прозрачный режим (tcp://).',
    'Шлюз відповідає, а прилад — ні (код 0x0B). Перевірте його живлення, дроти й адресу. Якщо пошук його знаходить, шлюз псує його особливі функції: переведіть шлюз у прозорий режим (tcp://).',
  ],
  'cause.silentOrSpoiled': [
    'Check its power, wires and address. If a scan finds it, the gateway spoils its special functions: switch the gateway to transparent mode (tcp://).',
    'Проверьте его питание, провода и адрес. Если поиск его находит, шлюз портит его особые функции: переведите шлюз в прозрачный режим (tcp://).',
    'Перевірте його живлення, дроти й адресу. Якщо пошук його знаходить, шлюз псує його особливі функції: переведіть шлюз у прозорий режим (tcp://).',
  ],
  'bus.gatewaySpoils': [
    'Function {{function}} to address {{address}} does not come through the gateway {{port}} (it gave {{came}}). Many gateways spoil functions 17, 68 and 71. Switch it to transparent mode and connect with tcp://, or use a serial adapter.',
    'Функция {{function}} к адресу {{address}} не проходит через шлюз {{port}} (получено {{came}}). Многие шлюзы портят функции 17, 68 и 71. Переведите шлюз в прозрачный режим и подключитесь через tcp:// или возьмите адаптер.',
    'Функція {{function}} до адреси {{address}} не проходить через шлюз {{port}} (отримано {{came}}). Багато шлюзів псують функції 17, 68 і 71. Переведіть шлюз у прозорий режим і під’єднайтеся через tcp:// або візьміть адаптер.',
  ],
  'bus.wrongTransaction': [
    'The gateway {{port}} answered transaction id {{sent}} with id {{came}}, so the reply may be to another request and was not used. Update the gateway’s firmware, or switch it to transparent mode (tcp://).',
    'Шлюз {{port}} ответил на транзакцию {{sent}} номером {{came}}: ответ может относиться к другому запросу и не принят. Обновите прошивку шлюза или переведите его в прозрачный режим (tcp://).',
    'Шлюз {{port}} відповів на транзакцію {{sent}} номером {{came}}: відповідь може стосуватися іншого запиту, тому її не прийнято. Оновіть прошивку шлюзу або переведіть його в прозорий режим (tcp://).',
  ],
  'bus.wrongUnit': [
    'Address {{address}} was asked through {{port}}, but the reply came from unit {{came}}, so it was not used. Check how the gateway maps unit numbers, or switch it to transparent mode (tcp://).',
    'Через {{port}} запрошен адрес {{address}}, а ответ пришёл с адреса {{came}} и не принят. Проверьте, как шлюз сопоставляет адреса, или переведите его в прозрачный режим (tcp://).',
    'Через {{port}} запитано адресу {{address}}, а відповідь надійшла з адреси {{came}}, тому її не прийнято. Перевірте, як шлюз зіставляє адреси, або переведіть його в прозорий режим (tcp://).',
  ],
  'bus.wrongShape': [
    'What came from address {{address}} through {{port}} does not fit the request (function {{function}}; bytes: {{length}}), so it was not used. Look at the traffic, and check that no other client shares the gateway.',
    'Ответ с адреса {{address}} через {{port}} не соответствует запросу (функция {{function}}; байтов: {{length}}) и не принят. Посмотрите обмен и проверьте, не работает ли со шлюзом другой клиент.',
    'Відповідь з адреси {{address}} через {{port}} не відповідає запиту (функція {{function}}; байтів: {{length}}), тому її не прийнято. Перегляньте обмін і перевірте, чи не працює зі шлюзом інший клієнт.',
  ],
  'write.mayBeCached': [
    'The write was sent, but reading does not prove it. Either the device did not take it, or the converter answers reads from a cache, so the device may hold either value. Switch off any cache ("storage" mode), and read the device again.',
    'Запись отправлена, но чтение её не подтверждает. Либо прибор её не принял, либо преобразователь отвечает из кэша, поэтому в приборе может быть любое из значений. Отключите кэш (режим «storage») и прочитайте прибор ещё раз.',
    'Запис надіслано, але читання його не підтверджує. Або прилад його не прийняв, або перетворювач відповідає з кешу, тому в приладі може бути будь-яке зі значень. Вимкніть кеш (режим «storage») і прочитайте прилад ще раз.',
  ],
  'write.cacheIsPossible': [
    'If the converter answers reads from a cache ("storage" mode), the device may hold the new value after all: switch the cache off first.',
    'Если преобразователь отвечает из кэша (режим «storage»), в приборе всё же может быть новое значение: сначала отключите кэш.',
    'Якщо перетворювач відповідає з кешу (режим «storage»), у приладі все ж може бути нове значення: спершу вимкніть кеш.',
  ],
  'write.gatewayCaches': [
    'The old value showed for a while, so the converter seems to answer reads from a cache. Readings through it may lag: switch the cache off if you can.',
    'Некоторое время читалось старое значение: похоже, преобразователь отвечает из кэша. Показания через него могут запаздывать; по возможности отключите кэш.',
    'Певний час читалося старе значення: схоже, перетворювач відповідає з кешу. Покази через нього можуть запізнюватися; за можливості вимкніть кеш.',
  ],
  'write.overCached': [
    'This device is written whole, and an earlier write to it is not confirmed. If what was read comes from a cache, this write undoes that one. State that setting too, or switch the cache off first.',
    'Этот прибор записывается целиком, а прежняя запись в него не подтверждена. Если прочитанное взято из кэша, эта запись отменит прежнюю. Укажите и ту настройку или сначала отключите кэш.',
    'Цей прилад записується цілком, а попередній запис у нього не підтверджено. Якщо прочитане взято з кешу, цей запис скасує попередній. Вкажіть і те налаштування або спершу вимкніть кеш.',
  ],
  'condition.mayBeCached': [
    'A write to it was not confirmed, and what it shows may come from a converter’s cache. Switch the cache off and read it again, or write the values that it should have.',
    'Запись в прибор не подтверждена, а показанные значения могут быть взяты из кэша преобразователя. Отключите кэш и прочитайте прибор ещё раз или запишите нужные значения.',
    'Запис у прилад не підтверджено, а показані значення можуть бути взяті з кешу перетворювача. Вимкніть кеш і прочитайте прилад ще раз або запишіть потрібні значення.',
  ],
  'write.answersTwice': [
    'The device that answers at address {{asked}} has address {{address}}, and answers there too. The gateway or the device may ignore the address, so this may not be the unit that you mean. Check which unit is connected.',
    'У прибора, который отвечает по адресу {{asked}}, задан адрес {{address}}, и по нему он тоже отвечает. Возможно, шлюз или прибор не учитывает адрес, и это не тот прибор, который вам нужен. Проверьте, какой прибор подключён.',
    'У приладу, який відповідає за адресою {{asked}}, задано адресу {{address}}, і за нею він теж відповідає. Можливо, шлюз або прилад не враховує адресу, і це не той прилад, який вам потрібен. Перевірте, який прилад під’єднано.',
  ],
  'write.noRouteThere': [
    'The gateway has no route to address {{address}}. Another device there would not be seen, and this one would be out of reach. Assign the address in the gateway first.',
    'У шлюза нет маршрута к адресу {{address}}. Другой прибор с этим адресом не будет замечен, а этот станет недоступен. Сначала назначьте адрес в шлюзе.',
    'Шлюз не має маршруту до адреси {{address}}. Інший прилад із цією адресою не буде помічено, а цей стане недоступним. Спершу призначте адресу в шлюзі.',
  ],
  'scan.noRouteAtAll': [
    'The gateway has no route to any address (exception 0x0A). In its settings, assign the devices’ addresses to its serial port.',
    'У шлюза нет маршрута ни к одному адресу (код 0x0A). В его настройках назначьте адреса приборов последовательному порту.',
    'Шлюз не має маршруту до жодної адреси (код 0x0A). У його налаштуваннях призначте адреси приладів послідовному порту.',
  ],
  'scan.mayBeSpoiled': [
    'An unknown device may be a {{device}} (address {{addresses}}): the gateway spoils the functions that would show it. To find out, switch the gateway to transparent mode (tcp://).',
    'Неизвестное устройство может оказаться {{device}} (адрес {{addresses}}): шлюз портит функции, по которым это видно. Чтобы проверить, переведите шлюз в прозрачный режим (tcp://).',
    'Невідомий пристрій може виявитися {{device}} (адреса {{addresses}}): шлюз псує функції, за якими це видно. Щоб перевірити, переведіть шлюз у прозорий режим (tcp://).',
  ],
  'health.silentBehindGateway': [
    'The gateway answers, but no device does. Check the baud rate and format that are set in the gateway.',
    'Шлюз отвечает, а приборы — нет. Проверьте скорость и формат, заданные в шлюзе.',
    'Шлюз відповідає, а прилади — ні. Перевірте швидкість і формат, задані в шлюзі.',
  ],
  'health.prefix': [
    'The converter keeps sending the same {{bytes}} bytes of its own. They are skipped; switch off its registration packet if you can.',
    'Преобразователь повторяет одни и те же служебные байты ({{bytes}}). Они пропускаются; по возможности отключите регистрационный пакет.',
    'Перетворювач повторює ті самі службові байти ({{bytes}}). Вони пропускаються; за можливості вимкніть реєстраційний пакет.',
  ],
  'health.telnet.plain': [
    'The converter is in telnet mode. This is handled here, but other Modbus programs need its raw mode.',
    'Преобразователь работает в режиме telnet. Здесь это учтено, но другим программам Modbus нужен режим raw.',
    'Перетворювач працює в режимі telnet. Тут це враховано, але іншим програмам Modbus потрібен режим raw.',
  ],
  'health.telnet.rfc2217': [
    'The converter is in telnet mode and offers RFC 2217. Connect with rfc2217:// to set its speed and format from here.',
    'Преобразователь работает в режиме telnet и поддерживает RFC 2217. Подключитесь через rfc2217://, чтобы задавать его скорость и формат отсюда.',
    'Перетворювач працює в режимі telnet і підтримує RFC 2217. Під’єднайтеся через rfc2217://, щоб задавати його швидкість і формат звідси.',
  ],
} satisfies Catalog;
