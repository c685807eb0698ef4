import type { ReactNode } from 'react';

interface RenameInputProps {
  label: string;
  name: string;
  maxLength: number;
  /** With no name if it was left as it was, or Escape was pressed. */
  onDone: (name?: string) => void;
}

/** Takes the focus, and is done when it loses it. */
export function RenameInput({ label, name, maxLength, onDone }: RenameInputProps): ReactNode {
  return (
    <input
      className="input"
      aria-label={label}
      autoFocus
      maxLength={maxLength}
      defaultValue={name}
      onFocus={({ target }) => target.select()}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Escape') currentTarget.value = name;
        if (key === 'Escape' || key === 'Enter') currentTarget.blur();
      }}
      onBlur={({ target }) => onDone(target.value.trim() === name ? undefined : target.value.trim())}
    />
  );
}
