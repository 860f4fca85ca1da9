import type { Catalog } from '../text';

export const sheets = {
  'file.atSheet': ['Sheet "{{sheet}}"', 'Лист «{{sheet}}»', 'Аркуш «{{sheet}}»'],
  'file.columnTwice': [
    '"{{heading}}" repeats an earlier column. Keep only one, or add --column "{{id}}=ignore".',
    '«{{heading}}» повторяет один из прежних столбцов. Оставьте один или добавьте --column "{{id}}=ignore".',
    '«{{heading}}» повторює один із попередніх стовпців. Залиште один або додайте --column "{{id}}=ignore".',
  ],
  'inApp.file.columnTwice': [
    '"{{heading}}" repeats an earlier column. Ignore one of them, or choose another meaning.',
    '«{{heading}}» повторяет один из прежних столбцов. Пропустите один из них или выберите другой параметр.',
    '«{{heading}}» повторює один із попередніх стовпців. Пропустіть один із них або оберіть інший параметр.',
  ],
  'file.unknownColumn': [
    'Unknown column "{{heading}}", which may be a setting. Head it with a setting’s label, or add --column "{{id}}=KEY", where KEY is a setting’s key, notes or ignore.',
    'Неизвестный столбец «{{heading}}»: возможно, это настройка. Назовите его как настройку или добавьте --column "{{id}}=KEY", где KEY — ключ настройки, notes или ignore.',
    'Невідомий стовпець «{{heading}}»: можливо, це налаштування. Назвіть його як налаштування або додайте --column "{{id}}=KEY", де KEY — ключ налаштування, notes чи ignore.',
  ],
  'inApp.file.unknownColumn': [
    'Unknown column "{{heading}}", which may be a setting. Choose what it is, or ignore it.',
    'Неизвестный столбец «{{heading}}»: возможно, это настройка. Укажите, что в нём, или пропустите его.',
    'Невідомий стовпець «{{heading}}»: можливо, це налаштування. Вкажіть, що в ньому, або пропустіть його.',
  ],
  'file.noHeading': [
    '"{{value}}" stands in a column with no heading. Add the heading, clear the cell, or add --column "{{id}}=ignore".',
    '«{{value}}» стоит в столбце без заголовка. Добавьте заголовок, очистите ячейку или добавьте --column "{{id}}=ignore".',
    '«{{value}}» стоїть у стовпці без заголовка. Додайте заголовок, очистіть комірку або додайте --column "{{id}}=ignore".',
  ],
  'inApp.file.noHeading': [
    '"{{value}}" stands in a column with no heading. Choose what it is, or ignore it.',
    '«{{value}}» стоит в столбце без заголовка. Укажите, что в нём, или пропустите его.',
    '«{{value}}» стоїть у стовпці без заголовка. Вкажіть, що в ньому, або пропустіть його.',
  ],
  'file.noHeader': [
    'No row of headings with a "type" column was found. Add one, as in the template, or name the column with --column "HEADING=type".',
    'Не найдена строка заголовков со столбцом «type» («тип»). Добавьте её, как в шаблоне, или укажите столбец: --column "ЗАГОЛОВОК=type".',
    'Не знайдено рядка заголовків зі стовпцем «type» («тип»). Додайте його, як у шаблоні, або вкажіть стовпець: --column "ЗАГОЛОВОК=type".',
  ],
  'inApp.file.noHeader': [
    'No column of device types was found. Choose which one it is, or add one as in the template.',
    'Не найден столбец с типами приборов. Укажите его или добавьте, как в шаблоне.',
    'Не знайдено стовпця з типами приладів. Вкажіть його або додайте, як у шаблоні.',
  ],
  'file.oldExcel': [
    'This workbook has a password. Save a copy without one.',
    'Эта книга защищена паролем. Сохраните копию без пароля.',
    'Цю книгу захищено паролем. Збережіть копію без пароля.',
  ],
  'file.readAs': [
    'The file is not Unicode and was read as {{encoding}}. If names look wrong, add --encoding or save it as UTF-8.',
    'Файл не в Юникоде и прочитан как {{encoding}}. Если имена искажены, добавьте --encoding или сохраните его в UTF-8.',
    'Файл не в Юнікоді й прочитаний як {{encoding}}. Якщо назви спотворені, додайте --encoding або збережіть його в UTF-8.',
  ],
  'inApp.file.readAs': [
    'The file is not Unicode and was read as {{encoding}}. If names look wrong, pick another encoding under File → Open and choose columns.',
    'Файл не в Юникоде и прочитан как {{encoding}}. Если имена искажены, смените кодировку: «Файл» → «Открыть с выбором столбцов».',
    'Файл не в Юнікоді й прочитаний як {{encoding}}. Якщо назви спотворені, змініть кодування: «Файл» → «Відкрити з вибором стовпців».',
  ],
  'file.asChosenBefore': [
    '"{{heading}}" was read as "{{meaning}}", as you chose before.',
    '«{{heading}}» прочитан как «{{meaning}}», по вашему прежнему выбору.',
    '«{{heading}}» прочитано як «{{meaning}}», за вашим попереднім вибором.',
  ],
  'file.toChooseAgain': [
    'To change that, use File → Open and choose columns.',
    'Изменить: «Файл» → «Открыть с выбором столбцов».',
    'Змінити: «Файл» → «Відкрити з вибором стовпців».',
  ],
  'file.ignoredAsBefore': [
    '"{{heading}}" was ignored, as you chose before.',
    '«{{heading}}» пропущен по вашему прежнему выбору.',
    '«{{heading}}» пропущено за вашим попереднім вибором.',
  ],
  'file.changedSinceChosen': [
    'These choices were made for a file of this name that held something else. Check that they still fit.',
    'Этот выбор сделан для файла с тем же именем, но другим содержимым. Проверьте, подходит ли он.',
    'Цей вибір зроблено для файлу з тією самою назвою, але іншим вмістом. Перевірте, чи він підходить.',
  ],
  'file.errorCell': [
    '{{cell}} shows the error {{value}}. Correct its formula, or empty the cell.',
    'В {{cell}} ошибка {{value}}. Исправьте формулу или очистите ячейку.',
    'У {{cell}} помилка {{value}}. Виправте формулу або очистіть комірку.',
  ],
  'file.noResult': [
    '{{cell}} holds a formula with no saved result. Open the file in a spreadsheet program, recalculate it, and save it.',
    'В {{cell}} формула без сохранённого результата. Откройте файл в редакторе таблиц, пересчитайте и сохраните.',
    'У {{cell}} формула без збереженого результату. Відкрийте файл у редакторі таблиць, перерахуйте й збережіть.',
  ],
  'file.dateCell': [
    '{{cell}} has become a date or a time, {{value}}. Format the cell as text, and type its value again.',
    'Ячейка {{cell}} стала датой или временем: {{value}}. Задайте ей текстовый формат и введите значение заново.',
    'Комірка {{cell}} стала датою чи часом: {{value}}. Задайте їй текстовий формат і введіть значення заново.',
  ],
  'file.dateName': [
    'The name in {{cell}} has become a date, and was read as "{{value}}". If that is wrong, format the cell as text and type it again.',
    'Имя в {{cell}} стало датой и прочитано как «{{value}}». Если это неверно, задайте ячейке текстовый формат и введите имя заново.',
    'Назва в {{cell}} стала датою й прочитана як «{{value}}». Якщо це хибно, задайте комірці текстовий формат і введіть назву заново.',
  ],
  'file.struckOut': [
    '{{cell}} is struck out, wholly or in part: {{value}}. Delete what no longer holds, or remove the strikethrough.',
    'Текст в {{cell}} зачёркнут целиком или частично: {{value}}. Удалите отменённое или снимите зачёркивание.',
    'Текст у {{cell}} закреслено повністю або частково: {{value}}. Вилучіть скасоване або зніміть закреслення.',
  ],
  'file.deviceStruckOut': [
    'This device is struck out. Delete it if it has left the plan, or remove the strikethrough.',
    'Этот прибор зачёркнут. Удалите его, если он исключён из плана, или снимите зачёркивание.',
    'Цей прилад закреслено. Вилучіть його, якщо його прибрано з плану, або зніміть закреслення.',
  ],
  'file.headingStruckOut': [
    'This heading is struck out. Delete it with its values if they no longer hold, or remove the strikethrough.',
    'Этот заголовок зачёркнут. Удалите его вместе со значениями, если они отменены, или снимите зачёркивание.',
    'Цей заголовок закреслено. Вилучіть його разом зі значеннями, якщо їх скасовано, або зніміть закреслення.',
  ],
  'file.noteStruckOut': [
    'The note in {{cell}} was left out, since it has struck-out text.',
    'Примечание в {{cell}} пропущено: в нём есть зачёркнутый текст.',
    'Примітку в {{cell}} пропущено: у ній є закреслений текст.',
  ],
  'file.mixedFonts': [
    '{{cell}} has a raised or lowered digit, such as a footnote’s, and would be read as {{value}}. Type the value alone.',
    'В {{cell}} есть надстрочная или подстрочная цифра, например сноска, и получилось бы {{value}}. Введите только само значение.',
    'У {{cell}} є надрядкова або підрядкова цифра, наприклад виноска, і вийшло б {{value}}. Введіть лише саме значення.',
  ],
  'file.unseenNumber': [
    '{{cell}} shows a blank or a dash, but holds {{stored}}. Empty it to leave the setting alone, or make it show the number.',
    'В {{cell}} видна пустота или прочерк, а хранится {{stored}}. Очистите ячейку, чтобы не менять настройку, или сделайте число видимым.',
    'У {{cell}} видно порожнечу або прочерк, а зберігається {{stored}}. Очистіть комірку, щоб не змінювати налаштування, або зробіть число видимим.',
  ],
  'file.emptyResults': [
    'Formulas give no value in {{list}}, so those settings are neither checked nor written. See that no lookup has failed.',
    'Формулы не дают значения в {{list}}, поэтому эти настройки не проверяются и не записываются. Убедитесь, что поиск значения не дал сбоя.',
    'Формули не дають значення в {{list}}, тож ці налаштування не перевіряються й не записуються. Переконайтеся, що пошук значення не дав збою.',
  ],
  'file.dialogIsOpen': [
    'The file was not opened, since a dialog is waiting. Close that, and open the file again.',
    'Файл не открыт, так как открыто диалоговое окно. Закройте его и откройте файл снова.',
    'Файл не відкрито, бо відкрито діалогове вікно. Закрийте його й відкрийте файл знову.',
  ],
  'file.noteLeftOut': [
    'The note in {{cell}} was left out, since its formula has no result.',
    'Примечание в {{cell}} пропущено: у формулы нет результата.',
    'Примітку в {{cell}} пропущено: формула не має результату.',
  ],
  'file.ditto': [
    '{{cell}} says "the same". Write the port out, or merge the cells.',
    'В {{cell}} стоит «то же». Впишите порт или объедините ячейки.',
    'У {{cell}} стоїть «те саме». Впишіть порт або об’єднайте комірки.',
  ],
  'file.dashOrOff': [
    'The dash in {{cell}} may mean "off", since this sheet has "+" for "on". Write "off", or empty the cell.',
    'Прочерк в {{cell}} может означать «выкл», раз «вкл» здесь обозначено плюсом. Напишите «выкл» или очистите ячейку.',
    'Риска в {{cell}} може означати «вимк», бо «увімк» тут позначено плюсом. Напишіть «вимк» або очистіть комірку.',
  ],
  'file.dashIsNone': [
    'The dash in {{cell}} was read as "no outputs". Empty the cell to leave this setting alone.',
    'Прочерк в {{cell}} прочитан как «ни одного выхода». Чтобы не менять эту настройку, очистите ячейку.',
    'Риску в {{cell}} прочитано як «жодного виходу». Щоб не змінювати це налаштування, очистіть комірку.',
  ],
  'file.shownRounded': [
    '{{cell}} shows {{value}} but holds {{stored}}, which is what was read.',
    'В {{cell}} показано {{value}}, а хранится {{stored}}; прочитано хранимое значение.',
    'У {{cell}} показано {{value}}, а зберігається {{stored}}; прочитано збережене значення.',
  ],
  'value.thousandsOrFraction': [
    '"{{value}}" is ambiguous: it may be {{large}} or {{small}}. Write the one that you mean.',
    '«{{value}}» можно понять двояко: {{large}} или {{small}}. Напишите нужное число.',
    '«{{value}}» можна зрозуміти двояко: {{large}} або {{small}}. Напишіть потрібне число.',
  ],
  'file.wrongUnit': [
    '"{{value}}" is not this setting’s unit. Convert the values, and correct the unit.',
    '«{{value}}» — не единица этой настройки. Пересчитайте значения и исправьте единицу.',
    '«{{value}}» — не одиниця цього налаштування. Перерахуйте значення й виправте одиницю.',
  ],
  'file.deviceInTwoRows': [
    'This continues the device before it, under merged cells. Give each device one line.',
    'Здесь под объединёнными ячейками продолжается предыдущий прибор. Отведите каждому прибору одну строку.',
    'Тут під об’єднаними комірками продовжується попередній прилад. Відведіть кожному приладу один рядок.',
  ],
  'file.deviceAboveHeadings': [
    'This device stands before the headings, perhaps after sorting. Move the headings to the top.',
    'Прибор стоит перед заголовками — возможно, после сортировки. Перенесите заголовки наверх.',
    'Прилад стоїть перед заголовками — можливо, після сортування. Перенесіть заголовки вгору.',
  ],
  'file.noTypeNorAddress': [
    'This line has neither an address nor a type of its own. Give it one of them if it is a device, or delete it.',
    'Здесь нет ни адреса, ни собственного типа. Если это прибор, укажите одно из двух; если нет, удалите запись.',
    'Тут немає ні адреси, ні власного типу. Якщо це прилад, вкажіть одне з двох; якщо ні, вилучіть запис.',
  ],
  'file.headedAnew': [
    '"{{value}}" may be a new heading for the values after it. Repeat all the headings there, the type’s too, or clear the cell.',
    '«{{value}}» может быть новым заголовком для следующих значений. Повторите здесь все заголовки, включая тип, или очистите ячейку.',
    '«{{value}}» може бути новим заголовком для наступних значень. Повторіть тут усі заголовки, разом із типом, або очистіть комірку.',
  ],
  'file.statedApart': [
    '"{{value}}" stands apart from the devices, so it is applied to none. Give it a column in their table.',
    '«{{value}}» указано отдельно от приборов и ни к одному не применяется. Отведите этому столбец в их таблице.',
    '«{{value}}» вказано окремо від приладів і до жодного не застосовується. Відведіть для цього стовпець у їхній таблиці.',
  ],
  'file.tablesSideBySide': [
    'A second table seems to stand beside the first. Move it under the first, or to a sheet of its own.',
    'Похоже, рядом с первой таблицей стоит вторая. Перенесите её под первую или на отдельный лист.',
    'Схоже, поруч із першою таблицею стоїть друга. Перенесіть її під першу або на окремий аркуш.',
  ],
  'file.sheetInDoubt': [
    'The sheet "{{sheet}}" may list devices, so it was not skipped. If it lists none, name the sheets to read with --sheet.',
    'На листе «{{sheet}}» могут быть приборы, поэтому он не пропущен. Если их там нет, перечислите нужные листы в --sheet.',
    'На аркуші «{{sheet}}» можуть бути прилади, тому його не пропущено. Якщо їх там немає, перелічіть потрібні аркуші в --sheet.',
  ],
  'inApp.file.sheetInDoubt': [
    'The sheet "{{sheet}}" may list devices, so it was not skipped. If it lists none, untick it.',
    'На листе «{{sheet}}» могут быть приборы, поэтому он не пропущен. Если их там нет, снимите с него отметку.',
    'На аркуші «{{sheet}}» можуть бути прилади, тому його не пропущено. Якщо їх там немає, зніміть із нього позначку.',
  ],
  'file.skipped.rows': [
    'Rows skipped, since they hold no device: {{list}}.',
    'Пропущены строки без приборов: {{list}}.',
    'Пропущено рядки без приладів: {{list}}.',
  ],
  'file.skipped.columns': [
    'Columns skipped, since they hold no device: {{list}}.',
    'Пропущены столбцы без приборов: {{list}}.',
    'Пропущено стовпці без приладів: {{list}}.',
  ],
  'file.hidden.rows': [
    'Hidden rows were read too: {{list}}. Delete them if they are not part of the plan.',
    'Прочитаны и скрытые строки: {{list}}. Удалите их, если они не входят в план.',
    'Прочитано й приховані рядки: {{list}}. Вилучіть їх, якщо вони не входять до плану.',
  ],
  'file.hidden.columns': [
    'Hidden columns were read too: {{list}}. Delete them if they are not part of the plan.',
    'Прочитаны и скрытые столбцы: {{list}}. Удалите их, если они не входят в план.',
    'Прочитано й приховані стовпці: {{list}}. Вилучіть їх, якщо вони не входять до плану.',
  ],
  'file.ignored.columns': [
    'Columns not read: {{list}}.',
    'Не прочитаны столбцы: {{list}}.',
    'Не прочитано стовпці: {{list}}.',
  ],
  'file.ignored.rows': [
    'Rows not read: {{list}}.',
    'Не прочитаны строки: {{list}}.',
    'Не прочитано рядки: {{list}}.',
  ],
  'file.sheetSkipped.hidden': [
    'The sheet "{{sheet}}" was skipped, since it is hidden.',
    'Лист «{{sheet}}» пропущен: он скрыт.',
    'Аркуш «{{sheet}}» пропущено: його приховано.',
  ],
  'file.sheetSkipped.unchosen': [
    'The sheet "{{sheet}}" has devices, and was skipped as you chose.',
    'Лист «{{sheet}}» с приборами пропущен по вашему выбору.',
    'Аркуш «{{sheet}}» із приладами пропущено за вашим вибором.',
  ],
  'file.sheetSkipped.noDevices': [
    'The sheet "{{sheet}}" was skipped, since no list of devices was found on it.',
    'Лист «{{sheet}}» пропущен: списка приборов на нём не найдено.',
    'Аркуш «{{sheet}}» пропущено: переліку приладів на ньому не знайдено.',
  ],
  'file.sheetSkipped.noUnits': [
    'The sheet "{{sheet}}" was skipped, since it is about types and lists no particular devices.',
    'Лист «{{sheet}}» пропущен: на нём описаны типы, а не конкретные приборы.',
    'Аркуш «{{sheet}}» пропущено: на ньому описано типи, а не конкретні прилади.',
  ],
  'file.hiddenSheetRead': [
    'The sheet "{{sheet}}" was read, though it is hidden.',
    'Лист «{{sheet}}» прочитан, хотя он скрыт.',
    'Аркуш «{{sheet}}» прочитано, хоча його приховано.',
  ],
  'file.tooManyColumns': [
    'A row has more than {{most}} cells, which no site has. Check that it is the right file.',
    'В строке больше {{most}} ячеек, у объектов столько не бывает. Проверьте, тот ли это файл.',
    'У рядку понад {{most}} комірок, в об’єктів стільки не буває. Перевірте, чи той це файл.',
  ],
  'file.noLongerWaits': [
    'Another file has been opened meanwhile. Open this one again.',
    'Тем временем открыт другой файл. Откройте этот заново.',
    'Тим часом відкрито інший файл. Відкрийте цей заново.',
  ],
  'sheet.openAndChoose': [
    'Open and choose columns…',
    'Открыть с выбором столбцов…',
    'Відкрити з вибором стовпців…',
  ],
  'sheet.title': ['How to read {{name}}', 'Как прочитать {{name}}', 'Як прочитати {{name}}'],
  'sheet.opening': ['Opening a file…', 'Открывается файл…', 'Відкривається файл…'],
  'sheet.compare': ['Compare', 'Сравнить', 'Порівняти'],
  'sheet.hint': [
    'Over each column stands what it is read as. Your choices are remembered, and the file is not changed.',
    'Над каждым столбцом указано, как он будет прочитан. Выбор запоминается, файл не меняется.',
    'Над кожним стовпцем вказано, як його буде прочитано. Вибір запам’ятовується, файл не змінюється.',
  ],
  'sheet.encoding': ['Encoding', 'Кодировка', 'Кодування'],
  'sheet.readColumnAs': ['Read "{{heading}}" as', 'Читать «{{heading}}» как', 'Читати «{{heading}}» як'],
  'sheet.ignore': ['Ignore', 'Пропустить', 'Пропустити'],
  'template.help': ['Help', 'Справка', 'Довідка'],
  'template.helpTitle': [
    'Buswright: how to fill in this workbook',
    'Buswright: как заполнить эту книгу',
    'Buswright: як заповнити цю книгу',
  ],
  'template.help.rows': [
    'Each device takes one row, on the sheet of its type. Give it at least an address.',
    'Каждый прибор занимает одну строку на листе своего типа. Укажите для него хотя бы адрес.',
    'Кожен прилад займає один рядок на аркуші свого типу. Вкажіть для нього щонайменше адресу.',
  ],
  'template.help.example': [
    'The first row of each sheet is an example, and counts as a device. Write over it or delete it; delete the sheets that you do not need, but not this one.',
    'Первая строка каждого листа — пример, и она считается прибором. Замените или удалите её. Ненужные листы можно удалить, кроме этого.',
    'Перший рядок кожного аркуша — приклад, і він вважається приладом. Замініть або вилучіть його. Непотрібні аркуші можна вилучити, крім цього.',
  ],
  'template.help.blank': [
    'An empty cell leaves that setting as it is in the device.',
    'Пустая ячейка оставляет настройку в приборе без изменений.',
    'Порожня комірка залишає налаштування в приладі без змін.',
  ],
  'template.help.port': [
    'The port is one such as COM3 or tcp://192.168.1.50:4001. You may leave it empty, and choose it on site. The address, protocol, baud rate and format say where the device is; applying a site never changes them.',
    'Порт — например, COM3 или tcp://192.168.1.50:4001; его можно не указывать и выбрать на объекте. По адресу, протоколу, скорости и формату прибор ищут; запись плана их не меняет.',
    'Порт — наприклад, COM3 або tcp://192.168.1.50:4001; його можна не вказувати й обрати на об’єкті. За адресою, протоколом, швидкістю й форматом прилад шукають; запис плану їх не змінює.',
  ],
  'template.help.columns': [
    'You may add columns such as No., Location or Cabinet. They become the device’s notes.',
    'Можно добавить столбцы «№», «Место установки», «Шкаф» и подобные. Они станут примечаниями к прибору.',
    'Можна додати стовпці «№», «Місце встановлення», «Шафа» тощо. Вони стануть примітками до приладу.',
  ],
  'template.help.check': [
    'Open the workbook in Buswright to check it. That needs no devices, and writes nothing.',
    'Чтобы проверить книгу, откройте её в Buswright. Приборы для этого не нужны, ничего не записывается.',
    'Щоб перевірити книгу, відкрийте її в Buswright. Прилади для цього не потрібні, нічого не записується.',
  ],
  'template.allowed': ['Allowed', 'Допустимо', 'Дозволено'],
  'template.factory': ['Factory value', 'Заводское значение', 'Заводське значення'],
  'template.meaning': ['Meaning', 'Пояснение', 'Пояснення'],
  'template.choices': ['Choices', 'Варианты', 'Варіанти'],
} satisfies Catalog;
