import type { ReactNode } from 'react';
import { EmptyState, Loading } from '../ui/states';
import { VirtualList } from '../ui/virtual-list';
import { ProblemRow } from './problem-row';
import { useProblems } from './problems-store';

export function ProblemsPanel(): ReactNode {
  const { all, lint } = useProblems();
  if (!lint) return <Loading>Checking the diagram…</Loading>;
  if (all.length === 0)
    return (
      <EmptyState title="No problems">
        The diagram is checked as you edit. Errors stop Apply; warnings do not.
      </EmptyState>
    );
  return (
    <VirtualList className="grow" label="List of problems" items={all} rowHeight={33}>
      {(problem) => <ProblemRow problem={problem} />}
    </VirtualList>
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
