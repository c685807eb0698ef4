import { MY_TOKEN } from '@entiform/api';
import type { ReactNode } from 'react';
import { refreshAccount, useAccount } from '../../state/access/account';
import { api } from '../../state/access/api';
import { forget, knownAccess, knownDiagrams, remember } from '../../state/access/library';
import { useMutation, useQuery } from '../../state/access/queries';
import { Button } from '../../ui/button';
import { Loading, Notice } from '../../ui/states';
import { toast } from '../../ui/toast';
import { DeletedLine, DiagramLine, type Listed } from './diagram-line';

async function listDiagrams(): Promise<Listed[]> {
  const keys = knownDiagrams();
  // For someone who is signed in, this also adds the browser's links to their account.
  const [person, { diagrams }] = await Promise.all([
    refreshAccount(),
    keys.length > 0 ? api('lookUpDiagrams', { body: { keys } }) : { diagrams: [] },
  ]);
  const listed = person ? (await api('listMyDiagrams', {})).diagrams : diagrams;
  for (const { id, role } of listed) {
    if (diagrams.some((own) => own.id === id && own.role === role)) continue;
    forget(id);
    remember({ id, role, token: MY_TOKEN });
  }
  return listed.map((summary) => ({ ...summary, token: knownAccess(summary.id)?.token ?? '' }));
}

export function MyDiagrams(): ReactNode {
  const { data, error, refetch } = useQuery({ queryKey: ['diagrams'], queryFn: listDiagrams, gcTime: 0 });
  const { mutate: run } = useMutation({
    mutationFn: (change: () => unknown) => Promise.resolve(change()),
    onError: ({ message }) => toast(message),
    onSettled: () => refetch(),
  });
  const person = useAccount((account) => account.person);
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
          Diagrams that you make or open{!person && ' in this browser'} are listed here. Start one above, or
          from an example.
        </p>
      )}
      {live.length > 0 && (
        <ul className="home-list">
          {live.map((diagram) => (
            <DiagramLine key={diagram.id} diagram={diagram} run={run} />
          ))}
        </ul>
      )}
      {!person && live.some(({ role }) => role === 'owner') && (
        <p className="help home-keep">
          Only this browser has this list. Keep each diagram’s owner link somewhere safe: without it, only
          whoever runs the server can get you back in.
        </p>
      )}
      {deleted.length > 0 && (
        <details className="home-deleted">
          <summary>Deleted ({deleted.length})</summary>
          <ul className="home-list">
            {deleted.map((diagram) => (
              <DeletedLine key={diagram.id} diagram={diagram} run={run} />
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}
