import type { Id } from '../../diagram';
import { quoteIdentifier, quoteLiteral, typeFamily, type Column } from '../../postgres';
import { sharesTable, type ClassDraft } from '../draft/drafts';
import type { WithColumns } from '../draft/stages';
import { addCheck, addIndex } from '../draft/table-objects';
import { withDescendants, type ClassMapping } from '../mapping';

/** The root of a single-table hierarchy gets a check and an index on its discriminator. */
export function constrainDiscriminator(context: WithColumns, { mapped }: ClassDraft): void {
  const { origin, entity, parent, discriminator, table } = mapped;
  if (parent || !discriminator) return;
  const sql = rowsOf(mapped, 'IN');
  if (sql && !entity?.discriminator?.unchecked) addCheck(context, table, { origin, sql });
  const column = discriminator.column.name;
  const indexed = table.indexes.some(
    ({ parts, where }) => parts.length === 1 && parts[0]?.column === column && !where,
  );
  if (!indexed) addIndex(context, table, { origin, method: 'btree', parts: [{ column }] });
}

/** A condition that holds for the rows of this class and its subclasses, or for all others. */
export function rowsOf(mapped: ClassMapping, test: 'IN' | 'NOT IN'): string | undefined {
  const column = mapped.discriminator?.column;
  const numeric = column && typeFamily(column.type) === 'integer';
  const values = withDescendants(mapped)
    .flatMap(({ discriminator }) => discriminator?.value ?? [])
    .map((value) => (numeric && /^-?\d+$/.test(value) ? value : quoteLiteral(value)));
  if (!column || values.length === 0) return undefined;
  const name = quoteIdentifier(column.name);
  return values.length === 1
    ? `${name} ${test === 'IN' ? '=' : '<>'} ${values.join()}`
    : `${name} ${test} (${values.join(', ')})`;
}

/** A subclass's check, made to pass for the other rows of the table. Nothing if the subclass can have no rows. */
export function onlyForRowsOf(cls: ClassDraft, condition: string): string | undefined {
  if (!sharesTable(cls)) return condition;
  const others = rowsOf(cls.mapped, 'NOT IN');
  return others && `${others} OR ${condition}`;
}

/** A subclass's required column must be nullable, so a check holds it. */
export function requireForSubclass(context: WithColumns, cls: ClassDraft, origin: Id, column: Column): void {
  if (!sharesTable(cls)) return;
  const sql = onlyForRowsOf(cls, `${quoteIdentifier(column.name)} IS NOT NULL`);
  if (sql) addCheck(context, cls.draft.table, { origin, sql }, { columns: [column.name], label: 'required' });
}
