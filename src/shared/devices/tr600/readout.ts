import type { Readout } from '../description';

import type { Tr600Live } from './live';

export const tr600Readout: Readout = {
  liveFacts: (t, { errorNumber }: Tr600Live) => [[t('tr600.errorNumber'), String(errorNumber)]],
  addedLogColumns: ({ errorNumber }: Tr600Live) => ({ errorNumber }),
};
