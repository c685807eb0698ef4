import type { Node } from 'libpg-query';
import { all, as, strings } from '../syntax/ast';

const FIXED_NAMES: Record<string, string> = {
  A_ArrayExpr: 'array',
  RowExpr: 'row',
  CoalesceExpr: 'coalesce',
  GroupingFunc: 'grouping',
  XmlSerialize: 'xmlserialize',
  JsonObjectConstructor: 'json_object',
  JsonArrayConstructor: 'json_array',
  JsonObjectAgg: 'json_objectagg',
  JsonArrayAgg: 'json_arrayagg',
};

/** The name that PostgreSQL gives an expression in a select list or an index. A `weak` one yields to a cast's type. */
export function resultName(node: Node | undefined): { name: string; weak?: boolean } | undefined {
  if (!node) return undefined;
  const named = (name: string | undefined): { name: string } | undefined =>
    name === undefined ? undefined : { name };
  const orWeak = (inner: Node | undefined, name = ''): ReturnType<typeof resultName> => {
    const found = resultName(inner);
    return found && !found.weak ? found : { name, weak: true };
  };
  if ('ColumnRef' in node) return named(strings(node.ColumnRef.fields).at(-1));
  if ('FuncCall' in node) return named(strings(node.FuncCall.funcname).at(-1));
  if ('A_Indirection' in node)
    return named(strings(node.A_Indirection.indirection).at(-1)) ?? resultName(node.A_Indirection.arg);
  if ('TypeCast' in node) return orWeak(node.TypeCast.arg, strings(node.TypeCast.typeName?.names).at(-1));
  if ('CaseExpr' in node) return orWeak(node.CaseExpr.defresult, 'case');
  if ('CollateClause' in node) return resultName(node.CollateClause.arg);
  if ('A_Expr' in node) return node.A_Expr.kind === 'AEXPR_NULLIF' ? { name: 'nullif' } : undefined;
  if ('MinMaxExpr' in node) return named(node.MinMaxExpr.op?.slice('IS_'.length).toLowerCase());
  if ('XmlExpr' in node) return named(node.XmlExpr.op?.slice('IS_'.length).toLowerCase());
  if ('JsonFuncExpr' in node) return named(node.JsonFuncExpr.op?.replace(/_OP$/, '').toLowerCase());
  if ('SQLValueFunction' in node)
    return named(node.SQLValueFunction.op?.replace(/^SVFOP_|_N$/g, '').toLowerCase());
  if (!('SubLink' in node)) return named(FIXED_NAMES[Object.keys(node)[0] ?? '']);

  const { subLinkType, subselect } = node.SubLink;
  if (subLinkType === 'EXISTS_SUBLINK') return { name: 'exists' };
  if (subLinkType === 'ARRAY_SUBLINK') return { name: 'array' };
  if (subLinkType !== 'EXPR_SUBLINK') return undefined;
  let select = as(subselect, 'SelectStmt');
  while (select?.larg) select = select.larg;
  const [target] = all(select?.targetList, 'ResTarget');
  return { name: target?.name ?? resultName(target?.val)?.name ?? '?column?' };
}
