import type { Message } from '../../i18n/message';
import type { Backup, Notice } from '../description';
import type { Image } from '../image';
import { sameValue, type Settings } from '../setting';
import { fallbackRegister, s100Codec } from './codec';
import { FALLBACK_CANDIDATES, outputsText, REGISTER } from './settings';

/** Where the fallback state and the preset are one register, the former counts: it is what the module is known to act on. */
export function leftOut({ fallbackOutputs, presetOutputs }: Settings, image: Image): Message[] {
  if (fallbackRegister(image) !== REGISTER.preset || !fallbackOutputs || !presetOutputs) return [];
  return sameValue(fallbackOutputs, presetOutputs)
    ? []
    : [{ code: 's100.presetLeftOut', key: 'presetOutputs', params: { preset: outputsText(presetOutputs) } }];
}

/** A module obeyed its register before that was proved too, whatever was taken for the fallback state then. */
export function readBackup({ image, outsideTest = image, memory, other }: Backup) {
  const proved = Number(memory.provedRegister ?? image.facts.provedRegister) || undefined;
  const cells = { ...image.cells };
  // What a trial put into a register counts only if the module has proved to obey it.
  for (const register of FALLBACK_CANDIDATES) {
    const value = outsideTest.cells[register];
    if (register !== proved && value !== undefined) cells[register] = value;
  }
  // A register's number means nothing on another module.
  const facts = { ...(!other && image.facts), ...(proved && { provedRegister: proved }) };
  const { settings } = s100Codec.decode({ cells, facts });
  const [held, shown] = [settings, s100Codec.decode({ ...image, cells }).settings].map(
    ({ fallbackOutputs }) => fallbackOutputs,
  );

  const notices: Notice[] = [];
  const warning = { level: 'warning', key: 'fallbackOutputs' } as const;
  if (proved && !sameValue(held, shown)) {
    const params = { proved, held: outputsText(held), shown: outputsText(shown) };
    notices.push({ ...warning, code: 's100.backupBeforeProof', params });
  }
  if (proved && other) {
    const params = { proved, register: fallbackRegister(other) ?? '—' };
    notices.push({ ...warning, code: 's100.provedOnAnother', params });
  }
  return { settings, notices };
}
