import { DEFAULT_SCHEMA, emptySchema, quoteIdentifier, type Schema } from '../postgres';
import { ddlStatements } from '../print/ddl/ddl';
import { commentChange } from './comments';
import { extensionStatement } from './extension-steps';
import { harmless, mayFail, step, type MigrationStep } from './migration';

export function schemasAndExtensions(
  before: Schema,
  after: Schema,
): Record<'schemas' | 'extensions' | 'drops', MigrationStep[]> {
  const missingFrom = <T extends { name: string }>(others: readonly T[], list: readonly T[]): T[] =>
    list.filter(({ name }) => !others.some((other) => other.name === name));
  const lacking = (schema: Schema, extensions: Schema['extensions']): Schema['extensions'] =>
    missingFrom(schema.extensions, extensions).filter(({ name }) => !extensionStatement(schema, name));
  const target = (name: string): string => `SCHEMA ${quoteIdentifier(name)}`;
  return {
    schemas: after.namespaces.flatMap((now) => {
      const old = before.namespaces.find(({ name }) => name === now.name);
      return old
        ? commentChange(target(now.name), old, now)
        : harmless(ddlStatements({ ...emptySchema(), namespaces: [now] }));
    }),
    extensions: harmless(ddlStatements({ ...emptySchema(), extensions: lacking(before, after.extensions) })),
    drops: [
      ...lacking(after, before.extensions).map(({ origin, name }) =>
        step(
          origin,
          `DROP EXTENSION ${quoteIdentifier(name)}`,
          mayFail(`Fails if something outside the diagram uses ${name}.`),
        ),
      ),
      ...missingFrom(after.namespaces, before.namespaces).flatMap((old) =>
        old.name === DEFAULT_SCHEMA
          ? commentChange(target(old.name), old, { origin: old.origin, comment: 'standard public schema' })
          : [step(old.origin, `DROP ${target(old.name)}`)],
      ),
    ],
  };
}
