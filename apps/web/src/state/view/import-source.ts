export interface SourceFile {
  path: string;
  file: Blob;
}

/** What the user handed over. Listing a folder takes time, so it waits until the dialog can show progress. */
export type ImportSource =
  | { kind: 'text'; text: string }
  | { kind: 'files'; files: SourceFile[] }
  | { kind: 'folder'; files: File[] }
  | { kind: 'dropped'; entries: FileSystemEntry[] };
