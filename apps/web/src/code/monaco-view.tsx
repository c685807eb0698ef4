import { editor, KeyCode, KeyMod, MarkerSeverity, Range } from 'monaco-editor/editor';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';
import { themeColors } from '../app/theme';
import type { CodeEditorProps } from './code-editor-props';
import { completers, LANGUAGE_IDS } from './monaco';

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontSize: 12,
  lineHeight: 19,
  tabSize: 2,
  lineNumbersMinChars: 4,
  padding: { top: 8, bottom: 8 },
  minimap: { enabled: false },
  guides: { indentation: false },

  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  fixedOverflowWidgets: true,
  wordBasedSuggestions: 'off',
  acceptSuggestionOnEnter: 'smart',
  // Tab leaves the editor, so that the keyboard is never trapped in it.
  tabFocusMode: true,
  readOnlyMessage: { value: 'This is made from the diagram. Change the diagram instead.' },
};

export function MonacoView(props: CodeEditorProps): ReactNode {
  const { label, language, value, placeholder, subject, complete } = props;
  const { start, end } = props.highlight ?? {};
  const { offset: faultOffset, message: faultMessage } = props.fault ?? {};
  const readOnly = !props.onChange;
  const host = useRef<HTMLDivElement>(null);
  const instance = useRef<editor.IStandaloneCodeEditor>(undefined);

  const changed = useEffectEvent((text: string) => text !== value && props.onChange?.(text));
  const submitted = useEffectEvent(() => props.onSubmit?.());

  useLayoutEffect(() => {
    const created = editor.create(host.current as HTMLElement, {
      ...OPTIONS,
      fontFamily: themeColors()('mono'),
    });
    created.onDidChangeModelContent(({ isFlush }) => !isFlush && changed(created.getValue()));
    const submit = created.addAction({
      id: 'submit',
      label: 'Run',
      keybindings: [KeyMod.CtrlCmd | KeyCode.Enter],
      run: () => submitted(),
    });
    instance.current = created;
    return () => {
      submit.dispose();
      created.dispose();
    };
  }, []);

  useLayoutEffect(() => {
    const model = instance.current?.getModel();
    instance.current?.updateOptions({
      ariaLabel: label,
      placeholder,
      readOnly,
      wordWrap: language === 'markdown' ? 'on' : 'off',
    });
    if (model) editor.setModelLanguage(model, LANGUAGE_IDS[language]);
  }, [label, language, placeholder, readOnly]);

  useLayoutEffect(() => {
    const view = instance.current;
    const model = view?.getModel();
    if (!view || !model || model.getValue() === value) return;
    const scrollTop = view.getScrollTop();
    // Where there is typing to undo, a text from outside is one more step.
    if (readOnly || model.getValueLength() === 0) model.setValue(value);
    else model.pushEditOperations(null, [{ range: model.getFullModelRange(), text: value }], () => null);
    view.setScrollTop(scrollTop);
  }, [value, readOnly]);

  useEffect(() => {
    const model = instance.current?.getModel();
    if (model) completers.set(model, complete ?? (() => []));
  }, [complete]);

  useEffect(() => {
    const model = instance.current?.getModel();
    if (!model || start === undefined || end === undefined) return undefined;
    const range = Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
    const marks = instance.current?.createDecorationsCollection([
      { range, options: { isWholeLine: true, className: 'code-highlight' } },
    ]);
    return () => marks?.clear();
  }, [value, start, end]);

  const scrollToSubject = useEffectEvent(() => {
    const view = instance.current;
    const line = view?.getModel()?.getPositionAt(start ?? 0).lineNumber ?? 1;
    view?.setScrollPosition({ scrollLeft: 0, scrollTop: line > 4 ? view.getTopForLineNumber(line - 3) : 0 });
  });
  useEffect(() => scrollToSubject(), [subject]);

  useEffect(() => {
    const model = instance.current?.getModel();
    if (!model || faultOffset === undefined || faultMessage === undefined) return undefined;
    const at = model.getPositionAt(faultOffset);
    const range = new Range(
      at.lineNumber,
      at.column,
      at.lineNumber,
      model.getWordAtPosition(at)?.endColumn ?? at.column + 1,
    );
    editor.setModelMarkers(model, 'entiform', [
      { ...range.toJSON(), message: faultMessage, severity: MarkerSeverity.Error },
    ]);
    return () => {
      if (!model.isDisposed()) editor.setModelMarkers(model, 'entiform', []);
    };
  }, [faultOffset, faultMessage]);

  return <div ref={host} className="code-host" />;
}
