import { allElements, locate, type Diagram, type Located } from '@entiform/core';

export interface Change {
  kind: 'added' | 'changed' | 'removed';
  /** Such as `Customer.email`. */
  label: string;
}

/** What an import would do to the open diagram, losses first. A new class stands for all that is in it. */
export function changesBetween(before: Diagram, after: Diagram): Change[] {
  const onlyIn = (kind: Change['kind'], diagram: Diagram, other: Diagram): Change[] =>
    [...allElements(diagram)]
      .filter(
        ({ element, parent }) =>
          !locate(other, element.id) && (parent === undefined || locate(other, parent)),
      )
      .map((located) => ({ kind, label: labelOf(diagram, located) }));
  const changed = [...allElements(after)].flatMap((located): Change[] => {
    const old = locate(before, located.element.id);
    return old && ownText(old) !== ownText(located)
      ? [{ kind: 'changed', label: labelOf(after, located) }]
      : [];
  });
  return [...onlyIn('removed', before, after), ...changed, ...onlyIn('added', after, before)];
}

const CHILD_LISTS = new Set(['members', 'constraints', 'indexes', 'secondaryTables', 'values']);

function ownText({ element }: Located): string {
  const own = Object.entries(element).filter(([key]) => !CHILD_LISTS.has(key));
  return JSON.stringify(Object.fromEntries(own), (_, value: unknown) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}

function labelOf(diagram: Diagram, located: Located): string {
  const owner = located.parent === undefined ? undefined : locate(diagram, located.parent);
  const prefix = owner ? labelOf(diagram, owner) : '';
  switch (located.list) {
    case 'rawStatements':
      return located.element.sql.replace(/\s+/g, ' ').slice(0, 80);
    case 'notes':
      return `Note: ${located.element.text.slice(0, 60)}`;
    case 'values':
      return `${prefix}.${located.element.label}`;
    case 'indexes':
      return `${prefix}: index ${located.element.name ?? ''}`;
    case 'constraints':
      return `${prefix}: ${located.element.kind === 'foreignKey' ? 'foreign key' : located.element.kind} ${located.element.name ?? ''}`;
    default:
      return owner ? `${prefix}.${located.element.name}` : located.element.name;
  }
}
