import { IMPORT_LIMITS, isIgnoredFolder, isImportable } from '@entiform/import';
import type { ImportSource, SourceFile } from '../../state/view/import-source';

/** The files to read. Of a folder's, that is only those whose names are of a known format. */
export async function listFiles(source: ImportSource, signal: AbortSignal): Promise<SourceFile[]> {
  switch (source.kind) {
    case 'text':
      return [{ path: 'pasted', file: new Blob([source.text]) }];
    case 'files':
      return source.files;
    case 'folder':
      return source.files
        .map((file) => ({ path: file.webkitRelativePath, file }))
        .filter(({ path }) => isImportable(path));
    case 'dropped':
      return await walk(source.entries, signal);
  }
}

async function walk(roots: readonly FileSystemEntry[], signal: AbortSignal): Promise<SourceFile[]> {
  const found: SourceFile[] = [];
  const waiting = [...roots];
  // One past the limit is enough for the import to refuse.
  for (let entry; found.length <= IMPORT_LIMITS.files && (entry = waiting.pop());) {
    signal.throwIfAborted();
    const path = entry.fullPath.slice(1);
    if (entry.isFile && (roots.includes(entry) || isImportable(path))) {
      const file = entry as FileSystemFileEntry;
      found.push({ path, file: await new Promise<File>((resolve, reject) => file.file(resolve, reject)) });
    } else if (entry.isDirectory && !isIgnoredFolder(entry.name)) {
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      const batch = (): Promise<FileSystemEntry[]> =>
        new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      for (let children = await batch(); children.length > 0; children = await batch())
        waiting.push(...children);
    }
  }
  return found;
}
