import type { Dialect } from '@shared/line';
import type { PortKind } from '@shared/port';

/** In the order that they run. `deep` passes are added where something has answered. */
export const STAGES = ['first', 'deep', 'look', 'sweep', 'further'] as const;

export interface Pass {
  dialect: Dialect;
  addresses: number[];
  stage?: (typeof STAGES)[number];
  /** It is left out once anything has answered. */
  ifNothing?: boolean;
  /** Only listen, for this long. */
  listenMs?: number;
  /** Ask for one register, as a PIT ME documents, instead of four. */
  singleRegister?: boolean;
  /** Ask with function 4, for a device that is silent on holding registers that it does not have. */
  inputRegisters?: boolean;
  /** In ASCII, make the checksum as the TR-100M's manual prints it. */
  printedLrc?: boolean;
  /** Wait only for a prompt device. It proves no absence, so another pass asks the same addresses. */
  hasty?: boolean;
  /** Wait out every reply, and ask twice. */
  patient?: boolean;
}

/** A TR600 at address 0 talks about every 3 s. */
const TELEGRAM_LISTEN_MS = 3150;
/** Long enough to hear a master that asks once a second. */
export const MASTER_LISTEN_MS = 1200;
const MOST_ASKED_AGAIN = 4;

export const listen = (dialect: Dialect, listenMs = TELEGRAM_LISTEN_MS): Pass => ({
  dialect,
  addresses: [],
  listenMs,
});

/** The search for one address: listen, ask at each of `dialects`, then at the likeliest again patiently. */
export function passesForAddress(kind: PortKind, address: number, dialects: Dialect[]): Pass[] {
  if (address === 0) return dialects.map((dialect) => listen(dialect));
  const ask = (dialect: Dialect, patient: boolean): Pass => ({
    dialect,
    addresses: [address],
    singleRegister: true,
    patient,
  });
  if (kind === 'modbus-tcp') return dialects.map((dialect) => ask(dialect, false));
  return [
    ...dialects.slice(0, 1).map((dialect) => listen(dialect, MASTER_LISTEN_MS)),
    // Only a patient pass tries both ways of making the ASCII checksum.
    ...dialects.map((dialect) => ask(dialect, dialect.protocol === 'ascii')),
    ...dialects.slice(0, MOST_ASKED_AGAIN).map((dialect) => ask(dialect, true)),
  ];
}
