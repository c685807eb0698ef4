import { columnList, quoteIdentifier } from '@entiform/core';
import type { JoinExpr, Node, RangeVar } from 'libpg-query';
import type { Relation } from '../catalog/objects';
import { as, relationName, strings } from '../syntax/ast';
import type { MarkedText } from './marked-text';
import { fieldsOf, type Fields, type Scope } from './scope';

// `USING` and `NATURAL` match columns by name. When one is renamed, PostgreSQL prints its table with a list of column
// aliases, under which the query goes on calling it by the old name. So does this.

export function joinedByName({ catalog }: MarkedText, from: readonly Node[]): Scope['joinedBy'] {
  const joins: JoinExpr[] = [];
  const leaves: (Node | undefined)[] = [];
  for (const waiting: typeof leaves = [...from]; waiting.length > 0;) {
    const node = waiting.pop();
    const join = as(node, 'JoinExpr');
    if (join) {
      joins.push(join);
      waiting.push(join.larg, join.rarg);
    } else leaves.push(node);
  }
  const stated = new Set(joins.flatMap(({ usingClause }) => strings(usingClause)));
  const natural = (joins.some(({ isNatural }) => isNatural) ? leaves : []).map((leaf) => {
    const named = as(leaf, 'RangeVar');
    return fieldsOf(named && catalog.findRelation(relationName(named)));
  });
  return (name) =>
    stated.has(name) ||
    natural.filter(({ fields, open }) => open || fields.some((field) => field.name === name)).length > 1;
}

export function keepingJoinNames(
  binder: MarkedText,
  { location, alias }: RangeVar,
  relation: Relation | undefined,
  joinedBy: Scope['joinedBy'],
): Fields {
  const { fields, open } = fieldsOf(relation);
  const kept = new Map(
    fields.flatMap(({ name, column }) => (column && joinedBy?.(name) ? [[column, name]] : [])),
  );
  const [target] = kept.keys();
  const named = binder.nameAt(location);
  const last = named && alias ? binder.source.locate([alias.aliasname ?? ''], named.to) : named;
  if (!target || !last || alias?.colnames) return { fields, open };
  binder.suffix(last.to - 1, {
    target,
    weak: true,
    written: '',
    render: () => {
      const { name, columns } = target.table;
      const count = columns.findLastIndex((column) => (kept.get(column) ?? column.name) !== column.name) + 1;
      const names = columns.slice(0, count).map((column) => kept.get(column) ?? column.name);
      return count === 0 ? '' : `${alias ? '' : ` ${quoteIdentifier(name)}`} ${columnList(names)}`;
    },
  });
  return {
    fields: fields.map((field) => (joinedBy?.(field.name) ? { ...field, aliased: true } : field)),
    open,
  };
}
