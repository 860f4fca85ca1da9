import { SerialPort } from 'serialport';
import { onTestFinished, vi } from 'vitest';

const never = () => new Promise(() => undefined);

/** An adapter on a virtual wire, in the place of serialport's native part. It fails in the words of that part on Windows. */
export class WindowsAdapter {
  /** For how long the driver goes on holding the port after it was closed. */
  releaseMs = 0;
  /** The error code, if any, with which the driver answers a line setting. */
  refusal = () => undefined;
  takesSpeedWhileOpen = true;
  /** The calls that the driver never ends. */
  hangs = [];
  writeError;
  opens = 0;
  heldUntil = 0;
  #read;

  constructor(wire) {
    const spy = vi
      .spyOn(SerialPort.binding, 'open')
      .mockImplementation(async (options) => this.#open(wire, options));
    onTestFinished(() => spy.mockRestore());
  }

  /** A read that returns no bytes, which serialport takes for the end of the stream. */
  endStream() {
    this.#read(Buffer.alloc(0));
  }

  #check(call, line) {
    const code = this.refusal(line);
    if (code)
      throw new Error(
        `${call} (SetCommState): ${code === 87 ? 'The parameter is incorrect' : `Unknown error code ${code}`}`,
      );
    return line;
  }

  #open(wire, { path, baudRate, dataBits, parity, stopBits }) {
    if (performance.now() < this.heldUntil) throw new Error(`Opening ${path}: Access denied`);
    const format = `${dataBits}${parity[0].toUpperCase()}${stopBits}`;
    const line = this.#check('Open', { baud: baudRate, format });
    const received = [];
    let wake;
    this.#read = (bytes) => (received.push(bytes), wake?.());
    const tap = { line, data: this.#read };
    wire.attach(tap);
    [this.opens, this.heldUntil] = [this.opens + 1, Infinity];
    const port = {
      isOpen: true,
      async read(buffer, offset) {
        while (received.length === 0) await new Promise((resolve) => (wake = resolve));
        return { buffer, bytesRead: Buffer.from(received.shift()).copy(buffer, offset) };
      },
      write: async (bytes) => {
        if (this.writeError) throw new Error(`Writing to COM port: Unknown error code ${this.writeError}`);
        wire.write(tap, bytes);
      },
      drain: async () => undefined,
      update: async ({ baudRate: baud }) => {
        if (!this.takesSpeedWhileOpen) throw new Error('Update (SetCommState): Unknown error code 31');
        tap.line = this.#check('Update', { baud, format });
      },
      close: async () => {
        port.isOpen = false;
        wire.detach(tap);
        this.heldUntil = performance.now() + this.releaseMs;
      },
    };
    for (const call of this.hangs) port[call] = never;
    return this.hangs.includes('open') ? never() : port;
  }
}
