import type { Catalog } from '../text';

export const hosts = {
  'command.test': [
    'Test a unit, and bring it back from the test',
    'Испытать прибор и вывести его из испытания',
    'Випробувати прилад і вивести його з випробування',
  ],
  'cli.needsSecondWord': [
    '"buswright {{word}}" needs one of these words next: {{allowed}}.',
    'После «buswright {{word}}» нужно одно из слов: {{allowed}}.',
    'Після «buswright {{word}}» потрібне одне зі слів: {{allowed}}.',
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
