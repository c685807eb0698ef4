import { Check, ChevronRight, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { useRef, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

export type MenuEntry =
  | {
      kind: 'item';
      label: string;
      icon?: LucideIcon;
      detail?: string;
      checked?: boolean;
      disabled?: boolean;
      run: () => void;
    }
  | { kind: 'submenu'; label: string; icon?: LucideIcon; entries: MenuEntry[] }
  | { kind: 'heading'; label: string }
  | { kind: 'separator' };

interface MenuProps {
  /** Called when the menu opens, so that a closed menu subscribes to nothing. */
  entries: () => MenuEntry[];
}

export function Menu({
  entries,
  align = 'end',
  children,
}: MenuProps & { align?: 'start' | 'end'; children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <Content entries={entries} align={align} />
    </DropdownMenu.Root>
  );
}

interface PointMenuProps extends MenuProps {
  label: string;
  at: { x: number; y: number };
  /** The first entry is the usual choice, so Enter takes it. */
  startOnFirst?: boolean;
  onClose: () => void;
}

/** A menu at a point on the screen, open for as long as it is rendered. */
export function PointMenu({ label, at, entries, startOnFirst, onClose }: PointMenuProps): ReactNode {
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={onClose}>
      {createPortal(
        <DropdownMenu.Trigger
          aria-label={label}
          tabIndex={-1}
          style={{ position: 'fixed', left: at.x, top: at.y }}
        />,
        document.body,
      )}
      <Content entries={entries} align="start" startOnFirst={startOnFirst} />
    </DropdownMenu.Root>
  );
}

function Content({
  entries,
  align,
  startOnFirst,
}: MenuProps & { align: 'start' | 'end'; startOnFirst?: boolean }): ReactNode {
  const chosen = useRef<() => void>(undefined);
  return (
    <DropdownMenu.Portal>
      <DropdownMenu.Content
        className="menu"
        align={align}
        sideOffset={4}
        collisionPadding={8}
        onFocus={({ target, currentTarget, relatedTarget }) => {
          const opening = target === currentTarget && !currentTarget.contains(relatedTarget);
          if (startOnFirst && opening) currentTarget.querySelector<HTMLElement>('[role=menuitem]')?.focus();
        }}
        onContextMenu={(event) => event.preventDefault()}
        // The choice runs once the menu has let go of the focus, so that it can put the focus where it likes.
        onCloseAutoFocus={(event) => {
          const run = chosen.current;
          chosen.current = undefined;
          if (run) event.preventDefault();
          run?.();
        }}
      >
        <Entries entries={entries} choose={(run) => (chosen.current = run)} />
      </DropdownMenu.Content>
    </DropdownMenu.Portal>
  );
}

function Entries({ entries, choose }: MenuProps & { choose: (run: () => void) => void }): ReactNode {
  return entries().map((entry, position) => {
    switch (entry.kind) {
      case 'separator':
        return <DropdownMenu.Separator key={position} className="menu-separator" />;
      case 'heading':
        return (
          <DropdownMenu.Label key={position} className="menu-heading">
            {entry.label}
          </DropdownMenu.Label>
        );
      case 'submenu':
        return (
          <DropdownMenu.Sub key={position}>
            <DropdownMenu.SubTrigger className="menu-item">
              <EntryLabel icon={entry.icon} label={entry.label} />
              <ChevronRight />
            </DropdownMenu.SubTrigger>
            <DropdownMenu.Portal>
              <DropdownMenu.SubContent className="menu" collisionPadding={8}>
                <Entries entries={() => entry.entries} choose={choose} />
              </DropdownMenu.SubContent>
            </DropdownMenu.Portal>
          </DropdownMenu.Sub>
        );
      case 'item':
        return (
          <DropdownMenu.Item
            key={position}
            className="menu-item"
            disabled={entry.disabled}
            onSelect={() => choose(entry.run)}
            {...(entry.checked !== undefined && { role: 'menuitemcheckbox', 'aria-checked': entry.checked })}
          >
            <EntryLabel icon={entry.checked ? Check : entry.icon} label={entry.label} />
            {entry.detail && (
              <span className="menu-detail" aria-hidden>
                {entry.detail}
              </span>
            )}
          </DropdownMenu.Item>
        );
    }
  });
}

export function EntryLabel({ icon: Icon, label }: { icon?: LucideIcon; label: string }): ReactNode {
  return (
    <>
      {Icon ? <Icon /> : <span className="menu-icon" />}
      <span className="grow truncate">{label}</span>
    </>
  );
}
