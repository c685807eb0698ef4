import type { Progress } from '@entiform/api';
import type { ReactNode } from 'react';
import { Button } from '../ui/button';

export function Running({
  label,
  progress,
  cancel,
}: {
  label: string;
  progress?: Progress;
  cancel: () => void;
}): ReactNode {
  const text = progress?.label ?? label;
  const known = progress && progress.done > 0 && progress.done < progress.total;
  return (
    <div className="row grow sandbox-running">
      <span className="truncate muted">{text}…</span>
      <progress aria-label={text} max={progress?.total || 1} value={known ? progress.done : undefined} />
      <Button small onClick={cancel}>
        Cancel
      </Button>
    </div>
  );
}
