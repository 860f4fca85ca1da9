import type { Upload } from '@shared/api/call';
import type { SavedFile } from '@shared/api/site';
import { checkFileSize } from '@shared/config-file/site';
import { refuse } from '@shared/failure';
import { basename } from 'node:path';
import type { Services } from '../services';
import { readUserFile } from '../services/files/read-file';
import { isSameFile, writeUserFile } from '../services/files/write-file';
import type { Host } from './host';

export interface ReceivedFile {
  name: string;
  bytes: Buffer;
  path?: string;
}

interface Delivery {
  /** The open site's own file, as it was last read or saved. It is written with no dialog, and no copy is kept. */
  inPlace?: string;
  /** The file that the result is made from. */
  source?: string;
}

export const safeFileName = (name: string): string => name.replace(/[^\p{L}\p{N} ._()+-]/gu, '_');

/** Files that the user opens and saves. Paths come only from the host's dialogs, never from the screens. */
export class UserFiles {
  private uploading = { id: '', pieces: [] as Buffer[], size: 0 };

  constructor(
    private readonly host: Host,
    private readonly services: Pick<Services, 'store'>,
  ) {}

  addPiece(id: string, base64: string): void {
    if (this.uploading.id !== id) this.uploading = { id, pieces: [], size: 0 };
    const piece = Buffer.from(base64, 'base64');
    checkFileSize((this.uploading.size += piece.length));
    this.uploading.pieces.push(piece);
  }

  async receive(
    upload: Upload | undefined,
    extensions: string[],
    knownPath?: string,
  ): Promise<ReceivedFile | undefined> {
    if (upload) return { name: upload.name, bytes: this.completed(upload) };
    const path = knownPath ?? (await this.host.pickFileToOpen?.(extensions));
    return path === undefined ? undefined : { name: basename(path), bytes: await readUserFile(path), path };
  }

  /** `render` gets the name as the user left it in the dialog, whose ending may ask for another format. */
  async deliver(
    suggested: string,
    render: (name: string) => Promise<Uint8Array | string> | Uint8Array | string,
    { inPlace, source }: Delivery = {},
  ): Promise<SavedFile | undefined> {
    const name = safeFileName(suggested);
    if (!this.host.pickPathToSave)
      return { name, base64: Buffer.from(await render(name)).toString('base64') };
    const path = inPlace ?? (await this.host.pickPathToSave(name));
    if (path === undefined) return undefined;
    if (source !== undefined && (await isSameFile(path, source))) throw refuse('file.isTheInput', { path });
    const notices = await writeUserFile(
      path,
      await render(path),
      inPlace ? undefined : this.services.store.home,
    );
    return { name: basename(path), path, notices };
  }

  private completed({ base64, start }: Upload): Buffer {
    const end = Buffer.from(base64, 'base64');
    if (start === undefined) return end;
    const { id, pieces, size } = this.uploading;
    if (id !== start.id || size !== start.size) throw refuse('file.noLongerWaits');
    this.uploading = { id: '', pieces: [], size: 0 };
    return Buffer.concat([...pieces, end]);
  }
}
