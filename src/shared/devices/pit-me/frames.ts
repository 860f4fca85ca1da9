import { floatOf, toSigned, wordAt } from '../../bytes';
import { round } from '../../numbers';
import type { FrameWording } from '../frames';
import { cellsFrom } from '../image';

export const pitMeFrames: FrameWording = {
  subjects: {
    1: 'frame.setpointStates',
    3: 'frame.code',
    '4:0': 'frame.temperature',
    '4:2': 'pit.signal',
    14: 'frame.writeStatus',
    17: 'frame.identity',
    68: 'frame.database',
    71: 'frame.measurement',
  },
  shows: ({ group }) => group !== undefined,
  registers: (t, { fn, first, words: [a = 0, b = 0] }) =>
    fn === 4 ? `${t.number(round(floatOf(a, b), 3))}${first === 0 ? ' °C' : ''}` : undefined,
  ownRequest: (_, [fn, ...bytes]) => (fn === 69 ? cellsFrom(1, bytes) : undefined),
  ownReply(t, asked, data) {
    const [fn] = asked;
    if (fn === 14) return t('frame.acknowledged');
    if (fn === 68 && asked.length === 1) return cellsFrom(1, data);
    if (fn !== 71) return undefined;
    return t('frame.codeAndAdc', { code: toSigned(wordAt(data, 0)), adc: toSigned(wordAt(data, 3)) });
  },
};
