/** What only the window's host can do. In a browser none of it exists: files are uploaded and downloaded instead. */
export interface Host {
  kind: 'desktop' | 'web';
  pickFileToOpen?(extensions: string[]): Promise<string | undefined>;
  pickPathToSave?(suggestedName: string): Promise<string | undefined>;
  toPdf?(html: string): Promise<Uint8Array>;
}
