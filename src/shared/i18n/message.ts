import type { messages } from './messages';
import type { Text } from './text';

export type MessageCode = keyof typeof messages;

export type Params = Record<string, string | number | Text>;

export interface Message {
  code: MessageCode;
  params?: Params;
  /** The setting that the message is about. */
  key?: string;
  /** Where in a file or a site it applies. */
  at?: Message;
}
