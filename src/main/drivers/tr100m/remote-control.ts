import { MODE, REGISTER, relayName, RELAYS, relayStatesIn } from '@shared/devices/tr100m/registers';
import { toFailure } from '@shared/failure';
import { LONGEST_CACHE_MS } from '../../bus/cache-watch';
import { ifAnswered, isSilence, type Station } from '../../bus/station';
import { now, sleep } from '../../time';
import type { StepOutcome } from '../driver';
import { readOne, writeChecked } from './register-access';

const TRIP = RELAYS.indexOf('trip');
const RELEASED = RELAYS.map(() => false);
/** The manual does not say how soon a relay follows its command. */
const FOLLOWS_WITHIN_MS = 2000;
const LOOK_EVERY_MS = 100;

export const readCommands = (station: Station): Promise<number[]> =>
  station.readHolding(REGISTER.firstRelayControl, RELAYS.length);

const readStates = async (station: Station) => relayStatesIn((await readOne(station, REGISTER.state)) ?? 0);

/** Writes the commands that differ, and returns the relays whose commands differ still. */
async function setCommands(station: Station, states: boolean[]): Promise<number[]> {
  const differing = async () =>
    (await readCommands(station)).flatMap((held, relay) => (held === Number(states[relay]) ? [] : [relay]));
  const relays = await differing();
  for (const relay of relays)
    await ifAnswered(station.writeRegisters(REGISTER.firstRelayControl + relay, [Number(states[relay])]));
  return relays.length > 0 ? differing() : [];
}

async function relaysFollow(station: Station, isRight: (states: boolean[]) => boolean): Promise<boolean> {
  const deadline =
    now() + FOLLOWS_WITHIN_MS + (station.session.exchanger.cache?.hasBeenSeen ? LONGEST_CACHE_MS : 0);
  while (!isRight(await readStates(station))) {
    if (now() >= deadline) return false;
    await sleep(LOOK_EVERY_MS);
  }
  return true;
}

/** Says whether the commands read back as cleared. It never throws: nothing may keep the protection suspended. */
export async function clearCommands(station: Station): Promise<boolean> {
  const clear = () =>
    setCommands(station, RELEASED).then(
      (left) => left.length === 0,
      () => false,
    );
  return (await clear()) || clear();
}

/** In automatic, where a unit may ignore the write or refuse it. */
export async function clearStaleCommand(station: Station, register: number): Promise<StepOutcome> {
  await ifAnswered(station.writeRegisters(register, [0]));
  if ((await readOne(station, register)) === 0) return {};
  return { status: 'failed', message: { code: 'tr100m.commandStays' } };
}

/** A command that stays set would act as soon as remote control is next entered, and may be out of reach till then. */
export async function leaveRemoteControl(station: Station): Promise<StepOutcome> {
  const cleared = await clearCommands(station);
  await writeChecked(station, REGISTER.rs485Mode, MODE.on);
  return cleared || (await clearCommands(station.with({ mayNotShow: true })))
    ? {}
    : { message: { code: 'tr100m.commandsNotCleared' } };
}

/** In remote control the relays follow registers 12-15, so these must first hold what the relays do now. */
export async function enterRemoteControl(station: Station): Promise<StepOutcome> {
  const states = await readStates(station);
  // The manual does not say whether they take writes beforehand, so they are set again straight after.
  if ((await setCommands(station.with({ mayNotShow: true }), states)).includes(TRIP) && !states[TRIP])
    return { status: 'failed', message: { code: 'tr100m.staleTrip' } };

  const enter = async () => {
    await station.writeRegisters(REGISTER.rs485Mode, [MODE.remote]);
    const unset = await setCommands(station, states);
    return (
      unset.length === 0 && relaysFollow(station, (seen) => seen.every((on, relay) => on === states[relay]))
    );
  };
  if (await enter().catch(() => false)) return {};
  // Remote control with the relays in unknown states is worse than none.
  await leaveRemoteControl(station).catch(() => undefined);
  return { status: 'failed', message: { code: 'tr100m.relaysNotHeld' } };
}

/** The command register only repeats what it was told; the state register shows what the relay did. */
export async function commandRelay(station: Station, register: number, value: number): Promise<StepOutcome> {
  const relay = register - REGISTER.firstRelayControl;
  try {
    await station.writeRegisters(register, [value]).catch((error: unknown) => {
      if (!isSilence(error)) throw error;
    });
    if (await relaysFollow(station, (states) => states[relay] === Boolean(value))) return {};
  } catch (error) {
    const failure = toFailure(error);
    return {
      status: 'failed',
      unconfirmed: failure.code === 'bus.exception' ? undefined : true,
      message: failure.problems[0],
    };
  }
  // Left set, it might operate the relay later, when nobody expects it.
  if (value) await station.writeRegisters(register, [0]).catch(() => undefined);
  return {
    status: 'failed',
    message: { code: 'tr100m.relayDidNotFollow', params: { relay: relayName(relay) } },
  };
}
