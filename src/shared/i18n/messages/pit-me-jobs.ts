import type { Catalog } from '../text';

export const pitMeJobs = {
  'pit.verificationFailed': [
    'It failed its last verification. Calibrate it and verify it again, or replace it.',
    'Прибор не прошёл последнюю проверку точности. Откалибруйте и проверьте его снова или замените.',
    'Прилад не пройшов останньої перевірки точності. Відкалібруйте й перевірте його знову або замініть.',
  ],
  'pit.checkFailed': [
    'Its readings were wrong in the check after its last change. Calibrate it, or restore its backup.',
    'При проверке после последнего изменения показания были неверны. Откалибруйте прибор или восстановите копию.',
    'Під час перевірки після останньої зміни покази були неправильні. Відкалібруйте прилад або відновіть копію.',
  ],
  'pit.notChecked': [
    'Adjusted, not checked afterwards. Run the verification.',
    'После регулировки прибор не проверен. Выполните проверку точности.',
    'Після регулювання прилад не перевірено. Виконайте перевірку точності.',
  ],
  'verify.unchecked': [
    'adjusted, not checked afterwards',
    'после регулировки не проверен',
    'після регулювання не перевірено',
  ],
  'verify.incomplete': ['not finished', 'не завершено', 'не завершено'],
  'verify.withdrawn': [
    'withdrawn, since the calibration or range was changed after these readings',
    'аннулировано: после этих показаний калибровка или диапазон изменились',
    'анульовано: після цих показів калібрування чи діапазон змінилися',
  ],
  'pit.loopFailed': [
    'Its loop current at {{milliamps}} mA was out of tolerance when last measured. Verify it again with the loop current entered, or replace it.',
    'При последнем измерении ток петли в точке {{milliamps}} мА был вне допуска. Повторите проверку точности, введя ток петли, или замените прибор.',
    'Під час останнього вимірювання струм петлі в точці {{milliamps}} мА був поза допуском. Повторіть перевірку точності, ввівши струм петлі, або замініть прилад.',
  ],
  'pit.rangeUnconfirmed': [
    'The range {{range}} °C is unconfirmed: no reading has borne it out yet, and setpoints in °C depend on it. Compare it with the label, or connect the sensor.',
    'Диапазон {{range}} °C не подтверждён показанием, а от него зависят уставки в °C. Сверьте его с табличкой или подключите датчик.',
    'Діапазон {{range}} °C не підтверджено показом, а від нього залежать уставки в °C. Звірте його з табличкою або під’єднайте датчик.',
  ],
  'pit.labelContradicted': [
    'The range that was given, {{label}} °C, is contradicted by the unit’s reading or by its stored range. Correct it or leave it out (Details, or --range).',
    'Указанному диапазону {{label}} °C противоречит показание прибора или записанный в нём диапазон. Исправьте или уберите его («Свойства» или --range).',
    'Вказаному діапазону {{label}} °C суперечить показ приладу або записаний у ньому діапазон. Виправте чи приберіть його («Властивості» або --range).',
  ],
  'pit.rangeOrderUnknown': [
    'This unit does not store its range as Buswright expects, so these values may mean another range to it. Use a range profile instead.',
    'Этот прибор хранит диапазон не так, как ожидает Buswright, и может понять эти значения иначе. Воспользуйтесь профилем диапазона.',
    'Цей прилад зберігає діапазон не так, як очікує Buswright, і може зрозуміти ці значення інакше. Скористайтеся профілем діапазону.',
  ],
  'pit.setpointKeepsPercent': [
    '{{key}} keeps its % of the range, not its °C, since the new range cannot be read. Set it afterwards.',
    '{{key}} сохранит свой % шкалы, а не °C: новый диапазон не читается. Задайте её после записи.',
    '{{key}} збереже свій % шкали, а не °C: новий діапазон не читається. Задайте її після запису.',
  ],
  'pit.olderNeedsCalibration': [
    'A unit made before 12.2018 reads wrongly after a change of sensor or range, until it is calibrated at the ends of the new range (manual, В.2.7.7).',
    'Прибор выпуска до 12.2018 после смены датчика или диапазона показывает неверно, пока его не откалибруют по краям нового диапазона (руководство, В.2.7.7).',
    'Прилад випуску до 12.2018 після зміни датчика чи діапазону показує хибно, доки його не відкалібрують на краях нового діапазону (настанова, В.2.7.7).',
  ],
  'pit.spanImplausible': [
    'The two calibration points are only {{span}} ADC codes apart, where at least {{least}} are expected. One was taken at the wrong signal: capture it again.',
    'Между точками калибровки лишь {{span}} ед. кода АЦП, а ожидается не менее {{least}}. Одна снята не при том сигнале: снимите её заново.',
    'Між точками калібрування лише {{span}} од. коду АЦП, а очікується щонайменше {{least}}. Одну знято не за того сигналу: зніміть її знову.',
  ],
  'pit.calibrationJumps': [
    '{{key}} moves by {{percent}} % of the calibrated span, and drift explains no more than {{most}} %. Check that the calibrator, not the sensor, is connected and gives the named signal.',
    '{{key}} смещается на {{percent}} % шкалы калибровки, а дрейф объясняет не более {{most}} %. Проверьте, что подключён калибратор, а не датчик, и подан указанный сигнал.',
    '{{key}} зміщується на {{percent}} % шкали калібрування, а дрейф пояснює щонайбільше {{most}} %. Перевірте, що під’єднано калібратор, а не датчик, і подано вказаний сигнал.',
  ],
  'pit.olderCalibrationJumps': [
    '{{key}} moves by {{percent}} % of the calibrated span. On a unit from before 12.2018, more than {{most}} % is right only after a change of sensor or range. Check that the calibrator gives the signal of that end of the range.',
    '{{key}} смещается на {{percent}} % шкалы калибровки. У прибора до 12.2018 больше {{most}} % бывает только после смены датчика или диапазона. Проверьте, что калибратор даёт сигнал этого края диапазона.',
    '{{key}} зміщується на {{percent}} % шкали калібрування. У приладу до 12.2018 понад {{most}} % буває лише після зміни датчика чи діапазону. Перевірте, що калібратор дає сигнал цього краю діапазону.',
  ],
  'pit.storingUnheard': [
    'The unit shows the new values, but its confirmation that they are stored in EEPROM was lost {{attempts}} times. Check the connection, and write them again.',
    'Прибор показывает новые значения, но подтверждение записи в EEPROM потеряно (попыток: {{attempts}}). Проверьте связь и запишите их снова.',
    'Прилад показує нові значення, але підтвердження запису в EEPROM втрачено (спроб: {{attempts}}). Перевірте зв’язок і запишіть їх знову.',
  ],
  'pit.coldJunctionOpen': [
    'The cold-junction input is open or beyond the ADC’s range. Connect the resistance box to it.',
    'Обрыв на входе ТХС или зашкаливание АЦП. Подключите к этому входу магазин сопротивлений.',
    'Обрив на вході ТХС або зашкалювання АЦП. Під’єднайте до цього входу магазин опорів.',
  ],
  'pit.otherRange': [
    'This unit’s range is {{own}} °C, not {{stated}} °C. Enter its own range, or change it first with "Sensor and range".',
    'Диапазон этого прибора {{own}} °C, а не {{stated}} °C. Укажите его диапазон или сначала измените его в мастере «Датчик и диапазон».',
    'Діапазон цього приладу {{own}} °C, а не {{stated}} °C. Вкажіть його діапазон або спершу змініть його в майстрі «Датчик і діапазон».',
  ],
  'pit.sensorOtherModel': [
    '{{sensor}} is a sensor for the other model (RTD or thermocouple). Choose one of this unit’s model.',
    '{{sensor}} — датчик для другого исполнения (ТС или ТП). Выберите датчик для исполнения этого прибора.',
    '{{sensor}} — датчик для іншого виконання (ТС чи ТП). Оберіть датчик для виконання цього приладу.',
  ],
  'pit.outOfTurn': [
    'That cannot be done at this step. Finish the step that is shown, or start again.',
    'На этом шаге это невозможно. Завершите показанный шаг или начните заново.',
    'На цьому кроці це неможливо. Завершіть показаний крок або почніть знову.',
  ],
  'pit.apply.newer': [
    'Apply {{value}} {{unit}} in place of the sensor, as for a unit made in 12.2018 or later.',
    'Подайте вместо датчика {{value}} {{unit}}, как для прибора выпуска с 12.2018.',
    'Подайте замість датчика {{value}} {{unit}}, як для приладу випуску з 12.2018.',
  ],
  'pit.apply.older': [
    'Apply {{value}} {{unit}} in place of the sensor, as for a unit made before 12.2018.',
    'Подайте вместо датчика {{value}} {{unit}}, как для прибора выпуска до 12.2018.',
    'Подайте замість датчика {{value}} {{unit}}, як для приладу випуску до 12.2018.',
  ],
  'pit.apply.celsius': [
    'Apply the sensor’s signal at {{celsius}} °C, as for a unit made before 12.2018. With --sensor it is given in Ω or mV.',
    'Подайте сигнал датчика при {{celsius}} °C, как для прибора выпуска до 12.2018. С --sensor он будет указан в Ом или мВ.',
    'Подайте сигнал датчика за {{celsius}} °C, як для приладу випуску до 12.2018. Із --sensor його буде вказано в Ом або мВ.',
  ],
  'pit.apply.rangeEnds': [
    'Apply the sensor’s signal at this end of the label’s range, as for a unit made before 12.2018. With --sensor and --range it is given in Ω or mV.',
    'Подайте сигнал датчика на этом краю диапазона с таблички, как для прибора выпуска до 12.2018. С --sensor и --range он будет указан в Ом или мВ.',
    'Подайте сигнал датчика на цьому краї діапазону з таблички, як для приладу випуску до 12.2018. Із --sensor і --range його буде вказано в Ом або мВ.',
  ],
  'pit.apply.coldJunction': [
    'Apply {{value}} {{unit}} in place of the compensation board.',
    'Подайте {{value}} {{unit}} вместо компенсационной платы.',
    'Подайте {{value}} {{unit}} замість компенсаційної плати.',
  ],
  'option.pitAge': [
    'newer (made in 12.2018 or later) or older; otherwise judged from the reading',
    'newer (выпуск с 12.2018) или older; иначе определяется по показанию',
    'newer (випуск із 12.2018) або older; інакше визначається за показом',
  ],
  'option.pitSensor': [
    'the sensor of a unit made before 12.2018, to name the signal to apply',
    'датчик прибора выпуска до 12.2018, чтобы назвать нужный сигнал',
    'датчик приладу випуску до 12.2018, щоб назвати потрібний сигнал',
  ],
} satisfies Catalog;
