import { connect } from '@entiform/postgres';
import { createTestDatabase } from '@entiform/postgres/testing';
import { afterAll } from 'vitest';
import { compile, printDdl, type Diagram } from '../../src';

export const client = await connect((await createTestDatabase()).url);
afterAll(() => client.end());

/** Why PostgreSQL refuses this SQL, or a diagram's DDL, if it does. Nothing is kept. */
export async function refusal(input: Diagram | string): Promise<string | undefined> {
  await client.query('BEGIN');
  const message = await client
    .query(typeof input === 'string' ? input : printDdl(compile(input).schema))
    .then(
      () => undefined,
      (error) => error.message,
    );
  await client.query('ROLLBACK');
  return message;
}
