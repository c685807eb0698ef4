import { DEFAULT_SCHEMA, isPunctuation, tokenize, type EntityKind, type Member } from '@entiform/core';
import { allMembers } from '../../code/class-members';
import { addClass, supplyMissingId } from '../typescript/code';
import { Options } from '../typescript/options';
import { chainOf, useOf, type SourceClass } from '../typescript/source-classes';
import { listOf } from '../typescript/values';
import { readColumn, readFormula, readTransient } from './columns';
import { isJson, readEmbedded } from './embedded';
import { discriminatorOf, readInheritance } from './hierarchies';
import { readKeyField, storingRelation } from './key-columns';
import { splitName } from './naming';
import { rootOf, sharesTable, type Mapped, type Project } from './project';
import { allProperties, isOwner, isStored, type Property } from './properties';
import { readRelation } from './relations';
import { readRules } from './rules';
import { targetOf } from './targets';

const QUERY_TIME = /^(?:(?:Before|After)(?:Create|Update|Upsert|Delete)|OnInit|OnLoad|Filter)$/;
const UNREAD_OPTIONS = ['triggers', 'policies', 'rowLevelSecurity', 'partitionBy'];

function optionsOf(project: Project, source: SourceClass): Options {
  const use = useOf(source, 'Entity', 'Embeddable');
  return use ? Options.of(project, use) : new Options(project, source.subject, undefined);
}

function addMapped(project: Project, source: SourceClass, kind: EntityKind): Mapped {
  const properties = allProperties(project.propertiesOf, source);
  return {
    project,
    source,
    entity: addClass(project, source, kind),
    options: optionsOf(project, source),
    properties,
  };
}

/** Puts the entities and embeddables in the diagram, with their base classes and all their members. */
export function readClasses(project: Project, declared: readonly SourceClass[]): void {
  const ordered = [...new Set(declared.flatMap(chainOf))];
  for (const source of ordered) if (useOf(source, 'Entity')) addEntity(project, source);
  addEmbeddables(project, ordered);
  const classes = [...project.entities.values(), ...project.embeddables.values()];
  const inBases = readBases(
    project,
    ordered,
    classes.filter(({ parent }) => !parent),
  );
  for (const mapped of classes) {
    const { parent, properties, source, entity } = mapped;
    const discriminator = discriminatorOf(rootOf(mapped).options);
    const above = parent ?? extendEmbeddable(mapped);
    const own = [...properties.values()].filter(
      (each) =>
        (above ? !above.properties.get(each.name)?.kind : !inBases.has(each)) &&
        (each.kind ?? each.declarer === source) &&
        (each.name !== discriminator || entity.kind === 'embeddable'),
    );
    readMembers(mapped, own);
    if (parent) loosenRedeclared(mapped, parent);
    else supplyMissingId(project, source, entity);
    if (entity.kind === 'entity') readInheritance(mapped);
    if (entity.kind !== 'embeddable')
      project.afterMembers.push(() =>
        project.afterColumns.push((compilation) => readRules(mapped, compilation)),
      );
  }
}

function addEntity(project: Project, source: SourceClass): void {
  const options = optionsOf(project, source);
  const above = chainOf(source)
    .slice(0, -1)
    .map((each) => project.entities.get(each))
    .findLast(Boolean);
  const isRoot = (stated: Options): boolean =>
    discriminatorOf(stated) !== undefined || stated.text('inheritance') === 'tpt';
  const parent = above && isRoot(rootOf(above).options) ? above : undefined;
  if (options.flag('abstract') && !parent && !isRoot(options)) return;
  const isView = options.raw('expression') !== undefined;
  const view = isView ? viewOf(project, source, options) : undefined;
  if (isView && !view) return;

  const mapped = { ...addMapped(project, source, view ? 'view' : 'entity'), parent };
  const { entity } = mapped;
  project.entities.set(source, mapped);
  entity.extends = parent?.entity.id;
  if (above && !parent)
    project.findings.understood(
      source.subject,
      `It has its own copy of the members of ${above.source.name}, as MikroORM gives it a table of its own.`,
    );
  for (const key of UNREAD_OPTIONS.filter((each) => options.raw(each) !== undefined))
    project.findings.lost(source.subject, `Its ${key} option is not read. Import the table's SQL.`);
  if (!parent && options.text('inheritance') === 'tpt') entity.inheritance = 'joined';
  if (sharesTable(mapped)) return;
  const stated =
    view?.name ??
    options.text('tableName') ??
    options.text('collection') ??
    project.naming.table(source.name);
  const own = options.text('schema');
  const { name, schema = project.schema } =
    own === undefined ? splitName(stated) : { name: stated, schema: own };
  entity.table = name;
  entity.schema = schema === DEFAULT_SCHEMA || schema === '*' ? undefined : schema;
  if (schema === '*')
    project.findings.understood(
      source.subject,
      'Its table is in many schemas, and the diagram has it once, in public.',
    );
  entity.description = options.text('comment');
  entity.view = view && { sql: view.sql, materialized: view.materialized };
  // Our own export says the same of a table that MikroORM would spoil, and only its SQL tells the two apart.
  const isSkipped = listOf(project.generator.raw('skipTables')).some(
    (each) => each === name || each === `${schema ?? DEFAULT_SCHEMA}.${name}`,
  );
  if (!view && isSkipped && (project.hasSql || !project.isOwnExport)) entity.outside = true;
}

/** A class with an `expression` is a view if it says so. Else it is only a query, which our own export points at a view. */
function viewOf(
  project: Project,
  { subject }: SourceClass,
  options: Options,
): { name?: string; sql: string; materialized?: true } | undefined {
  const sql = options.raw('expression');
  const view = options.raw('view');
  if (view && typeof sql === 'string') {
    const materialized =
      options.flag('materialized') ?? new Options(project, subject, view).flag('materialized');
    return { sql: sql.trim(), materialized: materialized || undefined };
  }
  const source = typeof sql === 'string' ? /^select \* from (.+)$/.exec(sql)?.[1] : undefined;
  if (project.hasSql && source !== undefined)
    return {
      name: tokenize(source)
        .flatMap((token) => (isPunctuation(token, '.') ? [] : token.value))
        .join('.'),
      sql: '',
    };
  if (view) project.findings.lost(subject, "Its query is built when the code runs. Import the view's SQL.");
  else project.findings.passedOver(subject, 'It is a virtual entity, whose query is no part of a schema.');
  return undefined;
}

/** One that is only ever kept as JSON has no columns, and is no part of the diagram. */
function addEmbeddables(project: Project, classes: readonly SourceClass[]): void {
  const usedBy = (holders: Iterable<SourceClass>, asJson: boolean): Set<SourceClass> => {
    const found = new Set(holders);
    // The set grows as it is walked.
    for (const holder of found) {
      for (const property of chainOf(holder).flatMap(project.propertiesOf)) {
        const target =
          property.kind === 'embedded' && (asJson || !isJson(property)) && targetOf(project, property);
        if (typeof target === 'object') found.add(target);
      }
    }
    return found;
  };
  const [inline, used] = [usedBy(project.entities.keys(), false), usedBy(project.entities.keys(), true)];
  for (const source of new Set([...classes, ...used])) {
    if (!useOf(source, 'Embeddable') || project.entities.has(source)) continue;
    if (inline.has(source) || !(used.has(source) || optionsOf(project, source).flag('abstract')))
      project.embeddables.set(source, addMapped(project, source, 'embeddable'));
    else if (used.has(source))
      project.findings.passedOver(source.subject, 'It is kept as JSON, so it has no columns.');
  }
}

/**
 * The base classes above every entity become mapped superclasses. Gives the properties that stay in them: not one that a
 * subclass declares again, nor a relation of several tables, as each names its key in its own way.
 */
function readBases(
  project: Project,
  ordered: readonly SourceClass[],
  roots: readonly Mapped[],
): Set<Property> {
  const users = new Map<SourceClass, Mapped[]>();
  const bases = new Map<SourceClass, Mapped>();
  for (const root of roots) {
    const chain = chainOf(root.source);
    const shared = chain.slice(
      0,
      chain.findIndex((each) => project.entities.has(each) || project.embeddables.has(each)),
    );
    let above: Mapped | undefined;
    for (const base of shared.filter(
      (each) => useOf(each, 'Entity', 'Embeddable') ?? project.propertiesOf(each).some(({ kind }) => kind),
    )) {
      const mapped = bases.get(base) ?? addMapped(project, base, 'mappedSuperclass');
      mapped.entity.extends = above?.entity.id;
      bases.set(base, (above = mapped));
      if (users.has(base)) users.get(base)?.push(root);
      else users.set(base, [root]);
    }
    root.entity.extends = above?.entity.id;
  }
  for (const unused of ordered.filter(
    (each) => useOf(each, 'Entity') && optionsOf(project, each).flag('abstract') && !bases.has(each),
  )) {
    if ([...project.entities.keys()].some((each) => chainOf(each).includes(unused))) continue;
    const mapped = addMapped(project, unused, 'mappedSuperclass');
    mapped.entity.extends = unused.base && bases.get(unused.base)?.entity.id;
    bases.set(unused, mapped);
  }
  const staying = new Set<Property>();
  for (const [base, mapped] of bases) {
    const below = users.get(base) ?? [];
    const stays = (property: Property): boolean =>
      below.every(
        (root) =>
          root.properties.get(property.name) === property && discriminatorOf(root.options) !== property.name,
      ) &&
      !(below.length > 1 && (isOwner(property) || storingRelation(mapped, property))) &&
      property.kind !== 'manyToMany' &&
      (property.options.raw('nativeEnumName') === undefined ||
        below.every(({ entity }) => entity.schema === undefined));
    const own = project.propertiesOf(base).filter(stays);
    for (const property of own) staying.add(property);
    // Whether its id is the whole key shows only in the entity.
    readMembers(
      { ...mapped, properties: below.length === 1 && below[0] ? below[0].properties : mapped.properties },
      own,
    );
  }
  return staying;
}

/** The embeddable that it extends, if it has all that one's properties unchanged. Else it has copies. */
function extendEmbeddable({ project, source, entity, properties }: Mapped): Mapped | undefined {
  const above =
    entity.kind === 'embeddable' && source.base ? project.embeddables.get(source.base) : undefined;
  if (!above || [...above.properties].some(([name, each]) => properties.get(name) !== each)) return undefined;
  entity.extends = above.entity.id;
  return above;
}

/** A subclass that declares a property of its table again makes the column nullable. */
function loosenRedeclared(mapped: Mapped, parent: Mapped): void {
  const { project, properties } = mapped;
  for (const member of allMembers(project.diagram, parent.entity)) {
    const property = properties.get(member.name);
    if (!property || property === parent.properties.get(member.name)) continue;
    project.findings.passedOver(
      property.subject,
      `Its column is that of ${parent.entity.name}.${member.name}.`,
    );
    if (sharesTable(mapped) && 'primary' in member && !member.primary) member.nullable = true;
  }
}

function readMembers(mapped: Mapped, properties: readonly Property[]): void {
  const { project, entity, source } = mapped;
  const { findings } = project;
  for (const { name, subject } of [...source.uses, ...source.properties.flatMap(({ uses }) => uses)])
    if (QUERY_TIME.test(name))
      findings.passedOver(subject, 'It acts when rows are loaded or saved, and is no part of a schema.');
  for (const property of properties) {
    for (const use of property.kind ? [] : property.uses.filter(({ opaque }) => opaque))
      findings.lost(use.subject, 'What this declares cannot be told from these files.');
    for (const member of membersOf(mapped, property)) {
      if (entity.members.some(({ id }) => id === member.id)) continue;
      entity.members.push(member);
      if (member.name === property.name) findings.source(member.id, property.subject);
    }
  }
}

function membersOf(mapped: Mapped, property: Property): Member[] {
  const { kind, options } = property;
  if (kind !== undefined && kind !== 'scalar' && kind !== 'embedded') return readRelation(mapped, property);
  const relation = kind === 'scalar' ? storingRelation(mapped, property) : undefined;
  const member = relation
    ? readKeyField(mapped, property, relation)
    : options.raw('formula') !== undefined
      ? readFormula(mapped, property)
      : !isStored(property)
        ? readTransient(mapped, property)
        : kind === 'embedded'
          ? readEmbedded(mapped, property)
          : readColumn(mapped, property);
  return member ? [member] : [];
}
