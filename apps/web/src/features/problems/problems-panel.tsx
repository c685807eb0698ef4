import { useMemo, useState, type ReactNode } from 'react';
import { ProblemRow } from '../../parts/problem-row';
import { useProblems } from '../../state/compiler/problems-store';
import { commit, useDocument } from '../../state/document/document-store';
import { Button } from '../../ui/button';
import { EmptyState, Loading } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { byKind, fixForAll } from './problem-kinds';
import './problems.css';

/** A list no longer than this needs no filter. */
const FEW = 5;

export function ProblemsPanel(): ReactNode {
  const { all, lint, stale } = useProblems();
  const readOnly = useDocument((state) => state.readOnly);
  const [kind, setKind] = useState('');
  const kinds = useMemo(() => byKind(all), [all]);
  if (!lint) return <Loading>Checking the diagram…</Loading>;
  if (all.length === 0)
    return (
      <EmptyState title="No problems">
        The diagram is checked as you edit. Errors stop Apply; warnings do not.
      </EmptyState>
    );
  const chosen = kinds.get(kind);
  const listed = chosen ?? all;
  const fix = chosen && fixForAll(chosen);
  return (
    <>
      {(chosen ?? all.length > FEW) && (
        <div className="dock-bar">
          <select
            className="input problem-kinds"
            aria-label="Kind of problem"
            value={chosen ? kind : ''}
            onChange={({ target }) => setKind(target.value)}
          >
            <option value="">All problems ({all.length.toLocaleString('en')})</option>
            {Array.from(kinds, ([code, { length }]) => (
              <option key={code} value={code}>
                {code.charAt(0).toUpperCase() + code.slice(1).replaceAll('-', ' ')} (
                {length.toLocaleString('en')})
              </option>
            ))}
          </select>
          {fix && !readOnly && (
            <Button onClick={() => commit(...fix.edits)} disabled={stale}>
              {fix.label}, for all {fix.count.toLocaleString('en')}
            </Button>
          )}
        </div>
      )}
      <VirtualList key={kind} className="grow" label="List of problems" items={listed} rowHeight={33}>
        {(problem) => <ProblemRow problem={problem} />}
      </VirtualList>
    </>
  );
}

export function ProblemCounts(): ReactNode {
  const all = useProblems((state) => state.all);
  return (['error', 'warning'] as const).map((severity) => {
    const count = all.filter((problem) => problem.severity === severity).length;
    return (
      count > 0 && (
        <span key={severity} className={`count tone-${severity}`} title={`${severity}s`}>
          {count}
          <span className="visually-hidden"> {count === 1 ? severity : `${severity}s`}</span>
        </span>
      )
    );
  });
}
