import { createHash } from 'node:crypto';
import type { Person } from '@entiform/api';
import { MAX_NAME_LENGTH } from '@entiform/sync';
import type { SignInConfig } from './settings';

export type Claims = Record<string, unknown> & { iss: string; sub: string };

/** The person whom the provider describes, if the team lets them in: by a verified address, or by a group. */
export function admit(
  claims: Claims,
  config: Pick<SignInConfig, 'domains' | 'groups' | 'groupsClaim'>,
): Person | undefined {
  const text = (name: string): string =>
    typeof claims[name] === 'string' ? claims[name].replace(/\p{Cc}/gu, ' ').trim() : '';
  const isVerified = claims.email_verified === true || claims.email_verified === 'true';
  const domain = isVerified ? /@([^@]+)$/.exec(text('email'))?.[1]?.toLowerCase() : undefined;
  const own = [claims[config.groupsClaim]].flat();
  if (
    !config.domains.some((each) => each === '*' || each === domain) &&
    !config.groups.some((each) => own.includes(each))
  )
    return undefined;
  return {
    // An address can pass to someone else, and a subject cannot.
    id: createHash('sha256')
      .update(JSON.stringify([claims.iss, claims.sub]))
      .digest('hex')
      .slice(0, 32),
    name: (['name', 'preferred_username', 'email', 'sub'].map(text).find(Boolean) ?? '').slice(
      0,
      MAX_NAME_LENGTH,
    ),
  };
}
