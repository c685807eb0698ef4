import type { Diagnostic } from '../diagram';
import {
  columnNames,
  createdOthers,
  EXTENSION_TYPES,
  findType,
  operatorClasses,
  typeReference,
  type Column,
  type Table,
  type TableIndexPart,
  type View,
} from '../postgres';
import { typeExpression } from './expression-types';
import { about, fault, outside, type Finding, type Surroundings } from './surroundings';
import { lintCollation } from './type-names';

const MAX_INDEX_COLUMNS = 32;

interface Indexed {
  method: string;
  parts: (TableIndexPart & { operator?: string })[];
  include?: string[];
  where?: string;
}

/** Whether a table's defaults, checks, keys and indexes suit the types of its columns. */
export function* lintTyping(around: Surroundings, table: Table | View): Generator<Diagnostic> {
  const { columns } = table;
  for (const index of table.indexes)
    yield* about(index.origin, `Index ${index.name}`, indexFindings(around, columns, index));
  if (!('checks' in table)) return;
  for (const column of columns) {
    if (column.inherited || (column.default?.kind !== 'expression' && column.generation?.kind !== 'computed'))
      continue;
    const subject = `The ${column.default ? 'default' : 'expression'} of ${table.name}.${column.name}`;
    yield* about(column.origin, subject, valueFindings(around, columns, column));
  }
  for (const { origin, name, sql, physical } of table.checks) {
    const inTable = !physical?.late && !physical?.notValid;
    const { findings } = typeExpression(around, sql, { columns, wanted: 'boolean', inTable });
    yield* about(origin, `The check ${name}`, findings);
  }
  for (const key of table.primaryKey ? [table.primaryKey, ...table.uniques] : table.uniques) {
    const method = key.physical?.withoutOverlaps ? 'gist' : 'btree';
    const index = { method, include: key.include, parts: key.columns.map((column) => ({ column })) };
    yield* about(key.origin, `The key ${key.name}`, indexFindings(around, columns, index));
  }
  for (const exclusion of table.exclusions) {
    const findings = ['gin', 'brin'].includes(exclusion.method)
      ? [fault('bad-index', `cannot use ${exclusion.method}; gist, spgist, btree and hash will do`)]
      : indexFindings(around, columns, exclusion);
    yield* about(exclusion.origin, `The exclusion constraint ${exclusion.name}`, findings);
  }
}

const isVirtual = ({ generation }: Column): boolean =>
  generation?.kind === 'computed' && generation.virtual === true;

function* valueFindings(around: Surroundings, columns: Column[], column: Column): Generator<Finding> {
  const { generation, default: value, physical, type } = column;
  const wanted = around.typeName(type);
  if (value?.kind === 'expression')
    yield* typeExpression(around, value.sql, { columns: [], wanted, inTable: !physical?.lateDefault })
      .findings;
  if (generation?.kind !== 'computed') return;
  yield* typeExpression(around, generation.sql, { columns, wanted, immutable: true, inTable: true }).findings;
  const used = columns.filter(({ name }) => columnNames(generation.sql).includes(name));
  const computed = used.find((each) => each.generation?.kind === 'computed');
  if (computed)
    yield fault('bad-expression', `names ${computed.name}, and a computed column cannot use another`);
  const isOwnType = (each: Column): boolean =>
    each.type.kind === 'enum' ||
    (each.type.kind === 'builtin' && findType(each.type.name)?.extension !== undefined);
  if (generation.virtual && [column, ...used].some(isOwnType))
    yield fault('bad-expression', 'is virtual, so it can have and use only built-in types');
}

function* indexFindings(around: Surroundings, columns: Column[], index: Indexed): Generator<Finding> {
  const { method, parts, where, include = [] } = index;
  if (parts.length + include.length > MAX_INDEX_COLUMNS)
    yield fault('too-large', `has more than ${MAX_INDEX_COLUMNS} columns`);
  if (where) yield* typeExpression(around, where, { columns, wanted: 'boolean', immutable: true }).findings;
  if (columns.some(isVirtual)) {
    const used = [
      ...include,
      ...columnNames(where ?? ''),
      ...parts.flatMap(({ column, sql }) => column ?? columnNames(sql)),
    ];
    const virtual = columns.find((column) => isVirtual(column) && used.includes(column.name));
    if (virtual) yield fault('bad-index', `uses ${virtual.name}, and a virtual column cannot be indexed`);
  }
  for (const part of parts) {
    const column = columns.find(({ name }) => name === part.column);
    const { type, findings } =
      part.sql === undefined
        ? { type: column && around.typeName(column.type), findings: [] }
        : typeExpression(around, part.sql, { columns, immutable: true });
    yield* findings;
    yield* classFindings(around, method, part, type);
    if (!part.collation) continue;
    if (type && findType(type.replace('[]', ''))?.family !== 'text' && !type.startsWith('name'))
      yield fault('bad-index', `gives ${part.column ?? part.sql} a collation, which only text can have`);
    yield* lintCollation(around, part.collation);
  }
}

function classFindings(
  around: Surroundings,
  method: string,
  { column, sql, opclass, operator }: Indexed['parts'][number],
  type: string | undefined,
): Finding[] {
  const classes = operatorClasses(method, type);
  const stated = opclass ? typeReference(opclass).name : undefined;
  const named = classes.filter(({ name, isDefault }) => (stated ? name === stated : isDefault));
  const brought = EXTENSION_TYPES.find(({ operatorClasses: own }) =>
    stated ? own[method]?.includes(stated) : false,
  );
  if (named.length === 0) {
    if (brought)
      return around.extensions.has(brought.extension) ? [] : around.needs(brought.extension, stated ?? '');
    const [kind, name] = classes.length > 0 && stated ? ['operator class', stated] : ['index method', method];
    return around.isExtended || createdOthers(around.schema.rawStatements).has(name)
      ? []
      : [outside(kind, name)];
  }
  const found = named.find(({ suits }) => suits);
  const what = `${column ?? sql}, of type ${type?.replace('enum ', '')}`;
  if (!type || (around.isExtended && !found && method !== 'btree')) return [];
  if (!found) return [fault('bad-index', `cannot index ${what}, with ${stated ?? method}`)];
  const symbol = operator?.trim().replace('!=', '<>');
  if (symbol && !/\w/.test(symbol) && !found.operators.includes(symbol) && !around.isExtended)
    return [fault('bad-index', `cannot compare ${what}, by ${symbol} with ${method}`)];
  return found.extension ? around.needs(found.extension, found.name) : [];
}
