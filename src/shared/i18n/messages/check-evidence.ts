import type { Catalog } from '../text';

export const checkEvidence = {
  'check.untried.read': ['Not read yet.', 'Ещё не прочитано.', 'Ще не прочитано.'],
  'check.untried.write': [
    'Needs a spare unit and consent.',
    'Нужны резервный прибор и согласие.',
    'Потрібні резервний прилад і згода.',
  ],
  'check.untried.hands': ['Needs a step by hand.', 'Нужен шаг вручную.', 'Потрібен крок вручну.'],
  'check.untried.word': ['Needs your answer.', 'Нужен ваш ответ.', 'Потрібна ваша відповідь.'],
  'check.saidSo': [
    'The user says that it is so.',
    'По словам пользователя, так и есть.',
    'За словами користувача, так і є.',
  ],
  'check.saidNot': [
    'The user says that it is not so.',
    'По словам пользователя, это не так.',
    'За словами користувача, це не так.',
  ],
  'check.unreadable': [
    'What answers here cannot be read as this type.',
    'То, что здесь отвечает, не читается как прибор этого типа.',
    'Те, що тут відповідає, не читається як прилад цього типу.',
  ],
  'check.blocked': [
    'It rests on a row that failed: {{claim}}.',
    'Зависит от неверного предположения: {{claim}}.',
    'Залежить від хибного припущення: {{claim}}.',
  ],
  'check.notRepeated': [
    'That did not happen a second time; check again.',
    'Во второй раз это не повторилось; проверьте снова.',
    'Удруге це не повторилося; перевірте знову.',
  ],
  'check.fitsBoth': [
    'That fits either way.',
    'Это подходит под оба варианта.',
    'Це відповідає обом варіантам.',
  ],
  'check.noReading': [
    'It needs a sensor or a signal inside the range.',
    'Нужен датчик или сигнал в пределах диапазона.',
    'Потрібен датчик або сигнал у межах діапазону.',
  ],
  'check.behindConverter': [
    'The converter keeps its own line settings.',
    'Преобразователь держит собственные настройки линии.',
    'Перетворювач тримає власні налаштування лінії.',
  ],
  'check.hasParity': [
    'With parity it has one stop bit only.',
    'При контроле чётности у него только один стоп-бит.',
    'З контролем парності в нього лише один стоп-біт.',
  ],
  'check.noFreeAddress': [
    'The highest addresses are all taken.',
    'Все старшие адреса заняты.',
    'Усі старші адреси зайняті.',
  ],
  'check.noOutage': [
    'The unit was never silent. Leave its power off for longer.',
    'Прибор не замолкал. Выключите питание на большее время.',
    'Прилад не замовкав. Вимкніть живлення на довший час.',
  ],
  'check.wrote': [
    '{{label}}, from {{from}} to {{to}}: {{outcome}}.',
    '{{label}}, с {{from}} на {{to}}: {{outcome}}.',
    '{{label}}, з {{from}} на {{to}}: {{outcome}}.',
  ],
  'check.answered': ['answered', 'есть ответ', 'є відповідь'],
  'check.exception': ['exception {{exception}}', 'исключение {{exception}}', 'виняток {{exception}}'],
  'check.silence': ['no usable reply', 'нет пригодного ответа', 'немає придатної відповіді'],
  'check.function': ['Function {{number}}', 'Функция {{number}}', 'Функція {{number}}'],
  'check.register': ['Register {{first}}', 'Регистр {{first}}', 'Регістр {{first}}'],
  'check.registers': [
    'Registers {{first}}-{{last}}',
    'Регистры {{first}}-{{last}}',
    'Регістри {{first}}-{{last}}',
  ],
  'check.readAt': ['A read at {{line}}', 'Чтение при {{line}}', 'Читання за {{line}}'],
  'check.unchanged': ['Its memory is unchanged.', 'Его память не изменилась.', 'Його пам’ять не змінилася.'],
  'check.cellsChanged': [
    'Changed cells: {{cells}}.',
    'Изменились ячейки: {{cells}}.',
    'Змінилися комірки: {{cells}}.',
  ],

  'check.pit.otherModel': [
    'Only for the other model.',
    'Только для другого исполнения.',
    'Лише для іншого виконання.',
  ],
  'check.pit.bytes': [
    'Bytes {{first}}-{{last}}: {{hex}}.',
    'Байты {{first}}-{{last}}: {{hex}}.',
    'Байти {{first}}-{{last}}: {{hex}}.',
  ],
  'check.pit.range': [
    'Read that way, it is {{range}} °C.',
    'При таком чтении он равен {{range}} °C.',
    'За такого читання він дорівнює {{range}} °C.',
  ],
  'check.pit.probe': [
    'Code {{code}} of 8191 comes with {{celsius}} °C.',
    'Коду {{code}} из 8191 соответствует {{celsius}} °C.',
    'Коду {{code}} з 8191 відповідає {{celsius}} °C.',
  ],
  'check.pit.curves': [
    '{{celsius}} °C at {{signal}} {{unit}}. Curves that fit: {{sensors}}.',
    '{{celsius}} °C при {{signal}} {{unit}}. Подходящие кривые: {{sensors}}.',
    '{{celsius}} °C за {{signal}} {{unit}}. Відповідні криві: {{sensors}}.',
  ],
  'check.pit.alarms': [
    '{{mode}}, setpoints at codes {{setpoint1}} and {{setpoint2}}, reading at {{code}}.',
    '{{mode}}, коды уставок {{setpoint1}} и {{setpoint2}}, код показания {{code}}.',
    '{{mode}}, коди уставок {{setpoint1}} і {{setpoint2}}, код показів {{code}}.',
  ],
  'check.pit.nearSetpoint': [
    'The reading is too near a setpoint to tell.',
    'Показание слишком близко к уставке.',
    'Покази надто близькі до уставки.',
  ],
  'check.pit.codes': [
    'Code {{code}}, ADC {{adc}}.',
    'Код {{code}}, АЦП {{adc}}.',
    'Код {{code}}, АЦП {{adc}}.',
  ],
  'check.pit.coldJunction': [
    'Cold junction: {{temperature}} °C, ADC {{adc}}.',
    'ТХС: {{temperature}} °C, АЦП {{adc}}.',
    'ТХС: {{temperature}} °C, АЦП {{adc}}.',
  ],
  'check.pit.older': ['They say: before 12.2018.', 'По ним: до 12.2018.', 'За ними: до 12.2018.'],
  'check.pit.newer': [
    'They say: 12.2018 or later.',
    'По ним: 12.2018 или позже.',
    'За ними: 12.2018 або пізніше.',
  ],

  'check.s100.coils': ['Coils 0-7', 'Выходы 0-7', 'Виходи 0-7'],
  'check.s100.ninthCoil': ['Coil 8', 'Выход 8', 'Вихід 8'],
  'check.s100.date': ['It reads {{date}}.', 'Прочитано {{date}}.', 'Прочитано {{date}}.'],
  'check.s100.status': [
    'Status {{before}} before, {{now}} after.',
    'Статус до: {{before}}, после: {{now}}.',
    'Статус до: {{before}}, після: {{now}}.',
  ],
  'check.s100.outputs': [
    'Closed before: {{before}}. Closed after: {{now}}.',
    'Замкнуты до: {{before}}. Замкнуты после: {{now}}.',
    'Замкнені до: {{before}}. Замкнені після: {{now}}.',
  ],
  'check.s100.flagIsSet': [
    'D3 is set already. Cycle its power first.',
    'D3 уже установлен. Сначала перезапустите питание.',
    'D3 уже встановлено. Спочатку перезапустіть живлення.',
  ],
  'check.s100.noRestart': [
    'Nothing shows that it restarted. Make the writes first, and then cut its power.',
    'Ничто не указывает на перезапуск. Сначала выполните записи, затем выключите питание.',
    'Ніщо не вказує на перезапуск. Спочатку виконайте записи, потім вимкніть живлення.',
  ],
  'check.s100.mayBeFallback': [
    'Its watchdog may have closed them again. Switch that off first.',
    'Их мог снова замкнуть охранный таймер. Сначала выключите его.',
    'Їх міг знову замкнути охоронний таймер. Спочатку вимкніть його.',
  ],
  'check.pit.unsteady': [
    'The reading is unsteady, and °C and the signal are not read at once.',
    'Показание нестабильно, а °C и сигнал читаются не одновременно.',
    'Покази нестабільні, а °C і сигнал читаються не одночасно.',
  ],
  'check.pit.notAlone': [
    'It needs the input open and the compensation board on.',
    'Нужны разомкнутый вход и установленная компенсационная плата.',
    'Потрібні розімкнений вхід і встановлена компенсаційна плата.',
  ],
  'check.s100.noFlagSet': [
    'None of them was set. Make the writes first.',
    'Ни один из них не был установлен. Сначала выполните записи.',
    'Жоден із них не був установлений. Спочатку виконайте записи.',
  ],
  'check.s100.noOutputOn': [
    'Close an output first.',
    'Сначала замкните какой-нибудь выход.',
    'Спочатку замкніть якийсь вихід.',
  ],

  'check.tr100m.odd': ['Out of range: {{keys}}.', 'Вне пределов: {{keys}}.', 'Поза межами: {{keys}}.'],
  'check.tr100m.onlyAscii': ['Only in Modbus ASCII.', 'Только в Modbus ASCII.', 'Лише в Modbus ASCII.'],
  'check.tr100m.noPtc': [
    'No healthy channel is set to PTC.',
    'Нет исправного канала с датчиком PTC.',
    'Немає справного каналу з датчиком PTC.',
  ],
  'check.tr100m.shift': [
    'The channel read {{before}}, then {{after}}.',
    'Канал показывал {{before}}, затем {{after}}.',
    'Канал показував {{before}}, потім {{after}}.',
  ],

  'check.tr600.telegram': ['It sent {{text}}', 'Передано: {{text}}', 'Передано: {{text}}'],
  'check.tr600.interval': [
    '{{seconds}} s between telegrams.',
    'Между телеграммами {{seconds}} с.',
    'Між телеграмами {{seconds}} с.',
  ],
  'check.tr600.isPolled': ['Only at address 0.', 'Только при адресе 0.', 'Лише за адреси 0.'],
  'check.tr600.notHealthy': [
    'It needs error number 0, and no faulty sensor.',
    'Нужны номер ошибки 0 и исправные датчики.',
    'Потрібні номер помилки 0 і справні датчики.',
  ],
  'check.tr600.error': ['Error number {{number}}.', 'Номер ошибки {{number}}.', 'Номер помилки {{number}}.'],
} satisfies Catalog;
