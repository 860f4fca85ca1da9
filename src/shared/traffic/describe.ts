import { asciiText, floatOf, hexWord, toHex, toSigned, wordAt } from '../bytes';
import { describeChannel, describeLabel, describeValue } from '../devices/describe';
import { MASK } from '../devices/format-value';
import { cellsFrom, type Cells } from '../devices/image';
import { DEVICES, findSetting, type DeviceType } from '../devices/registry';
import { REGISTER as S100 } from '../devices/s100-ro8/settings';
import { REGISTER as TR100M } from '../devices/tr100m/registers';
import { parseTelegram } from '../devices/tr600/telegram';
import type { MessageCode } from '../i18n/message';
import type { Translator } from '../i18n/translator';
import { round, sequence } from '../numbers';
import type { TrafficEntry } from './entry';
import { exceptionName } from './exceptions';

/** What a read asks for, by function and first register, or by function alone. */
const SUBJECTS: Partial<Record<DeviceType, Record<string, MessageCode>>> = {
  'pit-me': {
    1: 'frame.setpointStates',
    3: 'frame.code',
    '4:0': 'frame.temperature',
    '4:2': 'pit.signal',
    14: 'frame.writeStatus',
    17: 'frame.identity',
    68: 'frame.database',
    71: 'frame.measurement',
  },
  's100-ro8': {
    1: 'frame.outputs',
    [`4:${S100.identity}`]: 'frame.identity',
    [`4:${S100.status}`]: 'frame.status',
    3: 'frame.settings',
  },
  tr100m: { '3:0': 'frame.status', [`3:${TR100M.firstSetting}`]: 'frame.settings', 8: 'frame.diagnostics' },
};

const MOST_VALUES = 6;
const shortened = (items: string[]) =>
  items.slice(0, MOST_VALUES).join(', ') + (items.length > MOST_VALUES ? ', …' : '');

const wordsIn = (bytes: number[]) =>
  sequence(0, (bytes.length >> 1) - 1).map((index) => wordAt(bytes, 2 * index));

function describeCells(t: Translator, type: DeviceType, cells: Cells): string {
  const settings =
    type === 'unknown' ? {} : (DEVICES[type].codec?.decode({ cells, facts: {} }).settings ?? {});
  const named = Object.entries(settings).filter(
    ([key]) => type !== 'pit-me' || findSetting(type, key)?.group,
  );
  if (named.length > 0)
    return shortened(
      named.map(([key, value]) => `${describeLabel(t, type, key)} = ${describeValue(t, type, key, value)}`),
    );
  return shortened(
    Object.entries(cells).map(
      ([cell, value]) => `${cell} = ${Number(cell) === TR100M.password ? MASK : value}`,
    ),
  );
}

function describeRequest(t: Translator, type: DeviceType, pdu: number[]): string {
  const [fn = 0, first, second] = [pdu[0], wordAt(pdu, 1), wordAt(pdu, 3)];
  const subject = SUBJECTS[type]?.[`${fn}:${first}`] ?? SUBJECTS[type]?.[fn];
  const write = (cells: Cells, as = type) => t('frame.write', { what: describeCells(t, as, cells) });
  if (fn === 68 && pdu.length > 1) return t('frame.unlock');
  if (fn === 69) return write(cellsFrom(1, pdu.slice(1)), 'pit-me');
  if (fn === 5) return write({ [first]: Number(second !== 0) });
  if (fn === 6) return write({ [first]: second });
  if (fn === 15)
    return write(
      cellsFrom(
        first,
        sequence(0, second - 1).map((bit) => ((pdu[6 + (bit >> 3)] ?? 0) >> (bit % 8)) & 1),
      ),
    );
  if (fn === 16) return write(cellsFrom(first, wordsIn(pdu.slice(6))));
  if (subject) return t('frame.read', { what: t(subject) });
  const range = second > 1 ? `${first}-${first + second - 1}` : String(first);
  return fn >= 1 && fn <= 4
    ? t(fn <= 2 ? 'frame.readBits' : 'frame.readRegisters', { range, fn })
    : t('frame.function', { fn });
}

function describeReply(t: Translator, type: DeviceType, pdu: number[], asked: number[]): string {
  const [fn = 0, first, data] = [asked[0], wordAt(asked, 1), pdu.slice(2)];
  const words = wordsIn(data);
  if ([5, 6, 8, 14, 15, 16].includes(fn) || (fn === 68 && asked.length > 1)) return t('frame.acknowledged');
  if (fn === 68) return describeCells(t, 'pit-me', cellsFrom(1, data));
  if (fn === 71)
    return t('frame.codeAndAdc', { code: toSigned(wordAt(data, 0)), adc: toSigned(wordAt(data, 3)) });
  if (fn <= 2)
    return sequence(0, Math.min(32, wordAt(asked, 3)) - 1)
      .map((bit) => ((data[bit >> 3] ?? 0) >> (bit % 8)) & 1)
      .join(' ');
  if (fn > 4) return toHex(data);
  if (type === 'pit-me' && fn === 4)
    return `${t.number(round(floatOf(words[0] ?? 0, words[1] ?? 0), 3))}${first === 0 ? ' °C' : ''}`;
  if (type === 'tr100m' && first === 0 && words.length >= 12)
    return t('frame.temperatures', {
      values: words.slice(8, 12).map(toSigned).join(', '),
      state: hexWord(words[2] ?? 0),
    });
  return describeCells(
    t,
    type === 'pit-me' || fn === 4 || first < TR100M.firstRelayControl ? 'unknown' : type,
    cellsFrom(first, words),
  );
}

function describeZiehl(t: Translator, pdu: number[]): string {
  const text = asciiText(Uint8Array.from(pdu));
  const live = parseTelegram(text);
  if (live)
    return `${live.channels.map((channel) => describeChannel(t, channel)).join(', ')}; ${live.alarms.map(Number).join(' ')}`;
  return text.includes(';') ? text : t('frame.read', { what: t('frame.measurement') });
}

/** A frame in the terms of the device at its address. */
export function describeFrame(
  t: Translator,
  { kind, pdu, asked, protocol }: TrafficEntry,
  type: DeviceType = 'unknown',
): string {
  if (kind === 'timeout' || kind === 'stray' || kind === 'echo' || !pdu) return t(`traffic.kind.${kind}`);
  if (protocol === 'ziehl') return describeZiehl(t, pdu);
  const [fn = 0, exception = 0] = pdu;
  if (fn > 0x80) return t('frame.exception', { exception, meaning: exceptionName(exception) });
  if (asked) return describeReply(t, type, pdu, asked);
  if (kind === 'request') return describeRequest(t, type, pdu);
  return `${t('traffic.kind.other')}: ${pdu.length === 5 && fn <= 6 ? describeRequest(t, type, pdu) : t('frame.function', { fn })}`;
}
