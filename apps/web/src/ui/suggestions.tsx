import type { ReactNode } from 'react';

interface SuggestionsProps {
  id: string;
  items: readonly { text: string; detail: string }[];
  active: number;
  onPick: (text: string) => void;
}

/** The list under a combobox. The input keeps the focus, and names the active option as `<id>-<position>`. */
export function Suggestions({ id, items, active, onPick }: SuggestionsProps): ReactNode {
  return (
    <ul id={id} role="listbox" aria-label="Suggestions" onMouseDown={(event) => event.preventDefault()}>
      {items.map(({ text, detail }, position) => (
        <li
          key={position}
          id={`${id}-${position}`}
          role="option"
          className="menu-item"
          aria-selected={position === active}
          onClick={() => onPick(text)}
        >
          <span className="mono grow truncate">{text}</span>
          <span className="menu-detail" aria-hidden>
            {detail}
          </span>
        </li>
      ))}
    </ul>
  );
}
