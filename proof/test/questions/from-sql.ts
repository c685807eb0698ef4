import { compile, type Compilation, type Diagram } from '@entiform/core';
import { importFiles } from '@entiform/import';

export async function fromSql(sql: string): Promise<{ diagram: Diagram; compilation: Compilation }> {
  const { diagram } = await importFiles([{ path: 'schema.sql', bytes: new TextEncoder().encode(sql) }]);
  return { diagram, compilation: compile(diagram) };
}

/** The id of the element that a table came from. */
export function tableId({ schema }: Compilation, name: string): string {
  const table = schema.tables.find((each) => each.name === name);
  if (!table) throw new Error(`No table is called ${name}.`);
  return table.origin;
}
