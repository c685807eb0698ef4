import { completeType } from '@entiform/editing';
import {
  useEffect,
  useId,
  useRef,
  useState,
  type ClipboardEvent,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { makingRoom } from '../../state/canvas/make-room';
import { useScene } from '../../state/canvas/scene-store';
import { editorRect, startEditing, stopEditing } from '../../state/canvas/start-editing';
import { asGesture, commit, currentDiagram, useDocument } from '../../state/document/document-store';
import { useView, type Editing } from '../../state/view/view-store';
import { classNames } from '../../ui/class-names';
import { Suggestions } from '../../ui/suggestions';
import { toast } from '../../ui/toast';
import { messageOf } from '../../ui/wording';
import { NoteEditor } from './frame-nodes';
import { createsTables, fieldLines, loadLines, typedLine, type TypedLine } from './typed-line';

const MAX_SUGGESTIONS = 6;
const LOAD_DELAY = 300;
const HINT = 'SQL, TypeScript or Prisma · Enter adds it · Esc ends';

export interface InlineEditorProps {
  /** Takes SQL that creates tables, when it is pasted where a field was expected. */
  onPasteTables: (text: string) => void;
}

/** It lies over the box and not within it, so that it has the focus before the next key, even for a box not yet drawn. */
export function InlineEditor(props: InlineEditorProps): ReactNode {
  const editing = useView((view) => view.editing);
  const shape = useScene(({ shapes }) => editing && shapes.get(editing.box));
  const diagram = useDocument((state) => editing && state.diagram);
  const readOnly = useDocument((state) => state.readOnly);
  useEffect(() => {
    if (readOnly) return undefined;
    // Ahead of need, so that typing works offline. A failure is told when a line is entered.
    const timer = setTimeout(() => void loadLines().catch(() => undefined), LOAD_DELAY);
    return () => clearTimeout(timer);
  }, [readOnly]);
  if (!editing || !shape || !diagram) return null;
  const { x, y, width, height } = editorRect(editing, shape);
  const style = { left: x, top: y, width, height };
  if (shape.kind === 'note')
    return <NoteEditor key={shape.id} id={shape.id} text={shape.text} style={style} />;
  const line = typedLine(editing, diagram);
  return (
    line && <LineInput key={JSON.stringify(editing)} editing={editing} line={line} style={style} {...props} />
  );
}

/** The start of the line up to its type, and as much of the type as there is, while the type is the last word. */
function typeBeingTyped(text: string): { before: string; prefix: string } | undefined {
  const [, before, prefix] = /^(\s*(?:"[^"]*"|[^\s:]+)[\s:]+)([\p{L}\p{N}_]*)$/u.exec(text) ?? [];
  return before === undefined || prefix === undefined ? undefined : { before, prefix };
}

interface Refused {
  text: string;
  why: string;
}

interface LineInputProps extends InlineEditorProps {
  editing: Editing;
  line: TypedLine;
  style: CSSProperties;
}

function LineInput({ editing, line, style, onPasteTables }: LineInputProps): ReactNode {
  const listId = useId();
  const [text, setText] = useState(line.initial);
  const [active, setActive] = useState<number>();
  const [fault, setFault] = useState<string>();
  /** Pasted lines that were refused, and wait for their turn in the input. */
  const [waiting, setWaiting] = useState<Refused[]>([]);
  const finished = useRef(false);
  const { read } = line;
  const isNew = editing.kind === 'newRow';
  const isChanged = text.trim() !== '' && text !== line.initial;
  const typing = !read && isChanged ? typeBeingTyped(text) : undefined;
  const suggestions = typing
    ? completeType(typing.prefix, currentDiagram(), isNew).slice(0, MAX_SUGGESTIONS)
    : [];
  const offered = suggestions[active ?? 0];
  const completed = typing && offered && typing.before + offered.text;
  const entry = {
    text: active === undefined ? text : (completed ?? text),
    completed: typing?.prefix ? completed : undefined,
  };
  const preview = !read && isChanged ? fieldLines?.previewLine(editing, entry) : undefined;

  const change = (next: string, why?: string): void => {
    setText(next);
    setActive(undefined);
    setFault(why);
  };
  const tell = ([first, ...more]: Refused[]): void => {
    const others = more.length > 0 ? ` Nor were: ${more.map((each) => each.text).join(' · ')}` : '';
    if (first) toast(`“${first.text}” was not saved. ${first.why}${others}`);
  };
  const save = (typed: typeof entry): Refused[] => {
    if (typed.text.trim() === '' || typed.text === line.initial) return [];
    if (read) {
      const result = read(typed.text.trim());
      if ('fault' in result) return [{ text: typed.text, why: result.fault }];
      // Naming a box that was just added is the same gesture as adding it.
      if (editing.kind === 'name') asGesture(`create ${editing.box}`, () => commit(result.edit));
      else makingRoom(() => commit(result.edit));
    } else if (fieldLines) return fieldLines.enterLines(editing, typed);
    else {
      loadLines().then(
        ({ enterLines }) => tell(enterLines(editing, typed)),
        (error: unknown) => tell([{ text: typed.text, why: messageOf(error) }]),
      );
    }
    return [];
  };
  const finish = (): void => {
    finished.current = true;
    tell(waiting);
    stopEditing();
  };
  const enter = (typed = entry): void => {
    const [refused, ...more] = [...save(typed), ...waiting];
    setWaiting(more);
    if (refused) return change(refused.text, refused.why);
    const goesOn = isNew ? typed.text.trim() !== '' : editing.kind === 'name' && editing.thenFields;
    if (!goesOn) return finish();
    finished.current = editing.kind === 'name';
    change('');
    startEditing({ kind: 'newRow', box: editing.box });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter') enter();
    else if (event.key === 'Escape') finish();
    else if (event.key === 'Tab' && completed) change(completed);
    else if (event.key === 'ArrowDown' && offered) setActive(((active ?? 0) + 1) % suggestions.length);
    else if (event.key === 'ArrowUp' && offered)
      setActive(((active ?? 0) + suggestions.length - 1) % suggestions.length);
    else return;
    event.preventDefault();
  };
  const onPaste = (event: ClipboardEvent<HTMLInputElement>): void => {
    const pasted = event.clipboardData.getData('text/plain');
    const isTables = isNew && !read && createsTables(pasted);
    if (!isTables && (!/[\r\n]/.test(pasted.trim()) || (read && !isNew))) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget;
    const whole = text.slice(0, selectionStart ?? 0) + pasted + text.slice(selectionEnd ?? 0);
    if (isTables) {
      finish();
      onPasteTables(pasted);
    } else if (!read) enter({ text: whole, completed: undefined });
    else {
      const labels = new Set(whole.split(/[\r\n]+/).map((label) => label.trim()));
      const results = [...labels].flatMap((label) => (label ? { text: label, ...read(label) } : []));
      makingRoom(() => commit(...results.flatMap((result) => ('edit' in result ? result.edit : []))));
      tell(results.flatMap((result) => ('fault' in result ? { text: result.text, why: result.fault } : [])));
      change('');
    }
  };

  const note = fault ?? preview ?? (isNew && !read && suggestions.length === 0 ? HINT : undefined);
  return (
    <div className={classNames('inline-editor nodrag nopan nokey', editing.kind)} style={style}>
      <input
        className={classNames('input', !read && 'mono')}
        autoFocus
        autoComplete="off"
        spellCheck={false}
        aria-label={line.label}
        aria-invalid={fault !== undefined}
        aria-describedby={note && `${listId}-note`}
        placeholder={line.placeholder}
        value={text}
        {...(!read && {
          role: 'combobox',
          'aria-autocomplete': 'list',
          'aria-expanded': suggestions.length > 0 && !fault,
        })}
        {...(suggestions.length > 0 &&
          !fault && {
            'aria-controls': listId,
            'aria-activedescendant': `${listId}-${active ?? 0}`,
          })}
        onFocus={({ target }) => {
          if (read) target.select();
          // Draws the preview of what was typed meanwhile.
          if (!fieldLines)
            loadLines().then(
              () => setWaiting((lines) => [...lines]),
              () => undefined,
            );
        }}
        onChange={({ target }) => change(target.value)}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
        onBlur={() => {
          // Switching to another window is no reason to stop.
          if (finished.current || !document.hasFocus()) return;
          tell([...save({ text, completed: undefined }), ...waiting]);
          useView.setState({ editing: undefined });
        }}
      />
      {(note ?? offered) && (
        <div className="menu suggestions">
          {offered && !fault && (
            <Suggestions
              id={listId}
              items={suggestions}
              active={active ?? 0}
              onPick={(type) => change((typing?.before ?? '') + type)}
            />
          )}
          {fault ? (
            <p id={`${listId}-note`} key="fault" className="fault" role="alert">
              {fault}
              {waiting.length > 0 && ` ${waiting.length} more to correct; an empty line skips one.`}
            </p>
          ) : (
            note && (
              <p id={`${listId}-note`} className={classNames('help', preview && 'mono')}>
                {note}
              </p>
            )
          )}
        </div>
      )}
    </div>
  );
}
