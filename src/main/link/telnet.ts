import { formatParts, type Line } from '@shared/line';

const IAC = 255;
const [SE, SB, WILL, WONT, DO, DONT] = [240, 250, 251, 252, 253, 254];
const [BINARY, NO_GO_AHEAD, COM_PORT] = [0, 3, 44];
const [SET_BAUD, SET_DATA_BITS, SET_PARITY, SET_STOP_BITS] = [1, 2, 3, 4];
/** A server answers an RFC 2217 command under the command's number plus this. */
const ANSWER = 100;
const PARITIES = { N: 1, O: 2, E: 3 };
const LONGEST_SUBNEGOTIATION = 256;

const isVerb = (byte = 0) => byte >= WILL && byte <= DONT;

export const opensWithTelnet = (bytes: Uint8Array, commands: number): boolean =>
  Array.from({ length: commands }).every(
    (_, index) => bytes[3 * index] === IAC && isVerb(bytes[3 * index + 1]),
  );

export const escapeTelnet = (bytes: Iterable<number>): Uint8Array =>
  Uint8Array.from([...bytes].flatMap((byte) => (byte === IAC ? [IAC, IAC] : [byte])));

function commandsFor({ baud, format }: Line): [command: number, value: number[]][] {
  const { dataBits, parity, stopBits } = formatParts(format);
  return [
    [SET_BAUD, [24, 16, 8, 0].map((shift) => (baud >>> shift) & 0xff)],
    [SET_DATA_BITS, [dataBits]],
    [SET_PARITY, [PARITIES[parity]]],
    [SET_STOP_BITS, [stopBits]],
  ];
}

/** The client's side of one telnet connection (RFC 854) in binary mode, with the line settings of RFC 2217. */
export class Telnet {
  /** Whether the server lets a client set the line; undefined until it has said. */
  setsLine?: boolean;
  private readonly said = new Set<string>();
  private readonly answers = new Map<number, string>();
  private undecided: number[] = [];

  constructor(private readonly send: (bytes: Uint8Array) => void) {}

  offerToSetLine(): void {
    for (const option of [BINARY, COM_PORT]) this.say(WILL, option);
    this.say(DO, BINARY);
  }

  askFor(line: Line): void {
    this.answers.clear();
    for (const [command, value] of commandsFor(line))
      this.send(Uint8Array.of(IAC, SB, COM_PORT, command, ...escapeTelnet(value), IAC, SE));
  }

  /** The server answers with the settings that it now has. Undefined until all four answers have come. */
  hasTaken(line: Line): boolean | undefined {
    const commands = commandsFor(line);
    if (commands.some(([command]) => !this.answers.has(command))) return undefined;
    return commands.every(([command, value]) => this.answers.get(command) === value.join());
  }

  /** Answers the commands among these bytes, and returns the rest. */
  decode(bytes: Uint8Array): Uint8Array {
    const all = [...this.undecided, ...bytes];
    const data: number[] = [];
    let at = 0;
    while (at < all.length) {
      const [byte = 0, command] = all.slice(at, at + 2);
      const length =
        byte !== IAC ? 1 : command === IAC ? 2 : this.obey(all.slice(at, at + LONGEST_SUBNEGOTIATION));
      if (length === undefined) break;
      if (byte !== IAC || command === IAC) data.push(byte);
      at += length;
    }
    this.undecided = all.slice(at);
    return Uint8Array.from(data);
  }

  /** Returns the command's length, if all of it has come. */
  private obey(bytes: number[]): number | undefined {
    const [, command, option] = bytes;
    if (command === undefined) return undefined;
    if (command === SB) return this.noteAnswer(bytes);
    if (!isVerb(command)) return 2;
    if (option === undefined) return undefined;
    const isWanted = [BINARY, NO_GO_AHEAD, COM_PORT].includes(option);
    if (command === DO) this.say(isWanted ? WILL : WONT, option);
    if (command === WILL) this.say(isWanted ? DO : DONT, option);
    if (option === COM_PORT && command !== WONT) this.setsLine = command !== DONT;
    return 3;
  }

  private noteAnswer(bytes: number[]): number | undefined {
    const body: number[] = [];
    for (let at = 2; at + 1 < bytes.length; at++) {
      if (bytes[at] === IAC && bytes[++at] === SE) {
        const [option, command = 0, ...value] = body;
        if (option === COM_PORT) this.answers.set(command - ANSWER, value.join());
        return at + 1;
      }
      body.push(bytes[at] ?? 0);
    }
    return bytes.length < LONGEST_SUBNEGOTIATION ? undefined : 2;
  }

  /** Each thing is said once, or two ends would confirm each other for ever. */
  private say(verb: number, option: number): void {
    if (this.said.has(`${verb} ${option}`)) return;
    this.said.add(`${verb} ${option}`);
    this.send(Uint8Array.of(IAC, verb, option));
  }
}
