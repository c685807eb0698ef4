import { sameNames, type JoinSide, type JoinTable, type Relation } from '@entiform/core';
import { schemaOf } from './classes';
import { addJoin, foreignKeyOptions, hasNoConstraint } from './join-columns';
import { constraintName, physical, statedName, tableName, type Attribute, type Mapped } from './project';

export function readJoinTable(
  mapped: Mapped,
  { name, annotations }: Attribute,
  relation: Relation,
  target: Mapped,
): void {
  const { project } = mapped;
  const stated = annotations.get('JoinTable');
  const [ownerColumns, targetColumns] = [
    stated?.nested('joinColumns') ?? [],
    stated?.nested('inverseJoinColumns') ?? [],
  ];
  const holders = stated ? [stated] : [];
  // Spring Boot names the table after the property, and JPA after the target's table.
  const second =
    project.diagram.settings.naming === 'snake_case' ? physical(project, name) : tableName(target);
  const table: JoinTable = {
    name: statedName(project, stated) ?? `${tableName(mapped)}_${second}`,
    schema: schemaOf(project, stated),
    description: stated?.text('comment'),
    ownerKey: foreignKeyOptions(annotations, [...holders, ...ownerColumns], 'no action'),
    targetKey: foreignKeyOptions(
      annotations.replacing(['OnDelete', 'CascadeOnDelete', 'ForeignKey'], []),
      targetColumns,
      'no action',
    ),
    indexes: [],
  };
  if (stated?.has('inverseForeignKey'))
    table.targetKey = foreignKeyOptions(annotations, holders, 'no action', 'inverseForeignKey');
  relation.joinTable = table;
  relation.noConstraint = hasNoConstraint(annotations, [...holders, ...ownerColumns]) || undefined;
  const origin = relation.id;
  addJoin(mapped, mapped, ownerColumns, () => relation.inverse?.name ?? mapped.entityName, {
    origin,
    set: (found) => (table.ownerColumns = found),
  });
  addJoin(mapped, target, targetColumns, () => name, {
    origin,
    set: (found) => (table.targetColumns = found),
  });

  project.afterColumns.push(() => {
    const namesOf = (side: JoinSide): string[] =>
      (table[`${side}Columns`] ?? []).map((column) => column.name ?? '');
    for (const rule of [
      ...(stated?.nested('uniqueConstraints') ?? []),
      ...(stated?.nested('indexes') ?? []),
    ]) {
      const columns = [...rule.texts('columnNames'), ...(rule.text('columnList')?.split(',') ?? [])].map(
        (each) => physical(project, each),
      );
      const sides = [
        ...new Set(
          columns.map((column): JoinSide => (namesOf('owner').includes(column) ? 'owner' : 'target')),
        ),
      ];
      const kind = rule.has('columnNames') || rule.flag('unique') ? 'unique' : 'index';
      const isKey =
        kind === 'unique' && relation.cardinality === 'manyToMany' && sides.join() === 'owner,target';
      if (!sameNames(columns, sides.flatMap(namesOf)))
        project.findings.lost(rule.subject, `It is not over whole sides of ${table.name ?? ''}.`);
      // PostgreSQL folds a unique constraint that repeats the primary key into it.
      else if (isKey) table.primaryKeyName = constraintName(rule);
      else if (kind === 'unique' && relation.cardinality === 'oneToMany' && sides.join() === 'target')
        relation.uniqueName = constraintName(rule);
      else table.indexes?.push({ kind, name: constraintName(rule), sides });
    }
  });
}
