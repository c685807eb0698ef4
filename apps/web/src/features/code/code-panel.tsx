import { locate, type Diagram, type Id, type OrmTarget } from '@entiform/core';
import { entityById } from '@entiform/editing';
import { Copy, Download, FileArchive } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { LANGUAGES } from '../../parts/target-labels';
import { isLarge, useFollowing } from '../../state/compiler/compiler';
import { edit, useDocument } from '../../state/document/document-store';
import { usePreferences } from '../../state/view/preferences';
import { useView } from '../../state/view/view-store';
import { Button, IconButton } from '../../ui/button';
import { CodeEditor } from '../../ui/code/code-editor';
import type { CodeEditorProps } from '../../ui/code/code-editor-props';
import { FileList } from '../../ui/code/file-list';
import { languageOf } from '../../ui/code/languages';
import { copyText } from '../../ui/copy-text';
import { download } from '../../ui/download';
import { Segmented } from '../../ui/segmented';
import { EmptyState, Loading } from '../../ui/states';

interface CodePanelProps {
  onDownloadAll: (target: OrmTarget) => void;
}

export function CodePanel({ onDownloadAll }: CodePanelProps): ReactNode {
  const saved = useDocument(({ model }) => model.settings.target);
  const readOnly = useDocument((state) => state.readOnly);
  const blank = useDocument(
    ({ model }) =>
      model.entities.length + model.enums.length + model.sequences.length + model.rawStatements.length === 0,
  );
  const showsDdl = usePreferences((preferences) => preferences.ddl);
  // A viewer cannot change the diagram's ORM, but can look at the other one.
  const [viewed, setViewed] = useState(saved);
  const target = readOnly ? viewed : saved;

  const choose = (choice: keyof typeof LANGUAGES): void => {
    usePreferences.setState({ ddl: choice === 'sql' });
    if (choice === 'sql' || choice === target) return;
    setViewed(choice);
    edit((diagram) => ({ ...diagram, settings: { ...diagram.settings, target: choice } }));
  };

  return (
    <CodeFiles
      target={showsDdl ? 'sql' : target}
      blank={blank}
      onDownloadAll={onDownloadAll}
      switcher={
        <Segmented label="Language" value={showsDdl ? 'sql' : target} options={LANGUAGES} onChange={choose} />
      }
    />
  );
}

/** An element, then what holds it: the first of these that has code of its own is what to show. */
function withHolders(diagram: Diagram, id: Id | undefined): Id[] {
  const holder = (id && locate(diagram, id)?.parent) ?? id;
  const entity = entityById(diagram, holder);
  return [id, holder, entity?.partitionOf?.parent, entity?.extends].filter((each) => each !== undefined);
}

/** The line that declares a property, with the decorators and comment above it. */
function propertyPlace(content: string, name: string): CodeEditorProps['highlight'] {
  const at = ['!:', '?:', ':', ' =']
    .map((after) => content.indexOf(`\n  ${name}${after}`))
    .find((found) => found >= 0);
  if (at === undefined) return undefined;
  return {
    start: Math.max(
      content.lastIndexOf('\n\n', at) + 2,
      content.indexOf('\n', content.lastIndexOf('\nexport ', at) + 1) + 1,
    ),
    end: at + 1,
  };
}

/** The line that starts a file's class or enum. */
function declarationPlace(content: string): CodeEditorProps['highlight'] {
  const start = content.search(/^export /m);
  return start < 0 ? undefined : { start, end: start };
}

interface CodeFilesProps extends CodePanelProps {
  target: keyof typeof LANGUAGES;
  blank: boolean;
  switcher: ReactNode;
}

function CodeFiles({ target, blank, switcher, onDownloadAll }: CodeFilesProps): ReactNode {
  const { answer: code, basis, stale } = useFollowing('code', [target]);
  const selection = useView((view) => view.selection);
  const model = useDocument((state) => state.model);
  const [shown, setShown] = useState<{ path?: string; origin?: Id; selection?: readonly Id[] }>({});

  const files = code?.files ?? [];
  const subjects = withHolders(model, selection[0]);
  const selected = subjects.flatMap((id) => files.find(({ origin }) => origin === id) ?? [])[0];
  // A file stays on show until another is picked, or something that has a file is selected.
  if (selected && shown.selection !== selection)
    setShown({ path: selected.path, origin: selected.origin, selection });
  const listed =
    files.find(({ path }) => path === shown.path) ??
    files.find(({ origin }) => origin && origin === shown.origin) ??
    files[0];
  // While a large diagram's files are written again, the one on show is written ahead of them.
  const entity = isLarge(model) ? entityById(model, listed?.origin) : undefined;
  const early = useFollowing(
    'classFile',
    entity?.kind === 'entity' && target !== 'sql' ? [{ entity: entity.id, target }] : undefined,
  );
  const ahead = stale ? early.answer : undefined;
  const file = listed && ahead ? { ...listed, content: ahead.content } : listed;

  // A property that is being renamed is found by the name that it has in the text.
  const located = locate((ahead ? early.basis : basis) ?? model, selection[0] ?? '');
  const highlight =
    target === 'sql'
      ? subjects.flatMap((id) => code?.places.get(id) ?? [])[0]
      : file && listed === selected
        ? (located?.list === 'members' && propertyPlace(file.content, located.element.name)) ||
          declarationPlace(file.content)
        : undefined;

  return (
    <>
      <div className="dock-bar">
        {switcher}
        <span className="grow truncate muted mono">{!blank && file?.path}</span>
        {file && !blank && (
          <>
            <IconButton
              icon={Copy}
              label="Copy this file"
              onClick={() => void copyText(file.content, file.path)}
            />
            <IconButton
              icon={Download}
              label="Download this file"
              onClick={() => download(file.path, file.content)}
            />
            {target !== 'sql' && (
              <Button small className="wide-only" icon={FileArchive} onClick={() => onDownloadAll(target)}>
                Download all
              </Button>
            )}
          </>
        )}
      </div>
      {blank ? (
        <EmptyState title="No code yet">
          Add an entity, and its class and its table are written here as you edit.
        </EmptyState>
      ) : !file ? (
        <Loading>Writing the code…</Loading>
      ) : (
        <div className="code-body">
          {target !== 'sql' && (
            <FileList
              files={files}
              shown={file.path}
              onPick={({ path, origin }) => setShown({ path, origin, selection })}
            />
          )}
          <CodeEditor
            label={`Code of ${file.path}`}
            language={languageOf(file.path)}
            value={file.content}
            highlight={highlight}
            subject={`${file.origin ?? file.path} ${highlight ? selection[0] : ''}`}
          />
        </div>
      )}
    </>
  );
}
