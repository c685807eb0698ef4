import type { MigrationRequest, ResponseOf } from '@entiform/api';
import { useEffect, useState, type ReactNode } from 'react';
import { MigrationNotes, NO_CHOICES, useConsent } from '../../parts/migration-notes';
import { api } from '../../state/access/api';
import { useMutation, useQuery } from '../../state/access/queries';
import { useDocument } from '../../state/document/document-store';
import { Button } from '../../ui/button';
import { CodeEditor } from '../../ui/code/code-editor';
import { languageOf } from '../../ui/code/languages';
import { Dialog } from '../../ui/dialog';
import { Segmented } from '../../ui/segmented';
import { EmptyState, Loading, Notice } from '../../ui/states';
import { useEditsHaveArrived } from './use-project';
import './project.css';

const TYPING_PAUSE_MS = 250;
const WAYS = { up: 'Up', down: 'Down' };

export function MigrationDialog({ onClose }: { onClose: () => void }): ReactNode {
  const key = useDocument(({ access }) => access);
  const [name, setName] = useState('');
  const [from, setFrom] = useState<MigrationRequest['from']>();
  const [choices, setChoices] = useState(NO_CHOICES);
  const [way, setWay] = useState<keyof typeof WAYS>('up');
  const typed = JSON.stringify({ name, from, ...choices } satisfies MigrationRequest);
  const asked = useAfterPause(typed);
  const body = JSON.parse(asked) as MigrationRequest;
  const preview = useQuery<ResponseOf<'planMigration'>>({
    queryKey: ['migration plan', key.id, asked],
    queryFn: () => api('planMigration', { key, body }),
    enabled: useEditsHaveArrived(),
    placeholderData: (last) => last,
    gcTime: 0,
    // It must not change under the reader's eyes. A stale one is refused when it is written.
    staleTime: Infinity,
  });
  const answer = preview.isError ? undefined : preview.data;
  const plan = answer && 'files' in answer ? answer : undefined;
  const consent = useConsent(plan?.review);
  const write = useMutation({
    mutationFn: (fingerprint: string) =>
      api('writeMigration', { key, body: { ...body, fingerprint, allowDataLoss: consent.isGiven } }),
    onError: () => void preview.refetch(),
  });
  const file = plan?.files[way === 'up' ? 0 : plan.files.length - 1];
  const isReady = asked === typed && !preview.isFetching && consent.isGiven && !plan?.review.fault;
  const canWrite = !write.data && plan && (file !== undefined || from !== undefined);
  const failure = preview.error ?? write.error;
  const startOver = (): void => {
    setChoices(NO_CHOICES);
    if (choices === NO_CHOICES) void preview.refetch();
  };
  const alreadyMigrated = <Button onClick={() => setFrom('design')}>The migrations have all of this</Button>;
  return (
    <Dialog
      wide
      title="Write a migration"
      description="The next one in your project's folder, from what its migrations build to the diagram."
      onClose={onClose}
      footer={
        <>
          {file && !write.data && <span className="grow">{alreadyMigrated}</span>}
          <Button onClick={onClose}>{canWrite ? 'Cancel' : write.data ? 'Done' : 'Close'}</Button>
          {preview.isError && <Button onClick={startOver}>Try again</Button>}
          {canWrite && (
            <Button
              variant="primary"
              disabled={!isReady || write.isPending}
              onClick={() => write.mutate(plan.fingerprint)}
            >
              {write.isPending ? 'Writing…' : file ? 'Write the migration' : 'Start the next one here'}
            </Button>
          )}
        </>
      }
    >
      {failure && <Notice tone="error">{failure.message}</Notice>}
      {!answer && !preview.isError && <Loading>Comparing the diagram with your migrations…</Loading>}
      {answer && 'unknownStart' in answer && (
        <>
          <Notice tone="warning">
            <p className="lines">{answer.unknownStart}</p>
          </Notice>
          <p>
            Say where the migration starts. To start from a database or a commit, run{' '}
            <code>entiform migrate --next OLD</code>.
          </p>
          <div className="row">
            {answer.canTrust && (
              <Button onClick={() => setFrom('trust')}>They change nothing in the diagram</Button>
            )}
            <Button onClick={() => setFrom('design')}>The migrations build the diagram as it is</Button>
          </div>
        </>
      )}
      {write.data ? (
        <Outcome {...write.data} />
      ) : plan && !file ? (
        <EmptyState title="Nothing to migrate">
          {from === 'design'
            ? 'No migration is written. The next one will start from the diagram as it is now.'
            : 'Your migrations build the diagram as it is.'}
        </EmptyState>
      ) : (
        plan &&
        file && (
          <>
            <label className="row">
              Name
              <input
                className="input grow"
                placeholder="What it does, such as: add tags"
                autoComplete="off"
                autoFocus
                value={name}
                onChange={({ target }) => setName(target.value)}
              />
            </label>
            <p className="muted lines">{plan.notes.join('\n')}</p>
            <div className="code-body code-changes">
              <div className="code-change">
                <div className="row">
                  <span className="muted truncate grow">{file.path}</span>
                  {plan.files.length > 1 && (
                    <Segmented label="File" value={way} options={WAYS} onChange={setWay} />
                  )}
                </div>
                <CodeEditor
                  label="Migration"
                  language={languageOf(file.path)}
                  value={file.content}
                  subject={way}
                />
              </div>
              <MigrationNotes
                review={plan.review}
                choices={choices}
                onChange={setChoices}
                consent={consent}
                purpose="to write it"
              />
            </div>
          </>
        )
      )}
    </Dialog>
  );
}

function Outcome({ written, left }: ResponseOf<'writeMigration'>): ReactNode {
  return (
    <div className="stack remarks" role="status">
      <Notice tone="info">
        {written.length > 0 ? 'Wrote these. Commit them together.' : 'It starts there already.'}
        <ul>
          {written.map((path) => (
            <li key={path}>
              <code>{path}</code>
            </li>
          ))}
        </ul>
      </Notice>
      {left.map((sentence) => (
        <Notice key={sentence} tone="warning">
          {sentence}
        </Notice>
      ))}
    </div>
  );
}

function useAfterPause(value: string): string {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
