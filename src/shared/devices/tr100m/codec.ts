import { toSigned } from '../../bytes';
import { fail, refuse } from '../../failure';
import { formatFor } from '../../line';
import type { Codec, Decoded, Image } from '../image';
import { decodeRegister, encodeRegister } from '../register-value';
import { FORMAT_CODES, MODE, NO_HIGHEST, REGISTER, relayName, relayStatesIn } from './registers';
import { TR100M_SETTINGS } from './settings';

export const tr100mCodec: Codec = {
  decode({ cells }) {
    const decoded: Decoded = { settings: {}, odd: {} };
    for (const spec of TR100M_SETTINGS) {
      const raw = cells[spec.register];
      if (raw === undefined) continue;
      const value =
        spec.key === 'format' ? formatOf(raw, cells[REGISTER.protocol]) : decodeRegister(spec, raw);
      if (value === undefined) decoded.odd[spec.key] = String(toSigned(raw));
      else decoded.settings[spec.key] = value;
    }
    return decoded;
  },

  encode(image, wanted) {
    const cells = { ...image.cells };
    for (const spec of TR100M_SETTINGS) {
      const value = wanted[spec.key];
      if (value === undefined) continue;
      if (spec.key.endsWith('Highest') && value !== NO_HIGHEST) throw refuse('tr100m.highestOnlyCleared');
      if (spec.key.endsWith('Relay')) checkCommand(image, spec.register, value === true);
      // The register holds parity and stop bits alone; the data bits follow from the protocol.
      cells[spec.register] =
        spec.key === 'format' ? FORMAT_CODES.indexOf(String(value).slice(1)) : encodeRegister(spec, value);
    }
    return { image: { ...image, cells } };
  },

  bits: (key) => TR100M_SETTINGS.flatMap((spec) => (spec.key === key ? [[spec.register, 0xffff]] : [])),

  volatile: TR100M_SETTINGS.flatMap((spec) => (spec.scope === 'action' ? [spec.register] : [])),
};

function formatOf(raw: number, protocolCode: number | undefined): string | undefined {
  const code = FORMAT_CODES[raw];
  return code && formatFor(protocolCode === 1 ? 'ascii' : 'rtu', code);
}

function checkCommand({ cells, facts }: Image, register: number, on: boolean): void {
  const relay = register - REGISTER.firstRelayControl;
  const isOperated = typeof facts.state === 'number' ? relayStatesIn(facts.state)[relay] : undefined;
  // In automatic no relay can be moved, but the command of a released one can be cleared.
  if (cells[REGISTER.rs485Mode] !== MODE.remote && (on || isOperated !== false))
    throw refuse('tr100m.relaysNeedRemote');
  // With nothing to write, a relay that ignores its command would pass as being in that state.
  if (cells[register] === Number(on) && isOperated === !on)
    throw fail('tr100m.relayDidNotFollow', { relay: relayName(relay) });
}
