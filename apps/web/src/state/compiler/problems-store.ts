import { locate, type Diagnostic, type Id } from '@entiform/core';
import { useEffect } from 'react';
import { create } from 'zustand';
import { currentDiagram, useDocument } from '../document/document-store';
import { useFollowing } from './compiler';

export type Severity = Diagnostic['severity'];

interface ProblemsState {
  /** Undefined until the first lint is in. */
  lint?: Diagnostic[];
  /** What the sandbox refused. It stands until the model changes. */
  refusal?: Diagnostic;
  all: Diagnostic[];
  /** The diagram has been edited since the last lint. */
  stale?: boolean;
  /** The worst problem of each element, and of anything within an entity or enum. */
  marks: ReadonlyMap<Id, Severity>;
}

export const useProblems = create<ProblemsState>(() => ({ all: [], marks: new Map() }));

function publish(change: Pick<ProblemsState, 'lint' | 'refusal'>): void {
  const { lint, refusal } = { ...useProblems.getState(), ...change };
  const all = [...(refusal ? [refusal] : []), ...(lint ?? [])];
  const marks = new Map<Id, Severity>();
  for (const { element, severity } of all) {
    for (const id of [element, locate(currentDiagram(), element)?.parent]) {
      if (id && marks.get(id) !== 'error') marks.set(id, severity);
    }
  }
  useProblems.setState({ lint, refusal, all, marks });
}

export function markRefusal(refusal: { element: Id; message: string } | undefined): void {
  publish({ refusal: refusal && { ...refusal, severity: 'error', code: 'database-error' } });
}

useDocument.subscribe((next, last) => {
  if (next.model !== last.model && useProblems.getState().refusal) markRefusal(undefined);
});

/** Keeps the problems in step with the diagram while it is mounted. */
export function LiveLint(): null {
  const { answer: lint, stale } = useFollowing('diagnostics', []);
  useEffect(() => useProblems.setState({ stale }), [stale]);
  useEffect(() => publish({ lint }), [lint]);
  return null;
}
