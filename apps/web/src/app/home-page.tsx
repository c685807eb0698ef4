import { useState, type ReactNode } from 'react';
import { Home } from '../features/home/home';
import { DropZone } from '../features/import/drop-zone';
import type { ImportSource } from '../state/view/import-source';
import { CornerBoundary } from '../ui/boundary';
import { lazyPart } from '../ui/lazy-part';

const ImportAsNew = lazyPart(async () => (await import('../features/import/import-as-new')).ImportAsNew);

export function HomePage(): ReactNode {
  const [importing, setImporting] = useState<{ source?: ImportSource }>();
  const closeImport = (): void => setImporting(undefined);
  return (
    <DropZone className="home" onDrop={(source) => setImporting({ source })}>
      <Home onImport={() => setImporting({})} />
      {importing && (
        <CornerBoundary name="the import" onDismiss={closeImport}>
          <ImportAsNew source={importing.source} onClose={closeImport} />
        </CornerBoundary>
      )}
    </DropZone>
  );
}
