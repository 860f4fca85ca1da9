import type { Line } from '@shared/line';

export type TelnetMode = 'plain' | 'rfc2217';

/** Bytes in and out. A link that was lost or closed opens again at the next `configure`. */
export interface Link {
  /** How a converter greeted us, if it speaks telnet. */
  readonly telnet?: TelnetMode;
  configure(line: Line): Promise<void>;
  write(bytes: Uint8Array): Promise<void>;
  close(): Promise<void>;
}

export interface LinkEvents {
  data(bytes: Uint8Array): void;
  lost(): void;
}

export type LinkFactory = (events: LinkEvents) => Link;
