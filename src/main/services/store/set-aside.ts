import type { Message } from '@shared/i18n/message';
import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';

/** Stored files that could not be read, or had to make way for new ones, until the user has been told. */
export class SetAside extends EventEmitter<{ changed: [] }> {
  untold: Message[] = [];
  private readonly latest = new Map<string, Message>();

  readonly add = (path: string, news: Message): void => {
    const before = this.latest.get(path);
    // A folder is read again and again.
    if (isDeepStrictEqual(before, news)) return;
    this.latest.set(path, news);
    this.untold = [...this.untold.filter((each) => each !== before), news];
    this.emit('changed');
  };

  take(): Message[] {
    const { untold } = this;
    this.untold = [];
    this.emit('changed');
    return untold;
  }
}
