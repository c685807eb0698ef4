import { locate, newId, type Diagnostic, type Diagram, type Edit, type Fix } from '../diagram';
import {
  findCast,
  sameNames,
  typeSql,
  type Column,
  type QualifiedName,
  type Table,
  type TableForeignKey,
} from '../postgres';
import { plainIndexes } from './indexes';
import type { Surroundings } from './surroundings';

type Tables = ReadonlyMap<string, Table>;

const keyOf = ({ schema, name }: QualifiedName): string => `${schema}\0${name}`;

function columnsOf(table: Table, names: readonly string[]): Column[] {
  return names
    .map((name) => table.columns.find((column) => column.name === name))
    .filter((column) => column !== undefined);
}

export function* lintForeignKeys(around: Surroundings, warn: boolean): Generator<Diagnostic> {
  const { diagram, schema } = around;
  const tables: Tables = new Map(schema.tables.map((table) => [keyOf(table), table]));
  for (const table of schema.tables) {
    for (const key of table.foreignKeys) {
      const target = tables.get(keyOf(key.target));
      if (!target || table.outside) continue;
      yield* lintForeignKey(around, table, key, target);
      if (warn) yield* missingIndex(diagram, table, key, target);
    }
  }
  if (warn) yield* requiredCycles(diagram, tables);
}

type Found = (severity: Diagnostic['severity'], code: string, why: string, fix?: Fix) => Diagnostic;

function findingsOn(table: Table, key: TableForeignKey): Found {
  return (severity, code, why, fix) => ({
    severity,
    code,
    element: key.origin,
    message: `The foreign key on ${table.name} (${key.columns.join(', ')}) ${why}.`,
    ...(fix && { fix }),
  });
}

function* lintForeignKey(
  around: Surroundings,
  table: Table,
  key: TableForeignKey,
  target: Table,
): Generator<Diagnostic> {
  const found = findingsOn(table, key);
  const columns = columnsOf(table, key.columns);
  const referenced = columnsOf(target, key.references);

  for (const [at, { type, origin, name }] of columns.entries()) {
    const other = referenced[at];
    if (!other || comparable(around.typeName(type), around.typeName(other.type))) continue;
    const wanted = locate(around.diagram, other.origin)?.element;
    const fix =
      wanted && 'kind' in wanted && wanted.kind === 'field' && origin !== key.origin
        ? {
            label: `Make ${name} ${typeSql(other.type)}`,
            edits: [{ op: 'update', id: origin, patch: { type: wanted.type } } satisfies Edit],
          }
        : undefined;
    yield found(
      'error',
      'key-mismatch',
      `joins ${name}, of type ${typeSql(type)}, to ${target.name}.${other.name}, of type ${typeSql(other.type)}`,
      fix,
    );
  }

  if (
    !isUniqueIn(target, key.references) &&
    !target.outside &&
    !isUniqueInParent(around, target, key.references)
  ) {
    const element = { kind: 'unique' as const, id: newId(), columns: referenced.map(({ path }) => path) };
    const fix: Fix = {
      label: 'Add a unique constraint',
      edits: [{ op: 'add', list: 'constraints', parent: target.origin, element }],
    };
    const why = `refers to ${target.name} (${key.references.join(', ')}), which is not unique`;
    yield found('error', 'reference-not-unique', why, target.role === 'entity' ? fix : undefined);
  }

  const why = refusal(table, key, target, columns);
  if (why) yield found('error', 'bad-foreign-key', why);

  const required = columns.find(({ nullable }) => !nullable);
  if (required && (key.onDelete === 'set null' || key.onUpdate === 'set null') && !key.physical?.setColumns) {
    const fix: Fix = {
      label: 'Make it optional',
      edits: [{ op: 'update', id: required.origin, patch: { nullable: true } }],
    };
    const canBeOptional = table.role === 'entity' && !table.primaryKey?.columns.includes(required.name);
    yield found(
      'warning',
      'set-null-on-required',
      `is SET NULL, but ${required.name} is required, so the action fails whenever it is needed`,
      canBeOptional ? fix : undefined,
    );
  }
}

function* missingIndex(
  diagram: Diagram,
  table: Table,
  key: TableForeignKey,
  target: Table,
): Generator<Diagnostic> {
  const isIndexed = plainIndexes(table, key.columns).some((index) =>
    sameNames(index.columns.slice(0, key.columns.length), key.columns),
  );
  if (!isIndexed && !table.partitionOf) {
    const why = `has no index, so deleting from ${target.name} and joining from it read all of ${table.name}`;
    const fix = indexFix(diagram, table, key, columnsOf(table, key.columns));
    yield findingsOn(table, key)('warning', 'unindexed-foreign-key', why, fix);
  }
}

function indexFix(diagram: Diagram, table: Table, key: TableForeignKey, columns: Column[]): Fix | undefined {
  const label = 'Add an index';
  if (table.role === 'entity') {
    const element = { id: newId(), parts: columns.map(({ path }) => ({ column: path })) };
    return { label, edits: [{ op: 'add', list: 'indexes', parent: table.origin, element }] };
  }
  const located = locate(diagram, key.origin);
  if (located?.list !== 'members' || located.element.kind !== 'relation') return undefined;
  const { joinTable } = located.element;
  const indexes = [...(joinTable?.indexes ?? []), { kind: 'index' as const, sides: ['target' as const] }];
  return {
    label,
    edits: [{ op: 'update', id: key.origin, patch: { joinTable: { ...joinTable, indexes } } }],
  };
}

function isUniqueInParent({ schema }: Surroundings, { partitionOf }: Table, names: string[]): boolean {
  const parent = partitionOf && schema.tables.find((table) => keyOf(table) === keyOf(partitionOf.parent));
  return parent !== undefined && (parent.partitionOf !== undefined || isUniqueIn(parent, names));
}

function isUniqueIn(table: Table, names: string[]): boolean {
  return plainIndexes(table).some(
    ({ unique, deferrable, columns }) => unique && !deferrable && sameNames(columns, names),
  );
}

function refusal(table: Table, key: TableForeignKey, target: Table, columns: Column[]): string | undefined {
  if (target.physical?.unlogged && !table.physical?.unlogged)
    return `refers to ${target.name}, which is unlogged`;
  if (new Set(key.references).size < key.references.length) return 'refers to one column twice';
  const computed = columns.find(({ generation }) => generation?.kind === 'computed');
  if (computed?.generation?.kind !== 'computed') return undefined;
  if (computed.generation.virtual) return `cannot use ${computed.name}, which is virtual`;
  const writes =
    key.onDelete.startsWith('set') || key.onUpdate.startsWith('set') || key.onUpdate === 'cascade';
  return writes ? `has an action that would write ${computed.name}, which is computed` : undefined;
}

const COMPARED_WITHIN = [
  /^(small|big)int$|^integer$/,
  /^real$|^double precision$/,
  /^date$|^timestamp(tz)?$/,
];
const INDEXED_AS: Partial<Record<string, string>> = { varchar: 'text', cidr: 'inet' };

/** Whether the referenced column's index can look the key up. */
function comparable(own: string | undefined, referenced: string | undefined): boolean {
  if (!own || !referenced || own === referenced) return true;
  if (own.endsWith('[]')) return false;
  return (
    COMPARED_WITHIN.some((family) => family.test(own) && family.test(referenced)) ||
    findCast(own, INDEXED_AS[referenced] ?? referenced)?.context === 'implicit'
  );
}

/** Keys that must all be filled before any of their tables can take a first row. */
function* requiredCycles(diagram: Diagram, tables: Tables): Generator<Diagnostic> {
  const requiredKeys = (table: Table): TableForeignKey[] =>
    table.foreignKeys.filter(
      (key) => !key.deferrable && columnsOf(table, key.columns).every(({ nullable }) => !nullable),
    );
  const finished = new Set<Table>();
  for (const first of tables.values()) {
    const trail = [{ table: first, keys: requiredKeys(first) }];
    const onTrail = new Set([first]);
    for (let top; (top = trail.at(-1));) {
      const key = finished.has(top.table) ? undefined : top.keys.shift();
      if (!key) {
        finished.add(top.table);
        onTrail.delete(top.table);
        trail.pop();
        continue;
      }
      const next = tables.get(keyOf(key.target));
      if (!next || finished.has(next)) continue;
      if (onTrail.has(next))
        yield cycleWarning(
          diagram,
          key,
          trail.slice(trail.findIndex(({ table }) => table === next)).map(({ table }) => table.name),
        );
      else {
        trail.push({ table: next, keys: requiredKeys(next) });
        onTrail.add(next);
      }
    }
  }
}

function cycleWarning(diagram: Diagram, { origin }: TableForeignKey, names: string[]): Diagnostic {
  const located = locate(diagram, origin);
  const relation =
    located?.list === 'members' && located.element.kind === 'relation' ? located.element : undefined;
  const shown = names.length > 6 ? [...names.slice(0, 5), '…'] : names;
  const patch = { foreignKey: { ...relation?.foreignKey, deferrable: 'deferred' as const } };
  return {
    severity: 'warning',
    code: 'required-cycle',
    element: origin,
    message: `Required foreign keys form a cycle (${[...shown, names[0]].join(' → ')}), so a first row has nothing to refer to.`,
    ...(relation && { fix: { label: 'Check it at commit', edits: [{ op: 'update', id: origin, patch }] } }),
  };
}
