import { editor } from 'monaco-editor/editor';
import 'monaco-editor/features/diffEditor/register';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { CodeEditorProps } from './code-editor-props';
import { editorOptions, LANGUAGE_IDS } from './monaco';

interface MonacoDiffProps extends Pick<CodeEditorProps, 'label' | 'language'> {
  before: string;
  after: string;
}

/** Two texts with their differences marked and what they share folded away. */
export function MonacoDiff({ label, language, before, after }: MonacoDiffProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = editor.createDiffEditor(host.current as HTMLElement, {
      ...editorOptions(),
      readOnly: true,
      lineDecorationsWidth: 18,
      renderSideBySide: false,
      renderOverviewRuler: false,
      renderGutterMenu: false,
      renderMarginRevertIcon: false,
      hideUnchangedRegions: { enabled: true, contextLineCount: 2 },
    });
    const original = editor.createModel(before, LANGUAGE_IDS[language]);
    const modified = editor.createModel(after, LANGUAGE_IDS[language]);
    const model = view.createViewModel({ original, modified });
    view.setModel(model);
    view.getOriginalEditor().updateOptions({ ariaLabel: `${label} before` });
    view.getModifiedEditor().updateOptions({ ariaLabel: `${label} after` });
    return () => {
      view.dispose();
      // Monaco raises an error if a comparison that is under way loses its texts.
      void model.waitForDiff().then(() => [model, original, modified].forEach((part) => part.dispose()));
    };
  }, [label, language, before, after]);
  return <div ref={host} className="code-host" />;
}
