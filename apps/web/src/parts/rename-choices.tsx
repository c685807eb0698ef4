import type { Rename } from '@entiform/core';
import type { ReactNode } from 'react';

interface RenameChoicesProps {
  chosen: Rename[];
  likely: Rename[];
  onChange: (renames: Rename[]) => void;
  wording?: (from: ReactNode, to: ReactNode) => ReactNode;
}

const renamedTo = (from: ReactNode, to: ReactNode): ReactNode => (
  <>
    {from} was renamed to {to}
  </>
);

/** A checkbox for each likely rename. A migration stops suggesting one that it was given, so those stay listed. */
export function RenameChoices({
  chosen,
  likely,
  onChange,
  wording = renamedTo,
}: RenameChoicesProps): ReactNode {
  const taken = chosen.filter((rename) => !likely.includes(rename));
  const open = likely.filter(({ from }) => !taken.some((rename) => rename.from === from));
  return [...taken, ...open].map((rename) => (
    <label key={rename.from} className="check">
      <input
        type="checkbox"
        checked={chosen.includes(rename)}
        onChange={({ target }) =>
          onChange(target.checked ? [...chosen, rename] : chosen.filter((other) => other !== rename))
        }
      />
      <span>{wording(<code>{rename.from}</code>, <code>{rename.to}</code>)}</span>
    </label>
  ));
}
