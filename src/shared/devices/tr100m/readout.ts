import { joinTexts, type Text } from '../../i18n/text';
import type { Fact, Readout } from '../description';
import { thresholdsIn, type Exceeded, type Tr100mLive } from './live';
import { THRESHOLD_LABELS } from './registers';

/** Undefined for a channel that exceeds none. */
export function exceededLabel(exceeded: Exceeded | undefined): Text | undefined {
  const labels = exceeded ? thresholdsIn(exceeded).map((threshold) => THRESHOLD_LABELS[threshold]) : [];
  return labels.length > 0 ? joinTexts(labels, ', ') : undefined;
}

export const tr100mReadout: Readout = {
  liveFacts: (t, { exceeded }: Tr100mLive) =>
    exceeded.flatMap((each, index): Fact[] => {
      const label = exceededLabel(each);
      return label ? [[t('tr100m.channelExceeds', { channel: index + 1 }), t.text(label)]] : [];
    }),
  logColumns: ({ relays }: Tr100mLive) =>
    Object.fromEntries(Object.entries(relays).map(([relay, on]) => [relay, Number(on)])),
  addedLogColumns: ({ exceeded }: Tr100mLive) =>
    Object.fromEntries(exceeded.map((each, index) => [`exceeded${index + 1}`, thresholdsIn(each).join('+')])),
};
