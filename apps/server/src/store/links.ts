import {
  allows,
  type DiagramKey,
  type DiagramSummary,
  type Links as Tokens,
  type Role,
  type SharedRole,
} from '@entiform/api';
import type { Store } from './store';
import { summaryOf, type DiagramRow } from './summary';
import { newToken, tokenHash } from './tokens';

export class Links {
  constructor(private readonly store: Store) {}

  /** The diagrams that these keys open, newest first, each with the best role among its keys. This counts as their use. */
  async resolve(keys: readonly DiagramKey[]): Promise<DiagramSummary[]> {
    const claimed = new Set(keys.map(({ id, token }) => `${id} ${tokenHash(token).toString('hex')}`));
    const rows = await this.store.query<DiagramRow & { role: Role; hash: string; is_new: boolean }>(
      `SELECT d.*, l.role, encode(given, 'hex') AS hash, given <> l.token_hash AS is_new
       FROM unnest($1::bytea[]) given
       JOIN entiform.diagram_link l ON given IN (l.token_hash, l.next_token_hash)
       JOIN entiform.diagram d ON d.id = l.diagram_id
       WHERE d.deleted_at IS NULL OR l.role = 'owner'
       ORDER BY d.updated_at DESC, array_position('{view,edit,owner}', l.role)`,
      [keys.map(({ token }) => tokenHash(token))],
    );
    const opened = rows.filter(({ id, hash }) => claimed.has(`${id} ${hash}`));
    for (const { hash } of opened.filter(({ is_new }) => is_new))
      await this.store.query(
        `UPDATE entiform.diagram_link SET token_hash = next_token_hash, next_token_hash = NULL
         WHERE next_token_hash = decode($1, 'hex')`,
        [hash],
      );
    return [...new Map(opened.map((row) => [row.id, summaryOf(row, row.role)])).values()];
  }

  /** Those of the tokens that still open a diagram which is not deleted. */
  async holding(tokens: readonly string[]): Promise<Set<string>> {
    const distinct = [...new Set(tokens)];
    const rows = await this.store.query<{ place: number }>(
      `SELECT place::int FROM unnest($1::bytea[]) WITH ORDINALITY AS given (token_hash, place)
       JOIN entiform.diagram_link l USING (token_hash) JOIN entiform.diagram d ON d.id = l.diagram_id
       WHERE d.deleted_at IS NULL`,
      [distinct.map(tokenHash)],
    );
    return new Set(rows.flatMap(({ place }) => distinct[place - 1] ?? []));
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
