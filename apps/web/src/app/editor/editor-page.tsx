import { useEffect, type ReactNode } from 'react';
import type { Access } from '../../state/access/library';
import { useAccess } from '../../state/access/use-access';
import { useSceneInputs } from '../../state/canvas/scene-store';
import { useDocument } from '../../state/document/document-store';
import { openSession } from '../../state/session/session';
import { keepPlaceInUrl } from '../../state/view/place-in-url';
import { useView } from '../../state/view/view-store';
import { lazyPart } from '../../ui/lazy-part';
import { Loading } from '../../ui/states';
import { Editor } from './editor';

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
  const obstacle = useDocument((state) => state.obstacle);
  useEffect(() => {
    useView.setState(useView.getInitialState(), true);
    useSceneInputs.setState({}, true);
    const stops = [keepPlaceInUrl(), openSession(access)];
    return () => stops.forEach((stop) => stop());
  }, [access]);
  if (denied) return <NoAccess />;
  if (!loaded && obstacle) return <Loading>{`${obstacle} Trying again…`}</Loading>;
  if (!loaded)
    return (
      <Loading>{offline ? 'The server cannot be reached. Trying again…' : 'Opening the diagram…'}</Loading>
    );
  return <Editor />;
}
