import { MY_TOKEN, type Links, type SharedRole } from '@entiform/api';
import { useState, type ReactNode } from 'react';
import { api } from '../../state/access/api';
import { remember } from '../../state/access/library';
import { queryClient, useMutation, useQuery } from '../../state/access/queries';
import { diagramPath, navigate } from '../../state/access/router';
import { reopen } from '../../state/access/use-access';
import { useDocument } from '../../state/document/document-store';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Loading, Notice } from '../../ui/states';
import { toast } from '../../ui/toast';
import { Audience } from './audience';
import { LinkRow } from './link-row';
import './sharing.css';

const SHARED: { role: SharedRole; title: string; text: string }[] = [
  { role: 'edit', title: 'Edit link', text: 'Edits the diagram with you, live, and shares its sandbox.' },
  {
    role: 'view',
    title: 'View link',
    text: 'Follows your edits, exports, and tries queries in a sandbox of their own.',
  },
];

export function ShareDialog({ onClose }: { onClose: () => void }): ReactNode {
  const key = useDocument((state) => state.access);
  const isProject = useDocument(({ projectNews }) => projectNews !== undefined);
  const queryKey = ['links', key.id, key.token];
  const server = useQuery({
    queryKey: ['server'],
    queryFn: () => api('serverInfo', {}),
    retry: false,
    networkMode: 'always',
  });
  const links = useQuery({
    queryKey,
    queryFn: () => api('getLinks', { key }),
    gcTime: 0,
    retry: false,
    networkMode: 'always',
  });
  const change = useMutation({
    mutationFn: ({ route, role }: { route: 'renewLink' | 'revokeLink'; role: SharedRole }) =>
      api(route, { key, body: { role } }),
    onSuccess: (next: Links) => queryClient.setQueryData(queryKey, next),
    networkMode: 'always',
  });
  const renewOwn = useMutation({
    mutationFn: async () => {
      const renewed = await api('renewOwnerLink', { key });
      // Its first use ends the old one, so it is kept before that.
      remember({ ...renewed, role: 'owner' });
      await api('getDiagram', { key: renewed });
    },
    onSuccess: () => {
      navigate(diagramPath({ id: key.id }, location.search));
      reopen();
      toast('The old owner link no longer works. Copy the new one from Share, and keep it.');
    },
  });
  const [opensHere, setOpensHere] = useState(true);
  const refusal = change.error ?? renewOwn.error;
  const urlOf = (token: string, query?: string): string =>
    (server.data?.publicUrl ?? location.origin) + diagramPath({ id: key.id, token }, query);
  const isOwner = key.role === 'owner';
  const failure = links.error ?? server.error;

  return (
    <Dialog
      title="Share"
      description={
        server.data?.signIn
          ? 'A link gives its rights to whoever opens it.'
          : 'Anyone who has a link can use it. There are no accounts.'
      }
      onClose={onClose}
    >
      {failure && (
        <Notice tone="error">
          {failure.message}{' '}
          <Button small onClick={() => void Promise.all([links.refetch(), server.refetch()])}>
            Try again
          </Button>
        </Notice>
      )}
      {!failure && !(links.data && server.data) && <Loading>Getting the links…</Loading>}
      {links.data && server.data && (
        <>
          {server.data.loopback && (
            <Notice tone="warning">
              These links work on this machine only. For teammates, start Entiform with{' '}
              <code>--host 0.0.0.0</code> and set <code>PUBLIC_URL</code> to the address at which they reach
              it.
            </Notice>
          )}
          {server.data.signIn && <Audience link={key} mayChange={isOwner && !!server.data.signIn.person} />}
          {SHARED.map(({ role, title, text }) => {
            const token = links.data[role];
            if (!token && !isOwner) return null;
            return (
              <LinkRow
                key={role}
                title={title}
                url={token && urlOf(token, opensHere ? location.search : '')}
                busy={change.isPending}
                onRenew={isOwner ? () => change.mutate({ route: 'renewLink', role }) : undefined}
                onRevoke={() => change.mutate({ route: 'revokeLink', role })}
              >
                {text}
              </LinkRow>
            );
          })}
          {location.search && (
            <label className="row">
              <input
                type="checkbox"
                checked={opensHere}
                onChange={({ target }) => setOpensHere(target.checked)}
              />
              Open where I am. The link still gives the whole diagram.
            </label>
          )}
          {refusal && <Notice tone="error">{refusal.message}</Notice>}
          {isOwner && (
            <LinkRow
              title="Owner link"
              url={key.token === MY_TOKEN ? undefined : urlOf(key.token)}
              absence="You own it by your sign-in. A new link ends the old one."
              secret
              busy={renewOwn.isPending}
              onRenew={() => renewOwn.mutate()}
            >
              {isProject
                ? 'Keep it to yourself. Only it can write to your code, and manage links.'
                : server.data.signIn?.person
                  ? 'Whoever signs in and opens it becomes an owner too.'
                  : 'Keep it somewhere safe. Only this browser has it, and only it can manage links or delete the diagram.'}
            </LinkRow>
          )}
        </>
      )}
    </Dialog>
  );
}
