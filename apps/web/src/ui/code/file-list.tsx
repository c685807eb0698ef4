import type { ReactNode } from 'react';
import { VirtualList } from '../virtual-list';
import './code.css';

interface FileListProps<File> {
  files: readonly File[];
  /** The path of the file on show. */
  shown: string;
  /** Its path unless stated. */
  label?: (file: File) => string;
  icon?: (file: File) => ReactNode;
  onPick: (file: File) => void;
}

export function FileList<File extends { path: string }>({
  files,
  shown,
  label,
  icon,
  onPick,
}: FileListProps<File>): ReactNode {
  return (
    <VirtualList
      className="code-files"
      label="Files"
      items={files}
      rowHeight={24}
      reveal={files.findIndex(({ path }) => path === shown)}
    >
      {(file) => (
        <button
          type="button"
          className="code-file"
          title={file.path}
          aria-current={file.path === shown || undefined}
          onClick={() => onPick(file)}
        >
          {icon?.(file)}
          <span className="truncate">{label?.(file) ?? file.path}</span>
        </button>
      )}
    </VirtualList>
  );
}
