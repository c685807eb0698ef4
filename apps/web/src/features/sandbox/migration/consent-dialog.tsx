import type { ApplyOptions, ApplyResult } from '@entiform/api';
import { dataLosses, type Rename } from '@entiform/core';
import { useState, type ReactNode } from 'react';
import { RenameChoices } from '../../../parts/rename-choices';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/states';
import { StepList } from './step-list';

interface ConsentProps {
  question: ApplyResult & { outcome: 'needs-consent' };
  onAnswer: (options: ApplyOptions) => void;
  onClose: () => void;
}

export function ConsentDialog({
  question: { steps, likelyRenames },
  onAnswer,
  onClose,
}: ConsentProps): ReactNode {
  const [renames, setRenames] = useState<Rename[]>([]);
  const losses = dataLosses({ steps }).map(({ message }) => message);
  return (
    <Dialog
      wide
      title="This migration loses data"
      description="The sandbox has not been changed. A real database would lose the same."
      onClose={onClose}
      footer={
        <>
          <Button data-autofocus onClick={onClose}>
            Cancel
          </Button>
          {/* A rename changes the steps, so it consents to nothing: what is still lost is asked about again. */}
          <Button
            variant="primary"
            onClick={() => onAnswer(renames.length > 0 ? { renames } : { accepted: losses })}
          >
            {renames.length > 0 ? 'Apply as renamed' : 'Lose the data and apply'}
          </Button>
        </>
      }
    >
      <Notice tone="warning">
        <ul aria-label="Losses">
          {losses.map((message) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
      </Notice>
      <RenameChoices
        chosen={renames}
        likely={likelyRenames}
        onChange={setRenames}
        wording={(from, to) => (
          <>
            {from} was renamed {to}, so keep its data
          </>
        )}
      />
      <StepList steps={steps} />
    </Dialog>
  );
}
