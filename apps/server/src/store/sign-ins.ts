import type { Person } from '@entiform/api';
import type { Store } from './store';
import { newToken, tokenHash } from './tokens';

/** Someone who is signed in, with the hash of the token in their cookie. */
export interface Caller extends Person {
  signIn: Buffer;
}

/** They are in the store, so every server knows them, and sees one end. */
export class SignIns {
  constructor(private readonly store: Store) {}

  /** Returns the token for the cookie. */
  async start({ id, name }: Person, seconds: number): Promise<string> {
    const token = newToken();
    await this.store.query(
      `WITH ended AS (DELETE FROM entiform.sign_in WHERE expires_at < now())
       INSERT INTO entiform.sign_in VALUES ($1, $2, $3, now() + make_interval(secs => $4))`,
      [tokenHash(token), id, name, seconds],
    );
    return token;
  }

  async find(token: string): Promise<Caller | undefined> {
    const [caller] = await this.store.query<Caller>(
      `SELECT person AS id, name, token_hash AS "signIn" FROM entiform.sign_in
       WHERE token_hash = $1 AND expires_at > now()`,
      [tokenHash(token)],
    );
    return caller;
  }

  async end({ signIn }: Caller): Promise<void> {
    await this.store.query('DELETE FROM entiform.sign_in WHERE token_hash = $1', [signIn]);
  }
}
