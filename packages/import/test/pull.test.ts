import { randomUUID } from 'node:crypto';
import { withClient, withLogin } from '@entiform/postgres';
import { withTestDatabase } from '@entiform/postgres/testing';
import { expect, test } from 'vitest';
import { pullSchema } from '../src';
import { ddlOf, problemsOf, tablesOf } from './sql-input';

// That a pulled diagram builds the same database is shown for every case in round-trip.test.ts.

test('a role with no privileges can pull, and every query runs in a read-only transaction', () =>
  withTestDatabase(async (admin, url) => {
    const role = `reader_${randomUUID().slice(0, 8)}`;
    await admin.query(`CREATE ROLE ${role} LOGIN PASSWORD '${role}'; CREATE SCHEMA hidden; CREATE TYPE hidden.mood AS ENUM ('a');
      CREATE TABLE hidden.t (id serial PRIMARY KEY, m hidden.mood DEFAULT 'a')`);
    await withClient(withLogin(url, role, role), async (client) => {
      const modes: string[] = [];
      const result = await pullSchema({
        query: async (sql) => {
          const answer = await client.query(sql);
          modes.push((await client.query('SHOW transaction_read_only')).rows[0].transaction_read_only);
          return answer;
        },
      });
      expect(tablesOf(result)).toEqual(['t(id, m)']);
      expect([new Set(modes.slice(0, -1)), modes.at(-1)]).toEqual([new Set(['on']), 'off']);
    });
  }));

test("a view's fields have the types that the server gives them", () =>
  withTestDatabase(async (client) => {
    await client.query('CREATE VIEW v AS SELECT inet_client_addr() AS address');
    expect((await pullSchema(client)).diagram.entities[0]?.members).toMatchObject([
      { type: { name: 'inet' } },
    ]);
  }));

test('a list of values comes back as it was written', () =>
  withTestDatabase(async (client) => {
    await client.query("CREATE TABLE t (a varchar(9) CHECK (a IN ('x', 'it''s')))");
    expect(ddlOf(await pullSchema(client))).toContain("CHECK (a IN ('x', 'it''s'))");
  }));

test('what cannot be pulled is reported', () =>
  withTestDatabase(async (client) => {
    await client.query('CREATE TABLE t (); CREATE OPERATOR FAMILY ours USING btree');
    const result = await pullSchema(client);
    expect(result.report[0]?.subject).toBe('operator family public.ours USING btree');
    expect(problemsOf(result)).toEqual([expect.stringContaining('Import the output of pg_dump')]);
  }));

test('an empty database is refused', () =>
  withTestDatabase((client) => expect(pullSchema(client)).rejects.toThrow('has no tables')));
