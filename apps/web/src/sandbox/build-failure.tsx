import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../ui/button';
import { Notice } from '../ui/states';
import { useBuild } from './sandbox-store';
import { ShowOnCanvas, SqlFailure } from './sql-failure';

const PROBLEMS_SHOWN = 3;

/** Why the last Apply or Fill changed nothing. */
export function BuildFailure(): ReactNode {
  const { result, error } = useBuild();
  if (!error && (!result || result.outcome === 'applied')) return null;
  return (
    <div className="sandbox-failure">
      <Notice tone="error">
        {error}
        {result?.outcome === 'blocked' && (
          <>
            <strong>Nothing was applied.</strong>
            {result.problems.slice(0, PROBLEMS_SHOWN).map(({ message, element }, at) => (
              <p key={at} className="row">
                {message} <ShowOnCanvas element={element} />
              </p>
            ))}
            {result.problems.length > PROBLEMS_SHOWN && <p>The Problems panel lists the rest.</p>}
          </>
        )}
        {result?.outcome === 'failed' && (
          <>
            <SqlFailure error={result.error} />
            <p className="row">
              The sandbox is as it was. <ShowOnCanvas element={result.element} />
            </p>
            {result.sql && (
              <details>
                <summary>The statement</summary>
                <pre>{result.sql}</pre>
              </details>
            )}
          </>
        )}
      </Notice>
      <IconButton small icon={X} label="Dismiss" onClick={() => useBuild.setState({}, true)} />
    </div>
  );
}
