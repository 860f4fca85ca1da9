import type { Catalog } from '../text';

export const relayJobs = {
  'condition.remoteControl': [
    'It is in remote control, so its protection is suspended. Set the RS-485 mode to On.',
    'Включено удалённое управление реле, поэтому защита снята. Задайте режим RS-485 «Включён».',
    'Увімкнено віддалене керування реле, тому захист знято. Задайте режим RS-485 «Увімкнено».',
  ],
  'condition.eepromFault': [
    'It reports an EEPROM fault. Check its settings, and have it repaired if the fault stays.',
    'Прибор сообщает об отказе EEPROM. Проверьте настройки; если отказ остаётся, нужен ремонт.',
    'Прилад повідомляє про відмову EEPROM. Перевірте налаштування; якщо відмова лишається, потрібен ремонт.',
  ],
  'condition.unknownFault': [
    'It reports a fault that its manual does not explain (register 3 holds {{raw}}). Look at its display.',
    'Прибор сообщает об аварии, которой нет в руководстве (в регистре 3 — {{raw}}). Посмотрите на его дисплей.',
    'Прилад повідомляє про аварію, якої немає в настанові (у регістрі 3 — {{raw}}). Погляньте на його дисплей.',
  ],
  'condition.thresholdExceeded': [
    'Channel {{channel}} is above its threshold: {{thresholds}}',
    'Канал {{channel}}, превышен порог: {{thresholds}}',
    'Канал {{channel}}, перевищено поріг: {{thresholds}}',
  ],
  'condition.moduleFault': [
    'Module fault D{{bit}}: {{label}}. Check the loads and the module, and replace it if the fault stays.',
    'Неисправность модуля D{{bit}}: {{label}}. Проверьте нагрузки и модуль; если она остаётся, замените его.',
    'Несправність модуля D{{bit}}: {{label}}. Перевірте навантаження й модуль; якщо вона лишається, замініть його.',
  ],
  'condition.lineErrors': [
    'It has logged errors on the line (D{{bit}}: {{label}}). A scan causes them too; otherwise check the wiring.',
    'Модуль зафиксировал ошибки на линии (D{{bit}}: {{label}}). Их вызывает и поиск; иначе проверьте кабель.',
    'Модуль зафіксував помилки на лінії (D{{bit}}: {{label}}). Їх спричиняє й пошук; інакше перевірте кабель.',
  ],
  'condition.settingChanged': [
    'It reports a changed setting (D3), which acts only after a power cycle.',
    'Модуль сообщает об изменённой настройке (D3): она действует только после перезапуска питания.',
    'Модуль повідомляє про змінене налаштування (D3): воно діє лише після перезапуску живлення.',
  ],
  'condition.internalError': [
    'It reports internal error {{number}}. Check its settings and cycle its power; have it repaired if the error stays.',
    'Прибор сообщает о внутренней ошибке {{number}}. Проверьте настройки и перезапустите питание; если ошибка остаётся, нужен ремонт.',
    'Прилад повідомляє про внутрішню помилку {{number}}. Перевірте налаштування й перезапустіть живлення; якщо помилка лишається, потрібен ремонт.',
  ],
  'tr100m.channelExceeds': [
    'Channel {{channel}}, threshold exceeded',
    'Канал {{channel}}, превышен порог',
    'Канал {{channel}}, перевищено поріг',
  ],
  'tr100m.unseenMayTrip': [
    'What channel {{channel}} will read is not known until this is written, and a sensor fault operates TRIP: a wrong or missing sensor would disconnect the transformer.',
    'Показания канала {{channel}} неизвестны до записи, а неисправность датчика включает TRIP: неверный или отсутствующий датчик отключит трансформатор.',
    'Покази каналу {{channel}} невідомі до запису, а несправність датчика вмикає TRIP: невідповідний чи відсутній датчик вимкне трансформатор.',
  ],
  'tr100m.exceededWouldTrip': [
    'The unit reports the trip threshold as exceeded (channel {{channels}}), so this would trip and disconnect the transformer.',
    'Прибор сообщает о превышении порога перегрева (канал {{channels}}), поэтому запись отключит трансформатор.',
    'Прилад повідомляє про перевищення порога перегріву (канал {{channels}}), тому запис вимкне трансформатор.',
  ],
  'tr100m.relayDidNotFollow': [
    'The unit does not show the {{relay}} relay in the commanded state. Check that it is in remote control, and test the relay at its keypad.',
    'Прибор не показывает реле {{relay}} в заданном состоянии. Убедитесь, что включено удалённое управление, и проверьте реле с клавиатуры.',
    'Прилад не показує реле {{relay}} у заданому стані. Переконайтеся, що ввімкнено віддалене керування, і перевірте реле з клавіатури.',
  ],
  'tr100m.staleTrip': [
    'An earlier TRIP command is still set and could not be cleared, so remote control would trip at once and was not entered. Try again after a power cycle; or isolate the TRIP circuit, set rSA to 2 at the keypad, and end remote control in Buswright, which clears it.',
    'Прежняя команда TRIP осталась и не сбрасывается: удалённое управление сразу отключило бы трансформатор, поэтому оно не включено. Повторите после перезапуска питания; или отсоедините цепь TRIP, задайте rSA = 2 с клавиатуры и завершите удалённое управление в Buswright, что сбросит команду.',
    'Попередня команда TRIP лишилася й не скидається: віддалене керування одразу вимкнуло б трансформатор, тому його не ввімкнено. Повторіть після перезапуску живлення; або від’єднайте коло TRIP, задайте rSA = 2 з клавіатури й завершіть віддалене керування в Buswright, що скине команду.',
  ],
  'tr100m.commandsNotCleared': [
    'The relay commands did not read back as cleared. Do not enter remote control from the keypad or another master until registers 12-15 hold 0.',
    'Сброс команд реле не подтвердился. Не включайте удалённое управление с клавиатуры или другого ведущего, пока в регистрах 12-15 не будет 0.',
    'Скидання команд реле не підтвердилося. Не вмикайте віддалене керування з клавіатури чи іншого ведучого, доки в регістрах 12-15 не буде 0.',
  ],
  'relayTest.controlLost': [
    'The unit left remote control during the test. Find out who changed it, and test again.',
    'Во время проверки прибор вышел из удалённого управления. Выясните, кто его переключил, и повторите.',
    'Під час перевірки прилад вийшов із віддаленого керування. З’ясуйте, хто його перемкнув, і повторіть.',
  ],
  'relayTest.tooHot': [
    'A channel is above the trip threshold, so the test was ended to let the protection act. Check the transformer.',
    'Температура канала выше порога перегрева, поэтому проверка прервана, чтобы сработала защита. Проверьте трансформатор.',
    'Температура каналу вища за поріг перегріву, тому перевірку перервано, щоб спрацював захист. Перевірте трансформатор.',
  ],
  'watchdog.anotherModule': [
    'Another module answers at its address now. Check the line.',
    'По его адресу теперь отвечает другой модуль. Проверьте линию.',
    'За його адресою тепер відповідає інший модуль. Перевірте лінію.',
  ],
  'watchdog.verdict.unread': [
    'The outputs could not be read after the silence, so the test is inconclusive. Check the line, and test again.',
    'После паузы в обмене выходы не удалось прочитать, и результат теста недостоверен. Проверьте линию и повторите.',
    'Після паузи в обміні виходи не вдалося прочитати, і результат тесту недостовірний. Перевірте лінію й повторіть.',
  ],
  'watchdog.switchesLoads': [
    'The test switches whatever is wired to the outputs, and other modules’ watchdogs on this line may fire too.',
    'Тест переключает всё, что подключено к выходам; могут сработать и таймеры других модулей линии.',
    'Тест перемикає все, що під’єднано до виходів; можуть спрацювати й таймери інших модулів лінії.',
  ],
  'watchdog.firesAgain': [
    'With no master polling the module, a working watchdog fires again after its timeout.',
    'Если модуль никто не опрашивает, исправный таймер снова сработает по истечении таймаута.',
    'Якщо модуль ніхто не опитує, справний таймер знову спрацює після тайм-ауту.',
  ],
  'watchdog.onlyS100': [
    'Only an S-100-RO8 has this watchdog. Use --device s100-ro8.',
    'Такой таймер есть только у S-100-RO8. Укажите --device s100-ro8.',
    'Такий таймер є лише в S-100-RO8. Вкажіть --device s100-ro8.',
  ],
  'relayTest.onlyTr100m': [
    'Only a TR-100M has this relay test. Use --device tr100m.',
    'Такая проверка реле есть только у TR-100M. Укажите --device tr100m.',
    'Така перевірка реле є лише в TR-100M. Вкажіть --device tr100m.',
  ],
  'relayTest.needsForce': [
    'Nothing was written. The test operates a real relay and then ends remote control; to allow that, add --force.',
    'Ничего не записано. Проверка включает настоящее реле и завершает удалённое управление; чтобы разрешить это, добавьте --force.',
    'Нічого не записано. Перевірка вмикає справжнє реле й завершує віддалене керування; щоб дозволити це, додайте --force.',
  ],
  'relayTest.holding': [
    '{{relay}} is on for {{seconds}} s. Protection is suspended meanwhile.',
    'Реле {{relay}} включено на {{seconds}} с. На это время защита снята.',
    'Реле {{relay}} увімкнено на {{seconds}} с. На цей час захист знято.',
  ],
  'relayTest.verdict.passed': [
    'The unit showed {{relay}} as operated.',
    'Прибор подтвердил включение реле {{relay}}.',
    'Прилад підтвердив увімкнення реле {{relay}}.',
  ],
  'relayTest.verdict.alreadyOn': [
    '{{relay}} was on already, so its switching was not tested.',
    'Реле {{relay}} уже было включено, поэтому его переключение не проверено.',
    'Реле {{relay}} вже було ввімкнено, тому його перемикання не перевірено.',
  ],
  'relayTest.verdict.cancelled': [
    'The test was stopped early.',
    'Проверка остановлена досрочно.',
    'Перевірку зупинено достроково.',
  ],
  'relayTest.notBack': [
    'The return to automatic mode is not confirmed, so protection may still be suspended. Check the line, or set rSA to 1 at its keypad.',
    'Возврат в автоматический режим не подтверждён, и защита может не действовать. Проверьте линию или задайте rSA = 1 с клавиатуры.',
    'Повернення в автоматичний режим не підтверджено, і захист може не діяти. Перевірте лінію або задайте rSA = 1 з клавіатури.',
  ],
  'command.testRelays': [
    'operate one of a TR-100M’s relays, then return to automatic',
    'включить одно реле TR-100M и вернуть автоматический режим',
    'увімкнути одне реле TR-100M і повернути автоматичний режим',
  ],
  'command.testWatchdog': [
    'prove an S-100-RO8’s fallback state, then put its outputs back',
    'проверить состояние замещения S-100-RO8 и вернуть выходы',
    'перевірити стан заміщення S-100-RO8 і повернути виходи',
  ],
  'option.relay': ['trip, alarm, fan or fault', 'trip, alarm, fan или fault', 'trip, alarm, fan або fault'],
  'option.holdSeconds': [
    'how long the relay stays on',
    'сколько реле остаётся включённым',
    'скільки реле лишається ввімкненим',
  ],
  'condition.staleCommand': [
    'A command to operate {{relay}} is still set, and would act as soon as remote control begins. Press "Clear the command", or run: buswright operate {{setting}}=off',
    'Осталась команда включить {{relay}}: она сработает, как только начнётся удалённое управление. Нажмите «Сбросить команду» или выполните: buswright operate {{setting}}=off',
    'Лишилася команда ввімкнути {{relay}}: вона спрацює, щойно почнеться віддалене керування. Натисніть «Скинути команду» або виконайте: buswright operate {{setting}}=off',
  ],
  'tr100m.commandStays': [
    'The unit does not clear the command outside remote control. Try a power cycle; or isolate that relay’s circuit, set rSA to 2 at the keypad, and end remote control in Buswright, which clears it.',
    'Вне удалённого управления прибор не сбрасывает команду. Перезапустите питание; или отсоедините цепь этого реле, задайте rSA = 2 с клавиатуры и завершите удалённое управление в Buswright, что сбросит команду.',
    'Поза віддаленим керуванням прилад не скидає команду. Перезапустіть живлення; або від’єднайте коло цього реле, задайте rSA = 2 з клавіатури й завершіть віддалене керування в Buswright, що скине команду.',
  ],
  'tr100m.releasesTrip': [
    'TRIP is operated now. It is released for a moment when remote control ends, and may be when it begins, which could reconnect the transformer. Make sure that it cannot.',
    'Реле TRIP сейчас включено. Оно кратковременно отключится при выходе из удалённого управления, а возможно, и при входе, и трансформатор может включиться. Примите меры против его включения.',
    'Реле TRIP зараз увімкнено. Воно короткочасно вимкнеться під час виходу з віддаленого керування, а можливо, і під час входу, і трансформатор може ввімкнутися. Вживіть заходів проти його ввімкнення.',
  ],
  'watchdog.doubt.restarted': [
    'The module lost power during the silence (D9), so the test is inconclusive. Check its supply, and test again.',
    'Во время паузы в обмене у модуля пропадало питание (D9), и результат теста недостоверен. Проверьте питание и повторите.',
    'Під час паузи в обміні в модуля зникало живлення (D9), і результат тесту недостовірний. Перевірте живлення й повторіть.',
  ],
  'watchdog.doubt.notInForce': [
    'The module reports a changed setting (D3), so it may still run on its earlier watchdog, and the test is inconclusive. Cycle its power, and test again.',
    'Модуль сообщает об изменённой настройке (D3): может действовать прежний таймер, и результат теста недостоверен. Перезапустите питание и повторите.',
    'Модуль повідомляє про змінене налаштування (D3): може діяти попередній таймер, і результат тесту недостовірний. Перезапустіть живлення й повторіть.',
  ],
  'watchdog.doubt.mayHaveRestarted': [
    'All outputs went off, as the fallback state asks. A loss of power does the same, and the module cannot rule one out: D9 was set already. Make sure that its power stays on during the test, or test a fallback state with an output on.',
    'Все выходы выключились, как и задано. Но так же действует перерыв питания, а исключить его нельзя: бит D9 уже был установлен. Проследите, что питание во время теста не пропадает, или проверьте состояние замещения с включённым выходом.',
    'Усі виходи вимкнулися, як і задано. Але так само діє перерва живлення, а відкинути її не можна: біт D9 уже було встановлено. Простежте, щоб живлення під час тесту не зникало, або перевірте стан заміщення з увімкненим виходом.',
  ],
  'watchdog.otherChanged': [
    'The outputs of {{device}} changed during the silence too, and were not put back. On before: {{before}}. On now: {{after}}.',
    'Во время паузы в обмене изменились и выходы {{device}}; они не возвращены. Были включены: {{before}}. Сейчас: {{after}}.',
    'Під час паузи в обміні змінилися й виходи {{device}}; їх не повернуто. Були ввімкнені: {{before}}. Зараз: {{after}}.',
  ],
  'watchdog.otherUnread': [
    '{{device}} could not be read after the silence. Check its outputs. On before: {{before}}.',
    'После паузы в обмене не удалось прочитать {{device}}. Проверьте его выходы. Были включены: {{before}}.',
    'Після паузи в обміні не вдалося прочитати {{device}}. Перевірте його виходи. Були ввімкнені: {{before}}.',
  ],
  'condition.aboutToTrip': [
    'Channel {{channel}} is above the trip threshold: TRIP operates when the relay delay runs out',
    'Канал {{channel}}: превышен порог перегрева, после задержки сработает TRIP',
    'Канал {{channel}}: перевищено поріг перегріву, після затримки спрацює TRIP',
  ],
} satisfies Catalog;
