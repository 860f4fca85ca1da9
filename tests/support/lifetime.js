import { createServices } from '../../src/main/services';
import { VirtualConverter } from '../../src/main/simulator/converter';

export const HOME = '/home';

const never = () => new Promise(() => undefined);

const NETWORK_MS = 1;

const delayed = (party) => ({
  send: (bytes) => void setTimeout(() => party.send(bytes), NETWORK_MS),
  hangUp: () => void setTimeout(() => party.hangUp(), NETWORK_MS),
});

/** Every network address leads to this converter, on the simulated clock. */
const dialInMemory = (converter) => async (_, caller) => delayed(converter.accept(delayed(caller)));

/** The services as one run of the program. After `kill`, nothing more of it reaches the wire or the disk. */
export function startProgram(wire, disk, keepAwake) {
  let isDead = false;
  const taps = new Set();
  const ownDisk = Object.fromEntries(
    ['read', 'write', 'rename', 'remove', 'list', 'stamp'].map((name) => [
      name,
      (...args) => (isDead ? never() : disk[name](...args)),
    ]),
  );
  for (const name of ['readNow', 'stampNow']) ownDisk[name] = (path) => disk[name](path);
  const ownWire = {
    units: wire.units,
    faults: wire.faults,
    attach(tap) {
      if (isDead) return;
      taps.add(tap);
      wire.attach(tap);
    },
    detach: (tap) => wire.detach(tap),
    write: (tap, bytes) => void (isDead || wire.write(tap, bytes)),
  };
  const dial = dialInMemory(new VirtualConverter(ownWire));
  const services = createServices({ home: HOME, disk: ownDisk, bench: ownWire, keepAwake, dial });
  return {
    services,
    kill() {
      isDead = true;
      for (const tap of taps) wire.detach(tap);
      services.ports.use = never;
    },
  };
}
