import { bitsOf, toSigned } from '@shared/bytes';
import type { Image } from '@shared/devices/image';
import type { Settings } from '@shared/devices/setting';

import { tr100mCodec } from '@shared/devices/tr100m/codec';
import { REGISTER, RELAYS, type Tr100mSetting } from '@shared/devices/tr100m/registers';
import { TR100M_SETTINGS } from '@shared/devices/tr100m/settings';
import { fail } from '@shared/failure';
import { ifAnswered, type Station } from '../../bus/station';
import type { StepOutcome, WriteStep } from '../driver';
import { writeAndFollow } from './line';
import { readOne, writeUnconfirmed } from './register-access';

const RELAY_STATE_REGISTER = 2;
const AUTOMATIC = 1;
const MOST_WRITES = 3;

/** Each write is read back at once, since the next may be safe only after this one. */
async function writeChecked(station: Station, register: number, value: number): Promise<void> {
  await station.writeRegisters(register, [value]);
  if ((await readOne(station, register)) !== value) throw fail('write.readsBackWrong');
}

/** In remote control the relays follow registers 12-15, so these must first hold what the relays do now. */
async function enterRemoteControl(station: Station, mode: number): Promise<StepOutcome> {
  const states = bitsOf(((await readOne(station, RELAY_STATE_REGISTER)) ?? 0) >> 1, RELAYS.length).map(
    Number,
  );
  const copyStates = async (write: (register: number, state: number) => Promise<unknown>) => {
    const held = await station.readHolding(REGISTER.firstRelayControl, RELAYS.length);
    for (const [index, state] of states.entries())
      if (held[index] !== state) await write(REGISTER.firstRelayControl + index, state);
  };
  // The manual does not say whether they take writes beforehand, so they are checked again straight after.
  await copyStates((register, state) => ifAnswered(station.writeRegisters(register, [state])));
  try {
    await station.writeRegisters(REGISTER.rs485Mode, [mode]);
    await copyStates((register, state) => writeChecked(station, register, state));
    return {};
  } catch {
    // Remote control with the relays in unknown states is worse than none.
    await station.writeRegisters(REGISTER.rs485Mode, [AUTOMATIC]).catch(() => undefined);
    return { status: 'failed', message: { code: 'tr100m.relaysNotHeld' } };
  }
}

async function cutLink(station: Station, register: number, value: number): Promise<StepOutcome> {
  for (let write = 1; write <= MOST_WRITES; write++) {
    await writeUnconfirmed(station, register, value);
    const mode = await ifAnswered(readOne(station, REGISTER.rs485Mode));
    // Both this and a factory reset leave the mode at 0; an answer with any other shows that nothing happened.
    if (!mode) return { status: 'unverifiable', message: { code: 'tr100m.linkCut' } };
  }
  throw fail('write.readsBackWrong');
}

/** What makes a relay less likely to operate goes first, and what makes it more likely after the rest. */
function rank(spec: Tr100mSetting, from: number, to: number): number {
  if (spec.key === 'factoryReset') return 7;
  if (spec.key === 'rs485Mode') return to === 0 ? 6 : 4;
  if (spec.scope === 'line') return 5;
  if (spec.scope === 'action') return 3;
  if (!spec.tighter) return 1;
  return toSigned(to) > toSigned(from) === (spec.tighter === 'up') ? 2 : 0;
}

function stepFor(spec: Tr100mSetting, value: number, settings: Settings): WriteStep {
  const { key, register } = spec;
  const cells = [register];
  if (key === 'factoryReset' || (key === 'rs485Mode' && settings[key] === 'off'))
    return { cells, link: 'ends', run: (station) => cutLink(station, register, value) };
  if (key === 'rs485Mode' && settings[key] === 'remote')
    return { cells, run: (station) => enterRemoteControl(station, value) };
  if (spec.scope === 'line')
    return {
      cells,
      link: 'moves',
      run: (station, witness) => writeAndFollow(station, witness, spec, value, settings),
    };
  // A cleared highest temperature starts again from the present one.
  if (key.endsWith('Highest'))
    return {
      cells,
      run: (station) => station.writeRegisters(register, [value]).then(() => ({ status: 'unverifiable' })),
    };
  return { cells, run: (station) => writeChecked(station, register, value) };
}

export function tr100mSteps(before: Image, after: Image): WriteStep[] {
  const { settings } = tr100mCodec.decode(after);
  return TR100M_SETTINGS.map((spec) => ({
    spec,
    from: before.cells[spec.register] ?? 0,
    to: after.cells[spec.register] ?? 0,
  }))
    .filter(({ from, to }) => from !== to)
    .sort((a, b) => rank(a.spec, a.from, a.to) - rank(b.spec, b.from, b.to))
    .map(({ spec, to }) => stepFor(spec, to, settings));
}
