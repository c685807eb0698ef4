import type { StoredDiagram } from '@entiform/api';
import { Network } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { api } from '../../state/access/api';
import { knownAccess, remember } from '../../state/access/library';
import { useMutation, useQuery } from '../../state/access/queries';
import { diagramPath, Link, navigate } from '../../state/access/router';
import { Button } from '../../ui/button';
import { Notice } from '../../ui/states';
import { toast } from '../../ui/toast';
import { timeAgo } from '../../ui/wording';

const STORAGE_KEY = 'entiform.private';

/** Takes the private link's token out of the address bar, and keeps it for this tab. */
function privateToken(): string | null {
  if (location.pathname === '/' && /^#[\w-]{32}$/.test(location.hash)) {
    sessionStorage.setItem(STORAGE_KEY, location.hash.slice(1));
    history.replaceState(null, '', '/');
  }
  return sessionStorage.getItem(STORAGE_KEY);
}

/** Shown only to whoever came by the server's private link. */
export function AllDiagrams(): ReactNode {
  const [token, setToken] = useState(privateToken);
  useEffect(() => {
    const read = (): void => setToken(privateToken());
    addEventListener('hashchange', read);
    return () => removeEventListener('hashchange', read);
  }, []);
  const key = { token: token ?? '' };
  const { data, error } = useQuery({
    queryKey: ['all diagrams', token],
    queryFn: () => api('listAllDiagrams', { key }),
    enabled: token !== null,
    gcTime: 0,
  });
  const recover = useMutation({
    mutationFn: (id: string) => api('recoverDiagram', { key, body: { id } }),
    onSuccess: (owner) => {
      remember({ ...owner, role: 'owner' });
      navigate(diagramPath({ id: owner.id }));
    },
    onError: ({ message }) => toast(message),
  });
  if (token === null) return null;
  return (
    <section aria-labelledby="all-diagrams">
      <h2 id="all-diagrams">Every diagram on this server</h2>
      {error && <Notice tone="error">{error.message}</Notice>}
      {data?.diagrams.length === 0 && <p className="home-none">There are none yet.</p>}
      {data && data.diagrams.length > 0 && (
        <>
          <ul className="home-list">
            {data.diagrams.map((diagram) => (
              <li key={diagram.id}>
                <Name diagram={diagram} />
                <Button
                  small
                  aria-label={`Recover ${diagram.name}`}
                  onClick={() => recover.mutate(diagram.id)}
                >
                  Recover
                </Button>
              </li>
            ))}
          </ul>
          <p className="help home-keep">
            Recover makes this browser the owner, and ends the old owner link. Opening a diagram changes
            nothing.
          </p>
        </>
      )}
    </section>
  );
}

function Name({ diagram: { id, name, updatedAt, deletedAt, link } }: { diagram: StoredDiagram }): ReactNode {
  const content = (
    <>
      <Network className="muted" />
      <strong className="truncate">{name}</strong>
      {deletedAt && <span className="count">Deleted</span>}
      <time className="muted" dateTime={updatedAt}>
        {timeAgo(new Date(updatedAt))}
      </time>
    </>
  );
  return !deletedAt && (link ?? knownAccess(id)) ? (
    <Link className="row grow" href={diagramPath({ id, token: link?.token })}>
      {content}
    </Link>
  ) : (
    <span className="row grow">{content}</span>
  );
}
