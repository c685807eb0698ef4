import type { ReactNode } from 'react';
import { Button } from '../../ui/button';
import type { Run } from './task';

export function Running({ label, progress, cancel }: Run): ReactNode {
  const text = progress?.label ?? label;
  const known = progress && progress.done > 0 && progress.done < progress.total;
  return (
    <div className="row grow sandbox-running">
      <span className="truncate muted">{text}…</span>
      <progress aria-label={text} max={progress?.total || 1} value={known ? progress.done : undefined} />
      {/* It appears where the button that began the work was, and so gets the second click of a double click. */}
      <Button small onClick={({ detail }) => detail < 2 && cancel()}>
        Cancel
      </Button>
    </div>
  );
}
