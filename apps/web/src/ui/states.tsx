import { CircleAlert, Info, LoaderCircle, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

export interface EmptyStateProps {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}

export function EmptyState({ title, action, children }: EmptyStateProps): ReactNode {
  return (
    <div className="empty">
      <h2>{title}</h2>
      <p>{children}</p>
      {action}
    </div>
  );
}

export function Loading({ children }: { children: string }): ReactNode {
  return (
    <div className="empty">
      <p className="row" role="status">
        <LoaderCircle className="spin" />
        {children}
      </p>
    </div>
  );
}

type Tone = 'error' | 'warning' | 'info';

export function ToneIcon({ tone }: { tone: Tone }): ReactNode {
  if (tone === 'info') return <Info className="muted" />;
  const Icon = tone === 'error' ? CircleAlert : TriangleAlert;
  return (
    <Icon
      className={`tone-${tone}`}
      role="img"
      aria-hidden={false}
      aria-label={tone === 'error' ? 'Error' : 'Warning'}
    />
  );
}

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
      <ToneIcon tone={tone} />
      <div className="grow">{children}</div>
    </div>
  );
}
