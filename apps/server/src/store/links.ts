import {
  allows,
  MY_TOKEN,
  type DiagramKey,
  type DiagramSummary,
  type Links as Tokens,
  type Role,
  type SharedRole,
} from '@entiform/api';
import type { Caller } from './sign-ins';
import type { Store } from './store';
import { summaryOf, type DiagramRow } from './summary';
import { newToken, tokenHash } from './tokens';

/** A key, and who shows it. */
interface Shown extends DiagramKey {
  caller: Caller | undefined;
}

interface OpenedRow extends DiagramRow {
  place: number;
  role: Role;
  hash: Buffer;
  is_new: boolean;
  /** The role of the link that the caller has used before, if that still holds. */
  held: Role | null;
}

// A person holds a diagram by the hash of a link that they have used, so renewing or revoking the link ends that too.
const OPENED = `
  SELECT d.*, k.place::int, l.role, g.hash, g.hash <> l.token_hash AS is_new,
    (SELECT role FROM entiform.diagram_link WHERE token_hash = h.token_hash) AS held
  FROM unnest($1::text[], $2::bytea[], $3::bytea[]) WITH ORDINALITY AS k (id, hash, sign_in, place)
  LEFT JOIN entiform.sign_in s ON s.token_hash = k.sign_in AND s.expires_at > now()
  LEFT JOIN entiform.diagram_holder h ON (h.person, h.diagram_id) = (s.person, k.id)
  CROSS JOIN coalesce(k.hash, h.token_hash) AS g (hash)
  JOIN entiform.diagram_link l ON l.diagram_id = k.id AND g.hash IN (l.token_hash, l.next_token_hash)
  JOIN entiform.diagram d ON d.id = k.id
  WHERE (d.deleted_at IS NULL OR l.role = 'owner')
    AND (s.person IS NOT NULL OR k.sign_in IS NULL AND NOT ($4 AND d.signed_in_only))
  ORDER BY d.updated_at DESC, array_position('{view,edit,owner}', l.role)`;

export class Links {
  /** Where the server has no sign-in, every link works for anyone. */
  constructor(
    private readonly store: Store,
    private readonly hasSignIn = false,
  ) {}

  /** The diagrams that these keys open, newest first, each with the best role among its keys. This counts as their use. */
  async resolve(keys: readonly DiagramKey[], caller?: Caller): Promise<DiagramSummary[]> {
    const opened = await this.#opened(keys.map(({ id, token }) => ({ id, token, caller })));
    for (const { id, role, hash, is_new, held } of opened) {
      if (is_new)
        await this.store.query(
          `UPDATE entiform.diagram_link SET token_hash = $2, next_token_hash = NULL
           WHERE diagram_id = $1 AND next_token_hash = $2`,
          [id, hash],
        );
      if (caller && (is_new || !held || !allows(held, role)))
        await this.store.query(
          `INSERT INTO entiform.diagram_holder VALUES ($1, $2, $3)
           ON CONFLICT (person, diagram_id) DO UPDATE SET token_hash = $3`,
          [caller.id, id, hash],
        );
    }
    const summaries = opened.map((row) => ({
      ...summaryOf(row, row.role),
      ...(this.hasSignIn && { signedInOnly: row.signed_in_only }),
    }));
    return [...new Map(summaries.map((summary) => [summary.id, summary])).values()];
  }

  /** Those that still open a diagram which is not deleted, and whose sign-in, if they came with one, has not ended. */
  async holding<Key extends Shown>(keys: readonly Key[]): Promise<Set<Key>> {
    const opened = await this.#opened(keys);
    return new Set(opened.flatMap(({ place, deleted_at }) => (deleted_at ? [] : (keys[place - 1] ?? []))));
  }

  async heldBy(caller: Caller): Promise<DiagramSummary[]> {
    const sql = 'SELECT diagram_id AS id FROM entiform.diagram_holder WHERE person = $1';
    const rows = await this.store.query<{ id: string }>(sql, [caller.id]);
    return this.resolve(
      rows.map(({ id }) => ({ id, token: MY_TOKEN })),
      caller,
    );
  }

  async forget(id: string, caller: Caller): Promise<void> {
    await this.store.query('DELETE FROM entiform.diagram_holder WHERE person = $1 AND diagram_id = $2', [
      caller.id,
      id,
    ]);
  }

  async setAudience(id: string, signedInOnly: boolean): Promise<void> {
    await this.store.query('UPDATE entiform.diagram SET signed_in_only = $2 WHERE id = $1', [
      id,
      signedInOnly,
    ]);
  }

  #opened(keys: readonly Shown[]): Promise<OpenedRow[]> {
    return this.store.query(OPENED, [
      keys.map(({ id }) => id.replaceAll('\0', ' ')),
      keys.map(({ token }) => (token === MY_TOKEN ? null : tokenHash(token))),
      keys.map(({ caller }) => caller?.signIn ?? null),
      this.hasSignIn,
    ]);
  }

  async tokensFor(id: string, holder: Role): Promise<Tokens> {
    const rows = await this.store.query<{ role: SharedRole; token: string }>(
      'SELECT role, token FROM entiform.diagram_link WHERE diagram_id = $1 AND token IS NOT NULL',
      [id],
    );
    return Object.fromEntries(
      rows.filter(({ role }) => allows(holder, role)).map(({ role, token }) => [role, token]),
    );
  }

  async renew(id: string, role: SharedRole): Promise<void> {
    const token = newToken();
    await this.store.query(
      `INSERT INTO entiform.diagram_link (diagram_id, role, token_hash, token) VALUES ($1, $2, $3, $4)
       ON CONFLICT (diagram_id, role) DO UPDATE SET token_hash = $3, token = $4`,
      [id, role, tokenHash(token), token],
    );
  }

  /** The old link holds until this one is first used, so that a lost answer orphans nothing. */
  async renewOwner(id: string): Promise<string> {
    const token = newToken();
    await this.store.query(
      `UPDATE entiform.diagram_link SET next_token_hash = $2 WHERE diagram_id = $1 AND role = 'owner'`,
      [id, tokenHash(token)],
    );
    return token;
  }

  async revoke(id: string, role: SharedRole): Promise<void> {
    await this.store.query('DELETE FROM entiform.diagram_link WHERE diagram_id = $1 AND role = $2', [
      id,
      role,
    ]);
  }
}
