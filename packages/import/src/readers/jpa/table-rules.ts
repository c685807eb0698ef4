import { entityColumns, type ColumnPath, type Entity, type EntityColumn, type Index } from '@entiform/core';
import { readIndexClauses, readIndexParts } from '../../code/index-sql';
import { stableId } from '../../reading/stable-id';
import type { Annotation } from './annotations';
import { constraintName, physical, type Project } from './project';

/** Reads the unique constraints, indexes and checks of `@Table` and its like, once every column has its name. */
export function readTableRules(project: Project, entity: Entity, tables: readonly Annotation[]): void {
  const { findings } = project;
  const idFor = (rule: Annotation): string => {
    const id = stableId(entity.id, 'rule', entity.constraints.length, entity.indexes.length);
    findings.source(id, rule.subject);
    return id;
  };
  project.afterColumns.push((compilation) => {
    // Hibernate lets a single table's constraints name the columns of its subclasses, which only those can do here.
    const holders = [
      entity,
      ...project.diagram.entities.filter(
        (each) =>
          each.extends !== undefined &&
          each !== entity &&
          compilation.mapping.classes.some(
            ({ origin, table }) => origin === each.id && table.origin === entity.id,
          ),
      ),
    ];
    const place = <Result>(
      rule: Annotation,
      read: (path: (name: string) => ColumnPath) => Result,
    ): [Entity, Result] | undefined => {
      let missing: string | undefined;
      for (const holder of holders) {
        const lacking: string[] = [];
        const result = read(
          (name) =>
            findColumn(project, entityColumns(compilation, holder.id), name) ?? String(lacking.push(name)),
        );
        if (lacking.length === 0) return [holder, result];
        missing ??= lacking[0];
      }
      findings.lost(rule.subject, `${entity.name} has no column ${missing?.trim() ?? ''}.`);
      return undefined;
    };
    for (const table of tables) {
      for (const rule of table.nested('uniqueConstraints')) {
        const [holder, columns] = place(rule, (path) => rule.texts('columnNames').map(path)) ?? [];
        const options = rule.text('options')?.toLowerCase().replace(/\s+/g, ' ') ?? '';
        const deferrable = options.includes('initially deferred')
          ? 'deferred'
          : /(?<!not )deferrable/.test(options)
            ? 'immediate'
            : undefined;
        const nullsNotDistinct = options.includes('nulls not distinct') || undefined;
        if (columns)
          holder?.constraints.push({
            kind: 'unique',
            id: stableId(idFor(rule), holder.constraints.length),
            name: constraintName(rule),
            columns,
            deferrable,
            nullsNotDistinct,
          });
      }
      for (const rule of table.nested('indexes')) {
        const [holder, index] = place(rule, (path) => readIndex(rule, path)) ?? [];
        if (index)
          holder?.indexes.push({
            id: holder === entity ? idFor(rule) : stableId(idFor(rule), holder.indexes.length),
            ...index,
          });
      }
      for (const rule of table.nested('check')) {
        entity.constraints.push({
          kind: 'check',
          id: idFor(rule),
          name: constraintName(rule),
          sql: rule.text('constraint') ?? '',
        });
      }
    }
  });
}

/** Hibernate takes the name before or after the naming strategy, and people also write the property's. */
function findColumn(
  project: Project,
  columns: readonly EntityColumn[],
  text: string,
): ColumnPath | undefined {
  const name = physical(project, text);
  const plain = (each: string): string => each.toLowerCase().replaceAll('_', '');
  const found =
    columns.find((each) => each.name === name) ??
    columns.find(({ label }) => label === text.trim() || label.startsWith(`${text.trim()}.`));
  return (found ?? columns.find((each) => plain(each.name) === plain(name)))?.path;
}

function readIndex(rule: Annotation, path: (name: string) => ColumnPath): Omit<Index, 'id'> {
  const quoted = (sql: string): string => sql.replaceAll('`', '"');
  return {
    name: constraintName(rule),
    unique: rule.flag('unique') || undefined,
    method: rule.text('using')?.toLowerCase(),
    parts: readIndexParts(quoted(rule.text('columnList') ?? rule.texts('columnNames').join()), path),
    ...readIndexClauses(rule.text('options') ?? '', (name) => path(quoted(name))),
  };
}
