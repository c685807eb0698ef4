import { emptyDiagram, type Diagram } from '@entiform/core';
import { EXAMPLES, type Example } from '@entiform/editing/examples';
import { Plus, SunMoon, Upload, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { createAndOpen } from '../app/library';
import { useMutation } from '../app/queries';
import { toggleTheme } from '../app/theme';
import { DropZone } from '../import/drop-zone';
import type { ImportSource } from '../import/import-source';
import { Boundary } from '../ui/boundary';
import { IconButton } from '../ui/button';
import { lazyPart } from '../ui/lazy-part';
import { Notice } from '../ui/states';
import { ExampleSketch } from './example-sketch';
import { MyDiagrams } from './my-diagrams';
import './home.css';

const ImportAsNew = lazyPart(async () => (await import('../import/import-as-new')).ImportAsNew);

async function laidOut({ build }: Example): Promise<Diagram> {
  return (await import('../layout/auto-layout')).withLayout(build());
}

export function HomePage(): ReactNode {
  const [importing, setImporting] = useState<{ source?: ImportSource }>();
  const create = useMutation({
    mutationFn: async (example?: Example) =>
      createAndOpen(example ? await laidOut(example) : emptyDiagram('Untitled diagram')),
  });
  const closeImport = (): void => setImporting(undefined);

  return (
    <DropZone className="home" onDrop={(source) => setImporting({ source })}>
      <title>Entiform</title>
      <header className="home-bar">
        <img src="/icon.svg" alt="" width={24} height={24} />
        <span className="grow">Entiform</span>
        <IconButton icon={SunMoon} label="Switch light and dark" onClick={toggleTheme} />
      </header>
      <main className="home-main">
        <div>
          <h1>Design a schema</h1>
          <p className="home-lead">
            Draw entities. Get TypeORM or MikroORM classes and PostgreSQL DDL, and try them on a real
            database.
          </p>
        </div>
        {create.error && <Notice tone="error">The diagram was not created. {create.error.message}</Notice>}
        <fieldset className="home-cards" disabled={create.isPending} aria-label="Start">
          <StartCard icon={Plus} title="Blank diagram" onClick={() => create.mutate(undefined)}>
            Double-click the canvas and start typing.
          </StartCard>
          <StartCard icon={Upload} title="Import" onClick={() => setImporting({})}>
            SQL, JPA or TypeORM entities, DBML, a diagram file.
          </StartCard>
        </fieldset>
        <MyDiagrams />
        <section aria-labelledby="examples">
          <h2 id="examples">Examples</h2>
          <fieldset className="home-cards" disabled={create.isPending} aria-labelledby="examples">
            {EXAMPLES.map((example) => (
              <button
                key={example.id}
                type="button"
                className="home-card example"
                onClick={() => create.mutate(example)}
              >
                <ExampleSketch example={example} />
                <span className="home-card-text">
                  <strong>{example.title}</strong>
                  <span className="muted">{example.summary}</span>
                </span>
              </button>
            ))}
          </fieldset>
        </section>
      </main>
      {importing && (
        <div className="corner-failure">
          <Boundary name="the import" onDismiss={closeImport}>
            <ImportAsNew source={importing.source} onClose={closeImport} />
          </Boundary>
        </div>
      )}
    </DropZone>
  );
}

function StartCard({
  icon: Icon,
  title,
  onClick,
  children,
}: {
  icon: LucideIcon;
  title: string;
  onClick: () => void;
  children: string;
}): ReactNode {
  return (
    <button type="button" className="home-card" onClick={onClick}>
      <span className="home-card-icon">
        <Icon />
      </span>
      <span className="home-card-text">
        <strong>{title}</strong>
        <span className="muted">{children}</span>
      </span>
    </button>
  );
}
