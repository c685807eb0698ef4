import { useEffect, type ReactNode } from 'react';
import type { Access } from '../app/library';
import { useDocument } from '../document/document-store';
import { openSession } from '../document/session';
import { useSceneInputs } from '../scene/scene-store';
import { lazyPart } from '../ui/lazy-part';
import { Loading } from '../ui/states';
import { Editor } from './editor';
import { useAccess } from './use-access';
import { useView } from './view-store';

const NoAccess = lazyPart(async () => (await import('./no-access')).NoAccess);

export function EditorPage({ id, token }: { id: string; token?: string }): ReactNode {
  const { access, failure } = useAccess(id, token);
  if (access === undefined)
    return <Loading>{failure ? `${failure} Trying again…` : 'Opening the diagram…'}</Loading>;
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
