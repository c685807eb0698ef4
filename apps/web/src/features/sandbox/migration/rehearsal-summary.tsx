import type { Rehearsal } from '@entiform/api';
import { useState, type ReactNode } from 'react';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/states';
import { counted } from '../../../ui/wording';
import { duration } from '../figures';
import { HazardBadge, StepList } from './step-list';

/** One line on the migration that Apply ran, and its steps on demand. */
export function RehearsalSummary({
  rehearsal: { steps, milliseconds, manual },
}: {
  rehearsal: Rehearsal;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const kinds = new Set(steps.flatMap(({ hazards }) => hazards.map(({ kind }) => kind)));
  const summary = `${counted(steps.length, 'step')} in ${duration(milliseconds)}`;
  return (
    <Notice tone={manual.length > 0 ? 'warning' : 'info'}>
      <div className="rehearsal-summary">
        <span role="status" aria-label="Migration">
          {steps.length > 0 ? `Migrated: ${summary}.` : 'No statement was needed.'}
        </span>
        {Array.from(kinds, (kind) => (
          <HazardBadge key={kind} kind={kind} />
        ))}
        {steps.length > 0 && (
          <Button small onClick={() => setOpen(true)}>
            Steps
          </Button>
        )}
      </div>
      {manual.map((message, at) => (
        <p key={at}>By hand: {message}</p>
      ))}
      {open && (
        <Dialog
          wide
          title="The migration, rehearsed"
          description={`${summary}, on the sandbox's rows. The hazards are what it would do to a database in use.`}
          onClose={() => setOpen(false)}
        >
          <StepList steps={steps} />
        </Dialog>
      )}
    </Notice>
  );
}
