import { perObject } from '../../diagram';
import {
  columnNames,
  DEFAULT_SCHEMA,
  extensionType,
  isNumeric,
  objectName,
  parseExpression,
  quoteIdentifier,
  quoteQualified,
  typeSql,
  type Table,
  type TableIndex,
  type TableKey,
} from '../../postgres';
import { addConstraintSql, exclusionSql, keySql } from '../../print/ddl/constraint-sql';
import { createIndexSql } from '../../print/ddl/index-sql';
import { Imports, type PropertySource } from '../../print/typescript/source-file';
import { stringLiteral } from '../../print/typescript/text';
import type { Decorator, Options } from '../../print/typescript/values';
import {
  importPath,
  isKind,
  leaveUnmanaged,
  visibleMembers,
  type Dialect,
  type Member,
  type Plan,
  type PlannedClass,
} from '../classes/plan';
import { exclusionBody, placeOnClasses, type Placing } from '../classes/table-constraints';
import { storesKey } from './arrange';
import { CORE, mikro } from './columns';
import { comparableCheck, comparableSql } from './comparable-sql';
import { leaveAlone } from './left-alone';
import { checksAsItems } from './listed-values';
import { deferMode, LATE_BOUND, ownUnique } from './relations';
import { isMikroOrm6 } from './target';

export function writeEntity(
  plan: Plan,
  planned: PlannedClass,
  imports: Imports,
): ReturnType<Dialect['entity']> {
  const { table, role, discriminator, subclasses } = planned.mapped;
  const site = { plan, imports };
  if (role === 'view')
    return { decorators: [mikro(site, 'Entity', { expression: `select * from ${quoteQualified(table)}` })] };

  const placing = placeOnClasses(plan, planned, imports);
  const isExtended = subclasses.some((mapped) => plan.classes.get(mapped)?.parent === planned);
  const value = discriminator && (discriminator.value ?? (planned.parent && standInValue(placing, planned)));
  // 6 turns a reference to the root into an object of its real class only where that class names the column too.
  const discriminatorMember = (isMikroOrm6(plan) ? visibleMembers(planned) : planned.members).find(
    ({ property }) => property.kind === 'column' && property.column === discriminator?.column,
  );
  const options: Options = {
    ...(placing.isFirst && {
      tableName: table.name,
      schema: table.schema === DEFAULT_SCHEMA ? undefined : table.schema,
      comment: table.comment,
    }),
    abstract: (discriminator !== undefined && value === undefined) || undefined,
    inheritance: isExtended && !planned.parent && !discriminator ? 'tpt' : undefined,
    discriminatorColumn: discriminatorMember?.name,
    discriminatorValue:
      value !== undefined && discriminator && isNumeric(discriminator.column.type) ? Number(value) : value,
  };
  if (placing.isFirst) noteTableLimits(plan, planned);
  const constraints = [
    ...table.uniques.flatMap((each) => unique(placing, each)),
    ...checks(placing),
    ...table.indexes.flatMap((each) => index(placing, each)),
  ];
  return {
    decorators: [mikro(site, 'Entity', options), ...softDeleteFilter(site, planned), ...constraints],
    leading: keyDeclaration(planned),
    epilogue: plan.late.has(planned)
      ? [`${imports.value(LATE_BOUND.name, importPath(plan, LATE_BOUND))}.${planned.name} = ${planned.name};`]
      : undefined,
  };
}

/** A subclass has its superclass's filter. */
function softDeleteFilter(site: Placing['site'], { members }: PlannedClass): Decorator[] {
  const condition = (inside: readonly Member[]): Options[] =>
    inside.flatMap(({ property, name, members: deeper }): Options[] =>
      property.kind === 'column' && property.field?.role === 'deletedAt'
        ? [{ [name]: null }]
        : condition(deeper).map((each) => ({ [name]: each })),
    );
  const [cond] = condition(members);
  return cond ? [mikro(site, 'Filter', { name: 'softDelete', cond, default: true })] : [];
}

/** Queries skip the classes below one that has no value, so an abstract class in the middle gets one that no row has. */
function standInValue({ classes }: Placing, planned: PlannedClass): string {
  const taken = new Set(classes.map(({ mapped }) => mapped.discriminator?.value));
  const column = planned.mapped.discriminator?.column;
  if (column && !isNumeric(column.type) && !taken.has(planned.name)) return planned.name;
  let number = -1 - classes.indexOf(planned);
  while (taken.has(String(number))) number -= classes.length;
  return String(number);
}

/** Its types find a key by themselves only when it is called `id` or `uuid`. */
function keyDeclaration(planned: PlannedClass): PropertySource[] {
  const names = planned.parent
    ? []
    : planned.members.filter((each) => storesKey(planned, each)).map(({ name }) => name);
  if (names.length === 0 || (names.length === 1 && ['id', 'uuid'].includes(names.join()))) return [];
  const imports = new Imports();
  const type = names.length === 1 ? stringLiteral(names.join()) : `[${names.map(stringLiteral).join(', ')}]`;
  return [
    {
      name: `[${imports.value('PrimaryKeyProp', CORE)}]`,
      mark: '?',
      type,
      decorators: [],
      imports: imports.list,
      typeImports: [],
    },
  ];
}

function noteTableLimits(plan: Plan, { mapped, parent }: PlannedClass): void {
  const { table, origin, parentKey, name } = mapped;
  const leaveOut = (why: string): void => leaveUnmanaged(plan, table, origin, why);
  const { primaryKey } = table;
  if (table.partitionBy) leaveOut(`is not given the partitions of ${name}`);
  if (table.inherits) leaveOut(`does not find a table that inherits, as that of ${name} does`);
  const inherited = isMikroOrm6(plan) && table.columns.find((column) => column.name in {});
  if (inherited) leaveOut(`6 takes a column named ${inherited.name} for an enum`);
  const twin = tablesByName(plan)
    .get(table.name)
    ?.find((other) => other !== table && mixesUp(table, other));
  if (twin) leaveOut(`reads some of the columns of ${name} from ${twin.schema}.${twin.name}`);
  if (primaryKey?.deferrable ?? primaryKey?.include ?? primaryKey?.physical?.with)
    leaveOut(`has no options for the primary key of ${name}`);
  if (
    primaryKey?.columns.some((column) => quoteIdentifier(column) !== column) &&
    primaryKey.name !== `${table.name}_pkey`
  )
    leaveAlone(plan, table, primaryKey, 'byName');
  const key = parent && parentKey?.foreignKey;
  if (!key) return;
  let root = parent;
  while (root.parent) root = root.parent;
  if (
    root.mapped.table.columns.some(
      (column) => column.generation?.kind === 'identity' && key.references.includes(column.name),
    )
  ) {
    leaveOut(`expects the key of ${name} to repeat the identity of ${root.mapped.name}`);
  } else if (
    key.name !== objectName(table.name, key.columns, 'foreign') ||
    key.name !== `${table.name}_${key.columns.join('_')}_foreign` ||
    key.onDelete !== 'cascade' ||
    key.onUpdate !== 'cascade' ||
    key.deferrable
  ) {
    leaveOut(`has a name and actions of its own for the key from ${name} to its superclass`);
  }
}

const tablesByName = perObject(({ compilation }: Plan) => {
  const found = new Map<string, Table[]>();
  for (const table of compilation.schema.tables)
    found.set(table.name, [...(found.get(table.name) ?? []), table]);
  return found;
});

/** It looks up a column's comment, collation and spatial or vector type by the table's name, in any schema. */
function mixesUp(table: Table, other: Table): boolean {
  return table.columns.some(({ name, comment, collation, type }, at) => {
    const namesake = other.columns.find((each) => each.name === name);
    if (!namesake) return false;
    const typeDiffers = extensionType(type) !== undefined && typeSql(type) !== typeSql(namesake.type);
    return comment !== other.columns[at]?.comment || collation !== namesake.collation || typeDiffers;
  });
}

// `properties` is always a list: given one name, MikroORM moves the index onto that property and loses its options.

function unique({ table, site, paths, classes, isFirst }: Placing, key: TableKey): Decorator[] {
  const isOneToOne = classes.some(({ members }) =>
    members.some((each) => isKind(each, 'reference') && ownUnique(each.property) === key),
  );
  if (isOneToOne) return [];
  const { name, nullsNotDistinct, include, physical, deferrable } = key;
  const found = (nullsNotDistinct ?? include ?? physical) ? undefined : paths(key.columns);
  if (found)
    return [mikro(site, 'Unique', { name, properties: found, deferMode: deferMode(site, deferrable) })];
  const expression = addConstraintSql(table, keySql(key, 'UNIQUE')).replace('\n  ', ' ');
  return found === undefined && isFirst ? [mikro(site, 'Unique', { name, expression })] : [];
}

function checks({ plan, table, site, isFirst }: Placing): Decorator[] {
  if (!isFirst) return [];
  const declare = (origin: string, name: string, expression: string, certain: boolean): Decorator => {
    if (!certain) leaveAlone(plan, table, { origin, name }, 'byName', `cannot compare the text of ${name}`);
    return mikro(site, 'Check', { name, expression });
  };
  return [
    // It does not find a check that names no column.
    ...table.checks
      .filter((check) => !checksAsItems(plan).has(check))
      .filter(({ sql }) => !parseExpression(sql).ok || columnNames(sql).length > 0)
      .map(({ origin, name, sql: stated, physical }) => {
        const { sql, certain } = comparableCheck(plan, stated, table);
        return declare(
          origin,
          name,
          sql,
          certain && !physical?.notValid && !physical?.noInherit && !physical?.notEnforced,
        );
      }),
    ...table.exclusions.map((exclusion) => {
      // 6 sees only the index behind it.
      if (isMikroOrm6(plan)) {
        const expression = addConstraintSql(table, exclusionSql(exclusion)).replace('\n  ', ' ');
        return mikro(site, 'Index', { name: exclusion.name, expression });
      }
      let certain = !exclusion.physical && exclusion.parts.every(({ opclass, nulls }) => !opclass && !nulls);
      const respell = (stated: string): string => {
        const result = comparableSql(plan, stated, table);
        certain &&= result.certain;
        return result.sql;
      };
      const parts = exclusion.parts.map((part) =>
        part.sql === undefined ? part : { ...part, sql: respell(part.sql) },
      );
      const deferrable = exclusion.deferrable;
      const body = exclusionBody({
        ...exclusion,
        parts,
        where: exclusion.where && respell(exclusion.where),
        deferrable,
      });
      return declare(
        exclusion.origin,
        exclusion.name,
        `EXCLUDE ${body.replace(/ INITIALLY IMMEDIATE$/, '')}`,
        certain,
      );
    }),
  ];
}

/** By properties where MikroORM can compare it so, and otherwise as its whole statement, which it matches by name. */
function index({ table, site, paths, isFirst }: Placing, declared: TableIndex): Decorator[] {
  const { name, parts, include = [], method, nullsNotDistinct, physical } = declared;
  const kind = declared.unique ? 'Unique' : 'Index';
  const where = declared.where === undefined ? undefined : comparableSql(site.plan, declared.where, table);
  const columns = parts.map(({ column }) => column);
  const isOrdered = parts.some(({ descending, nulls }) => descending === true || nulls);
  // It reads a column's order from the first place where its name occurs, even inside another name.
  const isAmbiguous = columns.some((column = '', at) =>
    columns.slice(0, at).some((earlier) => earlier?.toLowerCase().includes(column.toLowerCase())),
  );
  const hasOptions = isOrdered || include.length > 0 || where !== undefined;
  const isPlain =
    !(hasOptions && isMikroOrm6(site.plan)) &&
    !(isOrdered && isAmbiguous) &&
    !nullsNotDistinct &&
    !physical?.with &&
    where?.certain !== false &&
    parts.every(({ opclass, collation }) => !opclass && !collation) &&
    new Set([...columns, ...include]).size === columns.length + include.length;
  const found = isPlain ? paths([...columns, ...include]) : undefined;
  const isOneEach =
    found?.length === columns.length + include.length && found.every((path) => !path.includes('.'));
  if (found === null) return [];
  if (!found || ((isOrdered || include.length > 0) && !isOneEach)) {
    return isFirst || found ? [mikro(site, kind, { name, expression: createIndexSql(table, declared) })] : [];
  }
  const keys = include.length > 0 ? found.slice(0, columns.length) : found;
  const ordered = keys.map((path, at) => ({
    name: path,
    sort: parts[at]?.descending ? 'DESC' : undefined,
    nulls: parts[at]?.nulls?.toUpperCase(),
  }));
  const isDefaultOrder = parts.every(({ descending, nulls }) => !descending && nulls !== 'first');
  return [
    mikro(site, kind, {
      name,
      ...(isDefaultOrder ? { properties: keys } : { columns: ordered }),
      include: include.length > 0 ? found.slice(columns.length) : undefined,
      type: method === 'btree' ? undefined : method,
      where: where?.sql,
    }),
  ];
}
