import type { Catalog } from '../text';

export const files = {
  'file.atCell': [
    'Row {{row}}, column {{column}}{{heading}}',
    'Строка {{row}}, столбец {{column}}{{heading}}',
    'Рядок {{row}}, стовпець {{column}}{{heading}}',
  ],
  'file.atDevice': ['Device {{number}}{{name}}', 'Прибор {{number}}{{name}}', 'Прилад {{number}}{{name}}'],
  'file.atLine': ['Line {{line}}', 'Строка {{line}}', 'Рядок {{line}}'],
  'file.badDevice': [
    'A device must be an object with "type" and "settings", and text for "name" and "port".',
    'Прибор должен быть объектом с полями «type» и «settings»; «name» и «port» — текст.',
    'Прилад має бути об’єктом із полями «type» і «settings»; «name» і «port» — текст.',
  ],
  'file.badJson': [
    'The file is not valid JSON ({{detail}}). Look for a missing or extra comma, quote or bracket.',
    'Файл не является JSON ({{detail}}). Поищите лишнюю или пропущенную запятую, кавычку, скобку.',
    'Файл не є JSON ({{detail}}). Пошукайте зайву чи пропущену кому, лапки, дужку.',
  ],
  'file.badQuotes': [
    'A quotation mark is not closed, or stands inside a quoted value. Correct it, or save the file again from the spreadsheet.',
    'Кавычка не закрыта или стоит внутри значения в кавычках. Исправьте или сохраните файл из таблицы заново.',
    'Лапки не закрито або вони стоять усередині значення в лапках. Виправте або збережіть файл із таблиці заново.',
  ],
  'file.badXlsx': [
    'The workbook cannot be read ({{detail}}). Save it again as .xlsx or CSV.',
    'Книга не читается ({{detail}}). Сохраните её заново как .xlsx или CSV.',
    'Книга не читається ({{detail}}). Збережіть її заново як .xlsx або CSV.',
  ],
  'file.held': [
    'Cannot read {{path}} ({{detail}}). Another program, such as Excel, may have it open. Close it there and try again, or check your rights to the file.',
    'Не удаётся прочитать {{path}} ({{detail}}). Возможно, он открыт в другой программе, например в Excel. Закройте его там и повторите или проверьте свои права на файл.',
    'Не вдається прочитати {{path}} ({{detail}}). Можливо, він відкритий в іншій програмі, наприклад в Excel. Закрийте його там і повторіть або перевірте свої права на файл.',
  ],
  'file.cannotRead': [
    'Cannot read {{path}} ({{detail}}). Check that it is a file and that you may read it.',
    'Не удаётся прочитать {{path}} ({{detail}}). Убедитесь, что это файл и он вам доступен.',
    'Не вдається прочитати {{path}} ({{detail}}). Переконайтеся, що це файл і він вам доступний.',
  ],
  'file.cannotWrite': [
    'Cannot write {{path}} ({{detail}}). Check that the folder exists and that no other program has the file open.',
    'Не удаётся записать {{path}} ({{detail}}). Проверьте, есть ли папка и не открыт ли файл в другой программе.',
    'Не вдається записати {{path}} ({{detail}}). Перевірте, чи є тека і чи не відкрито файл в іншій програмі.',
  ],
  'file.empty': [
    'The file is empty. Start from the template.',
    'Файл пуст. Начните с шаблона.',
    'Файл порожній. Почніть із шаблону.',
  ],
  'file.keyTwice': [
    'Line {{line}}: "{{key}}" is given twice. Keep only one.',
    'Строка {{line}}: поле «{{key}}» указано дважды. Оставьте одно.',
    'Рядок {{line}}: поле «{{key}}» вказано двічі. Залиште одне.',
  ],
  'file.missing': [
    'There is no file {{path}}. Check its name and folder.',
    'Файла {{path}} нет. Проверьте имя и папку.',
    'Файлу {{path}} немає. Перевірте назву й теку.',
  ],
  'file.newerVersion': [
    'The file is of version {{version}}, from a newer Buswright; this one reads version {{supported}}. Update the program.',
    'Файл версии {{version}} создан более новым Buswright; эта программа читает версию {{supported}}. Обновите её.',
    'Файл версії {{version}} створено новішим Buswright; ця програма читає версію {{supported}}. Оновіть її.',
  ],
  'file.notOurs': [
    'This is not a Buswright configuration: it needs "format": "buswright", "version": 1 and a list of "devices".',
    'Это не конфигурация Buswright: нужны «format»: «buswright», «version»: 1 и список «devices».',
    'Це не конфігурація Buswright: потрібні «format»: «buswright», «version»: 1 і список «devices».',
  ],
  'file.oddLeftOut': [
    '{{key}} was left out: the device holds {{value}}, which its manual does not allow.',
    'Параметр {{key}} пропущен: в приборе значение {{value}}, не допускаемое руководством.',
    'Параметр {{key}} пропущено: у приладі значення {{value}}, якого не допускає настанова.',
  ],
  'file.openedCopy': [
    'This is the copy kept when the file was last opened or saved here. Open the file itself if it has changed since.',
    'Это копия на момент последнего открытия или сохранения здесь. Если файл с тех пор менялся, откройте его заново.',
    'Це копія на момент останнього відкриття чи збереження тут. Якщо файл відтоді змінювався, відкрийте його заново.',
  ],
  'file.splitDecimal': [
    'The row has more cells than headings: "{{value}}" may be one value cut at its comma. Put it in quotes, or remove the extra cell.',
    'В строке больше ячеек, чем заголовков: возможно, «{{value}}» — одно значение, разрезанное запятой. Возьмите его в кавычки или уберите лишнюю ячейку.',
    'У рядку більше комірок, ніж заголовків: можливо, «{{value}}» — одне значення, розрізане комою. Візьміть його в лапки або приберіть зайву комірку.',
  ],
  'file.textTooLong': [
    '{{key}} is longer than {{most}} characters. Shorten it.',
    '{{key}}: слишком длинный текст (знаков не более {{most}}). Сократите его.',
    '{{key}}: задовгий текст (знаків щонайбільше {{most}}). Скоротіть його.',
  ],
  'file.tooDeep': [
    'The file is nested more than {{most}} levels deep, which no configuration is. Check that it is the right file.',
    'Вложенность файла больше {{most}} уровней, у конфигураций такой не бывает. Проверьте, тот ли это файл.',
    'Вкладеність файлу понад {{most}} рівнів, у конфігурацій такої не буває. Перевірте, чи той це файл.',
  ],
  'file.tooLarge': [
    'The file is larger than the limit of {{most}} MB. Split the site into several files.',
    'Файл больше предела в {{most}} МБ. Разделите объект на несколько файлов.',
    'Файл більший за межу в {{most}} МБ. Розділіть об’єкт на кілька файлів.',
  ],
  'file.tooManyDevices': [
    'The file has more than {{most}} devices, or that many other rows. Split it into several files.',
    'В файле больше {{most}} приборов или других строк. Разделите его на несколько файлов.',
    'У файлі понад {{most}} приладів чи інших рядків. Розділіть його на кілька файлів.',
  ],
  'file.unknownExtension': [
    'Cannot tell the format from the name {{path}}. End it in .json, .csv or .xlsx.',
    'По имени {{path}} формат не определить. Укажите расширение .json, .csv или .xlsx.',
    'За назвою {{path}} формат не визначити. Вкажіть розширення .json, .csv або .xlsx.',
  ],
  'file.unknownField': [
    'Unknown field "{{key}}". Allowed here: {{known}}.',
    'Неизвестное поле «{{key}}». Здесь допустимы: {{known}}.',
    'Невідоме поле «{{key}}». Тут дозволено: {{known}}.',
  ],
  'file.unknownType': [
    '"{{value}}" is not a device type. Allowed: {{types}}.',
    '«{{value}}» — не тип прибора. Допустимо: {{types}}.',
    '«{{value}}» — не тип приладу. Дозволено: {{types}}.',
  ],
  'site.cancelled': [
    'Cancelled before its turn. Run it again to finish.',
    'Отменено до начала. Повторите, чтобы закончить.',
    'Скасовано до початку. Повторіть, щоб закінчити.',
  ],
  'site.clash': [
    '{{names}} share address {{address}} on {{port}}. Give each its own.',
    '{{names}}: общий адрес {{address}} на {{port}}. Задайте каждому свой.',
    '{{names}}: спільна адреса {{address}} на {{port}}. Задайте кожному власну.',
  ],
  'site.clashWithoutPort': [
    '{{names}} share address {{address}} and name no port. They cannot be on one line.',
    '{{names}}: общий адрес {{address}}, порт не указан. На одной линии они работать не смогут.',
    '{{names}}: спільна адреса {{address}}, порт не вказано. На одній лінії вони працювати не зможуть.',
  ],
  'site.networkNotShown': [
    'The file names the network address {{port}}, which you have not approved. Start the comparison again.',
    'В файле указан сетевой адрес {{port}}, который вы не подтвердили. Запустите сверку заново.',
    'У файлі вказано мережеву адресу {{port}}, якої ви не підтвердили. Запустіть звірку заново.',
  ],
  'site.noAddress': [
    'It has no address. Add one to the file, or apply the file to one named device.',
    'Не указан адрес. Добавьте его в файл или примените файл к одному выбранному прибору.',
    'Не вказано адресу. Додайте її у файл або застосуйте файл до одного обраного приладу.',
  ],
  'site.noPort': [
    'It has no port. Add one to the file, or choose a port for all (--port).',
    'Не указан порт. Добавьте его в файл или выберите общий порт (--port).',
    'Не вказано порт. Додайте його у файл або оберіть спільний порт (--port).',
  ],
  'site.noSuchDevice': [
    'The file holds no "{{device}}" for this device. Check the file and the device’s type.',
    'В файле нет «{{device}}» для этого прибора. Проверьте файл и тип прибора.',
    'У файлі немає «{{device}}» для цього приладу. Перевірте файл і тип приладу.',
  ],
  'site.whichDevice': [
    'The file holds several such devices: {{names}}. Pick one with --name.',
    'В файле несколько таких приборов: {{names}}. Выберите один через --name.',
    'У файлі кілька таких приладів: {{names}}. Оберіть один через --name.',
  ],
  'site.rowIsElsewhere': [
    'These are the settings of {{device}}, which the file has at another port or address. Make sure that they are meant for this unit.',
    'Это настройки прибора {{device}}, у которого в файле другой порт или адрес. Убедитесь, что они предназначены для этого прибора.',
    'Це налаштування приладу {{device}}, який у файлі має інший порт або адресу. Переконайтеся, що вони призначені для цього приладу.',
  ],
  'site.willConnect': [
    'The file names network addresses, which will be opened: {{ports}}',
    'В файле указаны сетевые адреса, к которым Buswright подключится: {{ports}}',
    'У файлі вказано мережеві адреси, до яких Buswright під’єднається: {{ports}}',
  ],
  'row.same': ['As planned', 'Соответствует', 'Відповідає'],
  'row.differs': ['Differs', 'Отличается', 'Відрізняється'],
  'row.planned': ['Plan only, not read', 'Только план, не читается', 'Лише план, не читається'],
  'row.missing': ['Missing', 'Нет ответа', 'Немає відповіді'],
  'row.wrongType': ['Wrong type', 'Другой тип', 'Інший тип'],
  'row.error': ['Not checked', 'Не проверен', 'Не перевірено'],
  'row.written': ['Written', 'Записано', 'Записано'],
  'row.failed': ['Write failed', 'Ошибка записи', 'Помилка запису'],
  'row.extra': ['Not in the plan', 'Нет в плане', 'Немає в плані'],
  'compare.only.left': ['Only in the first', 'Только в первом', 'Лише в першому'],
  'compare.only.right': ['Only in the second', 'Только во втором', 'Лише в другому'],
  'log.otherFile': [
    '{{path}} exists and is not a log of this kind of device. It was left as it is; choose another name.',
    'Файл {{path}} существует и не является журналом такого прибора. Он не изменён; выберите другое имя.',
    'Файл {{path}} існує і не є журналом такого приладу. Його не змінено; оберіть іншу назву.',
  ],
  'log.rows': [
    'Rows written to {{path}}: {{rows}}',
    'Записано строк в {{path}}: {{rows}}',
    'Записано рядків у {{path}}: {{rows}}',
  ],
  'file.noType': [
    'The type is missing. Add one of {{types}}, or remove the entry if it is not a device.',
    'Не указан тип. Укажите один из: {{types}} — или удалите запись, если это не прибор.',
    'Не вказано тип. Вкажіть один із: {{types}} — або вилучіть запис, якщо це не прилад.',
  ],
  'file.damagedText': [
    'Line {{line}} is not UTF-8, though the rest is. Type its text again, and save the file as UTF-8.',
    'Строка {{line}} не в UTF-8, в отличие от остальных. Наберите её заново и сохраните файл в UTF-8.',
    'Рядок {{line}} не в UTF-8, на відміну від решти. Наберіть його заново й збережіть файл в UTF-8.',
  ],
  'log.paused': [
    'Polling of this line is paused, so nothing is recorded. Resume it.',
    'Опрос этой линии приостановлен, поэтому запись не идёт. Возобновите его.',
    'Опитування цієї лінії призупинено, тому запис не ведеться. Відновіть його.',
  ],
  'log.olderColumns': [
    '{{path}} is continued as it was begun, without the columns {{columns}}. Log to a new file to get them.',
    '{{path}} продолжается в прежнем виде, без столбцов {{columns}}. Чтобы получить их, начните новый файл.',
    '{{path}} продовжується в попередньому вигляді, без стовпців {{columns}}. Щоб отримати їх, почніть новий файл.',
  ],
  'file.notText': [
    'The file is not text, JSON or a workbook (.xlsx, .xls, .ods). Save it as one of these.',
    'Файл не является текстом, JSON или книгой (.xlsx, .xls, .ods). Сохраните его в одном из этих форматов.',
    'Файл не є текстом, JSON чи книгою (.xlsx, .xls, .ods). Збережіть його в одному з цих форматів.',
  ],
  'file.noDevices': [
    'The file has no devices. Add a row for each, or check that it is the right file.',
    'В файле нет приборов. Добавьте по строке на прибор или проверьте, тот ли это файл.',
    'У файлі немає приладів. Додайте по рядку на прилад або перевірте, чи той це файл.',
  ],
  'file.tooHeavy': [
    'The file needs more than {{seconds}} s or {{most}} MB of memory, so work on it was stopped. Split it, or copy what matters into a new file.',
    'Файлу не хватило {{seconds}} с или {{most}} МБ памяти, работа с ним прервана. Разделите его или скопируйте нужное в новый файл.',
    'Файлу не вистачило {{seconds}} с або {{most}} МБ пам’яті, роботу з ним перервано. Розділіть його або скопіюйте потрібне в новий файл.',
  ],
  'file.readOnly': [
    '{{path}} is read-only, and was left as it is. Choose another name, or allow writing to it.',
    'Файл {{path}} доступен только для чтения и не изменён. Выберите другое имя или разрешите запись.',
    'Файл {{path}} доступний лише для читання, його не змінено. Оберіть іншу назву або дозвольте запис.',
  ],
  'file.isTheInput': [
    '{{path}} is the file that this is made from, and was left as it is. Choose another name.',
    '{{path}} — исходный файл, он не изменён. Выберите другое имя.',
    '{{path}} — вихідний файл, його не змінено. Оберіть іншу назву.',
  ],
  'file.oldKept': [
    'The earlier {{path}} is kept as {{keptAs}}',
    'Прежний файл {{path}} сохранён как {{keptAs}}',
    'Попередній файл {{path}} збережено як {{keptAs}}',
  ],
  'file.cannotKeep': [
    '{{path}} was not replaced, since no copy of it could be kept in {{folder}} ({{detail}}). {{advice}} Or choose another name.',
    'Файл {{path}} не заменён: его копию не удалось сохранить в {{folder}} ({{detail}}). {{advice}} Можно также выбрать другое имя.',
    'Файл {{path}} не замінено: його копію не вдалося зберегти в {{folder}} ({{detail}}). {{advice}} Можна також обрати іншу назву.',
  ],
  'log.otherUnit': [
    '{{path}} is the log of another unit, {{unit}}. It was left as it is; choose another name.',
    '{{path}} — журнал другого прибора: {{unit}}. Он не изменён; выберите другое имя.',
    '{{path}} — журнал іншого приладу: {{unit}}. Його не змінено; оберіть іншу назву.',
  ],
  'log.mayBeAnother': [
    'The settings of this unit have been changed by other means since earlier rows of {{path}}, so those may be of another unit. If it was swapped, start a new log.',
    'После прежних строк {{path}} настройки прибора изменены другим способом, поэтому эти строки могут относиться к другому прибору. Если прибор заменён, начните новый журнал.',
    'Після попередніх рядків {{path}} налаштування приладу змінено іншим способом, тож ці рядки можуть стосуватися іншого приладу. Якщо прилад замінено, почніть новий журнал.',
  ],
  'log.changedMeanwhile': [
    'Another program changed {{path}} during the recording. The log goes on under that name; check it for missing rows.',
    'Во время записи {{path}} изменила другая программа. Журнал продолжается под тем же именем; проверьте, нет ли пропущенных строк.',
    'Під час запису {{path}} змінила інша програма. Журнал триває під тією самою назвою; перевірте, чи немає пропущених рядків.',
  ],
  'log.stopped': [
    'The recording has stopped. Rows written until then: {{rows}}.',
    'Запись остановлена. До этого записано строк: {{rows}}.',
    'Запис зупинено. Доти записано рядків: {{rows}}.',
  ],
  'log.severalUnits': [
    '{{path}} has rows of several units: {{units}}. Filter by the column unitId before you read a trend from it.',
    'В {{path}} есть строки нескольких приборов: {{units}}. Прежде чем строить график, отфильтруйте их по столбцу unitId.',
    'У {{path}} є рядки кількох приладів: {{units}}. Перш ніж будувати графік, відфільтруйте їх за стовпцем unitId.',
  ],
  'log.isCsv': [
    '{{path}} is written as CSV, whatever its name. For a workbook, end the name in .xlsx.',
    '{{path}} записывается в формате CSV, несмотря на имя. Чтобы получить книгу, укажите окончание .xlsx.',
    '{{path}} записується у форматі CSV, попри назву. Щоб отримати книгу, вкажіть закінчення .xlsx.',
  ],
  'log.changesColumns': [
    '{{path}} joins logs whose columns differ. It was left as it is; split it where the headings come again.',
    'В {{path}} объединены журналы с разными столбцами. Файл не изменён; разделите его там, где повторяются заголовки.',
    'У {{path}} об’єднано журнали з різними стовпцями. Файл не змінено; розділіть його там, де повторюються заголовки.',
  ],
  'log.cutOff': [
    'The last row of {{path}} was cut off. It stays as it is, and the log goes on below it.',
    'Последняя строка {{path}} оборвана. Она оставлена как есть, запись продолжается ниже.',
    'Останній рядок {{path}} обірвано. Його залишено як є, запис триває нижче.',
  ],
  'log.cutRowsLeftOut': [
    'Rows left out, since they were cut off: {{rows}}.',
    'Пропущено оборванных строк: {{rows}}.',
    'Пропущено обірваних рядків: {{rows}}.',
  ],
  'log.tooLong': [
    '{{path}} has more than {{most}} rows, too many for a workbook. It is whole: open it as CSV, or split it.',
    'В {{path}} больше {{most}} строк, для книги это слишком много. Журнал цел: откройте его как CSV или разделите.',
    'У {{path}} понад {{most}} рядків, для книги це забагато. Журнал цілий: відкрийте його як CSV або розділіть.',
  ],
  'log.notALog': [
    '{{path}} is not a log that Buswright recorded. Choose the recording’s CSV file.',
    '{{path}} — не журнал Buswright. Выберите файл CSV с записью.',
    '{{path}} — не журнал Buswright. Оберіть файл CSV із записом.',
  ],
  'log.notAWorkbook': [
    'A log is turned into a workbook only, so {{path}} must end in .xlsx.',
    'Журнал преобразуется только в книгу, поэтому имя {{path}} должно оканчиваться на .xlsx.',
    'Журнал перетворюється лише на книгу, тож назва {{path}} має закінчуватися на .xlsx.',
  ],
  'log.besideWorkbook': [
    'Recording to {{log}}; {{path}} will be made from it at the end.',
    'Запись идёт в {{log}}; в конце из него будет создан {{path}}.',
    'Запис іде в {{log}}; наприкінці з нього буде створено {{path}}.',
  ],
  'log.toWorkbook': [
    'Make a workbook of a recording…',
    'Преобразовать запись в книгу Excel…',
    'Перетворити запис на книгу Excel…',
  ],
  'log.localTime': ['Local time', 'Местное время', 'Місцевий час'],
  'log.utc': ['Time, UTC', 'Время UTC', 'Час UTC'],
} satisfies Catalog;
