import { DISCRIMINATOR_PATH, type BuiltinType, type Id } from '../diagram';
import { cutIdentifier, quoteIdentifier, quoteLiteral, typeFamily, type Column } from '../postgres';
import { reportClassFault, reportError, type Context, type Unit } from './context';
import { withDescendants, type ClassMapping } from './mapping';
import { addSlot, claimColumn } from './slots';
import { addCheck, addIndex } from './table-objects';
import { sharesTable } from './units';

const DEFAULT_COLUMN = 'dtype';
const DEFAULT_LENGTH = 31;

/** Gives the root of a single-table hierarchy its discriminator, with a check and an index, and each class a value. */
export function mapDiscriminator(context: Context, unit: Unit): void {
  const { entity, strategy, parent, table } = unit.mapped;
  if (strategy !== 'singleTable' || parent || !entity) return;
  const classes = withDescendants(unit.mapped);
  const longest = Math.max(DEFAULT_LENGTH, ...classes.map((each) => textValue(each).length));
  const type: BuiltinType = entity.discriminator?.type ?? {
    kind: 'builtin',
    name: 'varchar',
    length: longest,
  };
  const name = cutIdentifier(entity.discriminator?.column || DEFAULT_COLUMN);
  const path = DISCRIMINATOR_PATH;
  const column = claimColumn(context, unit, { origin: entity.id, path, name, type, nullable: false });
  addSlot(unit.draft, {
    path,
    unit,
    primary: false,
    entries: () => [{ path, label: name, column, names: [name] }],
  });
  assignValues(context, classes, column, type);

  context.afterConstraints.push(() => {
    const origin = entity.id;
    const sql = rowsOf(unit.mapped, 'IN');
    if (sql && !entity.discriminator?.unchecked) addCheck(context, table, { origin, sql });
    const indexed = table.indexes.some(
      ({ parts, where }) => parts.length === 1 && parts[0]?.column === name && !where,
    );
    if (!indexed) addIndex(context, table, { origin, method: 'btree', parts: [{ column: name }] });
  });
}

function textValue({ entity, name }: ClassMapping): string {
  return entity?.discriminatorValue || name;
}

function assignValues(context: Context, classes: ClassMapping[], column: Column, type: BuiltinType): void {
  const holders = new Map<string, string>();
  const numeric = typeFamily(type) === 'integer';
  const isChecked = !classes[0]?.entity?.discriminator?.unchecked;
  const limit = type.length ?? (type.name === 'char' ? 1 : Infinity);
  for (const mapped of classes) {
    const value = mapped.entity?.abstract ? undefined : textValue(mapped);
    mapped.discriminator = { column, value };
    if (value === undefined) continue;
    const fail = (code: string, why: string, isRefused = false): void =>
      (isRefused ? reportError : reportClassFault)(
        context,
        code,
        mapped.origin,
        `The discriminator value of ${mapped.name}, ${value}, ${why}.`,
      );
    const holder = holders.get(value);
    if (holder !== undefined) fail('duplicate-discriminator', `is also that of ${holder}`);
    else if (numeric && !/^(0|-?[1-9]\d{0,8})$/.test(value))
      fail('bad-discriminator', `is no ${type.name}`, isChecked && !/^[+-]?\d+$/.test(value.trim()));
    else if (Array.from(value).length > limit)
      fail('bad-discriminator', `is longer than its column's ${limit}`);
    holders.set(value, mapped.name);
  }
}

/** A condition that holds for the rows of this class and its subclasses, or for all others. */
export function rowsOf(mapped: ClassMapping, test: 'IN' | 'NOT IN'): string | undefined {
  const column = mapped.discriminator?.column;
  const numeric = column && typeFamily(column.type) === 'integer';
  const values = withDescendants(mapped)
    .flatMap(({ discriminator }) => discriminator?.value ?? [])
    .map((value) => (numeric && /^-?\d+$/.test(value) ? value : quoteLiteral(value)));
  if (!column || values.length === 0) return undefined;
  const name = quoteIdentifier(column.name);
  return values.length === 1
    ? `${name} ${test === 'IN' ? '=' : '<>'} ${values.join()}`
    : `${name} ${test} (${values.join(', ')})`;
}

/** A subclass's check, made to pass for the other rows of the table. Nothing if the subclass can have no rows. */
export function onlyForRowsOf(unit: Unit, condition: string): string | undefined {
  if (!sharesTable(unit)) return condition;
  const others = rowsOf(unit.mapped, 'NOT IN');
  return others && `${others} OR ${condition}`;
}

/** A subclass's required column must be nullable, so a check holds it. */
export function requireForSubclass(context: Context, unit: Unit, origin: Id, column: Column): void {
  if (!sharesTable(unit)) return;
  const sql = onlyForRowsOf(unit, `${quoteIdentifier(column.name)} IS NOT NULL`);
  if (sql)
    addCheck(context, unit.draft.table, { origin, sql }, { columns: [column.name], label: 'required' });
}
