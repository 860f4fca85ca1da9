import type { Catalog } from '../text';

export const hosts = {
  'command.test': [
    'test a device, and bring it back from the test',
    'провести тест прибора и вывести его из теста',
    'провести тест приладу й вивести його з тесту',
  ],
  'cli.needsSecondWord': [
    '"buswright {{word}}" needs one of these words next: {{allowed}}.',
    'После «buswright {{word}}» нужно одно из слов: {{allowed}}.',
    'Після «buswright {{word}}» потрібне одне зі слів: {{allowed}}.',
  ],
  'cli.finishingTest': [
    'Bringing the device back from its test first. Please wait…',
    'Сначала прибор выводится из теста. Подождите…',
    'Спочатку прилад виводиться з тесту. Зачекайте…',
  ],
  'cli.sleptInTest': [
    'This computer slept during a test, so the test is being ended. Run it again.',
    'Во время теста компьютер перешёл в спящий режим, поэтому тест завершается. Повторите его.',
    'Під час тесту комп’ютер перейшов у режим сну, тому тест завершується. Повторіть його.',
  ],
  'desktop.leftInTest': [
    'A device could not be brought back from its test, and may not be protecting the plant. Check it and its connection; Buswright will remind you of it when it next starts.',
    'Прибор не удалось вывести из теста; возможно, он не защищает установку. Проверьте его и связь с ним; Buswright напомнит о нём при следующем запуске.',
    'Прилад не вдалося вивести з тесту; можливо, він не захищає установку. Перевірте його та зв’язок із ним; Buswright нагадає про нього під час наступного запуску.',
  ],
  'serve.cannotListen': [
    'Cannot listen on {{address}} ({{detail}}). Choose another port number.',
    'Не удаётся открыть {{address}} ({{detail}}). Выберите другой номер порта.',
    'Не вдається відкрити {{address}} ({{detail}}). Оберіть інший номер порту.',
  ],
  'serve.useLink': [
    'Open Buswright with the link that it printed when it started.',
    'Откройте Buswright по ссылке, которую он вывел при запуске.',
    'Відкрийте Buswright за посиланням, яке він вивів під час запуску.',
  ],
  'menu.file': ['File', 'Файл', 'Файл'],
  'menu.edit': ['Edit', 'Правка', 'Редагування'],
  'menu.view': ['View', 'Вид', 'Вигляд'],
  'menu.help': ['Help', 'Справка', 'Довідка'],
  'menu.open': ['Open a site…', 'Открыть объект…', 'Відкрити об’єкт…'],
  'menu.save': ['Save the site', 'Сохранить объект', 'Зберегти об’єкт'],
  'menu.diagnostics': ['Save diagnostics', 'Сохранить диагностику', 'Зберегти діагностику'],
  'menu.undo': ['Undo', 'Отменить', 'Скасувати'],
  'menu.redo': ['Redo', 'Повторить', 'Повторити'],
  'menu.cut': ['Cut', 'Вырезать', 'Вирізати'],
  'menu.copy': ['Copy', 'Копировать', 'Копіювати'],
  'menu.paste': ['Paste', 'Вставить', 'Вставити'],
  'menu.selectAll': ['Select all', 'Выделить всё', 'Виділити все'],
  'menu.zoomIn': ['Zoom in', 'Увеличить', 'Збільшити'],
  'menu.zoomOut': ['Zoom out', 'Уменьшить', 'Зменшити'],
  'menu.resetZoom': ['Actual size', 'Исходный размер', 'Початковий розмір'],
  'menu.togglefullscreen': ['Full screen', 'Во весь экран', 'На весь екран'],
  'menu.quit': ['Quit', 'Выход', 'Вихід'],
  'menu.about': ['About Buswright', 'О программе', 'Про програму'],
} satisfies Catalog;
