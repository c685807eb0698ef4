import { MY_TOKEN, TRASH_DAYS, type DiagramSummary } from '@entiform/api';
import { Copy, Ellipsis, KeyRound, Network, Pencil, Trash2, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '../../state/access/api';
import { forget, remember, type Access } from '../../state/access/library';
import { diagramPath, Link } from '../../state/access/router';
import { Button, IconButton } from '../../ui/button';
import { copyText } from '../../ui/copy-text';
import { Menu, type MenuEntry } from '../../ui/menu';
import { RenameInput } from '../../ui/rename-input';
import { counted, timeAgo } from '../../ui/wording';

export type Listed = DiagramSummary & Access;

interface LineProps {
  diagram: Listed;
  /** Makes a change, and then lists the diagrams again. */
  run: (change: () => unknown) => void;
}

const ROLE_LABELS = { owner: undefined, edit: 'Can edit', view: 'Can view' };
const DAY_MS = 24 * 60 * 60 * 1000;

async function copyOwnerLink(key: Access): Promise<void> {
  const { publicUrl = location.origin } = await api('serverInfo', {});
  await copyText(publicUrl + diagramPath(key), 'the owner link');
}

export function DiagramLine({ diagram: key, run }: LineProps): ReactNode {
  const { id, name, role, updatedAt } = key;
  const [renaming, setRenaming] = useState(false);
  const item = (label: string, icon: typeof Copy, change: () => unknown): MenuEntry => ({
    kind: 'item',
    label,
    icon,
    run: () => run(change),
  });
  const entries = (): MenuEntry[] => [
    ...(role === 'view' ? [] : [item('Rename', Pencil, () => setRenaming(true))]),
    item('Duplicate', Copy, async () => remember(await api('duplicateDiagram', { key, body: {} }))),
    ...(role === 'owner'
      ? [
          ...(key.token === MY_TOKEN
            ? []
            : [item('Copy the owner link', KeyRound, () => copyOwnerLink(key))]),
          item('Delete', Trash2, () => api('deleteDiagram', { key })),
        ]
      : [item('Remove from this list', X, () => api('forgetDiagram', { key }).then(() => forget(id)))]),
  ];
  return (
    <li>
      {renaming ? (
        <RenameInput
          label="Diagram name"
          name={name}
          maxLength={500}
          onDone={(next) => {
            setRenaming(false);
            if (next) run(() => api('renameDiagram', { key, body: { name: next } }));
          }}
        />
      ) : (
        <Link className="row grow" href={diagramPath({ id })}>
          <Network className="muted" />
          <strong className="truncate">{name}</strong>
          {ROLE_LABELS[role] && <span className="count">{ROLE_LABELS[role]}</span>}
          <time className="muted" dateTime={updatedAt}>
            {timeAgo(new Date(updatedAt))}
          </time>
        </Link>
      )}
      <Menu entries={entries}>
        <IconButton icon={Ellipsis} label={`Actions for ${name}`} />
      </Menu>
    </li>
  );
}

export function DeletedLine({ diagram: key, run }: LineProps): ReactNode {
  const days = Math.floor((Date.now() - new Date(key.deletedAt ?? 0).getTime()) / DAY_MS);
  const left = Math.max(0, Math.min(TRASH_DAYS, TRASH_DAYS - days));
  return (
    <li>
      <span className="grow truncate">{key.name}</span>
      <span className="muted">{counted(left, 'day')} left</span>
      <Button small onClick={() => run(() => api('restoreDiagram', { key }))}>
        Restore
      </Button>
    </li>
  );
}
