import { HAZARDS, type Backfill, type Rename } from '@entiform/core';
import { Copy, Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { BackfillInputs } from '../../../parts/backfill-inputs';
import { RenameChoices } from '../../../parts/rename-choices';
import { ORM_LABELS } from '../../../parts/target-labels';
import type { Pair } from '../../../state/canvas/preview';
import { IconButton } from '../../../ui/button';
import { CodeEditor } from '../../../ui/code/code-editor';
import { languageOf } from '../../../ui/code/languages';
import { copyText } from '../../../ui/copy-text';
import { download } from '../../../ui/download';
import { Segmented } from '../../../ui/segmented';
import { EmptyState, Loading, ToneIcon } from '../../../ui/states';
import { counted } from '../../../ui/wording';
import type { MigrationRequest, WrittenMigration } from './compare-service';
import { useComparison } from './comparison';

const FORMATS = { up: 'Up', down: 'Down', ...ORM_LABELS };

interface MigrationViewProps {
  pair: Pair;
  /** What the class is called after. */
  name: string;
  tabs: ReactNode;
}

export function MigrationView({ pair, name, tabs }: MigrationViewProps): ReactNode {
  const [format, setFormat] = useState<MigrationRequest['format']>('up');
  const [online, setOnline] = useState(false);
  const [renames, setRenames] = useState<Rename[]>([]);
  const [backfills, setBackfills] = useState<Backfill[]>([]);
  // Consent is to these very losses: other ones need it again.
  const [accepted, setAccepted] = useState<string>();
  const { answer, stale } =
    useComparison(pair, 'migration', { format, name, online, renames, backfills }) ?? {};
  const migration = answer && 'file' in answer ? answer : undefined;
  const losses = migration?.losses.map(({ message }) => message).join('\n');
  const consents = !losses || accepted === losses;
  const file = !stale && consents && !migration?.fault && migration?.file;

  return (
    <>
      <div className="dock-bar">
        {tabs}
        <span className="grow" />
        <Segmented label="Format" value={format} options={FORMATS} onChange={setFormat} />
        <IconButton
          icon={Copy}
          label="Copy the migration"
          disabled={!file}
          onClick={() => file && void copyText(file.content, file.path)}
        />
        <IconButton
          icon={Download}
          label="Download the migration"
          disabled={!file}
          onClick={() => file && download(file.path, file.content)}
        />
      </div>
      {!answer && <Loading>Writing the migration…</Loading>}
      {answer && 'refusal' in answer && (
        <EmptyState
          title="There is no migration between these"
          action={renames.length > 0 && <RenameChoices chosen={renames} likely={[]} onChange={setRenames} />}
        >
          {answer.refusal} Correct it, or pick another version.
        </EmptyState>
      )}
      {migration &&
        (migration.steps + migration.manual.length === 0 ? (
          <EmptyState title="Nothing to migrate">The two build the same database.</EmptyState>
        ) : (
          <div className="code-body">
            <CodeEditor
              label="Migration"
              language={languageOf(migration.file.path)}
              value={migration.file.content}
              subject={format}
            />
            <div className="stack migration-notes" role="group" aria-label="Hazards and options" tabIndex={0}>
              {losses && (
                <label className="check notice error">
                  <input
                    type="checkbox"
                    checked={consents}
                    onChange={({ target }) => setAccepted(target.checked ? losses : undefined)}
                  />
                  Allow data loss, to copy or download it
                </label>
              )}
              <RenameChoices chosen={renames} likely={migration.likelyRenames} onChange={setRenames} />
              <BackfillInputs wanted={migration.wanted} given={backfills} onChange={setBackfills} />
              {migration.fault && (
                <p className="fault" role="alert">
                  {migration.fault}
                </p>
              )}
              <Hazards migration={migration} />
              <label className="check">
                <input
                  type="checkbox"
                  checked={online}
                  onChange={({ target }) => setOnline(target.checked)}
                />
                Online forms
              </label>
              <p className="help">
                Builds indexes concurrently, validates constraints apart and backfills in batches, so that
                writes go on.
              </p>
            </div>
          </div>
        ))}
    </>
  );
}

/** The rest stand in the migration's comments. */
const MAX_LISTED = 20;

function Hazards({ migration: { steps, hazards, manual } }: { migration: WrittenMigration }): ReactNode {
  const groups = [
    ...Object.entries(HAZARDS).map(([kind, title]) => ({
      kind,
      title,
      items: hazards.filter((hazard) => hazard.kind === kind),
    })),
    { kind: 'manual', title: 'By hand', items: manual },
  ].filter(({ items }) => items.length > 0);
  if (groups.length === 0) return <p className="muted">{counted(steps, 'step')}, with no hazard.</p>;
  return groups.map(({ kind, title, items }) => {
    const messages = [...new Set(items.map(({ message }) => message))];
    return (
      <section key={kind} aria-label={title}>
        <h3 className="row">
          <ToneIcon tone={kind === 'loses-data' ? 'error' : 'warning'} />
          {title}
        </h3>
        <ul>
          {messages.slice(0, MAX_LISTED).map((message) => (
            <li key={message}>{message}</li>
          ))}
          {messages.length > MAX_LISTED && <li>And {messages.length - MAX_LISTED} more, in the comments.</li>}
        </ul>
      </section>
    );
  });
}
