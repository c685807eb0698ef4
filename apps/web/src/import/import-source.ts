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

export function chosenFiles(files: File[]): ImportSource {
  if (files.some(({ webkitRelativePath }) => webkitRelativePath)) return { kind: 'folder', files };
  return { kind: 'files', files: files.map((file) => ({ path: file.name, file })) };
}

/** The browser empties a drop's data when the event ends, so this takes hold of it at once. */
export function droppedFiles({ items, files }: DataTransfer): ImportSource {
  const entries = Array.from(items).flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some(({ isDirectory }) => isDirectory)
    ? { kind: 'dropped', entries }
    : chosenFiles(Array.from(files));
}
