import type { QueryResult } from '@entiform/api';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '../../../ui/button';
import { counted } from '../../../ui/wording';
import { duration, figure } from '../figures';

const PAGE_ROWS = 100;
const CELL_LENGTH = 2000;

export function ResultGrid({ result }: { result: QueryResult & { outcome: 'rows' } }): ReactNode {
  const { command, columns, rows, rowCount, truncated, milliseconds } = result;
  const [page, setPage] = useState(0);
  const start = page * PAGE_ROWS;
  const shown = rows.slice(start, start + PAGE_ROWS);
  const hasCount = columns.length > 0 || rowCount > 0 || /^(?:INSERT|UPDATE|DELETE|MERGE)/.test(command);
  const count = truncated ? `the first ${counted(rows.length, 'row')} of more` : counted(rowCount, 'row');
  return (
    <>
      <div className="sandbox-tools">
        <span className="grow muted" role="status">
          {command}
          {hasCount ? `: ${count}` : ''} in {duration(milliseconds)}
        </span>
        {rows.length > PAGE_ROWS && (
          <>
            <span className="muted">
              {figure(start + 1)}–{figure(start + shown.length)}
            </span>
            <IconButton
              small
              icon={ChevronLeft}
              label="Previous page"
              disabled={page === 0}
              onClick={() => setPage(page - 1)}
            />
            <IconButton
              small
              icon={ChevronRight}
              label="Next page"
              disabled={start + PAGE_ROWS >= rows.length}
              onClick={() => setPage(page + 1)}
            />
          </>
        )}
      </div>
      {columns.length > 0 && <Grid key={page} label="Rows" columns={columns} rows={shown} />}
    </>
  );
}

export function Grid({
  label,
  columns,
  rows,
}: {
  label: string;
  columns: string[];
  rows: (string | null)[][];
}): ReactNode {
  return (
    <div className="sandbox-scroll" role="group" aria-label={label} tabIndex={0}>
      <table className="sandbox-table mono values">
        <thead>
          <tr>
            {columns.map((name, at) => (
              <th key={at} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, line) => (
            <tr key={line}>
              {row.map((value, at) => (
                <td key={at} title={value?.slice(0, CELL_LENGTH)}>
                  {value?.slice(0, CELL_LENGTH) ?? <i className="muted">NULL</i>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
