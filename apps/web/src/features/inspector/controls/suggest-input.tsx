import { useId, useState, type InputHTMLAttributes, type KeyboardEvent, type ReactNode } from 'react';
import { Suggestions } from '../../../ui/suggestions';

interface SuggestInputProps extends Pick<
  InputHTMLAttributes<HTMLElement>,
  'id' | 'aria-describedby' | 'placeholder' | 'readOnly'
> {
  value: string;
  suggest: (typed: string) => { text: string; detail: string }[];
  /** Takes the text, or says why not. */
  onCommit: (text: string) => string | undefined;
}

const MAX_SUGGESTIONS = 9;

/** An input that offers choices and takes any text. Half a word would mean something else, so it commits at the end. */
export function SuggestInput({ value, suggest, onCommit, ...rest }: SuggestInputProps): ReactNode {
  const listId = useId();
  const [typed, setTyped] = useState<string>();
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(-1);
  const [fault, setFault] = useState<string>();
  const items = open && !rest.readOnly ? suggest(typed ?? '').slice(0, MAX_SUGGESTIONS) : [];

  const finish = (text: string | undefined): void => {
    const refusal = text === undefined || text === value ? undefined : onCommit(text.trim());
    setFault(refusal);
    setTyped(refusal ? text : undefined);
    setOpen(false);
    setActive(-1);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter') finish(items[active]?.text ?? typed);
    else if (event.key === 'Escape') finish(undefined);
    else if (event.key === 'ArrowDown' && !open) setOpen(true);
    else if (event.key === 'ArrowDown') setActive(Math.min(active + 1, items.length - 1));
    else if (event.key === 'ArrowUp') setActive(Math.max(active - 1, -1));
    else return;
    event.preventDefault();
  };

  return (
    <>
      <div className="suggest-input">
        <input
          {...rest}
          className="input mono"
          role="combobox"
          autoComplete="off"
          spellCheck={false}
          aria-autocomplete="list"
          aria-expanded={items.length > 0}
          aria-controls={items.length > 0 ? listId : undefined}
          aria-activedescendant={items[active] && `${listId}-${active}`}
          data-live={typed === undefined}
          aria-invalid={fault !== undefined}
          value={typed ?? value}
          onClick={() => setOpen(true)}
          onChange={({ target }) => {
            setTyped(target.value);
            setOpen(true);
            setActive(-1);
            setFault(undefined);
          }}
          onKeyDown={onKeyDown}
          onBlur={() => finish(typed)}
        />
        {items.length > 0 && (
          <div className="menu suggestions">
            <Suggestions id={listId} items={items} active={active} onPick={finish} />
          </div>
        )}
      </div>
      {fault && (
        <span className="fault" role="alert">
          {fault}
        </span>
      )}
    </>
  );
}
