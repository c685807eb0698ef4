import type { PartitionBoundSpec } from 'libpg-query';
import { Binder } from '../bind/binder';
import type { Catalog } from '../catalog/catalog';
import { dropObjects } from '../catalog/drop';
import { columnOf, descendants, inheritedChecks, lineage, parentColumns } from '../catalog/family';
import { moveTo } from '../catalog/fragment';
import type { Fragment, Table } from '../catalog/objects';
import { Refusal } from '../catalog/refusal';
import { absorbForeignKey, addCheck, addForeignKey } from './constraints';
import { extendIndex } from './indexes';
import { inheritedNotNull, putNotNull } from './not-null';
import type { Replay } from './replay';

const MAX_DEPTH = 100;

export function link(catalog: Catalog, child: Table, parent: Table): void {
  const above = lineage(parent);
  if (above.includes(child) || child.parents.includes(parent))
    throw new Refusal(`${child.name} cannot inherit from ${parent.name} again`);
  if (above.length > MAX_DEPTH) throw new Refusal(`a table can have at most ${MAX_DEPTH} others above it`);
  catalog.journal.insert(child.parents, parent);
  catalog.journal.insert(parent.children, child);
  catalog.track(child);
}

/** `ALTER TABLE ... INHERIT`: the child must have the parent's columns already. */
export function inherit(catalog: Catalog, child: Table, parent: Table): void {
  for (const { name } of parent.columns) columnOf(child, name);
  link(catalog, child, parent);
}

/** The text from `FOR VALUES` or `DEFAULT` on. */
export function readBound({ catalog, source }: Replay, bound: PartitionBoundSpec, parent: Table): Fragment {
  if (!parent.partitionKey) throw new Refusal(`${parent.name} is not partitioned`);
  if (bound.is_default) return ['DEFAULT'];
  const from = source.findBack('for', source.at(bound.location));
  const first = source.parentheses(from).to + 1;
  const to = source.is(first, 'to') ? source.parentheses(first).to + 1 : first;
  return new Binder(catalog, source).walk(bound).fragment({ from, to }, true);
}

/** Makes a table with the right columns a partition. What it declared that its parent has too becomes inherited. */
export function attachPartition(catalog: Catalog, child: Table, parent: Table, bound: Fragment): void {
  const { journal } = catalog;
  if (child.parents.length > 0) throw new Refusal(`${child.name} has a parent already`);
  inherit(catalog, child, parent);
  journal.set(child, { bound });
  catalog.track(child);
  for (const column of child.columns) {
    journal.set(column, { local: false });
    const inherited = inheritedNotNull(column);
    if (inherited) putNotNull(catalog, column, { ...(column.notNull ?? inherited), local: false });
  }
  const names = new Set(inheritedChecks(child).map(({ name }) => name));
  dropObjects(
    catalog,
    child.checks.filter(({ name }) => names.has(name)),
    true,
  );
  for (const index of parent.indexes) extendIndex(catalog, index, child);
  for (const key of lineage(parent).flatMap(({ foreignKeys }) => foreignKeys)) {
    for (const member of descendants(child)) absorbForeignKey(catalog, key, member);
  }
}

/** `DETACH PARTITION` and `NO INHERIT`: what the child inherited becomes its own. */
export function detach(catalog: Catalog, child: Table, parent: Table): void {
  const { journal } = catalog;
  if (!child.parents.includes(parent)) throw new Refusal(`${child.name} is not a child of ${parent.name}`);
  const checks = inheritedChecks(child);
  const foreignKeys = child.bound ? lineage(parent).flatMap((member) => member.foreignKeys) : [];
  journal.remove(child.parents, parent);
  journal.remove(parent.children, child);
  journal.set(child, { bound: undefined });
  for (const column of child.columns) {
    if (parentColumns(column).length === 0) journal.set(column, { local: true });
    if (column.notNull && !inheritedNotNull(column))
      putNotNull(catalog, column, { ...column.notNull, local: true });
  }
  for (const index of child.indexes) journal.set(index, { parent: undefined });
  const kept = new Set([...inheritedChecks(child), ...child.checks].map(({ name }) => name));
  for (const { name, expression, physical } of checks) {
    if (!kept.has(name) && kept.add(name))
      addCheck(catalog, child, { name, physical, expression: moveTo(expression, child) });
  }
  for (const key of foreignKeys) {
    addForeignKey(catalog, child, {
      ...key,
      comment: undefined,
      columns: key.columns.map(({ name }) => columnOf(child, name)),
    });
  }
}
