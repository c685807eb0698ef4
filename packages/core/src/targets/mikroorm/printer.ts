import { flatProperties, withDescendants, withParents, type ClassMapping } from '../../mapping/mapping';
import { Imports, printModule } from '../../print/typescript/source-file';
import { INDENT, isEmpty } from '../../print/typescript/values';
import { importPath, isKind, isPrimary, type Plan, type PlannedClass } from '../classes/plan';
import { valueType } from '../classes/value-types';
import type { Printer } from '../target';
import { arrange, isKeyCycle, refusal } from './arrange';
import { mikroValueType } from './column-types';
import { mikro, underscored, writeColumn, writeEmbedded, writeFormula } from './columns';
import { writeEntity } from './entity';
import { leftAloneOptions } from './left-alone';
import { migrationClass } from './migration-class';
import { LATE_BOUND, writeRelation } from './relations';
import { isMikroOrm6, MIKRO_ORM } from './target';

export const MIKRO_ORM_PRINTER: Printer = {
  title: MIKRO_ORM.title,
  migrationClass,
  reservedNames:
    `BigIntType Cascade Check Collection DeferMode Embeddable Embedded Entity Enum Formula Index ManyToMany ManyToOne
    OneToMany OneToOne Opt Options Partial PrimaryKey PrimaryKeyProp Property Ref Rel TextFormType Unique`.split(
      /\s+/,
    ),
  softDeleteName: 'Filter',
  inheritsJoined(plan, mapped) {
    if (isMikroOrm6(plan)) return false;
    const root = withParents(mapped).at(-1) ?? mapped;
    // It sends the root's key a value, which an identity that is generated always refuses.
    const refusesIds = root.table.columns.some(
      (column) =>
        column.generation?.kind === 'identity' && column.generation.always && isPrimary(root.table, column),
    );
    // It looks for every table of the hierarchy in the root's schema.
    const fits = (each: ClassMapping): boolean =>
      keepsKeyNames(each) && each.table.schema === root.table.schema;
    return mapped.strategy === 'joined' && !refusesIds && withDescendants(root).every(fits);
  },
  // It splits at a dot, fills in a question mark, and writes `result.2nd` into the code that it generates.
  // 6 also writes a column's name between quotes there, as it is.
  failsOnName: (plan, name, of) =>
    /[.?]/.test(name) ||
    (of === 'column' && (/^\d\w*$/.test(name) || (isMikroOrm6(plan) && /['\\\n\r]/.test(name)))),
  failsOnKeyAs: () => false,
  flattens(_, { table }, { properties }) {
    const isId = flatProperties(properties).some(
      (each) => each.kind === 'column' && isPrimary(table, each.column),
    );
    return isId ? 'MikroORM has no embedded id' : undefined;
  },
  refuses: (plan, holder, { target, referenced, foreignKey }) =>
    foreignKey && isKeyCycle(plan, holder.table, foreignKey)
      ? 'MikroORM cannot follow an id that leads back to itself'
      : refusal(plan, holder, target, referenced),
  arrange,
  member(site, member, embeddable) {
    if (isKind(member, 'column')) return writeColumn(site, member);
    if (isKind(member, 'formula')) return writeFormula(site, member);
    if (isKind(member, 'embedded')) return writeEmbedded(site, member, embeddable);
    if (isKind(member, 'reference') || isKind(member, 'manyToMany') || isKind(member, 'inverse'))
      return writeRelation(site, member);
    const type =
      member.property.kind === 'transient'
        ? valueType(site, member.property.type, undefined, mikroValueType)
        : 'never';
    return { decorators: [], mark: '?', type };
  },
  entity: writeEntity,
  superclass: (site) => [mikro(site, 'Entity', { abstract: true })],
  embeddable: (site, abstract) => [mikro(site, 'Embeddable', { abstract: abstract || undefined })],
  listsEmbeddables: true,
  finish(plan, imports) {
    const sharesColumn = [...plan.classes.values()].some(repeatsColumnName);
    const { generator, hook } = leftAloneOptions(plan, imports);
    const discovery = {
      checkDuplicateFieldNames: sharesColumn ? false : undefined,
      afterDiscovered: hook,
    };
    return {
      options: {
        discovery: isEmpty(discovery) ? undefined : discovery,
        schemaGenerator: isEmpty(generator) ? undefined : generator,
      },
      optionsType: `Partial<${imports.type('Options', '@mikro-orm/postgresql')}>`,
      support: [],
      modules: plan.late.size > 0 ? [{ path: `${LATE_BOUND.file}.ts`, content: lateBoundModule(plan) }] : [],
    };
  },
};

/** It also makes up a column's name for the inverse end of a one-to-one, which has none. */
function repeatsColumnName({ members, mapped }: PlannedClass): boolean {
  return members.some(({ property, name, shadowed }) => {
    if (property.kind === 'reference') return shadowed;
    if (property.kind !== 'inverse' || property.owner.kind !== 'reference' || !property.owner.oneToOne)
      return false;
    const madeUp = property.target.table.primaryKey?.columns.map((key) => `${underscored(name)}_${key}`);
    return mapped.table.columns.some((column) => madeUp?.includes(column.name));
  });
}

function keepsKeyNames({ parentKey }: ClassMapping): boolean {
  return parentKey?.columns.every(({ name }, at) => name === parentKey.referenced[at]?.name) ?? true;
}

function lateBoundModule(plan: Plan): string {
  const imports = new Imports();
  const names = [...plan.late].map((planned) => imports.type(planned.name, importPath(plan, planned))).sort();
  return printModule(imports.list, undefined, [
    [
      '/**',
      ' * The classes that a superclass refers to. Importing them there could load a subclass before its',
      ' * superclass, so each puts itself here instead.',
      ' */',
      `export const ${LATE_BOUND.name} = {} as {`,
      ...names.map((name) => `${INDENT}${name}: typeof ${name};`),
      '};',
    ],
  ]);
}
