import type { Catalog } from '../text';

export const unitScreens = {
  'wizard.begun': ['In progress', 'Выполняется', 'Виконується'],
  'wizard.alreadyWritten': ['This step has been written.', 'Этот шаг уже записан.', 'Цей крок уже записано.'],
  'age.seconds': ['{{seconds}} s', '{{seconds}} с', '{{seconds}} с'],
  'age.minutes': ['{{minutes}} min', '{{minutes}} мин', '{{minutes}} хв'],
  'age.hours': ['{{hours}} h', '{{hours}} ч', '{{hours}} год'],
  'age.ago': ['{{age}} ago', '{{age}} назад', '{{age}} тому'],
  'age.cause.paused': ['polling is paused', 'опрос приостановлен', 'опитування призупинено'],
  'age.cause.scanning': ['a scan holds the line', 'линия занята поиском', 'лінію зайнято пошуком'],
  'age.cause.silent': ['the last poll failed', 'последний опрос не удался', 'останнє опитування не вдалося'],
  'conditions.title': ['Conditions', 'Состояние прибора', 'Стан приладу'],
} satisfies Catalog;
