import type { ImportSource } from '../../state/view/import-source';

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
