import { fail } from '@shared/failure';
import { isSilence, type Station } from '../../bus/station';

export const readOne = async (station: Station, register: number): Promise<number | undefined> =>
  (await station.readHolding(register, 1))[0];

/** For a write whose reply may never come. A refusal is still thrown. */
export async function writeUnconfirmed(station: Station, register: number, value: number): Promise<void> {
  await station
    .with({ attempts: 1 })
    .writeRegisters(register, [value])
    .catch((error: unknown) => {
      if (!isSilence(error)) throw error;
    });
}

/** Each write is read back at once, since the next may be safe only after this one. */
export async function writeChecked(station: Station, register: number, value: number): Promise<void> {
  await station.writeRegisters(register, [value]);
  if ((await readOne(station, register)) !== value) throw fail('write.readsBackWrong');
}
