import type { ReactNode } from 'react';
import { SignInButton } from '../../parts/sign-in-button';
import { refreshAccount } from '../../state/access/account';
import { useMutation, useQuery } from '../../state/access/queries';
import { useDocument } from '../../state/document/document-store';
import { Button } from '../../ui/button';
import { Loading } from '../../ui/states';
import { ACTIONS } from '../actions/registry';
import { DeadEnd } from '../dead-end';

export function NoAccess(): ReactNode {
  // An editor's browser may hold edits that never reached the server.
  const hasCopy = useDocument(({ access, status }) => access.role !== 'view' && status !== 'empty');
  const { mutate, error, isPending } = useMutation({ mutationFn: ACTIONS.makeCopy.run });
  const account = useQuery({
    queryKey: ['account'],
    queryFn: async () => ({ person: await refreshAccount() }),
    gcTime: 0,
  });
  if (account.isPending) return <Loading>Opening the diagram…</Loading>;
  if (account.data?.person === null)
    return (
      <DeadEnd title="Sign in to open this diagram" action={<SignInButton />}>
        Its link may work only for people who are signed in.
        {hasCopy && ' This browser has your edits, and sends them when you are back.'}
      </DeadEnd>
    );
  const keep = hasCopy && (
    <Button variant="primary" disabled={isPending} onClick={() => mutate()}>
      Save my copy as a new diagram
    </Button>
  );
  return (
    <DeadEnd title="This link does not open a diagram" action={keep}>
      It may be incomplete or revoked, or the diagram deleted. Ask its owner for a link from the Share dialog.
      {hasCopy && ' This browser still has the diagram as you left it.'} {error?.message}
    </DeadEnd>
  );
}
