import type { Catalog } from '../text';

export const planGrid = {
  'file.detailInTwoCells': [
    'A detail of the site takes two cells: its key, such as site.name, and then its text. Put text that holds the separator in quotation marks.',
    'Сведения об объекте занимают две ячейки: ключ, например site.name, и затем текст. Текст, в котором есть разделитель, возьмите в кавычки.',
    'Відомості про об’єкт займають дві клітинки: ключ, наприклад site.name, і далі текст. Текст, у якому є роздільник, візьміть у лапки.',
  ],
  'file.detailNotText': [
    '"{{key}}" must be text in quotation marks.',
    'В поле «{{key}}» нужен текст в кавычках.',
    'У полі «{{key}}» потрібен текст у лапках.',
  ],
  'siteDetail.customer': ['Customer', 'Заказчик', 'Замовник'],
  'siteDetail.name': ['Site name', 'Название объекта', 'Назва об’єкта'],
  'siteDetail.place': ['Place', 'Местонахождение', 'Місцезнаходження'],
} satisfies Catalog;
