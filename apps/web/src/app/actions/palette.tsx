import type { Id } from '@entiform/core';
import { entityById } from '@entiform/editing';
import { centre } from '@entiform/scene';
import { Command } from 'cmdk';
import type { LucideIcon } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { memberEntries, topLevelEntries } from '../../features/outline/entries';
import { bestMatches, reasonFound, useDatabaseNames, type Findable } from '../../features/outline/search';
import { isAvailable, perform, shortcutOf } from '../../state/actions/action';
import { focusCanvas, goTo, toScreenPoint, visibleArea } from '../../state/canvas/viewport';
import { currentDiagram } from '../../state/document/document-store';
import { closeOverlay, openOverlay } from '../../state/view/view-store';
import { EntryLabel } from '../../ui/menu';
import { ALL_ACTIONS } from './registry';
import './palette.css';

export interface Choice extends Findable {
  /** It is listed under this heading, with its comment. */
  group?: string;
  icon?: LucideIcon;
  detail?: string;
  run: () => void;
}

const MAX_SHOWN = 60;
/** A list with headings is an answer, which is read to its end. */
const MAX_GROUPED = 500;

export function CommandPalette(): ReactNode {
  const [searched, setSearched] = useState(false);
  const names = useDatabaseNames(searched);
  const choices = useMemo(() => {
    const actions = ALL_ACTIONS.filter((action) => !action.keyboardOnly && isAvailable(action)).map(
      (action): Choice => ({
        name: action.label,
        icon: action.icon,
        detail: shortcutOf(action),
        run: () => perform(action),
      }),
    );
    const diagram = currentDiagram();
    const tops = topLevelEntries(diagram).map((entry): Choice => ({
      ...entry,
      aliases: names?.get(entry.id),
      run: () => goTo(entry.id),
    }));
    const members = diagram.entities.flatMap((entity) => {
      const table = names?.get(entity.id)?.[0] ?? entity.name;
      return memberEntries(diagram, entity).map((entry): Choice => ({
        ...entry,
        name: `${entity.name}.${entry.name}`,
        aliases: names?.get(entry.id)?.map((column) => `${table}.${column}`),
        run: () => goTo(entry.id),
      }));
    });
    return [...actions, ...tops, ...members];
  }, [names]);
  return (
    <Picker
      title="Command palette"
      placeholder="Find an action, entity, field, column or comment…"
      choices={choices}
      onSearch={() => setSearched(true)}
    />
  );
}

/** The keyboard's way to do what dragging from one box to another does. */
export function TargetPicker({ from }: { from: Id }): ReactNode {
  const choices = useMemo(() => {
    const diagram = currentDiagram();
    const at = toScreenPoint(centre(visibleArea()));
    return topLevelEntries(diagram)
      .filter(({ id }) => {
        const entity = entityById(diagram, id);
        return entity && entity.kind !== 'view' && !entity.partitionOf;
      })
      .map((entry): Choice => ({
        ...entry,
        run: () => openOverlay({ kind: 'connect', from, to: entry.id, at }),
      }));
  }, [from]);
  return (
    <Picker
      title="Link to"
      placeholder={`Link ${entityById(currentDiagram(), from)?.name} to…`}
      choices={choices}
    />
  );
}

interface PickerProps {
  title: string;
  placeholder: string;
  choices: Choice[];
  /** What to say if there are no choices at all. */
  none?: string;
  onSearch?: () => void;
}

export function Picker({ title, placeholder, choices, none, onSearch }: PickerProps): ReactNode {
  const [search, setSearch] = useState('');
  const chosen = useRef(false);
  // Radix tells of the closing only after a timer, and a key pressed before that would act on the old selection.
  const choose = ({ run }: Choice): void => {
    chosen.current = true;
    flushSync(closeOverlay);
    focusCanvas();
    run();
  };
  const found = bestMatches(choices, search);
  const shown = found.slice(0, choices[0]?.group === undefined ? MAX_SHOWN : MAX_GROUPED);
  const groups = [...new Set(shown.map(({ group }) => group))];
  const item = (choice: Choice, at: number): ReactNode => {
    const note = choice.group === undefined ? reasonFound(choice, search) : choice.comment;
    return (
      <Command.Item
        key={`${at} ${choice.name}`}
        value={`${at} ${choice.name}`}
        className="menu-item"
        onSelect={() => choose(choice)}
      >
        <EntryLabel icon={choice.icon} label={choice.name} />
        <span className="menu-detail truncate" aria-hidden>
          {choice.detail}
        </span>
        {note && <span className="palette-note truncate">{note.slice(0, 200)}</span>}
      </Command.Item>
    );
  };
  return (
    <Dialog.Root open onOpenChange={closeOverlay}>
      <Dialog.Portal>
        <Dialog.Overlay className="backdrop" />
        <Dialog.Content
          className="dialog palette"
          aria-describedby={undefined}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (!chosen.current) focusCanvas();
          }}
        >
          <Dialog.Title className="visually-hidden">{title}</Dialog.Title>
          <Command label={title} shouldFilter={false} loop vimBindings={false}>
            <Command.Input
              placeholder={placeholder}
              value={search}
              onValueChange={(text) => {
                setSearch(text);
                onSearch?.();
              }}
            />
            <Command.List label="Matches">
              {groups.map((group) => {
                const items = shown.map((choice, at) => choice.group === group && item(choice, at));
                return group === undefined ? (
                  items
                ) : (
                  <Command.Group key={group} heading={group}>
                    {items}
                  </Command.Group>
                );
              })}
            </Command.List>
            {shown.length === 0 && (
              <p className="palette-empty muted" role="status">
                {(choices.length === 0 && none) || 'Nothing matches. Try fewer letters.'}
              </p>
            )}
            {found.length > MAX_GROUPED && groups[0] !== undefined && (
              <p className="palette-empty muted">And {found.length - MAX_GROUPED} more. Type to find them.</p>
            )}
          </Command>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
