import type { ReactNode } from 'react';
import { Link } from '../state/access/router';
import { EmptyState, type EmptyStateProps } from '../ui/states';

export function DeadEnd({ title, action, children }: EmptyStateProps): ReactNode {
  const home = (
    <div className="row">
      {action}
      <Link className="button" href="/">
        Go to my diagrams
      </Link>
    </div>
  );
  return (
    <main style={{ height: '100%' }}>
      <EmptyState title={title} action={home}>
        {children}
      </EmptyState>
    </main>
  );
}
