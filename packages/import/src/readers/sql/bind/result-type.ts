import type { A_Const, A_Expr, FuncCall, Node, SelectStmt } from 'libpg-query';
import type { Catalog } from '../catalog/catalog';
import { baseType, builtin } from '../catalog/data-type';
import type { DataType } from '../catalog/objects';
import { all, as, strings, toName } from '../syntax/ast';
import { commonType, unmodified, type Typing } from './common-type';
import { readType } from './read-type';
import { findField, type Fields, type Scope } from './scope';

// A view's fields need types, and only a server can know them all. These rules cover what views mostly hold.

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
    numeric: 'extract stddev variance',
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
/** These give another type for some arguments. */
const OVERLOADED = new Set('stddev variance sqrt power'.split(' '));
const SUM_TYPES = new Map(Object.entries({ smallint: 'bigint', integer: 'bigint', bigint: 'numeric' }));
const LIKE_FIRST_ARGUMENT = new Set('min max abs lag lead first_value last_value'.split(' '));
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
  const common = (nodes: readonly (Node | undefined)[]): Typing =>
    commonType(nodes.map((each) => (each ? resultType(each, context) : { untyped: true })));
  if ('ColumnRef' in node) {
    const { type, exact, collation } = findField(context.scope, strings(node.ColumnRef.fields))?.field ?? {};
    return { type, exact, collation };
  }
  if ('TypeCast' in node) return { type: readType(context.catalog, node.TypeCast.typeName), exact: true };
  if ('A_Const' in node) return constantType(node.A_Const);
  if ('BoolExpr' in node || 'NullTest' in node || 'BooleanTest' in node) return exactly('boolean');
  if ('FuncCall' in node) return callType(node.FuncCall, context);
  if ('A_Expr' in node) return operatorType(node.A_Expr, context);
  if ('CoalesceExpr' in node) return common(node.CoalesceExpr.args ?? []);
  if ('MinMaxExpr' in node) return common(node.MinMaxExpr.args ?? []);
  if ('A_ArrayExpr' in node) return arrayOf(common(node.A_ArrayExpr.elements ?? []));
  if ('CaseExpr' in node) {
    return common([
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
  const { type, exact } = (select && context.results.get(select)?.fields[0]) ?? {};
  if (node.SubLink.subLinkType === 'EXPR_SUBLINK') return { type, exact };
  return node.SubLink.subLinkType === 'ARRAY_SUBLINK' ? arrayOf({ type, exact }) : exactly('boolean');
}

function constantType({ ival, fval, boolval, bsval }: A_Const): Typing {
  if (fval) return /^-?\d{1,18}$/.test(fval.fval ?? '') ? exactly('bigint') : exactly('numeric');
  return ival
    ? exactly('integer')
    : boolval
      ? exactly('boolean')
      : bsval
        ? {}
        : { ...exactly('text'), untyped: true };
}

function arrayOf({ type, exact }: Typing): Typing {
  return { type: type && { ...type, array: 1 }, exact };
}

function callType({ funcname, args = [] }: FuncCall, context: Context): Typing {
  const { schema, name } = toName(strings(funcname));
  const [own, overload] = context.catalog.findRaw('OBJECT_FUNCTION', { schema, name });
  if (own) return { type: unmodified(own.valueType), exact: !overload && own.valueType?.kind === 'builtin' };
  const fixed = FUNCTION_TYPES.get(name);
  if (fixed) return { type: builtin(fixed), exact: !OVERLOADED.has(name) };
  const { type, exact } = resultType(args[name === 'date_trunc' ? 1 : 0], context);
  const input = builtinName(type);
  const named = (result: string): Typing => ({ type: builtin(result), exact: exact && input !== undefined });
  if (name === 'array_agg') return arrayOf({ type: unmodified(type), exact });
  if (name === 'date_trunc')
    return named(input === 'timestamp' || input === 'interval' ? input : 'timestamptz');
  if (name === 'sum') return named(SUM_TYPES.get(input ?? 'bigint') ?? input ?? '');
  if (name === 'avg')
    return named(
      input === 'interval'
        ? input
        : input === 'real' || input === 'double precision'
          ? 'double precision'
          : 'numeric',
    );
  if ((name === 'min' || name === 'max') && input === 'varchar') return named('text');
  const rounds = ['round', 'ceil', 'floor', 'trunc'].includes(name);
  if (rounds) return named(input === 'numeric' || args.length > 1 ? 'numeric' : 'double precision');
  return LIKE_FIRST_ARGUMENT.has(name)
    ? { type: unmodified(type), exact: exact && !(type?.kind === 'named' && input) }
    : {};
}

function operatorType({ kind, name, lexpr, rexpr }: A_Expr, context: Context): Typing {
  const operator = strings(name).at(-1) ?? '';
  if (kind !== 'AEXPR_NULLIF' && (kind !== 'AEXPR_OP' || COMPARISON.test(operator)))
    return exactly('boolean');
  if (operator === '->>' || operator === '#>>') return exactly('text');
  const right = resultType(rexpr, context);
  const left = lexpr ? resultType(lexpr, context) : right;
  const [a, b] = [builtinName(left.type), builtinName(right.type)];
  const named = (result: string): Typing => ({ type: builtin(result), exact: left.exact && right.exact });
  if (operator === '||')
    return left.type?.array || a === 'jsonb' || a === 'tsvector' || a === 'bytea'
      ? { type: unmodified(left.type), exact: left.exact }
      : named('text');
  if (operator === '->' || operator === '#>') return { type: left.type, exact: left.exact };
  if (kind === 'AEXPR_NULLIF' || !/^[-+*/%]$/.test(operator)) return { type: left.type };
  if (operator === '-' && a === 'date' && b === 'date') return named('integer');
  if (operator === '-' && a?.startsWith('timestamp') && b?.startsWith('timestamp')) return named('interval');
  if (a === 'date' && b === 'interval') return named('timestamp');
  const widest = ARITHMETIC_ORDER.findLast((type) => type === a || type === b);
  if (widest === 'real' && a !== b) return named('double precision');
  return widest ? named(widest) : { type: left.type };
}

function builtinName(type: DataType | undefined): string | undefined {
  return type && baseType(type)?.name;
}
