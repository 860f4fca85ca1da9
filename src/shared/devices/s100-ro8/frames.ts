import type { FrameWording } from '../frames';
import { OUTPUT_COUNT, REGISTER } from './settings';

/** Function 68 with nothing after it is another maker's read. */
const isUnlock = (pdu: number[]) => pdu[0] === 68 && pdu.length > 1;

export const s100Frames: FrameWording = {
  subjects: {
    1: 'frame.outputs',
    [`4:${REGISTER.identity}`]: 'frame.identity',
    [`4:${REGISTER.status}`]: 'frame.status',
    3: 'frame.settings',
  },
  // The cells below it are coils.
  firstCellRegister: OUTPUT_COUNT,
  ownRequest: (t, pdu) => (isUnlock(pdu) ? t('frame.unlock') : undefined),
  ownReply: (t, asked) => (isUnlock(asked) ? t('frame.acknowledged') : undefined),
};
