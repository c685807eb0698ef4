import type { Element, Id } from '@entiform/core';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { goTo } from '../../canvas/viewport';
import { useProblems } from '../../problems/problems-store';
import { Button } from '../../ui/button';
import { Menu } from '../../ui/menu';
import { ToneIcon } from '../../ui/states';
import type { Control, ControlOptions, Scope } from '../form';

export interface Addition {
  label: string;
  detail?: string;
  disabled?: boolean;
  run: () => void;
}

export interface Summary {
  title: string;
  detail?: string;
}

interface ElementListProps {
  label: string;
  /** What one is called: `index`. */
  noun: string;
  items: (Summary & { id: Id })[];
  additions: Addition[];
}

/** Elements that are edited on their own: each line selects one. */
export function ElementList({ label, noun, items, additions }: ElementListProps): ReactNode {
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
      {items.map(({ id, title, detail }) => {
        const mark = marks.get(id);
        return (
          <button
            key={id}
            type="button"
            className="element-line"
            title={detail ? `${title}: ${detail}` : title}
            onClick={() => goTo(id)}
          >
            <span className="truncate">{title}</span>
            {mark && <ToneIcon tone={mark} />}
            <span className="element-detail truncate">{detail}</span>
          </button>
        );
      })}
    </div>
  );
}

interface ElementsOptions<Item, Owner> extends ControlOptions<Item[], Owner> {
  noun: string;
  summary: (item: Item, scope: Scope) => Summary;
  additions: (owner: Owner, scope: Scope) => Addition[];
}

export function elements<Item extends Element, Owner>(
  label: string,
  options: NoInfer<ElementsOptions<Item, Owner>>,
): Control<Item[], Owner> {
  const { noun, summary, additions } = options;
  return {
    ...options,
    label,
    layout: 'block',
    shape: { kind: 'elements' },
    Input: ({ value = [], owner, scope }) => (
      <ElementList
        label={label}
        noun={noun}
        items={value.map((item) => ({ id: item.id, ...summary(item, scope) }))}
        additions={scope.readOnly ? [] : additions(owner, scope)}
      />
    ),
  };
}
