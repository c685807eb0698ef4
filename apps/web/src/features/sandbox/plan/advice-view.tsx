import type { AdviceResult, Measurement, Trial } from '@entiform/api';
import { newId, type Schema } from '@entiform/core';
import { parsePlan } from '@entiform/lab';
import { Check, Copy, Plus } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { commit, useDocument } from '../../../state/document/document-store';
import { Button, IconButton } from '../../../ui/button';
import { copyText } from '../../../ui/copy-text';
import { Notice } from '../../../ui/states';
import { counted } from '../../../ui/wording';
import { duration, size } from '../figures';
import { TouchedStandIns } from '../stand-ins';
import { PlanTree } from './plan-tree';
import { useLights } from './plan-view';

type Advice = AdviceResult & { outcome: 'advice' };

const VERDICTS: Record<Trial['verdict'], string> = {
  recommended: 'Recommended',
  faster: 'Also faster',
  'not-faster': 'Not clearly faster',
  unused: 'Not used by the planner',
  failed: 'Could not be tried',
};
const RANKS = Object.keys(VERDICTS);

export function AdviceView({
  advice: { before, trials, standIns },
  schema,
}: {
  advice: Advice;
  schema: Schema;
}): ReactNode {
  const best = trials.find(({ verdict }) => verdict === 'recommended');
  const [shown, setShown] = useState(best);
  const plan = useMemo(() => parsePlan(before.json), [before]);
  useLights(plan, schema);
  const hasRows = plan.nodes.some(
    ({ relation, actual }) => relation && (actual?.rows || actual?.rowsRemoved),
  );
  return (
    <div className="sandbox-scroll padded stack" role="group" aria-label="Advice" tabIndex={0}>
      <TouchedStandIns standIns={standIns} />
      {!best && (
        <Notice tone="info">
          <strong>No index helps.</strong>{' '}
          {trials.length > 0
            ? `${counted(trials.length, 'candidate')} built and measured, and none was both used and clearly faster.`
            : 'The query has no condition, join or order that lacks an index which could serve it.'}{' '}
          {!hasRows && 'It met no rows: fill the sandbox, and give its parameters values that occur.'}
        </Notice>
      )}
      {shown && <Proposal trial={shown} before={before} />}
      <div className="advice-pair">
        <Side title="Before" measurement={before} schema={schema} />
        {shown?.after && <Side title="After" measurement={shown.after} schema={schema} />}
      </div>
      {trials.length > 0 && (
        <table className="sandbox-table advice-trials" aria-label="Indexes tried">
          <thead>
            <tr>
              <th scope="col">Index tried</th>
              <th scope="col">Median</th>
              <th scope="col">Size</th>
              <th scope="col">Verdict</th>
            </tr>
          </thead>
          <tbody>
            {trials
              .toSorted((a, b) => RANKS.indexOf(a.verdict) - RANKS.indexOf(b.verdict))
              .map((trial) => (
                <tr key={trial.sql} className={trial === shown ? 'current' : undefined}>
                  <td>
                    <button
                      type="button"
                      className="mono"
                      aria-pressed={trial === shown}
                      onClick={() => setShown(trial)}
                    >
                      {trial.sql.replace(/^.*? ON /s, '')}
                    </button>
                  </td>
                  <td>{trial.after && duration(trial.after.median)}</td>
                  <td>{trial.after && size(trial.after.bytes)}</td>
                  <td>{VERDICTS[trial.verdict]}</td>
                </tr>
              ))}
          </tbody>
        </table>
      )}
    </div>
  );
}

function Proposal({
  trial: { sql, reason, verdict, error, after, addition },
  before,
}: {
  trial: Trial;
  before: Measurement;
}): ReactNode {
  const readOnly = useDocument((state) => state.readOnly);
  const entity = useDocument(({ diagram }) => diagram.entities.find(({ id }) => id === addition?.entity));
  const added = entity?.indexes.some(({ name }) => name === addition?.index.name);
  const helps = after && (verdict === 'recommended' || verdict === 'faster');
  const gain = helps ? before.median / Math.max(after.median, 0.001) : 0;
  return (
    <section className={helps ? 'advice-proposal helps' : 'advice-proposal'} aria-label="Proposal">
      <div className="row">
        <h3 className="grow">
          {VERDICTS[verdict]}
          {helps && `: ${gain.toFixed(gain < 10 ? 1 : 0)}× faster, for an index of ${size(after.bytes)}`}
        </h3>
        <IconButton
          small
          icon={Copy}
          label="Copy the statement"
          onClick={() => void copyText(`${sql};`, 'the statement')}
        />
        {helps && addition && entity && !readOnly && (
          <Button
            small
            variant="primary"
            icon={added ? Check : Plus}
            disabled={added}
            onClick={() =>
              commit({
                op: 'add',
                list: 'indexes',
                parent: entity.id,
                element: { id: newId(), ...addition.index },
              })
            }
          >
            {added ? 'Added' : 'Add to the diagram'}
          </Button>
        )}
      </div>
      {after && (
        <p>
          From {duration(before.median)} to {duration(after.median)}. <span className="muted">{reason}.</span>
        </p>
      )}
      <code>{sql}</code>
      {error && <p className="muted">{error}.</p>}
      {helps && !addition && (
        <p className="muted">No entity holds this table, so add it as a raw statement.</p>
      )}
    </section>
  );
}

function Side({
  title,
  measurement: { json, median, runs },
  schema,
}: {
  title: string;
  measurement: Measurement;
  schema: Schema;
}): ReactNode {
  const plan = useMemo(() => parsePlan(json), [json]);
  return (
    <section className="stack" aria-label={title}>
      <h3>
        {title}: {duration(median)} <span className="help">median of {runs}</span>
      </h3>
      <PlanTree plan={plan} schema={schema} />
    </section>
  );
}
