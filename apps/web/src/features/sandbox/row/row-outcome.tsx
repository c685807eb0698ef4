import type { RowRequest, RowResult } from '@entiform/api';
import { quoteQualified } from '@entiform/core';
import { useEffect, type ReactNode } from 'react';
import { usePlanLights } from '../../../state/canvas/plan-lights';
import { EmptyState, Notice } from '../../../ui/states';
import { counted } from '../../../ui/wording';
import { Grid } from '../query/result-grid';
import { Running } from '../running';
import { ShowOnCanvas, SqlFailure } from '../sql-failure';
import { useRowTask } from './row-store';

export function RowOutcome(): ReactNode {
  const { running, result, error } = useRowTask();
  if (running) {
    return (
      <div className="empty">
        <Running {...running} />
      </div>
    );
  }
  if (error) return <Notice tone="error">{error}</Notice>;
  if (!result) {
    return (
      <EmptyState title="Put the constraints to the test">
        Insert a row to see whether it is refused, and by what. Delete one to see what goes with it.
      </EmptyState>
    );
  }
  const { request, answer } = result;
  return (
    <div className="sandbox-scroll padded stack">
      {answer.outcome === 'done' ? (
        <Done request={request} answer={answer} />
      ) : (
        <Notice tone="error">
          <SqlFailure error={answer.error} />
          {answer.outcome === 'refused' && (
            <p className="row">
              {answer.error.constraint ? (
                <>
                  Refused by <code>{answer.error.constraint}</code>
                </>
              ) : (
                'Refused.'
              )}{' '}
              <ShowOnCanvas element={answer.element} />
            </p>
          )}
        </Notice>
      )}
      {'sql' in answer && <code className="muted">{answer.sql}</code>}
    </div>
  );
}

function Done({
  request,
  answer: { effects, row },
}: {
  request: RowRequest;
  answer: RowResult & { outcome: 'done' };
}): ReactNode {
  useEffect(() => {
    usePlanLights.setState({ lit: new Set(effects.flatMap(({ element }) => element ?? [])) });
    return () => usePlanLights.setState({ lit: new Set() });
  }, [effects]);
  if (effects.length === 0)
    return (
      <Notice tone="info">Nothing changed{request.action === 'delete' ? ': no row matches.' : '.'}</Notice>
    );
  const isSubject = ({ table }: { table: string }): boolean => table === quoteQualified(request.table);
  return (
    <>
      <h3 className="tone-success" role="status">
        {request.keep ? 'Accepted and kept' : 'Accepted, then rolled back'}
      </h3>
      <ul aria-label="Effects">
        {effects
          .toSorted((a, b) => Number(isSubject(b)) - Number(isSubject(a)))
          .map(({ table, inserted, updated, deleted }) => (
            <li key={table}>
              <code>{table}</code>:{' '}
              {Object.entries({ inserted, updated, deleted })
                .flatMap(([what, count]) => (count > 0 ? `${counted(count, 'row')} ${what}` : []))
                .join(', ')}
            </li>
          ))}
      </ul>
      {row.length > 0 && (
        <Grid
          label="The row"
          columns={row.map(({ column }) => column)}
          rows={[row.map(({ value }) => value)]}
        />
      )}
    </>
  );
}
