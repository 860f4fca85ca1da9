import type { Catalog } from '../text';

export const workspace = {
  'desk.notKept': [
    'The open site and the unwritten changes cannot be kept on this computer, and will be lost on closing. Save the site to a file.',
    'Открытый объект и незаписанные изменения не удаётся сохранить на этом компьютере: при закрытии они пропадут. Сохраните объект в файл.',
    'Відкритий об’єкт і незаписані зміни не вдається зберегти на цьому комп’ютері: після закриття вони зникнуть. Збережіть об’єкт у файл.',
  ],
  'site.auditAtWork': [
    'The open site is being compared or written. Wait for the end, or stop it, and then try again.',
    'Идёт сверка или запись открытого объекта. Дождитесь конца или остановите её и повторите.',
    'Триває звіряння або запис відкритого об’єкта. Дочекайтеся кінця або зупиніть і повторіть.',
  ],
} satisfies Catalog;
