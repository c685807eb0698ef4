import type { Schema } from '@entiform/core';
import { completeSql, parameterNames } from '@entiform/lab';
import { Gauge, Lightbulb, ListTree, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../../ui/button';
import { CodeEditor } from '../../../ui/code/code-editor';
import { EmptyState, Notice } from '../../../ui/states';
import { AdviceView } from '../plan/advice-view';
import { PlanView } from '../plan/plan-view';
import { Running } from '../running';
import { SqlFailure } from '../sql-failure';
import { Enlargeable } from './enlargeable';
import { changeDraft, runDraft, useDraft, useQueryTask } from './query-store';
import { ResultGrid } from './result-grid';
import { SavedQueries } from './saved-queries';

export function QueryTab({ schema }: { schema: Schema }): ReactNode {
  const { sql, parameters } = useDraft();
  const result = useQueryTask((state) => state.result);
  const error = result?.sql === sql && result.answer.outcome === 'failed' ? result.answer.error : undefined;
  const names = parameterNames(sql);
  return (
    <div className="sandbox-split">
      <div className="sandbox-input">
        <SavedQueries schema={schema} />
        <div className="sandbox-sql">
          <CodeEditor
            label="Query"
            language="sql"
            value={sql}
            placeholder="SELECT * FROM … WHERE email = :email"
            onChange={(text) => changeDraft({ sql: text })}
            onSubmit={() => runDraft('run')}
            complete={(text, offset) => completeSql(schema, text, offset)}
            fault={
              error?.position === undefined ? undefined : { offset: error.position, message: error.message }
            }
          />
        </div>
        {names.length > 0 && (
          <div className="sandbox-parameters" role="group" aria-label="Parameters">
            {names.map((name) => (
              <label key={name} className="row">
                <code>{name.startsWith('$') ? name : `:${name}`}</code>
                <input
                  className="input mono"
                  placeholder="NULL"
                  value={Object.hasOwn(parameters, name) ? parameters[name] : ''}
                  onChange={({ target }) =>
                    changeDraft({ parameters: { ...parameters, [name]: target.value } })
                  }
                  onKeyDown={({ key }) => key === 'Enter' && runDraft('run')}
                />
              </label>
            ))}
          </div>
        )}
        <div className="sandbox-tools">
          <Button
            small
            variant="primary"
            icon={Play}
            title="Run it (Ctrl or ⌘ and Enter)"
            onClick={() => runDraft('run')}
          >
            Run
          </Button>
          <Button
            small
            icon={ListTree}
            title="Show the plan without running it"
            onClick={() => runDraft('explain')}
          >
            Explain
          </Button>
          <Button
            small
            icon={Gauge}
            title="Run it and show the plan with real times. A write is rolled back."
            onClick={() => runDraft('analyze')}
          >
            Analyze
          </Button>
          <Button
            small
            icon={Lightbulb}
            title="Build the indexes that might help, and measure each"
            onClick={() => runDraft('advise')}
          >
            Advise
          </Button>
        </div>
      </div>
      <Enlargeable
        title="Result"
        description={result?.sql ?? ''}
        possible={result !== undefined && result.answer.outcome !== 'failed'}
      >
        <Answer schema={schema} />
      </Enlargeable>
    </div>
  );
}

function Answer({ schema }: { schema: Schema }): ReactNode {
  const { running, result, error } = useQueryTask();
  const answer = result?.answer;
  if (running) {
    return (
      <div className="empty">
        <Running {...running} />
      </div>
    );
  }
  if (error) return <Notice tone="error">{error}</Notice>;
  switch (answer?.outcome) {
    case undefined:
      return (
        <EmptyState title="No result yet">
          Type a statement, or take one from Queries. Analyze shows where its time goes, and Advise measures
          indexes for it.
        </EmptyState>
      );
    case 'failed':
      return (
        <Notice tone="error">
          <SqlFailure error={answer.error} />
        </Notice>
      );
    case 'rows':
      return <ResultGrid result={answer} />;
    case 'plan':
      return <PlanView json={answer.json} standIns={answer.standIns} schema={schema} />;
    case 'advice':
      return <AdviceView advice={answer} schema={schema} />;
  }
}
