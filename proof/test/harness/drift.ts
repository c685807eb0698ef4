import type { OrmNote } from '@entiform/core';

/** Holds the ORM's pending statements to the notes: each must be predicted, and each prediction must come true. */
export function judgeDrift(pending: string[], notes: OrmNote[]): string[] {
  const failures: string[] = [];
  const explained = new Set<string>();
  for (const { drift, message } of notes) {
    if (!drift) continue;
    const { table, column, drops } = drift;
    const own = pending.filter(
      (sql) =>
        sql.startsWith(
          `ALTER TABLE ${table.schema === 'public' ? '' : `"${table.schema}".`}"${table.name}" `,
        ) && [' SET', ' DROP'].some((verb) => sql.includes(`ALTER COLUMN "${column}"${verb} DEFAULT`)),
    );
    const dropped = (name: string) =>
      pending.some((sql) => /\bDROP (CONSTRAINT|INDEX) /.test(sql) && sql.endsWith(`"${name}"`));
    if (own.length === 0 || !drops.every((choices) => choices.some(dropped)))
      failures.push(`Predicted, not proposed: ${message}`);
    const along = pending.filter((sql) => drops.flat().some((name) => sql.includes(`"${name}"`)));
    for (const sql of [...own, ...along]) explained.add(sql);
  }
  return [...pending.filter((sql) => !explained.has(sql)).map((sql) => `Drift: ${sql.trim()}`), ...failures];
}
