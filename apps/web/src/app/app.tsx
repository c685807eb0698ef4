import type { ReactNode } from 'react';
import { useRoute } from '../state/access/router';
import { Boundary } from '../ui/boundary';
import { lazyPart } from '../ui/lazy-part';
import { Toasts } from '../ui/toast';
import { DeadEnd } from './dead-end';

const EditorPage = lazyPart(async () => (await import('./editor/editor-page')).EditorPage);
const HomePage = lazyPart(async () => (await import('./home-page')).HomePage);
// Every way on from the home page leads to the editor.
EditorPage.preload();

export function App(): ReactNode {
  const route = useRoute();
  return (
    <>
      <Boundary key={route.page} name="this page">
        {route.page === 'home' && <HomePage />}
        {route.page === 'diagram' && <EditorPage key={route.id} id={route.id} token={route.token} />}
        {route.page === 'unknown' && (
          <DeadEnd title="There is no such page">Check that the whole link was copied.</DeadEnd>
        )}
      </Boundary>
      <Toasts />
    </>
  );
}
