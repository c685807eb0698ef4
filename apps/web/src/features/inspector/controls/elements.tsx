import type { Element, Id } from '@entiform/core';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Summary } from '../../../parts/summaries';
import { useProblems } from '../../../state/compiler/problems-store';
import { select } from '../../../state/view/view-store';
import { Button } from '../../../ui/button';
import { Menu } from '../../../ui/menu';
import { ToneIcon } from '../../../ui/states';
import type { Control, ControlOptions, Scope } from '../form';

export interface Addition {
  label: string;
  detail?: string;
  disabled?: boolean;
  run: () => void;
}

interface ElementListProps {
  label: string;
  /** What one is called: `index`. */
  noun: string;
  items: (Summary & { id: Id })[];
  additions: Addition[];
  /** How many are listed until more are asked for. */
  limit?: number;
}

/** Elements that are edited on their own: each line selects one. */
export function ElementList({ label, noun, items, additions, limit = 30 }: ElementListProps): ReactNode {
  const [shown, setShown] = useState(limit);
  const marks = useProblems((problems) => problems.marks);
  const [first, second] = additions;
  const button = (
    <Button
      small
      variant="quiet"
      icon={Plus}
      aria-label={`Add ${noun}`}
      onClick={second ? undefined : first?.run}
    >
      Add
    </Button>
  );
  return (
    <div className="element-list" role="group" aria-label={label}>
      <div className="list-title">
        <h3>{label}</h3>
        {second ? (
          <Menu entries={() => additions.map((addition) => ({ kind: 'item', ...addition }))}>{button}</Menu>
        ) : (
          first && button
        )}
      </div>
      {items.slice(0, shown).map(({ id, title, detail }) => {
        const mark = marks.get(id);
        return (
          <button
            key={id}
            type="button"
            className="element-line"
            title={detail ? `${title}: ${detail}` : title}
            onClick={() => select(id)}
          >
            <span className="truncate">{title}</span>
            {mark && <ToneIcon tone={mark} />}
            <span className="element-detail truncate">{detail}</span>
          </button>
        );
      })}
      {items.length > shown && (
        <button type="button" className="element-line muted" onClick={() => setShown(shown + 200)}>
          {items.length - shown} more…
        </button>
      )}
    </div>
  );
}

interface ElementsOptions<Item, Owner> extends ControlOptions<Item[], Owner> {
  noun: string;
  limit?: number;
  summary: (item: Item, scope: Scope) => Summary;
  additions: (owner: Owner, scope: Scope) => Addition[];
}

export function elements<Item extends Element, Owner>(
  label: string,
  options: NoInfer<ElementsOptions<Item, Owner>>,
): Control<Item[], Owner> {
  const { noun, limit, summary, additions } = options;
  return {
    ...options,
    label,
    layout: 'block',
    shape: { kind: 'elements' },
    Input: ({ value = [], owner, scope }) => (
      <ElementList
        label={label}
        noun={noun}
        limit={limit}
        items={value.map((item) => ({ id: item.id, ...summary(item, scope) }))}
        additions={scope.readOnly ? [] : additions(owner, scope)}
      />
    ),
  };
}
