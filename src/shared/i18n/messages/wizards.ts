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
  'job.overtaken': [
    'Another running Buswright has taken this work further, and it is now shown as that one left it. Check it, and go on.',
    'Эта работа продолжена в другом запущенном Buswright и теперь показана в том виде, в каком он её оставил. Проверьте и продолжайте.',
    'Цю роботу продовжено в іншому запущеному Buswright, і тепер її показано такою, якою він її залишив. Перевірте й продовжуйте.',
  ],
  'replace.gaps': [
    'The plan leaves these settings blank, and the spare holds other values than the failed unit did when it was last read:',
    'В плане эти параметры не заданы, а в резервном приборе они не такие, какими были в отказавшем при последнем чтении:',
    'У плані ці параметри не задано, а в резервному приладі вони не такі, якими були в несправному під час останнього читання:',
  ],
  'replace.gap': [
    '{{setting}}: was {{failed}}, the spare has {{spare}}',
    '{{setting}}: было {{failed}}, в резервном {{spare}}',
    '{{setting}}: було {{failed}}, у резервному {{spare}}',
  ],
  'replace.takeGaps': [
    'Take the failed unit’s into the plan',
    'Принять значения отказавшего в план',
    'Прийняти значення несправного в план',
  ],
  'replace.leaveGaps': [
    'Leave the spare’s own',
    'Оставить значения резервного',
    'Залишити значення резервного',
  ],
  'replace.gapsUnknown': [
    'The plan leaves some settings blank, and what the failed unit held is not known. The spare keeps its own there: check them, and any sensor and range, before it goes into service.',
    'Часть параметров в плане не задана, а значения отказавшего прибора неизвестны. В резервном останутся его собственные: проверьте их, а также датчик и диапазон, до ввода в работу.',
    'Частину параметрів у плані не задано, а значення несправного приладу невідомі. У резервному залишаться його власні: перевірте їх, а також датчик і діапазон, до введення в роботу.',
  ],
  'replace.gapInBytes': [
    '{{setting}}: the spare has another, and may measure wrongly in this place',
    '{{setting}}: в резервном другой, и на этом месте он может измерять неверно',
    '{{setting}}: у резервному інший, і на цьому місці він може вимірювати неправильно',
  ],
  'replace.testWatchdog': [
    'If the watchdog is in use, test the spare’s afterwards: a module may take its fallback state from another register.',
    'Если используется охранный таймер, после замены проверьте его: модуль может брать состояние замещения из другого регистра.',
    'Якщо використовується охоронний таймер, після заміни перевірте його: модуль може брати стан заміщення з іншого регістра.',
  ],
} satisfies Catalog;
