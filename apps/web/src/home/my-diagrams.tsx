import type { DiagramSummary } from '@entiform/api';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Copy, Ellipsis, Network, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../app/api';
import { forget, knownDiagrams, remember, type Access } from '../app/library';
import { diagramPath, Link } from '../app/router';
import { Button, IconButton } from '../ui/button';
import { Menu, type MenuEntry } from '../ui/menu';
import { Loading, Notice } from '../ui/states';
import { toast } from '../ui/toast';
import { timeAgo } from '../ui/wording';

type Listed = DiagramSummary & Access;
type Run = (change: () => unknown) => void;

const ROLE_LABELS = { owner: undefined, edit: 'Can edit', view: 'Can view' };

async function listDiagrams(): Promise<Listed[]> {
  const known = new Map(knownDiagrams().map((access) => [access.id, access]));
  if (known.size === 0) return [];
  const { diagrams } = await api('lookUpDiagrams', {
    body: { keys: Array.from(known.values(), ({ id, token }) => ({ id, token })) },
  });
  return diagrams.map((summary) => ({ ...summary, token: known.get(summary.id)?.token ?? '' }));
}

export function MyDiagrams(): ReactNode {
  const { data, error, refetch } = useQuery({ queryKey: ['diagrams'], queryFn: listDiagrams, gcTime: 0 });
  const { mutate: run } = useMutation({
    mutationFn: (change: () => unknown) => Promise.resolve(change()),
    onError: ({ message }) => toast(message),
    onSettled: () => refetch(),
  });
  const live = data?.filter(({ deletedAt }) => !deletedAt) ?? [];
  const deleted = data?.filter(({ deletedAt }) => deletedAt) ?? [];

  return (
    <section aria-labelledby="my-diagrams">
      <h2 id="my-diagrams">My diagrams</h2>
      {error && (
        <Notice tone="error">
          <div className="row">
            <span className="grow">Your diagrams could not be listed. {error.message}</span>
            <Button small onClick={() => void refetch()}>
              Try again
            </Button>
          </div>
        </Notice>
      )}
      {!data && !error && <Loading>Looking for your diagrams…</Loading>}
      {data && live.length === 0 && (
        <p className="home-none">
          Diagrams that you make or open in this browser are listed here. Start one above, or from an example.
        </p>
      )}
      {live.length > 0 && (
        <ul className="home-list">
          {live.map((diagram) => (
            <DiagramLine key={diagram.id} diagram={diagram} run={run} />
          ))}
        </ul>
      )}
      {deleted.length > 0 && (
        <details className="home-deleted">
          <summary>Deleted ({deleted.length})</summary>
          <ul className="home-list">
            {deleted.map((key) => (
              <li key={key.id}>
                <span className="grow truncate">{key.name}</span>
                <Button small onClick={() => run(() => api('restoreDiagram', { key }))}>
                  Restore
                </Button>
              </li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}

function DiagramLine({ diagram: key, run }: { diagram: Listed; run: Run }): ReactNode {
  const { id, name, role, updatedAt } = key;
  const entries = (): MenuEntry[] => [
    {
      kind: 'item',
      label: 'Duplicate',
      icon: Copy,
      run: () => run(async () => remember(await api('duplicateDiagram', { key, body: {} }))),
    },
    role === 'owner'
      ? { kind: 'item', label: 'Delete', icon: Trash2, run: () => run(() => api('deleteDiagram', { key })) }
      : { kind: 'item', label: 'Remove from this list', icon: X, run: () => run(() => forget(id)) },
  ];
  return (
    <li>
      <Link className="row grow" href={diagramPath({ id })}>
        <Network className="muted" />
        <strong className="truncate">{name}</strong>
        {ROLE_LABELS[role] && <span className="count">{ROLE_LABELS[role]}</span>}
        <time className="muted" dateTime={updatedAt}>
          {timeAgo(new Date(updatedAt))}
        </time>
      </Link>
      <Menu entries={entries}>
        <IconButton icon={Ellipsis} label={`Actions for ${name}`} />
      </Menu>
    </li>
  );
}
