import { randomUUID } from 'node:crypto';
import type { FillOptions } from '@entiform/api';
import type { Diagram } from '@entiform/core';
import { importFiles } from '@entiform/import';
import { testClusterUrl } from '@entiform/postgres/testing';
import { Sandboxes, type Limits } from '../src';

/** A sandbox with the diagram applied and filled. `ask` gives a query's rows, and `one` its first value. */
export async function filled(
  diagram: Diagram,
  options: Partial<FillOptions> = {},
  limits: Partial<Limits> = {},
  clusterUrl = testClusterUrl,
) {
  const sandbox = new Sandboxes(clusterUrl, limits).get(randomUUID());
  const result = await sandbox.fill(diagram, { rows: 200, seed: 1, ...options });
  if (result.outcome !== 'applied') throw new Error(JSON.stringify(result));
  const tables = result.tables ?? [];
  const ask = async (sql: string, parameters?: Record<string, string>) => {
    const answer = await sandbox.query({ sql, parameters });
    if (answer.outcome === 'failed') throw new Error(`${answer.error.message}: ${sql}`);
    return answer.rows;
  };
  return {
    sandbox,
    diagram,
    tables,
    remarks: tables.flatMap(({ table, remark }) => (remark ? { table, ...remark } : [])),
    ask,
    one: async (sql: string) => (await ask(sql))[0]?.[0],
  };
}

export async function imported(sql: string): Promise<Diagram> {
  return (await importFiles([{ path: 'schema.sql', bytes: new TextEncoder().encode(sql) }])).diagram;
}
