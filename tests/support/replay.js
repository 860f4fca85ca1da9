import { withCrc } from '@main/simulator/modbus-unit';
import { VirtualUnit } from '@main/simulator/unit';
import { fromHex, toHex } from '@shared/bytes';
import { rig } from './rig.js';
import { startCheck } from './unit-check.js';

const WRITE_FUNCTIONS = [5, 6, 15, 16, 69];
const MBAP_LENGTH = 6;
const PORTS = { tcp: 'tcp://replay:4001', 'modbus-tcp': 'modbus-tcp://replay:502' };

const asciiBody = (bytes) => [...Buffer.from(Buffer.from(bytes).toString('latin1').slice(1, -2), 'hex')];

/** The bytes as they were on the RS-485 side. A hidden password becomes 000, under a checksum that fits it. */
function onTheWire(hex, { link, protocol }, lrcAddend) {
  const isHidden = hex.includes('••');
  const bytes = [...fromHex(hex.replaceAll('••', protocol === 'ascii' ? '30' : '00'))];
  if (link === 'modbus-tcp') return [...withCrc(bytes.slice(MBAP_LENGTH))];
  if (!isHidden) return bytes;
  if (protocol === 'rtu') return [...withCrc(bytes.slice(0, -2))];
  const body = asciiBody(bytes).slice(0, -1);
  const lrc = (255 - (body.reduce((sum, byte) => sum + byte, 0) % 256) + lrcAddend) % 256;
  return [...Buffer.from(`:${toHex([...body, lrc], '')}\r\n`)];
}

function isWrite(bytes, { protocol }) {
  return (
    protocol !== 'ziehl' && WRITE_FUNCTIONS.includes((protocol === 'ascii' ? asciiBody(bytes) : bytes)[1])
  );
}

/** A stage as its eras, each of which begins with a write, and as what the unit said unasked. */
function erasOf({ frames }, unit) {
  const eras = [{ replies: new Map() }];
  const unasked = [];
  let reply;
  let lrcAddend = 1;
  for (const frame of frames) {
    const [, ms, kind, hex = ''] = /^(\d+) (\w+) ?(.*)$/.exec(frame);
    if (kind === 'echo' || kind === 'timeout') continue;
    const bytes = onTheWire(hex, unit, lrcAddend);
    if (kind !== 'request') {
      // A gateway's report of silence is not the unit's.
      const isGateways = unit.link === 'modbus-tcp' && bytes[1] > 128 && [10, 11].includes(bytes[2]);
      if (!reply) unasked.push({ ms: Number(ms), bytes });
      else if (!isGateways) reply.push(...bytes);
      continue;
    }
    if (unit.protocol === 'ascii')
      lrcAddend = 1 + (asciiBody(bytes).reduce((sum, byte) => sum + byte, 0) % 256);
    const request = toHex(bytes);
    if (isWrite(bytes, unit)) eras.push({ write: request, replies: new Map() });
    const { replies } = eras.at(-1);
    replies.set(request, [...(replies.get(request) ?? []), (reply = [])]);
  }
  return { eras, unasked };
}

/**
 * Answers as the unit of a result file did. Between two writes a request gets its recorded replies in turn, and then
 * the last again, so a driver may ask in another order or more often. What was never asked meets silence.
 */
class RecordedUnit extends VirtualUnit {
  talksUnasked = true;
  /** Writes that the real unit was never sent. */
  strangeWrites = [];
  #lastReplies = new Map();
  #eras = [];
  #unasked = [];

  constructor(unit) {
    super('recorded');
    this.recorded = unit;
    // It hears any speed and format: what the real unit did not hear is recorded as silence.
    this.dialect = {
      protocol: unit.protocol,
      ...(unit.address === 0 && { baud: unit.baud, format: unit.format }),
    };
    this.address = unit.address;
  }

  begin(stage) {
    ({ eras: this.#eras, unasked: this.#unasked } = erasOf(stage, this.recorded));
    this.nextAt = performance.now();
  }

  hear(frame) {
    const request = toHex(frame);
    if (isWrite([...frame], this.recorded)) {
      if (this.#eras[1]?.write !== request) return void this.strangeWrites.push(request);
      for (const [asked, replies] of this.#eras.shift().replies)
        if (replies.length > 0) this.#lastReplies.set(asked, replies.at(-1));
    }
    const reply = this.#eras[0]?.replies.get(request)?.shift() ?? this.#lastReplies.get(request);
    this.#lastReplies.set(request, reply);
    return reply?.length > 0 ? Uint8Array.from(reply) : undefined;
  }

  tick() {
    const [said, next] = this.#unasked;
    if (!said || performance.now() < this.nextAt) return undefined;
    if (next) this.gapMs = next.ms - this.#unasked.shift().ms;
    this.nextAt += this.gapMs ?? 3000;
    return Uint8Array.from(said.bytes);
  }
}

/** Runs the stages of a result file again, with today's drivers, against the replies that it holds. */
export async function replay(result, time) {
  const { link, type, address, protocol, baud, format } = result.unit;
  const port = PORTS[link] ?? 'demo';
  const bench = rig(() => [new RecordedUnit(result.unit)], { port, time });
  const check = await startCheck(bench, { port, type, address, protocol, baud, format });
  for (const { frames, ...intent } of result.stages) {
    bench.unit.begin({ frames });
    await (intent.do === 'watch' ? check.watch(intent.id, () => undefined) : check.act(intent));
  }
  return { ...check.state, strangeWrites: bench.unit.strangeWrites };
}

export const verdictsOf = (rows) =>
  Object.fromEntries(rows.map(({ id, status, seen }) => [id, seen ?? status]));
