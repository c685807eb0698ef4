import { tokenize } from '@entiform/core';
import type { Node, SelectStmt } from 'libpg-query';
import { parseName } from '../bind/references';
import { namespaceOf, type Catalog } from '../catalog/catalog';
import type { CatalogObject } from '../catalog/objects';
import { parseStatement } from '../script/parse';
import { all, as, constantText, strings, type Name } from '../syntax/ast';
import { Source } from '../syntax/source';
import { ownedBy } from './find-object';

type Topic =
  | 'schema'
  | 'relation'
  | 'type'
  | 'column'
  | 'constraint'
  | 'index'
  | 'owned'
  | 'label'
  | 'function'
  | 'extension';

/** The columns of `pg_catalog` and `information_schema` that name something. */
const TOPICS = new Map(
  Object.entries({
    schema: 'nspname schema_name schemaname table_schema constraint_schema',
    relation:
      'relname table_name tablename viewname matviewname sequencename sequence_name conrelid attrelid tgrelid polrelid',
    type: 'typname enumtypid',
    column: 'attname column_name',
    constraint: 'conname constraint_name',
    index: 'indexname',
    owned: 'tgname trigger_name polname policyname rulename',
    label: 'enumlabel',
    function: 'proname routine_name',
    extension: 'extname',
  }).flatMap(([topic, columns]) => columns.split(' ').map((column) => [column, topic as Topic] as const)),
);

/** Answers a question about what exists, such as `NOT EXISTS (SELECT FROM pg_type WHERE typname = 'mood')`. */
export function evaluate(catalog: Catalog, condition: string): boolean | undefined {
  const sql = `SELECT ${condition}`;
  const parsed = parseStatement(new Source(sql, tokenize(sql)));
  const [target] =
    parsed.error === undefined ? all(as(parsed.node, 'SelectStmt')?.targetList, 'ResTarget') : [];
  return truth(catalog, target?.val);
}

function truth(catalog: Catalog, node: Node | undefined): boolean | undefined {
  const { boolop, args = [] } = as(node, 'BoolExpr') ?? {};
  if (boolop) {
    const values = args.map((argument) => truth(catalog, argument));
    if (boolop === 'NOT_EXPR') return values[0] === undefined ? undefined : !values[0];
    const decisive = boolop === 'OR_EXPR';
    return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
  }
  const { arg, nulltesttype } = as(node, 'NullTest') ?? {};
  const { funcname, args: [argument] = [] } = as(arg, 'FuncCall') ?? {};
  const [lookUp, text] = [strings(funcname).at(-1), constantText(argument)];
  if (text !== undefined && (lookUp === 'to_regclass' || lookUp === 'to_regtype')) {
    const found =
      lookUp === 'to_regclass' ? catalog.findRelation(parseName(text)) : catalog.findType(parseName(text));
    return (found === undefined) === (nulltesttype === 'IS_NULL');
  }
  const link = as(node, 'SubLink');
  const wanted =
    link?.subLinkType === 'EXISTS_SUBLINK' ? namesAskedFor(as(link.subselect, 'SelectStmt')) : undefined;
  return wanted && exists(catalog, wanted);
}

/** Nothing if the query asks for more than names, or of the user's own tables. */
function namesAskedFor(select: SelectStmt | undefined): Map<Topic, Name> | undefined {
  if (!/"(?:schemaname":"information_schema"|relname":"pg_)/.test(JSON.stringify(select?.fromClause ?? [])))
    return undefined;
  const where = as(select?.whereClause, 'BoolExpr');
  const wanted = new Map<Topic, Name>();
  for (const term of where?.boolop === 'AND_EXPR' ? (where.args ?? []) : [select?.whereClause]) {
    const { name, lexpr, rexpr, kind } = as(term, 'A_Expr') ?? {};
    if (kind !== 'AEXPR_OP' || strings(name).join() !== '=') return undefined;
    const column = strings(as(lexpr, 'ColumnRef')?.fields).at(-1) ?? '';
    const topic = TOPICS.get(column);
    const isCurrentSchema = topic === 'schema' && JSON.stringify(rexpr).includes('urrent_schema');
    if (as(rexpr, 'ColumnRef') || isCurrentSchema) continue;
    const text = constantText(as(rexpr, 'TypeCast')?.arg ?? rexpr);
    if (!topic || text === undefined) return undefined;
    wanted.set(topic, column.endsWith('id') ? parseName(text) : { name: text });
  }
  return wanted.size > 0 ? wanted : undefined;
}

function exists(catalog: Catalog, wanted: ReadonlyMap<Topic, Name>): boolean {
  const schema = wanted.get('schema')?.name;
  const path = schema === undefined ? [...catalog.namespaces.keys()] : [schema];
  const [relation, type, routine, extension, index] = (
    ['relation', 'type', 'function', 'extension', 'index'] as const
  ).map((topic) => wanted.get(topic));
  if (extension) return catalog.findRaw('OBJECT_EXTENSION', extension).length > 0;
  if (routine) return catalog.findRaw('OBJECT_FUNCTION', routine, path).length > 0;
  if (index) return catalog.findRelation(index, path)?.kind === 'index';
  const part = (['column', 'constraint', 'owned', 'label'] as const).find((topic) => wanted.has(topic));
  if (!part && !relation && !type) return catalog.namespaces.has(schema ?? '');
  const holders =
    (relation ?? type)
      ? path.map((name) =>
          relation ? catalog.findRelation(relation, [name]) : type && catalog.findType(type, [name]),
        )
      : catalog.objects.filter((object) => object.exists && path.includes(namespaceOf(object)?.name ?? ''));
  return holders.some(
    (holder) =>
      holder && (!part || partsOf(holder, part).some(({ name }) => name === wanted.get(part)?.name)),
  );
}

function partsOf(holder: CatalogObject, topic: Topic): { name: string }[] {
  if (topic === 'owned') return ownedBy(holder);
  if (topic === 'label') return holder.kind === 'enum' ? holder.labels : [];
  if (holder.kind !== 'table' && holder.kind !== 'view') return [];
  if (topic === 'column') return holder.columns;
  return holder.kind === 'view'
    ? []
    : [...holder.checks, ...holder.foreignKeys, ...holder.indexes.filter(({ role }) => role !== 'index')];
}
