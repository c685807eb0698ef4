import type { Backfill, WantedBackfill } from '@entiform/core';
import { useId, useState, type ReactNode } from 'react';
import { BackfillInputs } from '../../../parts/backfill-inputs';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/states';

interface BackfillDialogProps {
  wanted: WantedBackfill[];
  /** What the last try was given, and why it failed. */
  tried: Backfill[];
  failure: ReactNode;
  onAnswer: (backfills: Backfill[]) => void;
  onClose: () => void;
}

export function BackfillDialog({
  wanted,
  tried,
  failure,
  onAnswer,
  onClose,
}: BackfillDialogProps): ReactNode {
  const form = useId();
  const [given, setGiven] = useState(
    tried.filter((each) => wanted.some(({ column }) => column === each.column)),
  );
  return (
    <Dialog
      title="Existing rows need a value"
      description="The sandbox has not been changed. An expression may use the row's other columns."
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" type="submit" form={form} disabled={given.length === 0}>
            Backfill and apply
          </Button>
        </>
      }
    >
      <Notice tone="warning">{failure}</Notice>
      <form
        id={form}
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onAnswer(given);
        }}
      >
        <BackfillInputs wanted={wanted} given={given} onChange={setGiven} />
      </form>
    </Dialog>
  );
}
