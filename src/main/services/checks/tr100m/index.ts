import type { Verdict } from '@shared/api/unit-check';
import type { Examination } from '@shared/api/writing';
import { hexWord } from '@shared/bytes';
import type { Tr100mLive } from '@shared/devices/tr100m/live';
import { CHANNELS, REGISTER } from '@shared/devices/tr100m/registers';
import { now, sleep } from '../../../time';
import type { Assumption, Spare } from '../assumption';
import { addressRow, FOREIGN_FRAMES, LINE_ROWS } from '../modbus-rows';
import { answerTo, writeShown, registers, said, together, verdict } from '../verdicts';
import { HAND_ROWS } from './by-hand';

const SETTING_COUNT = REGISTER.lastSetting - REGISTER.firstSetting + 1;
const LIVE_COUNT = 16;
/** Downwards, so that no relay operates and no highest temperature is raised. */
const OFFSET_STEP = -10;
const LOWEST_OFFSET = -30;
const MOST_DRIFT = 3;
const SHOWS_WITHIN_MS = 10_000;
const LOOK_EVERY_MS = 500;

const measuringChannel = ({ live, settings }: Examination) =>
  CHANNELS.find(
    (channel) =>
      typeof live.channels[channel - 1]?.temperature === 'number' &&
      Number(settings[`ch${channel}Offset`]) + OFFSET_STEP >= LOWEST_OFFSET,
  );

function shiftOffset({ fresh, use, tryOut }: Spare): Promise<Verdict> {
  const channel = measuringChannel(fresh) ?? 1;
  const key = `ch${channel}Offset`;
  const celsiusIn = ({ live }: Examination) => live.channels[channel - 1]?.temperature ?? NaN;
  const before = celsiusIn(fresh);
  return tryOut({ [key]: Number(fresh.settings[key]) + OFFSET_STEP }, async ({ result }) => {
    for (const until = now() + SHOWS_WITHIN_MS; ; await sleep(LOOK_EVERY_MS)) {
      const after = await use(celsiusIn);
      const follows = Math.abs(after - before - OFFSET_STEP) <= MOST_DRIFT;
      if (follows || now() >= until)
        return verdict(follows, together(writeShown(result), said('check.tr100m.shift', { before, after })));
    }
  });
}

export const TR100M_ASSUMPTIONS: Assumption[] = [
  {
    id: 'tr100m.blocks',
    by: 'read',
    claim: [
      'Registers 0-15 and 100-135 can each be read at once',
      'Регистры 0-15 и 100-135 читаются одним запросом',
      'Регістри 0-15 і 100-135 читаються одним запитом',
    ],
    async gate(station) {
      const { firstSetting } = REGISTER;
      const [live, settings] = [
        await answerTo(registers(0, LIVE_COUNT), station.readHolding(0, LIVE_COUNT)),
        await answerTo(
          registers(firstSetting, SETTING_COUNT),
          station.readHolding(firstSetting, SETTING_COUNT),
        ),
      ];
      return verdict(Boolean(live.value && settings.value), together(live.evidence, settings.evidence));
    },
  },
  {
    id: 'tr100m.identity',
    by: 'read',
    claim: [
      'Register 0 is 4, and registers 1 and 119 are equal',
      'Регистр 0 равен 4, а регистры 1 и 119 совпадают',
      'Регістр 0 дорівнює 4, а регістри 1 і 119 збігаються',
    ],
    async gate(station) {
      const listed = (values: number[]) => values.join(', ');
      const head = await answerTo(registers(0, 2), station.readHolding(0, 2), listed);
      const copy = await answerTo(
        registers(REGISTER.firmware),
        station.readHolding(REGISTER.firmware, 1),
        listed,
      );
      return verdict(head.value?.join() === `4,${copy.value?.[0]}`, together(head.evidence, copy.evidence));
    },
  },
  {
    id: 'tr100m.ranges',
    by: 'read',
    claim: [
      'Every setting lies within the manual’s range',
      'Все настройки лежат в пределах, указанных в руководстве',
      'Усі налаштування лежать у межах, зазначених у настанові',
    ],
    check({ odd }) {
      const keys = Object.keys(odd).join(', ');
      return verdict(!keys, said('check.tr100m.odd', { keys: keys || said('value.none') }));
    },
  },
  {
    id: 'tr100m.faultFlag',
    by: 'read',
    claim: [
      'The fault flag is set only with a documented fault bit',
      'Признак аварии выставляется только вместе с описанным битом неисправности',
      'Ознака аварії виставляється лише разом з описаним бітом несправності',
    ],
    async check({ live }, station) {
      const shown = (values: number[]) => values.map(hexWord).join(', ');
      const { evidence } = await answerTo(
        registers(REGISTER.state, 2),
        station.readHolding(REGISTER.state, 2),
        shown,
      );
      return verdict((live as Tr100mLive).unknownFault === undefined, evidence);
    },
  },
  {
    id: 'tr100m.checksum',
    by: 'read',
    claim: [
      'Its LRC is the standard one, or the one that its manual prints',
      'Его LRC стандартная или такая, как в руководстве',
      'Його LRC стандартна або така, як у настанові',
    ],
    behaviours: {
      standard: [
        'It uses the standard LRC.',
        'Он использует стандартную LRC.',
        'Він використовує стандартну LRC.',
      ],
      printed: [
        'It uses the LRC of its manual, which standard masters do not accept.',
        'Он использует LRC из руководства, которую стандартные ведущие не принимают.',
        'Він використовує LRC з настанови, яку стандартні провідні пристрої не приймають.',
      ],
    },
    restsOn: ['protocol'],
    moot: ({ target }) => target.protocol !== 'ascii' && said('check.tr100m.onlyAscii'),
    async check({ target }, station) {
      const { value, evidence } = await answerTo(registers(0), station.readHolding(0, 1));
      const isPrinted = station.session.exchanger.usesPrintedLrc(target.address);
      return verdict(value !== undefined, evidence, isPrinted ? 'printed' : 'standard');
    },
  },
  ...LINE_ROWS,
  FOREIGN_FRAMES,
  {
    id: 'tr100m.readsBack',
    by: 'write',
    claim: [
      'A written setting reads back at once',
      'Записанная настройка сразу читается',
      'Записане налаштування одразу читається',
    ],
    how: [
      'Changes the display mode, and back.',
      'Меняет режим индикации и обратно.',
      'Змінює режим індикації й назад.',
    ],
    restsOn: 'all',
    moot: ({ odd }) => 'displayMode' in odd && said('check.tr100m.odd', { keys: 'displayMode' }),
    check: ({ fresh, tryOut }) =>
      tryOut(
        { displayMode: fresh.settings.displayMode === 'hottest' ? 'manual' : 'hottest' },
        ({ result }) => verdict(result.ok, writeShown(result)),
        { telling: ['write.readsBackWrong', 'write.collateral', 'bus.exception'] },
      ),
  },
  {
    id: 'tr100m.offset',
    by: 'write',
    claim: [
      'Temperatures are whole degrees, with the offset included',
      'Температуры — в целых градусах, с учётом поправки',
      'Температури — у цілих градусах, з урахуванням поправки',
    ],
    how: [
      'Lowers one channel’s offset by 10 °C, and puts it back.',
      'Уменьшает поправку одного канала на 10 °C и возвращает её.',
      'Зменшує поправку одного каналу на 10 °C і повертає її.',
    ],
    needs: ['tr100m.readsBack'],
    restsOn: CHANNELS.map((channel) => `ch${channel}Offset`),
    moot: (fresh) => !measuringChannel(fresh) && said('check.noReading'),
    check: shiftOffset,
  },
  addressRow('tr100m.address', 'tr100m.readsBack'),
  ...HAND_ROWS,
];
