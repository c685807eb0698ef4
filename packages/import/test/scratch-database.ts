import { connect } from '@entiform/postgres';
import { createTestDatabase } from '@entiform/postgres/testing';
import { afterAll, beforeAll } from 'vitest';
import { describeCatalog } from './support/describe-database';

/** Gives a function that runs statements and describes what they built. It rolls back, which is far quicker than a new database. */
export function useScratchDatabase() {
  let client: Awaited<ReturnType<typeof connect>>;
  beforeAll(async () => {
    client = await connect((await createTestDatabase()).url);
  });
  afterAll(() => client.end());
  return async (statements: readonly string[]) => {
    await client.query('BEGIN');
    try {
      for (const sql of statements) {
        await client
          .query(sql)
          .catch((error: Error) => Promise.reject(new Error(`${error.message}, in:\n${sql}`)));
      }
      return await describeCatalog(client);
    } finally {
      await client.query('ROLLBACK');
    }
  };
}
