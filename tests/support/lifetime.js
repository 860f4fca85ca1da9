import { createServices } from '../../src/main/services';

export const HOME = '/home';

const never = () => new Promise(() => undefined);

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
  const services = createServices({ home: HOME, disk: ownDisk, bench: ownWire, keepAwake });
  return {
    services,
    kill() {
      isDead = true;
      for (const tap of taps) wire.detach(tap);
      services.ports.use = never;
    },
  };
}
