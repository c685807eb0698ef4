import { Upload } from 'lucide-react';
import { useRef, useState, type DragEvent, type ReactNode } from 'react';
import type { ImportSource } from '../../state/view/import-source';
import { droppedFiles } from './chosen-files';
import './drop-zone.css';

interface DropZoneProps {
  className?: string;
  disabled?: boolean;
  onDrop: (source: ImportSource) => void;
  children: ReactNode;
}

/** Takes files and folders that are dropped on it, which the browser would otherwise open in place of the app. */
export function DropZone({ className, disabled, onDrop, children }: DropZoneProps): ReactNode {
  const [over, setOver] = useState(false);
  // Entering a child fires before leaving its parent.
  const depth = useRef(0);
  const handle = (step: number | 'drop') => (event: DragEvent) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    event.dataTransfer.dropEffect = disabled ? 'none' : 'copy';
    depth.current = step === 'drop' ? 0 : Math.max(0, depth.current + step);
    setOver(depth.current > 0);
    if (step === 'drop' && !disabled) onDrop(droppedFiles(event.dataTransfer));
  };
  return (
    <div
      className={className}
      onDragEnter={handle(1)}
      onDragOver={handle(0)}
      onDragLeave={handle(-1)}
      onDrop={handle('drop')}
    >
      {children}
      {over && !disabled && (
        <div className="drop-hint">
          <p className="row">
            <Upload />
            Drop to import
          </p>
        </div>
      )}
    </div>
  );
}
