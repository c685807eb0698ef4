import { SIGN_IN_PATH, type Person, type SignInOutcome } from '@entiform/api';
import { create } from 'zustand';
import { api } from './api';
import { forget, knownDiagrams } from './library';

interface Account {
  /** Undefined until the server has said, and where it has no sign-in. Null for someone who is signed out. */
  person?: Person | null;
  /** Why the last try at signing in came to nothing. */
  failure?: string;
}

export const useAccount = create<Account>(() => ({}));

const RETURN_KEY = 'entiform.return';

const FAILURES: Record<Exclude<SignInOutcome, 'done'>, string> = {
  refused: 'That account is not in a domain or group that may use this server. Sign in with another.',
  failed: 'The sign-in did not finish. Try again.',
  unreachable: 'The server cannot reach the sign-in provider. Its log has the reason.',
};

export async function refreshAccount(): Promise<Account['person']> {
  const { signIn } = await api('serverInfo', {});
  const person = signIn && (signIn.person ?? null);
  useAccount.setState({ person });
  return person;
}

/** The link's token stays in this browser meanwhile. */
export function signIn(): void {
  localStorage.setItem(RETURN_KEY, location.pathname + location.search + location.hash);
  location.assign(SIGN_IN_PATH);
}

/** Call it before the address is first read. */
export function returnFromSignIn(): void {
  const outcome = new URLSearchParams(location.search).get('sign-in');
  if (outcome === null) return;
  const failure = Object.entries(FAILURES).find(([name]) => name === outcome)?.[1];
  history.replaceState(null, '', location.origin + ((!failure && localStorage.getItem(RETURN_KEY)) || '/'));
  localStorage.removeItem(RETURN_KEY);
  useAccount.setState({ failure });
}

/** The next person at this browser gets none of the links, which the account keeps. */
export async function signOut(): Promise<void> {
  const { diagrams } = await api('lookUpDiagrams', { body: { keys: knownDiagrams() } });
  await api('signOut', {});
  for (const { id } of diagrams) forget(id);
  location.assign('/');
}
