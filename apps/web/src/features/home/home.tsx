import { emptyDiagram, type Diagram } from '@entiform/core';
import { EXAMPLES, type Example } from '@entiform/editing/examples';
import { Plus, SunMoon, Upload, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { SignInButton } from '../../parts/sign-in-button';
import { signOut, useAccount } from '../../state/access/account';
import { createAndOpen } from '../../state/access/library';
import { useMutation } from '../../state/access/queries';
import { Button, IconButton } from '../../ui/button';
import { Notice } from '../../ui/states';
import { toggleTheme } from '../../ui/theme';
import { toast } from '../../ui/toast';
import { messageOf } from '../../ui/wording';
import { AllDiagrams } from './all-diagrams';
import { ExampleSketch } from './example-sketch';
import { MyDiagrams } from './my-diagrams';
import './home.css';

async function laidOut({ build }: Example): Promise<Diagram> {
  return (await import('../../workers/auto-layout')).withLayout(build());
}

export function Home({ onImport }: { onImport: () => void }): ReactNode {
  const create = useMutation({
    mutationFn: async (example?: Example) =>
      createAndOpen(example ? await laidOut(example) : emptyDiagram('Untitled diagram')),
  });
  const { person, failure } = useAccount();
  const isHeld = create.isPending || person === null;

  return (
    <>
      <title>Entiform</title>
      <header className="home-bar">
        <img src="/icon.svg" alt="" width={24} height={24} />
        <span className="grow">Entiform</span>
        {person && (
          <>
            <span className="muted truncate">{person.name}</span>
            <Button small onClick={() => void signOut().catch((error: unknown) => toast(messageOf(error)))}>
              Sign out
            </Button>
          </>
        )}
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
        {person === null && (
          <Notice tone={failure ? 'error' : 'info'}>
            <div className="row">
              <span className="grow">
                {failure ?? 'Sign in to start a diagram, and to find yours in any browser.'}
              </span>
              <SignInButton />
            </div>
          </Notice>
        )}
        {create.error && <Notice tone="error">The diagram was not created. {create.error.message}</Notice>}
        <fieldset className="home-cards" disabled={isHeld} aria-label="Start">
          <StartCard icon={Plus} title="Blank diagram" onClick={() => create.mutate(undefined)}>
            Double-click the canvas and start typing.
          </StartCard>
          <StartCard icon={Upload} title="Import" onClick={onImport}>
            SQL, JPA, TypeORM or MikroORM entities, DBML, a diagram file.
          </StartCard>
        </fieldset>
        <MyDiagrams />
        <AllDiagrams />
        <section aria-labelledby="examples">
          <h2 id="examples">Examples</h2>
          <fieldset className="home-cards" disabled={isHeld} aria-labelledby="examples">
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
    </>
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
