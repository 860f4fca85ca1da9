import { hexWord, toSigned } from '../../bytes';
import type { FrameWording } from '../frames';
import { REGISTER } from './registers';

export const tr100mFrames: FrameWording = {
  subjects: {
    '3:0': 'frame.status',
    [`3:${REGISTER.firstSetting}`]: 'frame.settings',
    8: 'frame.diagnostics',
  },
  firstCellRegister: REGISTER.firstRelayControl,
  registers: (t, { first, words }) =>
    first === 0 && words.length >= 12
      ? t('frame.temperatures', {
          values: words.slice(8, 12).map(toSigned).join(', '),
          state: hexWord(words[2] ?? 0),
        })
      : undefined,
};
