import { editor, KeyCode, KeyMod, MarkerSeverity, Range } from 'monaco-editor/editor';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';
import { changedLines } from './changed-lines';
import type { CodeEditorProps } from './code-editor-props';
import { completers, editorOptions, LANGUAGE_IDS } from './monaco';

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
    const created = editor.create(host.current as HTMLElement, editorOptions());
    // This would parse the text again at each change. The editor's own option for it does not reach its model.
    created.getModel()?.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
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
    const shown = model?.getValue();
    if (!view || !model || shown === undefined || shown === value) return;
    const scrollTop = view.getScrollTop();
    const change = readOnly ? changedLines(shown, value) : undefined;
    if (shown === '' || change?.start === 0) model.setValue(value);
    else if (change) {
      const range = Range.fromPositions(model.getPositionAt(change.start), model.getPositionAt(change.end));
      model.applyEdits([{ range, text: change.text }]);
    } else {
      // Where there is typing to undo, a text from outside is one more step.
      model.pushEditOperations(null, [{ range: model.getFullModelRange(), text: value }], () => null);
    }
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
