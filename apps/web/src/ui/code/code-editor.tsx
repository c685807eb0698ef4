import { type ReactNode } from 'react';
import { lazyPart } from '../lazy-part';
import type { CodeEditorProps } from './code-editor-props';
import { afterMonacoCore } from './in-steps';
import './code.css';

/** Enough to fill the pane while Monaco loads. */
const PREVIEW_LENGTH = 4000;

const MonacoView = lazyPart(
  async () => (await afterMonacoCore(() => import('./monaco-view'))).MonacoView,
  ({ value }) => (
    <pre className="code-preview" aria-busy>
      {value.slice(0, PREVIEW_LENGTH)}
    </pre>
  ),
);

/** A Monaco editor that fills its parent. Monaco is loaded when the first one is shown. */
export function CodeEditor(props: CodeEditorProps): ReactNode {
  return (
    <div className="code-editor">
      <MonacoView {...props} />
    </div>
  );
}
