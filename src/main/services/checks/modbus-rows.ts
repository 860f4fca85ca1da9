import type { Verdict } from '@shared/api/unit-check';
import type { Examination } from '@shared/api/writing';
import { changedCells, type Cells } from '@shared/devices/image';
import { DEVICES, findSetting, type DeviceType } from '@shared/devices/registry';
import { failedWith } from '@shared/failure';
import { describeDialect, formatParts, type Format } from '@shared/line';
import { keepsOwnSpeed, portKind } from '@shared/port';
import { isHeard, type Station } from '../../bus/station';
import { DRIVERS } from '../../drivers/registry';
import type { Assumption, Spare, WriteRow } from './assumption';
import { answerTo, notTried, writeShown, registers, said, together, verdict } from './verdicts';

const ADDRESSES_TRIED = 6;

export const strayCells = (type: DeviceType, before: Cells, now: Cells): number[] =>
  changedCells(before, now).filter((cell) => !DEVICES[type].codec?.volatile?.includes(cell));

export const behindConverter = ({ target }: Examination) =>
  keepsOwnSpeed(portKind(target.port)) && said('check.behindConverter');

async function isAsItWas(fresh: Examination, station: Station): Promise<Verdict> {
  const read = DRIVERS[fresh.target.type].readImage(station.patiently(), {});
  const { value, evidence } = await answerTo(said('tab.settings'), read);
  if (!value) return verdict(false, evidence);
  const cells = strayCells(fresh.target.type, fresh.image.cells, value.cells).join(', ');
  return verdict(!cells, cells ? said('check.cellsChanged', { cells }) : said('check.unchanged'));
}

export const LINE_ROWS: Assumption[] = [
  {
    id: 'line.probe',
    by: 'read',
    claim: [
      'A scan’s reads of register 0 get a reply or an exception, and change nothing',
      'На чтение регистра 0 при поиске приходит ответ или исключение, и ничего не меняется',
      'На читання регістра 0 під час пошуку надходить відповідь або виняток, і нічого не змінюється',
    ],
    async check(fresh, station) {
      const answers = [];
      for (const count of [1, 4])
        answers.push(await answerTo(registers(0, count), station.patiently().readHolding(0, count)));
      const { status, evidence } = await isAsItWas(fresh, station);
      return verdict(
        status === 'holds' && answers.every(({ value, exception }) => value ?? exception),
        together(...answers.map((each) => each.evidence), evidence),
      );
    },
  },
  {
    id: 'line.stopBits',
    by: 'read',
    claim: [
      'It takes either number of stop bits',
      'Он принимает любое число стоп-битов',
      'Він приймає будь-яку кількість стоп-бітів',
    ],
    restsOn: ['format'],
    moot: (fresh) =>
      behindConverter(fresh) || (formatParts(fresh.target.format).parity !== 'N' && said('check.hasParity')),
    async check({ target }, station) {
      const format = `${target.format.slice(0, 2)}${3 - formatParts(target.format).stopBits}` as Format;
      const { value, evidence } = await answerTo(
        said('check.readAt', { line: describeDialect({ ...target, format }) }),
        DRIVERS[target.type].identify(station.at({ format }).patiently()),
      );
      // Silence counts only while the unit still answers as before.
      if (!value) await DRIVERS[target.type].identify(station);
      return verdict(value !== undefined, evidence);
    },
  },
];

/** It is no write, but a unit may count such frames as errors. */
export const FOREIGN_FRAMES: WriteRow = {
  id: 'line.foreignFrames',
  by: 'write',
  claim: [
    'Frames in another protocol or at another speed leave it as it was',
    'Кадры другого протокола или другой скорости его не затрагивают',
    'Кадри іншого протоколу чи іншої швидкості його не зачіпають',
  ],
  how: [
    'Sends two such reads, as a thorough scan does.',
    'Отправляет два таких запроса на чтение, как при тщательном поиске.',
    'Надсилає два такі запити на читання, як під час ретельного пошуку.',
  ],
  moot: behindConverter,
  check: ({ use }) =>
    use(async (now, station) => {
      const { protocol, baud } = now.target;
      const others = [
        { protocol: protocol === 'rtu' ? 'ascii' : 'rtu', format: '8N2' },
        { baud: baud === 9600 ? 19200 : 9600 },
      ] as const;
      for (const other of others) await isHeard(station.at(other).with({ attempts: 1 }).readHolding(0, 1));
      return isAsItWas(now, station);
    }),
};

async function moveAndReturn({ fresh, tryOut }: Spare): Promise<Verdict> {
  const spec = findSetting(fresh.target.type, 'address');
  const highest = spec?.kind === 'number' ? spec.max : 0;
  for (let address = highest; address > highest - ADDRESSES_TRIED; address--) {
    if (address === fresh.target.address) continue;
    try {
      return await tryOut(
        { address },
        ({ result }) =>
          verdict(result.ok, writeShown(result), result.pendingRoute ? 'afterRestart' : 'atOnce'),
        { telling: ['write.readsBackWrong'] },
      );
    } catch (error) {
      if (!failedWith(error, 'write.addressInUse', 'write.placePromised')) throw error;
    }
  }
  return notTried(said('check.noFreeAddress'));
}

export const addressRow = (id: string, needs: string): WriteRow => ({
  id,
  needs: [needs],
  by: 'write',
  claim: [
    'A new address acts at once, or after a restart',
    'Новый адрес действует сразу или после перезапуска',
    'Нова адреса діє одразу або після перезапуску',
  ],
  how: [
    'Gives it a free address, then its own.',
    'Задаёт свободный адрес, затем прежний.',
    'Задає вільну адресу, потім попередню.',
  ],
  behaviours: {
    atOnce: [
      'It takes up a new address at once.',
      'Он переходит на новый адрес сразу.',
      'Він переходить на нову адресу одразу.',
    ],
    afterRestart: [
      'It takes up a new address only after a restart.',
      'Он переходит на новый адрес только после перезапуска.',
      'Він переходить на нову адресу лише після перезапуску.',
    ],
  },
  restsOn: ['address'],
  check: moveAndReturn,
});
