import { Copy, Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { MigrationNotes, NO_CHOICES, useConsent } from '../../../parts/migration-notes';
import { RenameChoices } from '../../../parts/rename-choices';
import { ORM_LABELS } from '../../../parts/target-labels';
import type { Pair } from '../../../state/canvas/preview';
import { IconButton } from '../../../ui/button';
import { CodeEditor } from '../../../ui/code/code-editor';
import { languageOf } from '../../../ui/code/languages';
import { copyText } from '../../../ui/copy-text';
import { download } from '../../../ui/download';
import { Segmented } from '../../../ui/segmented';
import { EmptyState, Loading } from '../../../ui/states';
import type { MigrationRequest } from './compare-service';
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
  const [choices, setChoices] = useState(NO_CHOICES);
  const { answer, stale } = useComparison(pair, 'migration', { format, name, ...choices }) ?? {};
  const migration = answer && 'file' in answer ? answer : undefined;
  const consent = useConsent(migration);
  const file = !stale && consent.isGiven && !migration?.fault && migration?.file;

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
          action={
            choices.renames.length > 0 && (
              <RenameChoices
                chosen={choices.renames}
                likely={[]}
                onChange={(renames) => setChoices({ ...choices, renames })}
              />
            )
          }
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
            <MigrationNotes
              review={migration}
              choices={choices}
              onChange={setChoices}
              consent={consent}
              purpose="to copy or download it"
            />
          </div>
        ))}
    </>
  );
}
