import type { Example } from '@entiform/editing/examples';
import { useMemo, type ReactNode } from 'react';

const MAX_BOXES = 3;
const MAX_ROWS = 4;

/** A glimpse of an example's first classes. */
export function ExampleSketch({ example }: { example: Example }): ReactNode {
  const entities = useMemo(() => example.build().entities.slice(0, MAX_BOXES), [example]);
  return (
    <span className="sketch" aria-hidden>
      {entities.map(({ id, name, members }) => (
        <span key={id} className="sketch-box">
          <b className="truncate">{name}</b>
          {members.slice(0, MAX_ROWS).map((member) => (
            <i key={member.id} style={{ width: `${Math.min(80, 20 + member.name.length * 6)}%` }} />
          ))}
        </span>
      ))}
    </span>
  );
}
