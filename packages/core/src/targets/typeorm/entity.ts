import { flatProperties, withParents } from '../../mapping/mapping';
import { DEFAULT_SCHEMA, isNumeric, sameName, type Table, type TableIndex } from '../../postgres';
import type { Imports } from '../../print/typescript/source-file';
import { stringLiteral } from '../../print/typescript/text';
import { code, valueLines, type Decorator, type Options } from '../../print/typescript/values';
import {
  addNote,
  isKind,
  leaveUnmanaged,
  tableKey,
  type Dialect,
  type Plan,
  type PlannedClass,
} from '../classes/plan';
import { exclusionBody, placeOnClasses, type Placing } from '../classes/table-constraints';
import { typeOptions } from './column-types';
import { typeOrm, uniqueOfColumn } from './columns';
import { hasNamesake } from './namesakes';
import { actionOptions, declaresForeignKey, targetArgument } from './relations';
import { isTypeOrm03 } from './target';

const INDEX_METHODS = ['btree', 'hash', 'gin', 'gist', 'spgist', 'brin'];

export function writeEntity(
  plan: Plan,
  planned: PlannedClass,
  imports: Imports,
): ReturnType<Dialect['entity']> {
  const { table, role, discriminator, entity } = planned.mapped;
  const site = { imports };
  const schema = table.schema === DEFAULT_SCHEMA ? undefined : table.schema;
  if (role === 'view') {
    return {
      decorators: [
        typeOrm(site, 'ViewEntity', table.name, {
          schema,
          materialized: entity?.view?.materialized,
          synchronize: false,
        }),
      ],
    };
  }
  const placing = placeOnClasses(plan, planned, imports);
  const constraints = [
    ...uniques(placing),
    ...foreignKeys(placing),
    ...checks(placing),
    ...table.indexes.flatMap((each) => index(placing, each)),
  ];
  const value =
    discriminator &&
    (isNumeric(discriminator.column.type) && discriminator.value
      ? Number(discriminator.value)
      : discriminator.value);
  if (planned.parent) return { decorators: [typeOrm(site, 'ChildEntity', value), ...constraints] };

  const head = [
    typeOrm(site, 'Entity', table.name, {
      schema,
      comment: table.comment,
      synchronize: plan.unmanaged.has(table) ? false : undefined,
    }),
  ];
  if (!discriminator) return { decorators: [...head, ...constraints] };
  const column = { name: discriminator.column.name, ...typeOptions(discriminator.column.type) };
  const decorators = [...head, typeOrm(site, 'TableInheritance', { column }), ...constraints];
  if (value === undefined || value === planned.name) return { decorators };
  const push = `${imports.value('getMetadataArgsStorage', 'typeorm')}().discriminatorValues.push(`;
  return {
    decorators,
    epilogue: [
      "// No decorator sets the root class's own discriminator value.",
      ...valueLines('', push, { target: code(planned.name), value }, ');'),
    ],
  };
}

function uniques({ plan, table, site, paths, classes, isFirst }: Placing): Decorator[] {
  const implied = classes.flatMap(({ members, mapped }) => [
    ...flatProperties(mapped.properties).map((each) =>
      each.kind === 'column' ? uniqueOfColumn(plan, table, each) : undefined,
    ),
    ...members.map((each) =>
      isKind(each, 'reference') &&
      declaresForeignKey(mapped, each.property) &&
      !inKey(table, each.property.columns)
        ? each.property.unique
        : undefined,
    ),
  ]);
  return table.uniques.flatMap((unique) => {
    const { origin, name, columns, deferrable, nullsNotDistinct, include } = unique;
    if (isFirst && (nullsNotDistinct ?? include)) {
      const message = `TypeORM has no ${nullsNotDistinct ? 'NULLS NOT DISTINCT' : 'INCLUDE'}, so ${name} is declared without it.`;
      addNote(plan, { code: 'unique-simplified', element: origin, message });
    }
    if (implied.includes(unique) && !hasNamesake(plan, unique)) return [];
    const found = paths(columns);
    if (found === undefined)
      leaveUnmanaged(plan, table, origin, `cannot declare ${name} across sibling classes`);
    return found
      ? [
          typeOrm(site, 'Unique', name, found, {
            deferrable: deferrable && `INITIALLY ${deferrable.toUpperCase()}`,
          }),
        ]
      : [];
  });
}

function inKey({ primaryKey }: Table, columns: readonly { name: string }[]): boolean {
  return columns.every(({ name }) => primaryKey?.columns.includes(name));
}

/** The foreign keys that no relation declares. */
function foreignKeys({ plan, table, site, classes, paths }: Placing): Decorator[] {
  const declared = classes.flatMap(({ members, mapped }) =>
    members.map((each) =>
      isKind(each, 'reference') && declaresForeignKey(mapped, each.property)
        ? each.property.foreignKey
        : undefined,
    ),
  );
  return table.foreignKeys.flatMap((key) => {
    const found = declared.includes(key) ? null : paths(key.columns);
    if (found === undefined)
      leaveUnmanaged(plan, table, key.origin, `cannot declare ${key.name} across sibling classes`);
    if (!found) return [];
    const target = plan.tables.get(tableKey(key.target));
    if (!target) {
      leaveUnmanaged(
        plan,
        table,
        key.origin,
        `cannot declare ${key.name}, as ${key.target.name} has no class`,
      );
      return [];
    }
    const hasSubclasses = classes.some(
      ({ mapped }) => withParents(mapped).length > 1 || mapped.subclasses.length > 0,
    );
    const argument = targetArgument({ ...site, mustNotImport: () => hasSubclasses }, target);
    return [
      typeOrm(site, 'ForeignKey', argument, key.columns, key.references, {
        name: key.name,
        ...actionOptions(key),
      }),
    ];
  });
}

/** TypeORM takes a check that came by `INHERITS` for the table's own. */
function checksOf(plan: Plan, table: Table): Table['checks'] {
  const parents = (table.inherits ?? []).flatMap((parent) =>
    plan.compilation.schema.tables.filter((each) => sameName(each, parent)),
  );
  const inherited = parents
    .flatMap((each) => checksOf(plan, each))
    .filter(({ physical }) => !physical?.noInherit);
  return [...new Map([...inherited, ...table.checks].map((check) => [check.name, check])).values()];
}

function checks({ plan, table, site, isFirst }: Placing): Decorator[] {
  if (!isFirst) return [];
  return [
    ...checksOf(plan, table).map(({ name, sql }) => typeOrm(site, 'Check', name, sql)),
    ...table.exclusions.map((exclusion) => {
      // 0.3 has no options, and puts the text into its statement as it is.
      if (isTypeOrm03(plan)) return typeOrm(site, 'Exclusion', exclusion.name, exclusionBody(exclusion));
      const sql = exclusionBody({ ...exclusion, deferrable: undefined });
      const deferrable = exclusion.deferrable && `INITIALLY ${exclusion.deferrable.toUpperCase()}`;
      return typeOrm(site, 'Exclusion', exclusion.name, sql, { deferrable });
    }),
  ];
}

function index({ plan, site, paths, isFirst, classes }: Placing, declared: TableIndex): Decorator[] {
  const { origin, name, parts, unique, where, method } = declared;
  const found = paths(parts.map(({ column }) => column));
  const lacks =
    found === undefined && parts.every(({ sql }) => sql === undefined)
      ? 'over several subclasses'
      : lackingFeature(plan, declared);
  if (lacks === undefined) {
    const options: Options = {
      unique: unique === true || undefined,
      // To 0.3, a spatial index is any that uses GiST.
      ...(isTypeOrm03(plan)
        ? { spatial: method === 'gist' || undefined }
        : { type: method === 'btree' ? undefined : method }),
      where,
    };
    return found ? [typeOrm(site, 'Index', name, found, options)] : [];
  }
  if (!isFirst) return [];
  addNote(plan, {
    code: 'index-left-alone',
    element: origin,
    message: `TypeORM has no index ${lacks}, so it is told to leave ${name} alone.`,
  });
  // It would add an index of its own on the discriminator unless one names just that column.
  const discriminator = classes[0]?.mapped.discriminator?.column.name;
  const isDiscriminator =
    parts.length === 1 && discriminator !== undefined && parts[0]?.column === discriminator;
  return [
    isDiscriminator
      ? typeOrm(
          site,
          'Index',
          name,
          code(`[${stringLiteral(discriminator)}]`),
          code('{ synchronize: false } as object'),
        )
      : typeOrm(site, 'Index', name, { synchronize: false }),
  ];
}

function lackingFeature(
  plan: Plan,
  { parts, include, nullsNotDistinct, method }: TableIndex,
): string | undefined {
  if (parts.some(({ sql }) => sql !== undefined)) return 'on an expression';
  if (include?.length) return 'with INCLUDE';
  if (parts.some(({ descending, nulls }) => descending === true || nulls))
    return 'with DESC or a NULLS order';
  if (parts.some(({ opclass, collation }) => opclass ?? collation))
    return 'with an operator class or collation';
  if (nullsNotDistinct) return 'with NULLS NOT DISTINCT';
  if (new Set(parts.map(({ column }) => column)).size < parts.length) return 'that repeats a column';
  return (isTypeOrm03(plan) ? ['btree', 'gist'] : INDEX_METHODS).includes(method)
    ? undefined
    : `of the kind ${method}`;
}
