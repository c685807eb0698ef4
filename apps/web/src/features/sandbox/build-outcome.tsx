import type { ApplyResult } from '@entiform/api';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../ui/button';
import { Notice } from '../../ui/states';
import { BackfillDialog } from './migration/backfill-dialog';
import { ConsentDialog } from './migration/consent-dialog';
import { RehearsalSummary } from './migration/rehearsal-summary';
import { answerBackfills, answerConsent, triedBackfills, useBuild } from './sandbox-store';
import { ShowOnCanvas, SqlFailure } from './sql-failure';

const PROBLEMS_SHOWN = 3;

const dismiss = (): void => useBuild.setState({}, true);

/** What the last Apply, Rebuild or Fill has to say: a question, a migration's report, or why it changed nothing. */
export function BuildOutcome(): ReactNode {
  const { result, error } = useBuild();
  if (result?.outcome === 'needs-consent')
    return (
      <ConsentDialog question={result} onAnswer={(answer) => void answerConsent(answer)} onClose={dismiss} />
    );
  if (result && result.outcome !== 'applied' && result.wantedBackfills?.length)
    return (
      <BackfillDialog
        wanted={result.wantedBackfills}
        tried={triedBackfills()}
        failure={result.outcome === 'failed' ? result.error.message : result.problems[0]?.message}
        onAnswer={(backfills) => void answerBackfills(backfills)}
        onClose={() => useBuild.setState({ result: { ...result, wantedBackfills: undefined } })}
      />
    );
  const content =
    result?.outcome === 'applied'
      ? result.migration && <RehearsalSummary rehearsal={result.migration} />
      : (result ?? error) && <Notice tone="error">{result ? <Refusal result={result} /> : error}</Notice>;
  return (
    content && (
      <div className="sandbox-outcome">
        {content}
        <IconButton small icon={X} label="Dismiss" onClick={dismiss} />
      </div>
    )
  );
}

function Refusal({ result }: { result: ApplyResult & { outcome: 'blocked' | 'failed' } }): ReactNode {
  if (result.outcome === 'blocked') {
    return (
      <>
        <strong>Nothing was applied.</strong>
        {result.problems.slice(0, PROBLEMS_SHOWN).map(({ message, element }, at) => (
          <p key={at} className="row">
            {message} <ShowOnCanvas element={element} />
          </p>
        ))}
        {result.problems.length > PROBLEMS_SHOWN && <p>The Problems panel lists the rest.</p>}
      </>
    );
  }
  return (
    <>
      <SqlFailure error={result.error} />
      <p className="row">
        The sandbox is as it was.{result.migrating && ' If its rows are in the way, change them, or Rebuild.'}{' '}
        <ShowOnCanvas element={result.element} />
      </p>
      {result.sql && (
        <details>
          <summary>The statement</summary>
          <pre>{result.sql}</pre>
        </details>
      )}
    </>
  );
}
