import type { DiagramKey } from '@entiform/api';
import { useSyncExternalStore, type ComponentProps, type ReactNode } from 'react';

export type Route = { page: 'home' } | { page: 'diagram'; id: string; token?: string } | { page: 'unknown' };

/** The token goes in the fragment, which browsers send neither to the server nor in a referrer. */
export function diagramPath({ id, token }: Pick<DiagramKey, 'id'> & Partial<DiagramKey>, query = ''): string {
  return `/d/${id}${query}${token ? `#${token}` : ''}`;
}

export function navigate(path: string): void {
  history.pushState(null, '', path);
  dispatchEvent(new PopStateEvent('popstate'));
}

function subscribe(listener: () => void): () => void {
  addEventListener('popstate', listener);
  return () => removeEventListener('popstate', listener);
}

export function useRoute(): Route {
  const address = useSyncExternalStore(subscribe, () => location.pathname + location.hash);
  if (/^\/(#|$)/.test(address)) return { page: 'home' };
  const [, id, token] = /^\/d\/([\w-]+)\/?(?:#(.*))?$/.exec(address) ?? [];
  return id ? { page: 'diagram', id, token: token || undefined } : { page: 'unknown' };
}

export function Link({ href, ...rest }: ComponentProps<'a'> & { href: string }): ReactNode {
  return (
    <a
      href={href}
      {...rest}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey) return;
        event.preventDefault();
        navigate(href);
      }}
    />
  );
}
