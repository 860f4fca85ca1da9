import type { Catalog } from '../text';

export const wizards = {
  'wizard.putAside': ['All wizards', 'Все мастера', 'Усі майстри'],
  'wizard.readsNow': ['The unit reads', 'Показание прибора', 'Покази приладу'],
  'wizard.applyPoint': [
    'Point {{point}} of {{points}} ({{celsius}} °C): apply',
    'Точка {{point}} из {{points}} ({{celsius}} °C): подайте',
    'Точка {{point}} з {{points}} ({{celsius}} °C): подайте',
  ],
  'wizard.allTaken': ['All points are taken', 'Все точки сняты', 'Усі точки знято'],
  'wizard.writeFailed': [
    'The last write did not succeed; History shows what it changed, if anything. Below is what remains to be written.',
    'Последняя запись не удалась; если она что-то изменила, это видно в истории. Ниже то, что осталось записать.',
    'Останній запис не вдався; якщо він щось змінив, це видно в історії. Нижче те, що залишилося записати.',
  ],
  'wizard.discardTitle': ['Discard this work?', 'Отказаться от сделанного?', 'Відмовитися від зробленого?'],
  'wizard.discard': ['Discard', 'Сбросить', 'Скинути'],
  'wizard.keep': ['Keep', 'Оставить', 'Залишити'],
  'wizard.losesEntries': [
    'What you have entered in this wizard is not written, and will be cleared.',
    'Введённое в этом мастере не записано и будет сброшено.',
    'Введене в цьому майстрі не записано, і його буде скинуто.',
  ],
  'job.wouldDiscard': [
    'This clears points that you have taken ({{points}}). They would have to be taken again.',
    'Уже снятые точки ({{points}}) будут сброшены. Их придётся снять заново.',
    'Уже зняті точки ({{points}}) буде скинуто. Їх доведеться зняти знову.',
  ],
  'relayTest.endsAtTrip': [
    'The test ends by itself if a channel reaches the trip threshold.',
    'Проверка завершится сама, если температура канала достигнет порога перегрева.',
    'Перевірка завершиться сама, якщо температура каналу досягне порога перегріву.',
  ],
  'replace.inPlace': [
    'at the failed unit’s address',
    'по адресу отказавшего прибора',
    'за адресою приладу, що відмовив',
  ],
  'replace.notListed': [
    'The spare has been written, and is not in the list now. Open its line to see it.',
    'Настройки записаны в резервный прибор, но сейчас его нет в списке. Откройте его линию.',
    'Налаштування записано в резервний прилад, але зараз його немає у списку. Відкрийте його лінію.',
  ],
  'replace.noAddress': [
    'The plan gives this device no address, so a spare cannot take its place. Enter its address first.',
    'В плане у этого прибора нет адреса, поэтому резервный не сможет занять его место. Сначала укажите адрес.',
    'У плані цей прилад не має адреси, тому резервний не зможе стати на його місце. Спершу вкажіть адресу.',
  ],
} satisfies Catalog;
