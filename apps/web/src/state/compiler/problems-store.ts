import { isSerious, locate, triage, type Diagnostic, type Id, type Triage } from '@entiform/core';
import { useEffect } from 'react';
import { create } from 'zustand';
import { currentDiagram, useDocument } from '../document/document-store';
import { useFollowing } from './compiler';

export type Severity = Diagnostic['severity'];

interface ProblemsState extends Triage {
  /** Undefined until the first lint is in. */
  lint?: Diagnostic[];
  /** What the sandbox refused. It stands until the model changes. */
  refusal?: Diagnostic;
  /** Those that are not held back, the most serious first. */
  all: Diagnostic[];
  /** The diagram has been edited since the last lint. */
  stale?: boolean;
  /** The worst serious problem of each element, and of anything within an entity or enum. */
  marks: ReadonlyMap<Id, Severity>;
}

export const useProblems = create<ProblemsState>(() => ({ ...triage([]), all: [], marks: new Map() }));

function publish(change: Pick<ProblemsState, 'lint' | 'refusal'>): void {
  const { lint, refusal } = { ...useProblems.getState(), ...change };
  const sorted = triage([...(refusal ? [refusal] : []), ...(lint ?? [])], currentDiagram().silenced);
  const all = sorted.kinds.flatMap(({ problems }) => problems);
  const marks = new Map<Id, Severity>();
  for (const { element, severity } of all.filter(isSerious)) {
    for (const id of [element, locate(currentDiagram(), element)?.parent]) {
      if (id && marks.get(id) !== 'error') marks.set(id, severity);
    }
  }
  useProblems.setState({ ...sorted, lint, refusal, all, marks });
}

export function markRefusal(refusal: { element: Id; message: string } | undefined): void {
  publish({ refusal: refusal && { ...refusal, severity: 'error', code: 'database-error' } });
}

useDocument.subscribe((next, last) => {
  if (next.model !== last.model && useProblems.getState().refusal) markRefusal(undefined);
  else if (next.diagram.silenced !== last.diagram.silenced) publish({});
});

/** Keeps the problems in step with the diagram while it is mounted. */
export function LiveLint(): null {
  const { answer: lint, stale } = useFollowing('diagnostics', []);
  useEffect(() => useProblems.setState({ stale }), [stale]);
  useEffect(() => publish({ lint }), [lint]);
  return null;
}
