import { lazy, Suspense, type ReactNode } from 'react';
import type { CodeEditorProps } from './code-editor-props';
import './code.css';

const MonacoView = lazy(async () => ({ default: (await import('./monaco-view')).MonacoView }));

/** Enough to fill the pane while Monaco loads. */
const PREVIEW_LENGTH = 4000;

/** A Monaco editor that fills its parent. Monaco is loaded when the first one is shown. */
export function CodeEditor(props: CodeEditorProps): ReactNode {
  const preview = (
    <pre className="code-preview" aria-busy>
      {props.value.slice(0, PREVIEW_LENGTH)}
    </pre>
  );
  return (
    <div className="code-editor">
      <Suspense fallback={preview}>
        <MonacoView {...props} />
      </Suspense>
    </div>
  );
}
