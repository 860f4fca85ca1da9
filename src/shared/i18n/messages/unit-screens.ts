import type { Catalog } from '../text';

export const unitScreens = {
  'wizard.begun': ['In progress', 'Выполняется', 'Виконується'],
  'wizard.alreadyWritten': ['This step has been written.', 'Этот шаг уже записан.', 'Цей крок уже записано.'],
} satisfies Catalog;
