import type { DiagramKey, DiagramSummary } from '@entiform/api';
import { useQuery } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import { api } from '../app/api';
import { forget, knownAccess, remember, type Access } from '../app/library';
import { diagramPath } from '../app/router';
import { useDocument } from '../document/document-store';
import { openSession } from '../document/session';
import { useSceneInputs } from '../scene/scene-store';
import { Loading } from '../ui/states';
import { Editor } from './editor';
import { NoAccess } from './no-access';
import { useView } from './view-store';

const RETRY_MS = 2000;

async function lookUp({ id, token }: DiagramKey): Promise<DiagramSummary | undefined> {
  return (await api('lookUpDiagrams', { body: { keys: [{ id, token }] } })).diagrams[0];
}

/** What a link allows, or null if it no longer opens anything. A link that this browser knows opens without the server. */
async function resolveAccess(id: string, linkToken: string | undefined): Promise<Access | null> {
  const known = knownAccess(id);
  let access = known ?? null;
  if (linkToken && linkToken !== known?.token) {
    const key = { id, token: linkToken.slice(0, 200) };
    const [found, stillKnown] = await Promise.all([lookUp(key), known && lookUp(known)]);
    access = found && !found.deletedAt ? { ...key, role: found.role } : null;
    // A revoked link must not keep out a lesser one that works.
    if (access && !stillKnown) forget(id);
    if (access) remember(access);
  }
  // People copy the address bar to share, and must not give the diagram away by that.
  if (access?.role === 'owner') history.replaceState(null, '', diagramPath({ id }));
  return access;
}

export function EditorPage({ id, token }: { id: string; token?: string }): ReactNode {
  const { data: access, failureReason } = useQuery({
    queryKey: ['access', id, token],
    queryFn: () => resolveAccess(id, token),
    staleTime: Infinity,
    gcTime: 0,
    retry: true,
    retryDelay: RETRY_MS,
  });
  if (access === undefined)
    return (
      <Loading>{failureReason ? `${failureReason.message} Trying again…` : 'Opening the diagram…'}</Loading>
    );
  return access ? <OpenDiagram key={access.token} access={access} /> : <NoAccess />;
}

function OpenDiagram({ access }: { access: Access }): ReactNode {
  const loaded = useDocument((state) => state.access === access && state.status !== 'empty');
  const denied = useDocument(({ connection }) => connection === 'denied');
  const offline = useDocument(({ connection }) => connection === 'offline');
  useEffect(() => {
    useView.setState(useView.getInitialState(), true);
    useSceneInputs.setState({}, true);
    return openSession(access);
  }, [access]);
  if (denied) return <NoAccess />;
  if (!loaded)
    return (
      <Loading>{offline ? 'The server cannot be reached. Trying again…' : 'Opening the diagram…'}</Loading>
    );
  return <Editor />;
}
