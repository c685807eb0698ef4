import { isSerious, type Diagnostic } from '@entiform/core';
import type { ReactNode } from 'react';
import { goTo } from '../state/canvas/viewport';
import { commit, useDocument } from '../state/document/document-store';
import { Button } from '../ui/button';
import { ToneIcon } from '../ui/states';
import './problem-row.css';

export function ProblemIcon({ problem }: { problem: Diagnostic }): ReactNode {
  return <ToneIcon tone={isSerious(problem) ? problem.severity : 'info'} />;
}

export function ProblemRow({ problem, children }: { problem: Diagnostic; children?: ReactNode }): ReactNode {
  const { message, element, fix } = problem;
  const readOnly = useDocument((state) => state.readOnly);
  return (
    <div className="problem">
      <button type="button" className="problem-message" onClick={() => goTo(element)}>
        <ProblemIcon problem={problem} />
        <span>{message}</span>
      </button>
      {fix && !readOnly && (
        <Button small onClick={() => commit(...fix.edits)}>
          {fix.label}
        </Button>
      )}
      {children}
    </div>
  );
}
