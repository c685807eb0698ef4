import type { CodePlan } from '@entiform/api';
import { useState, type ReactNode } from 'react';
import { ChangeIcon } from '../../parts/change-icon';
import { FileList } from '../../ui/code/file-list';
import { afterMonacoCore } from '../../ui/code/in-steps';
import { languageOf } from '../../ui/code/languages';
import { lazyPart } from '../../ui/lazy-part';

const MonacoDiff = lazyPart(
  async () => (await afterMonacoCore(() => import('../../ui/code/monaco-diff'))).MonacoDiff,
);

export function CodeChanges({ changes }: Pick<CodePlan, 'changes'>): ReactNode {
  const [path, setPath] = useState<string>();
  const file = changes.find((each) => each.path === path) ?? changes[0];
  return (
    file && (
      <div className="code-body code-changes">
        <FileList
          files={changes}
          shown={file.path}
          label={({ path }) => path.slice(path.lastIndexOf('/') + 1)}
          onPick={(picked) => setPath(picked.path)}
          icon={({ before, after }) => (
            <ChangeIcon kind={before === undefined ? 'added' : after === undefined ? 'removed' : 'changed'} />
          )}
        />
        <div className="code-change">
          <p className="muted truncate">{file.path}</p>
          <div className="code-editor">
            <MonacoDiff
              key={file.path}
              label={file.path}
              language={languageOf(file.path)}
              before={file.before ?? ''}
              after={file.after ?? ''}
            />
          </div>
        </div>
      </div>
    )
  );
}
