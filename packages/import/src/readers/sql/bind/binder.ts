import { quoteIdentifier, quoteLiteral } from '@entiform/core';
import type { A_Expr, ColumnRef, FuncCall, Node, RangeVar, TypeCast, TypeName } from 'libpg-query';
import type { SearchPath } from '../catalog/catalog';
import { typeObject } from '../catalog/data-type';
import type { DataType, RawObject, Relation } from '../catalog/objects';
import { as, listItems, strings, toName, type Name } from '../syntax/ast';
import type { Range } from '../syntax/source';
import { MarkedText } from './marked-text';
import { bindChange, bindSelect } from './query';
import { isBuiltin, readType } from './read-type';
import { asLiteral, bareReference, lookedUp, parseName } from './references';
import { findField, findInput, levels, type Scope } from './scope';

const TAKES_RELATION = new Set(['nextval', 'currval', 'setval']);
const CHANGES = ['InsertStmt', 'UpdateStmt', 'DeleteStmt'] as const;

/** Finds what a piece of SQL names. */
export class Binder extends MarkedText {
  walk(tree: unknown, scope?: Scope): this {
    if (typeof tree !== 'object' || tree === null) return this;
    const node = tree as Node;
    const change = CHANGES.find((kind) => kind in node);
    if ('SelectStmt' in node) bindSelect(this, node.SelectStmt, scope);
    else if (change) bindChange(this, as(node, change) ?? {}, scope);
    else if ('ColumnRef' in node) this.column(node.ColumnRef, scope);
    else if ('relname' in tree) this.relation(tree as RangeVar);
    else if ('typemod' in tree) this.type(tree as TypeName);
    else {
      if ('FuncCall' in node) this.call(node.FuncCall);
      else if ('TypeCast' in node) this.cast(node.TypeCast);
      else if ('A_Expr' in node) this.comparison(node.A_Expr, scope);
      for (const child of Object.values(tree)) this.walk(child, scope);
    }
    return this;
  }

  /** Of several functions that fit, the text is the same whichever is meant; only the dependency is in doubt. */
  routine(range: Range | undefined, name: Name, argumentCount?: number): void {
    const fits = ({ signature }: RawObject): boolean =>
      argumentCount === undefined ||
      !signature ||
      (signature.min <= argumentCount && argumentCount <= signature.max);
    const find = (path?: SearchPath): RawObject[] =>
      this.catalog.findRaw('OBJECT_FUNCTION', name, path).filter(fits);
    const [, ...rivals] = find();
    for (const rival of rivals) this.uses(rival, true);
    this.hole(range, (written) => ({
      ...lookedUp(this.catalog, name, written, (path) => find(path)[0]),
      weak: rivals.length > 0,
    }));
  }

  /** A string that is one of an enum's labels follows `RENAME VALUE`. */
  label(node: Node | undefined, type: DataType | undefined): void {
    const { sval, location } = as(node, 'A_Const') ?? {};
    const object = type?.array ? undefined : typeObject(type);
    const target =
      sval && object?.kind === 'enum'
        ? object.labels.find(({ name }) => name === (sval.sval ?? ''))
        : undefined;
    if (target)
      this.hole(this.tokenAt(location), (written) => ({
        target,
        written,
        render: ({ name }) => quoteLiteral(name),
      }));
  }

  private type({ names, location, pct_type: isColumnType }: TypeName): void {
    const parts = strings(names);
    const name = toName(isColumnType ? parts.slice(0, -1) : parts);
    if (name.schema === 'pg_catalog' || isBuiltin(this.catalog, name)) return;
    const range = this.nameAt(location);
    const named = range && isColumnType ? { ...range, to: range.to - 2 } : range;
    this.hole(named, (written) =>
      lookedUp(this.catalog, name, written, (path) => this.catalog.findType(name, path)),
    );
  }

  private call({ funcname, args = [], location, funcformat, agg_within_group: ordered }: FuncCall): void {
    const name = toName(strings(funcname));
    if (TAKES_RELATION.has(name.name)) this.relationLiteral(args[0]);
    if (funcformat === 'COERCE_SQL_SYNTAX' || name.schema === 'pg_catalog') return;
    this.routine(this.nameAt(location), name, ordered ? undefined : args.length);
  }

  private cast({ arg, typeName }: TypeCast): void {
    if (!as(arg, 'A_Const')?.sval) return;
    if (strings(typeName?.names).at(-1) === 'regclass') this.relationLiteral(arg);
    else this.label(arg, readType(this.catalog, typeName));
  }

  private comparison({ lexpr, rexpr }: A_Expr, scope: Scope | undefined): void {
    for (const [one, other] of [
      [lexpr, rexpr],
      [rexpr, lexpr],
    ]) {
      const type = as(one, 'ColumnRef') && this.typeOf(one, scope).type;
      if (type?.kind === 'named') for (const value of [other, ...listItems(other)]) this.label(value, type);
    }
  }

  private relationLiteral(node: Node | undefined): void {
    const { sval, location } = as(node, 'A_Const') ?? {};
    if (!sval?.sval) return;
    const name = parseName(sval.sval);
    const reference = lookedUp(this.catalog, name, sval.sval, (path) =>
      this.catalog.findRelation(name, path),
    );
    this.hole(this.tokenAt(location), () => asLiteral(reference));
  }

  private column({ fields = [], location }: ColumnRef, scope: Scope | undefined): void {
    const parts = fields.map((field) => strings([field])[0] ?? '*');
    const range = this.nameAt(location);
    if (!range) return;
    const last = { from: range.to - 1, to: range.to };
    const found = findField(scope, parts);
    const qualifier = parts.at(-2) ?? (found ? undefined : parts[0]);
    const relation = qualifier === undefined ? undefined : findInput(scope, qualifier)?.relation;
    if (relation) {
      const named = { from: range.from, to: Math.max(range.to - 2, range.from + 1) };
      this.hole(named, (written) => bareReference(relation, parts.length > 2 ? undefined : written));
    }
    const column = found?.field.column;
    if (!column) return;
    if (found.field.aliased) return this.uses(column);
    const plain = bareReference(
      column,
      this.source.tokens[last.from]?.kind === 'word' ? column.name : this.source.slice(last),
    );
    const rivals = parts.length > 1 ? [] : rivalsOf(scope, column.name, found.input.name);
    // A column that another table of the query gains later would make the bare name ambiguous.
    const prefix = (name: string): string =>
      rivals.some((rival) => 'columns' in rival && rival.columns.some((other) => other.name === name))
        ? `${quoteIdentifier(found.input.relation?.name ?? found.input.name)}.`
        : '';
    this.hole(last, () =>
      rivals.length === 0
        ? plain
        : { ...plain, render: (target) => prefix(target.name) + (plain.render?.(target) ?? '') },
    );
  }
}

/** The other relations in reach of a bare column name, none of which has such a column yet. */
function rivalsOf(scope: Scope | undefined, column: string, own: string): Relation[] {
  const rivals: Relation[] = [];
  for (const { inputs } of levels(scope)) {
    for (const { fields } of inputs) {
      const table = fields[0]?.column?.table;
      if (table && !fields.some(({ name }) => name === column)) rivals.push(table);
    }
    if (inputs.some(({ name }) => name === own)) break;
  }
  return rivals;
}
