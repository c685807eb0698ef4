import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { lazy, useEffect, type ReactNode } from 'react';
import type * as Editor from '../editor/editor-page';
import { HomePage } from '../home/home-page';
import { Boundary } from '../ui/boundary';
import { Toasts } from '../ui/toast';
import { DeadEnd } from './dead-end';
import { useRoute } from './router';

const loadEditor = (): Promise<typeof Editor> => import('../editor/editor-page');
const EditorPage = lazy(async () => ({ default: (await loadEditor()).EditorPage }));

// The server is often on this machine, so the browser's idea of being offline says nothing about reaching it.
const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
});

export function App(): ReactNode {
  const route = useRoute();
  // Every way on from the home page leads to the editor. If it fails to load, that is told when it is opened.
  useEffect(() => void loadEditor().catch(() => undefined), []);
  return (
    <QueryClientProvider client={queryClient}>
      <Boundary key={route.page} name="this page">
        {route.page === 'home' && <HomePage />}
        {route.page === 'diagram' && <EditorPage key={route.id} id={route.id} token={route.token} />}
        {route.page === 'unknown' && (
          <DeadEnd title="There is no such page">Check that the whole link was copied.</DeadEnd>
        )}
      </Boundary>
      <Toasts />
    </QueryClientProvider>
  );
}
