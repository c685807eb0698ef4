import type { Id } from '@entiform/core';
import { entityById } from '@entiform/editing';
import { centre } from '@entiform/scene';
import { Command } from 'cmdk';
import type { LucideIcon } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { bestMatches, memberEntries, topLevelEntries, type Entry } from '../../features/outline/entries';
import { isAvailable, perform, shortcutOf } from '../../state/actions/action';
import { focusCanvas, goTo, toScreenPoint, visibleArea } from '../../state/canvas/viewport';
import { currentDiagram } from '../../state/document/document-store';
import { closeOverlay, openOverlay } from '../../state/view/view-store';
import { EntryLabel } from '../../ui/menu';
import { ALL_ACTIONS } from './registry';
import './palette.css';

interface Choice {
  name: string;
  icon?: LucideIcon;
  detail?: string;
  run: () => void;
}

const MAX_SHOWN = 60;

export function CommandPalette(): ReactNode {
  const choices = useMemo(() => {
    const jump = (entry: Entry): Choice => ({ ...entry, run: () => goTo(entry.id) });
    const actions = ALL_ACTIONS.filter((action) => !action.keyboardOnly && isAvailable(action)).map(
      (action): Choice => ({
        name: action.label,
        icon: action.icon,
        detail: shortcutOf(action),
        run: () => perform(action),
      }),
    );
    const diagram = currentDiagram();
    const members = diagram.entities.flatMap((entity) =>
      memberEntries(diagram, entity).map((entry) => ({ ...entry, name: `${entity.name}.${entry.name}` })),
    );
    return [...actions, ...topLevelEntries(diagram).map(jump), ...members.map(jump)];
  }, []);
  return <Picker title="Command palette" placeholder="Find an action, entity or field…" choices={choices} />;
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
}

export function Picker({ title, placeholder, choices }: PickerProps): ReactNode {
  const [search, setSearch] = useState('');
  const chosen = useRef(false);
  // Radix tells of the closing only after a timer, and a key pressed before that would act on the old selection.
  const choose = ({ run }: Choice): void => {
    chosen.current = true;
    flushSync(closeOverlay);
    focusCanvas();
    run();
  };
  const shown = bestMatches(choices, search).slice(0, MAX_SHOWN);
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
            <Command.Input placeholder={placeholder} value={search} onValueChange={setSearch} />
            <Command.List label="Matches">
              {shown.map((choice, at) => (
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
                </Command.Item>
              ))}
            </Command.List>
            {shown.length === 0 && <p className="palette-empty muted">Nothing matches. Try fewer letters.</p>}
          </Command>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
