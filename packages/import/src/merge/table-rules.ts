import {
  allElements,
  map,
  objectName,
  type ColumnPath,
  type Diagram,
  type Entity,
  type ForeignKeyOptions,
  type Id,
  type IndexPart,
  type Located,
  type Table,
  type TableForeignKey,
  type TableIndexPart,
} from '@entiform/core';
import { removeElements } from '@entiform/editing';
import { stableId } from '../reading/stable-id';
import { copyKeys, keyOf, signature, type Merge } from './merge';

// A key or check may come from a field's flag, a relation, a validation rule or an element of its own, in any class of
// a hierarchy. So they are compared as the database will have them, and each difference is traced to its origin.

const LISTS = ['uniques', 'checks', 'exclusions', 'indexes', 'foreignKeys'] as const;
type List = (typeof LISTS)[number];
type Rule = Table[List][number];

interface Site {
  entity: Entity;
  table: Table;
  tables: ReadonlyMap<string, Table>;
  elements: ReadonlyMap<Id, Located>;
  removed: Id[];
}

/** Gives each table that both diagrams describe the incoming keys, checks and indexes. */
export function mergeTableRules(merge: Merge, diagram: Diagram): Diagram {
  const tables = new Map(map(diagram).schema.tables.map((table) => [keyOf(table), table]));
  const elements = new Map(allElements(diagram).map((located) => [located.element.id, located]));
  const removed: Id[] = [];
  for (const wanted of merge.incoming.schema.tables) {
    const table = tables.get(keyOf(wanted));
    const owner = table && elements.get(table.origin);
    if (!table || wanted.outside || owner?.list !== 'entities' || !merge.matched.has(wanted.origin)) continue;
    const site = { entity: owner.element, table, tables, elements, removed };
    mergePrimaryKey(site, wanted);
    for (const list of LISTS) mergeList(site, list, wanted[list]);
  }
  return removeElements(diagram, removed);
}

function pathsIn(table: Table | undefined, names: readonly string[]): ColumnPath[] {
  return names.flatMap((name) => table?.columns.find((column) => column.name === name)?.path ?? []);
}

function mergePrimaryKey({ entity, table, elements }: Site, { primaryKey: wanted }: Table): void {
  if (signature(wanted) === signature(table.primaryKey)) return;
  const sameColumns = signature(wanted?.columns) === signature(table.primaryKey?.columns);
  for (const { name, path } of sameColumns ? [] : table.columns) {
    const found = elements.get(path.split('/')[0] ?? '');
    const member = found?.list === 'members' ? found.element : undefined;
    if (member?.kind === 'field' || member?.kind === 'relation' || member?.kind === 'embedded') {
      copyKeys(member, { primary: wanted?.columns.includes(name) || undefined }, ['primary']);
    }
  }
  const key = wanted && {
    name: wanted.name === objectName(table.name, [], 'pkey') ? undefined : wanted.name,
    description: wanted.comment,
    order: wanted.columns.length > 1 ? pathsIn(table, wanted.columns) : undefined,
    include: wanted.include && pathsIn(table, wanted.include),
    deferrable: wanted.deferrable,
    clustered: wanted.clustered,
    physical: wanted.physical,
  };
  copyKeys(entity, { primaryKey: key && stated(key) }, ['primaryKey']);
}

function stated<Item extends object>(item: Item): Item {
  return Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined)) as Item;
}

function mergeList(site: Site, list: List, wanted: readonly Rule[]): void {
  const left = new Set<Rule>(site.table[list]);
  const likeness: ((rule: Rule) => string)[] = [
    signature,
    ({ name }) => name,
    (rule) => signature('columns' in rule ? rule.columns : { ...rule, name: '', comment: '' }),
  ];
  let missing = wanted;
  for (const like of likeness) {
    missing = missing.filter((rule) => {
      const found = [...left].find((other) => like(other) === like(rule));
      if (found && like !== signature) change(site, list, found, rule);
      return !(found && left.delete(found));
    });
  }
  for (const rule of left) change(site, list, rule, undefined);
  for (const rule of missing) add(site, list, rule);
}

/** Makes the element behind `rule` give `wanted`, or nothing. What a mapping choice derives is left as it is. */
function change(site: Site, list: List, rule: Rule, wanted: Rule | undefined): void {
  const found = site.elements.get(rule.origin);
  if (found?.list === 'constraints' || found?.list === 'indexes') {
    if (!wanted) site.removed.push(rule.origin);
    // An inherited rule serves other tables too, and a subclass's has been narrowed to its rows.
    else if (found.parent === site.entity.id) {
      const { element } = found;
      const next = { ...elementFor(site, list, wanted), id: element.id };
      const keys = [...Object.keys(element), ...Object.keys(next)].filter((key) => key !== 'column');
      copyKeys<Record<string, unknown>>(element, { description: element.description, ...next }, keys);
    }
    return;
  }
  const member = found?.list === 'members' ? found.element : undefined;
  if (list === 'foreignKeys' && member?.kind === 'relation') {
    const key = wanted as TableForeignKey | undefined;
    const same =
      key &&
      signature([key.target, key.references]) ===
        signature([(rule as TableForeignKey).target, (rule as TableForeignKey).references]);
    copyKeys(member, same ? { foreignKey: keyOptions(key) } : { noConstraint: true }, [
      'foreignKey',
      'noConstraint',
    ]);
    if (key && !same) add(site, list, key);
  } else if (list === 'uniques' && (member?.kind === 'field' || member?.kind === 'relation')) {
    const renamed = wanted && signature({ ...wanted, name: '' }) === signature({ ...rule, name: '' });
    copyKeys(member, { uniqueName: renamed ? wanted.name : undefined }, ['uniqueName']);
    if (renamed) return;
    if (member.kind === 'field') delete member.unique;
    else if (member.keyOnTarget) member.cardinality = 'oneToMany';
    else member.cardinality = 'manyToOne';
    if (wanted) add(site, list, wanted);
  }
}

function add(site: Site, list: List, rule: Rule): void {
  let id = stableId(site.entity.id, list, rule.name);
  while (site.elements.has(id)) id = stableId(id);
  const element = { ...elementFor(site, list, rule), id };
  if ('kind' in element) site.entity.constraints.push(element);
  else site.entity.indexes.push(element);
}

function keyOptions({
  name,
  comment,
  onDelete,
  onUpdate,
  deferrable,
  physical,
}: TableForeignKey): ForeignKeyOptions {
  const action = (value: typeof onDelete): typeof onDelete | undefined =>
    value === 'no action' ? undefined : value;
  return stated({
    name,
    description: comment,
    onDelete: action(onDelete),
    onUpdate: action(onUpdate),
    deferrable,
    physical,
  });
}

type Element = Entity['constraints' | 'indexes'][number];

function elementFor({ table, tables }: Site, list: List, rule: Rule): Element {
  const { origin: id, comment: description, ...rest } = rule;
  const common = {
    id,
    description,
    include: 'include' in rule && rule.include ? pathsIn(table, rule.include) : undefined,
  };
  const part = ({ column, ...options }: TableIndexPart): IndexPart =>
    column === undefined ? options : { ...options, column: pathsIn(table, [column])[0] };
  if ('target' in rule) {
    const target = tables.get(keyOf(rule.target));
    const [columns, references] = [pathsIn(table, rule.columns), pathsIn(target, rule.references)];
    return { kind: 'foreignKey', id, columns, target: target?.origin ?? id, references, ...keyOptions(rule) };
  }
  if ('columns' in rule)
    return stated({ kind: 'unique', ...rest, ...common, columns: pathsIn(table, rule.columns) } as Element);
  if ('sql' in rule) return stated({ kind: 'check', ...rest, id, description } as Element);
  const kind = list === 'exclusions' ? 'exclusion' : undefined;
  const method = !kind && rule.method === 'btree' ? undefined : rule.method;
  return stated({ kind, ...rest, ...common, method, parts: rule.parts.map(part) } as Element);
}
