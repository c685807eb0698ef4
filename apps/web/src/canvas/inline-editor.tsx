import { completeType, findType, type TypeCompletion } from '@entiform/core';
import { useId, useRef, useState, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import { asGesture, commit, currentDiagram, useDocument } from '../document/document-store';
import { useView, type Editing } from '../editor/view-store';
import { useScene } from '../scene/scene-store';
import { classNames } from '../ui/class-names';
import { Suggestions } from '../ui/suggestions';
import { toast } from '../ui/toast';
import { NoteEditor } from './frame-nodes';
import { makingRoom } from './make-room';
import { editorRect, startEditing, stopEditing } from './start-editing';
import { typedLine, type TypedLine } from './typed-line';

const MAX_SUGGESTIONS = 6;

/** It lies over the box and not within it, so that it has the focus before the next key, even for a box not yet drawn. */
export function InlineEditor(): ReactNode {
  const editing = useView((view) => view.editing);
  const shape = useScene(({ shapes }) => editing && shapes.get(editing.box));
  const diagram = useDocument((state) => editing && state.diagram);
  if (!editing || !shape || !diagram) return null;
  const { x, y, width, height } = editorRect(editing, shape);
  const style = { left: x, top: y, width, height };
  if (shape.kind === 'note')
    return <NoteEditor key={shape.id} id={shape.id} text={shape.text} style={style} />;
  const line = typedLine(editing, diagram);
  return line && <LineInput key={JSON.stringify(editing)} editing={editing} line={line} style={style} />;
}

/** The start of the line up to its type, and as much of the type as there is, while the type is the last word. */
function typeBeingTyped(text: string): { before: string; prefix: string } | undefined {
  const [, before, prefix] = /^(\s*(?:"[^"]*"|[^\s:]+)[\s:]+)([\p{L}\p{N}_]*)$/u.exec(text) ?? [];
  return before === undefined || prefix === undefined ? undefined : { before, prefix };
}

function LineInput({
  editing,
  line,
  style,
}: {
  editing: Editing;
  line: TypedLine;
  style: CSSProperties;
}): ReactNode {
  const listId = useId();
  const [text, setText] = useState(line.initial);
  const [active, setActive] = useState<number>();
  const [fault, setFault] = useState<string>();
  const finished = useRef(false);
  const typing = line.definition && text !== line.initial ? typeBeingTyped(text) : undefined;
  const suggestions: TypeCompletion[] = typing
    ? completeType(typing.prefix, currentDiagram(), editing.kind === 'newRow').slice(0, MAX_SUGGESTIONS)
    : [];
  const outcome = text.trim() === '' ? undefined : line.read(text.trim());

  const change = (next: string): void => {
    setText(next);
    setActive(undefined);
    setFault(undefined);
  };
  const save = (typed: string): string | undefined => {
    if (typed.trim() === '' || typed === line.initial) return undefined;
    const result = line.read(typed.trim());
    if ('fault' in result) return result.fault;
    // Naming a box that was just added is the same gesture as adding it.
    if (editing.kind === 'name') asGesture(`create ${editing.box}`, () => commit(result.edit));
    else makingRoom(() => commit(result.edit));
    return undefined;
  };
  const finish = (): void => {
    finished.current = true;
    stopEditing();
  };
  const enter = (): void => {
    // A half-typed type means the one on offer; one that is whole, such as `int`, means itself.
    const offered = suggestions[active ?? 0]?.text;
    const completes =
      typing &&
      offered &&
      (active !== undefined ||
        (typing.prefix !== '' && !findType(typing.prefix) && !/serial$/i.test(typing.prefix)));
    const refusal = save(completes ? typing.before + offered : text);
    if (refusal) return setFault(refusal);
    const goesOn =
      editing.kind === 'newRow' ? text.trim() !== '' : editing.kind === 'name' && editing.thenFields;
    if (!goesOn) return finish();
    finished.current = editing.kind === 'name';
    change('');
    startEditing({ kind: 'newRow', box: editing.box });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    const offered = suggestions[active ?? 0];
    if (event.key === 'Enter') enter();
    else if (event.key === 'Escape') finish();
    else if (event.key === 'Tab' && typing && offered) change(typing.before + offered.text);
    else if (event.key === 'ArrowDown' && offered) setActive(((active ?? 0) + 1) % suggestions.length);
    else if (event.key === 'ArrowUp' && offered)
      setActive(((active ?? 0) + suggestions.length - 1) % suggestions.length);
    else return;
    event.preventDefault();
  };

  const hint =
    outcome && 'summary' in outcome
      ? outcome.summary
      : 'Enter adds it · Esc ends · a class as the type makes a relation';
  return (
    <div className={classNames('inline-editor nodrag nopan nokey', editing.kind)} style={style}>
      <input
        className={classNames('input', line.definition && 'mono')}
        autoFocus
        autoComplete="off"
        spellCheck={false}
        aria-label={line.label}
        aria-invalid={fault !== undefined}
        placeholder={line.placeholder}
        value={text}
        {...(line.definition && {
          role: 'combobox',
          'aria-autocomplete': 'list',
          'aria-expanded': suggestions.length > 0,
        })}
        {...(suggestions.length > 0 && {
          'aria-controls': listId,
          'aria-activedescendant': `${listId}-${active ?? 0}`,
        })}
        onFocus={({ target }) => !line.definition && target.select()}
        onChange={({ target }) => change(target.value)}
        onKeyDown={onKeyDown}
        onBlur={() => {
          // Switching to another window is no reason to stop.
          if (finished.current || !document.hasFocus()) return;
          const refusal = save(text);
          if (refusal) toast(`“${text.trim()}” was not saved. ${refusal}`);
          useView.setState({ editing: undefined });
        }}
      />
      {fault ? (
        <p className="menu suggestions fault" role="alert">
          {fault}
        </p>
      ) : suggestions.length > 0 ? (
        <div className="menu suggestions">
          <Suggestions
            id={listId}
            items={suggestions}
            active={active ?? 0}
            onPick={(type) => change((typing?.before ?? '') + type)}
          />
        </div>
      ) : (
        editing.kind === 'newRow' && line.definition && <p className="menu suggestions help">{hint}</p>
      )}
    </div>
  );
}
