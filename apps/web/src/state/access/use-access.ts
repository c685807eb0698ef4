import { MY_TOKEN, type DiagramKey, type DiagramSummary } from '@entiform/api';
import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../ui/wording';
import { api } from './api';
import { forget, knownAccess, remember, type Access } from './library';
import { diagramPath } from './router';

const RETRY_MS = 2000;

async function lookUp({ id, token }: DiagramKey): Promise<DiagramSummary | undefined> {
  return (await api('lookUpDiagrams', { body: { keys: [{ id, token }] } })).diagrams[0];
}

/** What a link allows, or null if it no longer opens anything. A link that this browser knows opens without the server. */
async function resolveAccess(id: string, given: string | undefined): Promise<Access | null> {
  const known = knownAccess(id);
  const linkToken = given ?? (known ? undefined : MY_TOKEN);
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
  if (access?.role === 'owner') history.replaceState(history.state, '', diagramPath({ id }, location.search));
  return access;
}

const useRound = create(() => 0);

/** Opens the diagram again, by the link that this browser now has for it. */
export function reopen(): void {
  useRound.setState((round) => round + 1);
}

interface Answer {
  /** Undefined until it is known. */
  access?: Access | null;
  /** Why the last try failed. */
  failure?: string;
}

/** Asks what a link allows, again and again until the server answers. */
export function useAccess(id: string, token: string | undefined): Answer {
  const [answer, setAnswer] = useState<Answer & { token?: string }>({});
  const round = useRound();
  useEffect(() => {
    let wanted = true;
    let timer: number | undefined;
    const ask = (): void => {
      resolveAccess(id, token).then(
        (access) => wanted && setAnswer({ token, access }),
        (error: unknown) => {
          if (!wanted) return;
          setAnswer({ token, failure: messageOf(error) });
          timer = window.setTimeout(ask, RETRY_MS);
        },
      );
    };
    ask();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [id, token, round]);
  return answer.token === token ? answer : {};
}
