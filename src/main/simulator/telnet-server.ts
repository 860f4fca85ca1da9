import type { Format, Line } from '@shared/line';

const GREETING = '\xff\xfb\x03\xff\xfd\x03\xff\xfb\x01\xff\xfe\x01\xff\xfd\x00\xff\xfb\x00';
const [OFFER, REFUSAL] = ['\xff\xfd\x2c', '\xff\xfe\x2c'];
const COMMAND = /\xff(?:\xff|\xfa,(.)((?:[^\xff]|\xff\xff)*)\xff\xf0|([\xfb-\xfe].))/gs;

const bytesOf = (text: string) => Buffer.from(text, 'latin1');
const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

/** A converter's side of telnet, greeting as ser2net does. A command must come in one piece. */
export class TelnetServer {
  constructor(
    private readonly send: (bytes: Uint8Array) => void,
    /** Given over RFC 2217, where the client sets it. */
    private readonly line?: Line,
  ) {
    send(bytesOf(GREETING + (line ? OFFER : '')));
  }

  encode(bytes: Uint8Array): Uint8Array {
    return bytesOf(textOf(bytes).replaceAll('\xff', '\xff\xff'));
  }

  decode(bytes: Uint8Array): Uint8Array {
    const data = textOf(bytes).replace(COMMAND, (_, setting?: string, value?: string, offer?: string) => {
      if (setting) this.set(setting.charCodeAt(0), value ?? '');
      if (offer === '\xfb,' && !this.line) this.send(bytesOf(REFUSAL));
      return setting || offer ? '' : '\xff';
    });
    return bytesOf(data);
  }

  private set(setting: number, escaped: string): void {
    const { line } = this;
    if (!line) return;
    const value = bytesOf(escaped.replaceAll('\xff\xff', '\xff')).reduce((sum, byte) => sum * 256 + byte, 0);
    if (setting === 1) line.baud = value;
    else if (setting <= 4)
      line.format = [...line.format]
        .with(setting - 2, setting === 3 ? ' NOE'.charAt(value) : String(value))
        .join('') as Format;
    this.send(bytesOf(`\xff\xfa,${String.fromCharCode(setting + 100)}${escaped}\xff\xf0`));
  }
}
