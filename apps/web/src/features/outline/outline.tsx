import type { Diagram, Id } from '@entiform/core';
import { entityById } from '@entiform/editing';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { memo, useCallback, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { goTo } from '../../state/canvas/viewport';
import { useProblems } from '../../state/compiler/problems-store';
import { useDocument } from '../../state/document/document-store';
import { openOverlay, select, toggleSelected, useView } from '../../state/view/view-store';
import { classNames } from '../../ui/class-names';
import { ToneIcon } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { entityEntry, memberEntries, outlineSections, type Entry } from './entries';
import { matcher, useDatabaseNames } from './search';
import './outline.css';

type Line =
  | { kind: 'heading'; text: string; count: number }
  | { kind: 'entry'; entry: Entry; nested: boolean; open?: boolean };

/** Members and partitions are listed under their entity when it is open, or when the search finds them. */
function outlineLines(
  diagram: Diagram,
  search: string,
  open: ReadonlySet<Id>,
  names?: ReadonlyMap<Id, string[]>,
): Line[] {
  const searching = search.trim() !== '';
  const has = matcher(search);
  const matches = ({ id, name, comment }: Entry): boolean =>
    !searching ||
    has(name) ||
    (names?.get(id)?.some(has) ?? false) ||
    (comment !== undefined && has(comment));
  const partitions = diagram.entities.filter(({ partitionOf }) => entityById(diagram, partitionOf?.parent));
  const childrenOf = (id: Id, depth = 0): Entry[] => {
    const entity = entityById(diagram, id);
    const own = depth > 8 ? [] : partitions.filter(({ partitionOf }) => partitionOf?.parent === id);
    return [
      ...(entity && depth === 0 ? memberEntries(diagram, entity) : []),
      ...own.flatMap((part) => [entityEntry(part), ...childrenOf(part.id, depth + 1)]),
    ];
  };
  const nestedIds = new Set(partitions.map(({ id }) => id));
  return outlineSections(diagram).flatMap(([text, entries]): Line[] => {
    const lines = entries.flatMap((entry): Line[] => {
      if (nestedIds.has(entry.id)) return [];
      const children =
        open.has(entry.id) || searching
          ? childrenOf(entry.id).filter((child) => open.has(entry.id) || matches(child))
          : [];
      if (!matches(entry) && !children.some(matches)) return [];
      const line: Line = {
        kind: 'entry',
        entry,
        nested: false,
        open: entityById(diagram, entry.id) && open.has(entry.id),
      };
      return [line, ...children.map((child): Line => ({ kind: 'entry', entry: child, nested: true }))];
    });
    const count = lines.filter((line) => line.kind === 'entry' && !line.nested).length;
    return count > 0 ? [{ kind: 'heading', text, count }, ...lines] : [];
  });
}

export function Outline(): ReactNode {
  const diagram = useDeferredValue(useDocument((state) => state.diagram));
  const selection = useView((view) => view.selection);
  const [search, setSearch] = useState('');
  const [open, setOpen] = useState<ReadonlySet<Id>>(new Set());
  const names = useDatabaseNames(search !== '');
  const lines = useMemo(() => outlineLines(diagram, search, open, names), [diagram, search, open, names]);
  const toggle = useCallback(
    (id: Id) =>
      setOpen((ids) => new Set(ids.has(id) ? [...ids].filter((other) => other !== id) : [...ids, id])),
    [],
  );
  return (
    <nav className="outline" aria-label="Outline">
      <input
        className="input"
        type="search"
        aria-label="Search the outline"
        placeholder="Search"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      {lines.length === 0 && (
        <p className="help">
          {search ? 'Nothing has that name or comment.' : 'Entities are listed here as you add them.'}
        </p>
      )}
      <VirtualList
        className="grow"
        label="Elements"
        items={lines}
        rowHeight={26}
        reveal={lines.findIndex((line) => line.kind === 'entry' && line.entry.id === selection[0])}
      >
        {(line) =>
          line.kind === 'heading' ? (
            <h2 className="outline-heading">
              {line.text} <span>{line.count}</span>
            </h2>
          ) : (
            <EntryLine
              {...line.entry}
              nested={line.nested}
              open={line.open}
              selected={selection.includes(line.entry.id)}
              onToggle={toggle}
            />
          )
        }
      </VirtualList>
    </nav>
  );
}

type EntryLineProps = Entry & {
  nested: boolean;
  open?: boolean;
  selected: boolean;
  onToggle: (id: Id) => void;
};

const EntryLine = memo(function EntryLine({
  id,
  name,
  icon: Icon,
  detail,
  comment,
  nested,
  open,
  selected,
  onToggle,
}: EntryLineProps): ReactNode {
  const mark = useProblems(({ marks }) => marks.get(id));
  return (
    <div className={classNames('outline-line', nested && 'nested', selected && 'selected')}>
      {open !== undefined && (
        <button
          type="button"
          className="outline-toggle"
          aria-label={`Contents of ${name}`}
          aria-expanded={open}
          onClick={() => onToggle(id)}
        >
          {open ? <ChevronDown /> : <ChevronRight />}
        </button>
      )}
      <button
        type="button"
        className="outline-entry"
        title={`${name}: ${detail}${comment ? `\n${comment}` : ''}`}
        aria-current={selected || undefined}
        onClick={(event) =>
          event.shiftKey || event.metaKey || event.ctrlKey ? toggleSelected(id) : goTo(id)
        }
        onContextMenu={(event) => {
          event.preventDefault();
          if (!selected) select(id);
          openOverlay({ kind: 'context', at: { x: event.clientX, y: event.clientY } });
        }}
      >
        <Icon />
        <span className="truncate">{name}</span>
      </button>
      {mark && <ToneIcon tone={mark} />}
    </div>
  );
});
