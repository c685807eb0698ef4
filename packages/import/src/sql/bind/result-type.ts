import type { A_Const, A_Expr, FuncCall, Node, SelectStmt } from 'libpg-query';
import type { Catalog } from '../catalog/catalog';
import { baseType, builtin } from '../catalog/data-type';
import type { DataType } from '../catalog/objects';
import { all, as, strings, toName } from '../syntax/ast';
import { readType } from './read-type';
import { findField, type Field, type Fields, type Scope } from './scope';

// A view's fields need types, and only a server can know them all. These rules cover what views mostly hold.

export type Typing = Pick<Field, 'type' | 'exact' | 'collation'>;

interface Context {
  catalog: Catalog;
  scope: Scope | undefined;
  /** The subqueries that have been bound. */
  results: ReadonlyMap<SelectStmt, Fields>;
}

const FUNCTION_TYPES = new Map(
  Object.entries({
    bigint: 'count row_number rank dense_rank nextval',
    integer: 'length char_length ntile array_length cardinality position strpos',
    boolean: 'bool_and bool_or every',
    numeric: 'avg extract stddev variance',
    'double precision': 'date_part random percent_rank cume_dist sqrt power',
    timestamptz: 'now clock_timestamp statement_timestamp transaction_timestamp to_timestamp',
    date: 'date to_date make_date',
    interval: 'age make_interval',
    uuid: 'gen_random_uuid uuidv4 uuidv7',
    tsvector: 'to_tsvector setweight',
    json: 'json_agg json_build_object json_build_array json_object_agg row_to_json to_json',
    jsonb: 'jsonb_agg jsonb_build_object jsonb_build_array jsonb_object_agg to_jsonb jsonb_set',
    text: 'lower upper concat concat_ws string_agg btrim ltrim rtrim replace md5 to_char format split_part initcap',
  }).flatMap(([type, names]) => names.split(' ').map((name) => [name, type] as const)),
);
const LIKE_FIRST_ARGUMENT = new Set(
  'min max abs round ceil floor trunc lag lead first_value last_value'.split(' '),
);
const ARITHMETIC_ORDER = [
  'smallint',
  'integer',
  'bigint',
  'numeric',
  'real',
  'double precision',
  'interval',
  'date',
  'timestamp',
  'timestamptz',
];
const COMPARISON = /^(?:[<>]=?|<>|=|!?~~?\*?|@>|<@|&&|@@|\?)$/;

const exactly = (name: string): Typing => ({ type: builtin(name), exact: true });

export function resultType(node: Node | undefined, context: Context): Typing {
  if (!node) return {};
  const firstKnown = (nodes: readonly (Node | undefined)[]): Typing => {
    const types = nodes.map((each) => resultType(each, context).type);
    return { type: types.find((type, at) => type && !as(nodes[at], 'A_Const')) ?? types.find(Boolean) };
  };
  if ('ColumnRef' in node) {
    const { type, exact, collation } = findField(context.scope, strings(node.ColumnRef.fields))?.field ?? {};
    return { type, exact, collation };
  }
  if ('TypeCast' in node) return { type: readType(context.catalog, node.TypeCast.typeName), exact: true };
  if ('A_Const' in node) return constantType(node.A_Const);
  if ('BoolExpr' in node || 'NullTest' in node || 'BooleanTest' in node) return exactly('boolean');
  if ('FuncCall' in node) return callType(node.FuncCall, context);
  if ('A_Expr' in node) return operatorType(node.A_Expr, context);
  if ('CoalesceExpr' in node) return firstKnown(node.CoalesceExpr.args ?? []);
  if ('MinMaxExpr' in node) return firstKnown(node.MinMaxExpr.args ?? []);
  if ('A_ArrayExpr' in node) return arrayOf(firstKnown(node.A_ArrayExpr.elements ?? []).type);
  if ('CaseExpr' in node) {
    return firstKnown([
      ...all(node.CaseExpr.args, 'CaseWhen').map(({ result }) => result),
      node.CaseExpr.defresult,
    ]);
  }
  if ('SQLValueFunction' in node) {
    const { op } = node.SQLValueFunction;
    return op === 'SVFOP_CURRENT_DATE'
      ? exactly('date')
      : op === 'SVFOP_CURRENT_TIMESTAMP'
        ? exactly('timestamptz')
        : {};
  }
  if (!('SubLink' in node)) return {};
  const select = as(node.SubLink.subselect, 'SelectStmt');
  const type = select && context.results.get(select)?.fields[0]?.type;
  if (node.SubLink.subLinkType === 'EXPR_SUBLINK') return { type };
  return node.SubLink.subLinkType === 'ARRAY_SUBLINK' ? arrayOf(type) : exactly('boolean');
}

function constantType({ ival, fval, boolval, sval }: A_Const): Typing {
  if (fval) return /^-?\d{1,18}$/.test(fval.fval ?? '') ? exactly('bigint') : exactly('numeric');
  return ival ? exactly('integer') : boolval ? exactly('boolean') : sval ? exactly('text') : {};
}

function arrayOf(type: DataType | undefined): Typing {
  return { type: type && { ...type, array: 1 } };
}

function callType({ funcname, args = [] }: FuncCall, context: Context): Typing {
  const name = toName(strings(funcname));
  const argument = (position: number): DataType | undefined => resultType(args[position], context).type;
  const own = context.catalog.findRaw('OBJECT_FUNCTION', name)[0];
  const fixed = FUNCTION_TYPES.get(name.name);
  if (own) return { type: own.valueType };
  if (fixed)
    return { type: builtin(fixed), exact: ['bigint', 'boolean', 'timestamptz', 'uuid'].includes(fixed) };
  if (LIKE_FIRST_ARGUMENT.has(name.name)) return { type: argument(0) };
  if (name.name === 'array_agg') return arrayOf(argument(0));
  if (name.name === 'date_trunc')
    return { type: builtin(builtinName(argument(1)) === 'timestamp' ? 'timestamp' : 'timestamptz') };
  if (name.name !== 'sum') return {};
  const summed = builtinName(argument(0)) ?? 'numeric';
  return {
    type: builtin(
      summed === 'bigint' ? 'numeric' : summed === 'integer' || summed === 'smallint' ? 'bigint' : summed,
    ),
  };
}

function operatorType({ kind, name, lexpr, rexpr }: A_Expr, context: Context): Typing {
  const operator = strings(name).at(-1) ?? '';
  if (kind !== 'AEXPR_NULLIF' && (kind !== 'AEXPR_OP' || COMPARISON.test(operator)))
    return exactly('boolean');
  if (operator === '->>' || operator === '#>>') return exactly('text');
  const left = resultType(lexpr, context).type;
  if (operator === '||')
    return { type: left?.array || builtinName(left) === 'jsonb' ? left : builtin('text') };
  if (kind === 'AEXPR_NULLIF' || !/^[-+*/%]$/.test(operator)) return { type: left };
  const [a, b] = [builtinName(left), builtinName(resultType(rexpr, context).type)];
  if (operator === '-' && a === 'date' && b === 'date') return { type: builtin('integer') };
  if (operator === '-' && a?.startsWith('timestamp') && b?.startsWith('timestamp'))
    return { type: builtin('interval') };
  const widest = ARITHMETIC_ORDER.findLast((type) => type === a || type === b);
  return { type: widest ? builtin(widest) : left };
}

function builtinName(type: DataType | undefined): string | undefined {
  return type && baseType(type)?.name;
}
