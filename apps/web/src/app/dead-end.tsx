import type { ReactNode } from 'react';
import { EmptyState } from '../ui/states';
import { Link } from './router';

export function DeadEnd({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const home = (
    <Link className="button" href="/">
      Go to my diagrams
    </Link>
  );
  return (
    <main style={{ height: '100%' }}>
      <EmptyState title={title} action={home}>
        {children}
      </EmptyState>
    </main>
  );
}
