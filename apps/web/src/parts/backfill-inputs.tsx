import type { Backfill, WantedBackfill } from '@entiform/core';
import { useId, type ReactNode } from 'react';

interface BackfillInputsProps {
  wanted: WantedBackfill[];
  /** Has none for an input that is empty. */
  given: Backfill[];
  onChange: (backfills: Backfill[]) => void;
}

/** An input for each column whose existing rows may need a value. */
export function BackfillInputs({ wanted, given, onChange }: BackfillInputsProps): ReactNode {
  const id = useId();
  return wanted.map(({ column, message }, at) => (
    <div key={column} className="stack">
      <label htmlFor={`${id}-${at}`}>
        Backfill for <code>{column}</code>
      </label>
      <input
        id={`${id}-${at}`}
        className="input mono"
        placeholder="An SQL expression"
        autoComplete="off"
        spellCheck={false}
        data-autofocus
        aria-describedby={`${id}-${at}-why`}
        value={given.find((each) => each.column === column)?.expression ?? ''}
        onChange={({ target: { value: expression } }) =>
          onChange([
            ...given.filter((each) => each.column !== column),
            ...(expression.trim() ? [{ column, expression }] : []),
          ])
        }
      />
      <p id={`${id}-${at}-why`} className="help">
        Without one: {message}
      </p>
    </div>
  ));
}
