import { kebabCase, type Diagram } from '../../diagram';
import {
  flatProperties,
  withDescendants,
  withParents,
  type ClassMapping,
  type Compilation,
} from '../../mapping/mapping';
import type { Column } from '../../postgres';
import { classIdentifier, NamePool, propertyIdentifier } from '../../print/typescript/identifiers';
import { PG_INTERVAL } from './companions';
import { lowerMembers } from './lower-members';
import {
  addNote,
  leaveUnmanaged,
  tableKey,
  type Dialect,
  type Member,
  type Named,
  type Plan,
  type PlannedClass,
} from './plan';
import { rawObjects } from './raw-objects';

/** Globals that the generated code, or the metadata that the compiler emits for it, refers to. */
const GLOBALS =
  'Array BigInt Boolean Buffer Date Function Infinity NaN Number Object Promise Record Reflect RegExp String Symbol Uint8Array'.split(
    ' ',
  );
const CLASS_VALIDATOR =
  'ArrayMaxSize ArrayMinSize IsEmail IsOptional Matches Max MaxLength Min MinLength'.split(' ');
/** The export's own modules, and the names that Windows keeps for devices. */
const RESERVED_FILE =
  /^(index|late-bound|leave-alone|pg-interval|text-form-type|con|prn|aux|nul|com\d|lpt\d)$/;
const MAX_FILE_NAME = 60;

/**
 * Decides which classes and members one ORM gets, and names them.
 *
 * @param joinClasses Without a class of its own, a many-to-many's table gets the ORM's indexes and not the diagram's.
 */
export function planClasses(
  diagram: Diagram,
  compilation: Compilation,
  dialect: Dialect,
  joinClasses = true,
): Plan {
  const plan: Plan = {
    diagram,
    compilation,
    dialect,
    classes: new Map(),
    members: new Map(),
    written: new Map(),
    enums: new Map(),
    tables: new Map(),
    referenced: referencedColumns(compilation),
    unmanaged: new Set(compilation.schema.tables.filter(({ outside }) => outside)),
    respelled: new Map(),
    late: new Set(),
    companions: new Set(),
    classNames: new NamePool(),
    fileNames: new NamePool((name) => name.normalize('NFC').toLowerCase()),
    notes: new Map(),
  };
  const softDeletes = diagram.entities.some(({ members }) =>
    members.some((each) => each.kind === 'field' && each.role === 'deletedAt'),
  );
  for (const name of [
    ...GLOBALS,
    PG_INTERVAL.name,
    ...dialect.reservedNames,
    ...(softDeletes ? [dialect.softDeleteName] : []),
    ...(diagram.settings.classValidator ? CLASS_VALIDATOR : []),
  ]) {
    plan.classNames.take(name);
  }
  const addClass = (mapped: ClassMapping): void => {
    const inherits = mapped.strategy === 'singleTable' || dialect.inheritsJoined(plan, mapped);
    const parent = mapped.parent && inherits ? plan.classes.get(mapped.parent) : undefined;
    const planned = {
      ...nameClass(plan, mapped.name, mapped.entity ? 'Entity' : 'Row', mapped.entity?.kind !== 'embeddable'),
      mapped,
      parent,
      members: [],
    };
    plan.classes.set(mapped, planned);
    if (mapped.role !== 'template' && !plan.tables.has(tableKey(mapped.table)))
      plan.tables.set(tableKey(mapped.table), planned);
  };
  const { classes } = compilation.mapping;
  const classless = new Set(
    (joinClasses ? [] : classes)
      .flatMap(({ properties }) => flatProperties(properties))
      .flatMap((each) => (each.kind === 'manyToMany' ? each.join : [])),
  );
  const wanted = classes.filter((mapped) => !classless.has(mapped) && getsClass(plan, mapped));
  wanted.filter(({ entity }) => entity).forEach(addClass);
  for (const each of diagram.enums) plan.enums.set(each, nameClass(plan, each.name, 'Enum'));
  wanted.filter(({ entity }) => !entity).forEach(addClass);

  for (const { table, statement } of rawObjects(compilation.schema.rawStatements).extended) {
    const extended = plan.tables.get(tableKey(table))?.mapped;
    if (extended && extended.role !== 'view')
      leaveUnmanaged(plan, extended.table, statement.id, 'would drop what a raw statement adds');
  }
  lowerMembers(plan);
  for (const planned of plan.classes.values()) dialect.arrange(plan, planned);
  for (const planned of plan.classes.values()) if (!planned.parent) nameHierarchy(plan, planned);
  return plan;
}

export function nameClass(plan: Plan, wanted: string, suffix: string, isEntity = false): Named {
  const identifier = classIdentifier(wanted);
  const name = plan.classNames.take(identifier, identifier + suffix);
  const isSuffixed = isEntity && plan.diagram.settings.entitySuffix;
  const words = isSuffixed ? kebabCase(name).replace(/-entity$/, '') : kebabCase(name);
  const stem = Array.from(words).slice(0, MAX_FILE_NAME).join('') || 'entity';
  const file = RESERVED_FILE.test(stem) ? `${stem}-${suffix.toLowerCase()}` : stem;
  return { name, file: plan.fileNames.takeWithEnding(file, isSuffixed ? '.entity' : '') };
}

/** A name that the ORM fails on, where the class cannot do without it. */
function fatalName(plan: Plan, { table, role, discriminator }: ClassMapping): string | undefined {
  const needed = [
    ...(table.primaryKey?.columns ?? []),
    ...table.foreignKeys.flatMap(({ columns }) => columns),
    ...(discriminator ? [discriminator.column.name] : []),
  ];
  return (
    [table.schema, table.name].find((name) => plan.dialect.failsOnName(plan, name, 'table')) ??
    (role === 'view' ? undefined : needed.find((name) => plan.dialect.failsOnName(plan, name, 'column')))
  );
}

function getsClass(plan: Plan, mapped: ClassMapping): boolean {
  const { role, table, origin, name } = mapped;
  if (role === 'template') return true;
  const fatal = withParents(mapped)
    .map((each) => fatalName(plan, each))
    .find((found) => found !== undefined);
  if (fatal !== undefined) {
    const message = `${plan.dialect.title} fails on the name ${fatal}, so ${name} gets no class.`;
    addNote(plan, { code: 'name-not-mapped', element: origin, message });
    return false;
  }
  if (table.partitionOf) return false;
  if (role !== 'view') {
    const message = `Table ${table.name} has no primary key, so it gets no class, and no relation leads to it.`;
    if (!table.primaryKey) addNote(plan, { code: 'no-primary-key', element: origin, message });
    return table.primaryKey !== undefined;
  }
  if (table.columns.length === 0)
    addNote(plan, {
      code: 'view-without-fields',
      element: origin,
      message: `View ${name} lists no fields, so it gets no class.`,
    });
  return table.columns.length > 0;
}

function referencedColumns({ schema, mapping }: Compilation): Set<Column> {
  const tables = new Map(schema.tables.map((table) => [tableKey(table), table]));
  return new Set([
    ...schema.tables
      .flatMap(({ foreignKeys }) => foreignKeys)
      .flatMap(
        ({ target, references }) =>
          tables.get(tableKey(target))?.columns.filter(({ name }) => references.includes(name)) ?? [],
      ),
    ...mapping.classes
      .flatMap(({ properties }) => flatProperties(properties))
      .flatMap((each) => (each.kind === 'reference' ? each.referenced : [])),
  ]);
}

/** The ORMs merge a hierarchy's properties by name, so only those that share a column may share a name. */
function nameHierarchy(plan: Plan, root: PlannedClass): void {
  const isInHierarchy = (planned: PlannedClass | undefined): planned is PlannedClass =>
    planned !== undefined && (planned === root || isInHierarchy(planned.parent));
  const classes = withDescendants(root.mapped)
    .map((mapped) => plan.classes.get(mapped))
    .filter(isInHierarchy);
  const pool = new NamePool();
  const discriminator = root.mapped.discriminator?.column;
  const isMember = root.members.some(
    ({ property }) => property.kind === 'column' && property.column === discriminator,
  );
  if (discriminator && !isMember) pool.take(discriminator.name);
  const oneTable = root.mapped.strategy === 'singleTable';
  const namesOfColumns = new Map<Column, string>();
  for (const planned of classes)
    nameMembers(plan, planned.members, oneTable ? pool : inheritedPool(planned), namesOfColumns);
}

function inheritedPool({ parent }: PlannedClass): NamePool {
  const pool = new NamePool();
  for (let above = parent; above; above = above.parent) for (const { name } of above.members) pool.take(name);
  return pool;
}

function nameMembers(
  plan: Plan,
  members: readonly Member[],
  pool: NamePool,
  namesOfColumns: Map<Column, string>,
): void {
  // The names that the user chose go first, so that a made-up one never displaces them.
  const rank = ({ property, name }: Member): number =>
    property.declaredBy && property.name === name ? 0 : 1;
  for (const member of members.toSorted((a, b) => rank(a) - rank(b))) {
    const { property } = member;
    const wanted = propertyIdentifier(member.name);
    const isShared = property.kind === 'column' && namesOfColumns.get(property.column) === wanted;
    member.name = isShared ? wanted : pool.take(wanted);
    if (property.kind === 'column') namesOfColumns.set(property.column, member.name);
    plan.members.set(property, member);
    nameMembers(plan, member.members, new NamePool(), new Map());
  }
}
