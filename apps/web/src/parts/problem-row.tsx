import type { Diagnostic } from '@entiform/core';
import type { ReactNode } from 'react';
import { goTo } from '../state/canvas/viewport';
import { commit, useDocument } from '../state/document/document-store';
import { Button } from '../ui/button';
import { ToneIcon } from '../ui/states';
import './problem-row.css';

export function ProblemRow({
  problem: { severity, message, element, fix },
}: {
  problem: Diagnostic;
}): ReactNode {
  const readOnly = useDocument((state) => state.readOnly);
  return (
    <div className="problem">
      <button type="button" className="problem-message" onClick={() => goTo(element)}>
        <ToneIcon tone={severity} />
        <span>{message}</span>
      </button>
      {fix && !readOnly && (
        <Button small onClick={() => commit(...fix.edits)}>
          {fix.label}
        </Button>
      )}
    </div>
  );
}
