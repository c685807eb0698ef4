import { useState, type ReactNode } from 'react';
import { ChangeIcon } from '../../../parts/change-icon';
import { LANGUAGES } from '../../../parts/target-labels';
import type { Pair } from '../../../state/canvas/preview';
import { FileList } from '../../../ui/code/file-list';
import { afterMonacoCore } from '../../../ui/code/in-steps';
import { languageOf } from '../../../ui/code/languages';
import { lazyPart } from '../../../ui/lazy-part';
import { Segmented } from '../../../ui/segmented';
import { EmptyState, Loading } from '../../../ui/states';
import { useComparison } from './comparison';

const MonacoDiff = lazyPart(
  async () => (await afterMonacoCore(() => import('../../../ui/code/monaco-diff'))).MonacoDiff,
);

export function CodeDifference({ pair, tabs }: { pair: Pair; tabs: ReactNode }): ReactNode {
  const [target, setTarget] = useState<keyof typeof LANGUAGES>(pair.after.settings.target);
  const [path, setPath] = useState<string>();
  const files = useComparison(pair, 'code', target)?.answer;
  const file = files?.find((each) => each.path === path) ?? files?.[0];
  return (
    <>
      <div className="dock-bar">
        {tabs}
        <span className="grow" />
        <Segmented label="Language" value={target} options={LANGUAGES} onChange={setTarget} />
      </div>
      {!files ? (
        <Loading>Writing the code…</Loading>
      ) : !file ? (
        <EmptyState title="The code is the same">
          Nothing that differs between the two reaches these files.
        </EmptyState>
      ) : (
        <div className="code-body">
          {target !== 'sql' && (
            <FileList
              files={files}
              shown={file.path}
              onPick={(picked) => setPath(picked.path)}
              icon={({ kind }) => <ChangeIcon kind={kind} />}
            />
          )}
          <div className="code-editor">
            <MonacoDiff
              key={file.path}
              label={file.path}
              language={languageOf(file.path)}
              before={file.before}
              after={file.after}
            />
          </div>
        </div>
      )}
    </>
  );
}
