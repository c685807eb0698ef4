import { DEFAULT_SCHEMA, type EntityKind, type Member } from '@entiform/core';
import { allMembers } from '../../code/class-members';
import { addClass, supplyMissingId } from '../typescript/code';
import { Options } from '../typescript/options';
import {
  chainOf,
  useOf,
  type SourceClass,
  type SourceProperty,
  type Use,
} from '../typescript/source-classes';
import { is, structure, unsettled, type Value } from '../typescript/values';
import { COLUMNS, dependsOnTable, readColumn, readTransient } from './columns';
import { embeddedClass, MAX_EMBEDDING, readEmbedded } from './embedded';
import { hasDiscriminatorInKey, readInheritance, readTree } from './hierarchies';
import { snake, splitTableName } from './naming';
import type { Mapped, Project } from './project';
import { readRelation, RELATIONS } from './relations';
import { readRules } from './rules';
import { unreadableViews } from './views';

export const ENTITIES = ['Entity', 'ChildEntity', 'ViewEntity'];

const QUERY_TIME =
  /^(?:(?:Before|After)(?:Insert|Update|Remove|Load|SoftRemove|Recover)|RelationId|RelationCount)$/;

const isMapped = (property: SourceProperty): boolean =>
  useOf(property, ...COLUMNS, ...RELATIONS, 'Embedded') !== undefined;

function addMapped(project: Project, source: SourceClass, kind: EntityKind): Mapped {
  const entity = addClass(project, source, kind);
  return { project, source, entity, declarers: chainOf(source), ruleNames: new Set() };
}

/** Puts the entities in the diagram, with their base classes and all their members. */
export function readClasses(project: Project, sources: readonly SourceClass[]): void {
  const ordered = new Set(sources.flatMap(chainOf).filter((source) => useOf(source, ...ENTITIES)));
  const unreadable = unreadableViews(project, ordered);
  for (const source of ordered) {
    const why = unreadable.get(source);
    if (why === undefined) addEntity(project, source);
    else project.findings.lost(source.subject, `${why}. Import the view's SQL.`);
  }

  const entities = [...new Set(project.entities.values())];
  const roots = entities.filter((each) => each.stored === each);
  // A base class above every entity is a mapped superclass. What lies between two entities is copied into the lower.
  const sharedBases = ({ declarers }: Mapped): SourceClass[] =>
    declarers
      .slice(
        0,
        declarers.findIndex((each) => useOf(each, ...ENTITIES)),
      )
      .filter(({ properties }) => properties.some(isMapped));
  const bases = new Map<SourceClass, Mapped>();
  const overridden = new Set(
    roots.flatMap(({ source, declarers }) =>
      declarers.flatMap(({ properties }) => properties.filter((each) => ownDefault(project, source, each))),
    ),
  );
  const stays = (base: SourceClass, property: SourceProperty): boolean =>
    (!dependsOnTable(project, property) || bases.get(base)?.stored !== undefined) &&
    !overridden.has(property);
  for (const root of roots) {
    let above: Mapped | undefined;
    for (const base of sharedBases(root)) {
      const mapped = bases.get(base) ?? {
        ...addMapped(project, base, 'mappedSuperclass'),
        stored: roots.filter((each) => each.declarers.includes(base)).length === 1 ? root : undefined,
      };
      mapped.entity.extends = above?.entity.id;
      bases.set(base, (above = mapped));
    }
    root.entity.extends = above?.entity.id;
  }
  for (const [base, mapped] of bases) {
    const inherited = new Set(
      chainOf(base)
        .slice(0, -1)
        .flatMap(({ properties }) => properties.filter(isMapped).map(({ name }) => name)),
    );
    readProperties(
      mapped,
      base.properties.filter((each) => !inherited.has(each.name) && stays(base, each)),
    );
  }
  for (const mapped of entities) {
    const own = distinctProperties(project, mapped.source).filter(({ declarer, property }) => {
      const isCopied = !bases.has(declarer) || mapped.stored !== mapped || !stays(declarer, property);
      return (
        mapped.declarers.includes(declarer) && isCopied && (isMapped(property) || declarer === mapped.source)
      );
    });
    readProperties(
      mapped,
      own.map(({ property }) => withOwnDefault(mapped, property)),
    );
    readFolded(mapped);
    if (mapped.stored === mapped) supplyMissingId(project, mapped.source, mapped.entity);
    readInheritance(mapped);
    readTree(mapped);
    project.afterColumns.push((compilation) => readRules(mapped, compilation));
  }
}

/** The default that an entity states where it declares a base class's column again: all that TypeORM takes from there. */
function ownDefault(project: Project, { properties }: SourceClass, inherited: SourceProperty): Value {
  const own = properties.find((each) => each.name === inherited.name && each !== inherited);
  const use = own && useOf(own, ...COLUMNS);
  return use && Options.of(project, use).raw('default');
}

function withOwnDefault({ project, source }: Mapped, property: SourceProperty): SourceProperty {
  const [use, value] = [useOf(property, ...COLUMNS), ownDefault(project, source, property)];
  if (!use || !value) return property;
  const stated = use.args.findLast((each) => is(each, 'object'))?.entries ?? [];
  const changed = { ...use, args: [...use.args, structure([...stated, ['default', value]])] };
  return { ...property, uses: property.uses.map((each) => (each === use ? changed : each)) };
}

function readFolded(mapped: Mapped): void {
  const { project, entity, folded = [] } = mapped;
  const known = new Set(allMembers(project.diagram, entity));
  const names = new Set(Array.from(known, ({ name }) => name));
  readProperties(
    mapped,
    folded.flatMap(({ properties }) => properties.filter(({ name }) => !names.has(name))),
  );
  for (const member of entity.members)
    if (member.kind === 'field' && !known.has(member)) member.nullable = true;
}

/** Of two declarations of a property, TypeORM takes the base class's. */
export function distinctProperties(
  project: Project,
  source: SourceClass,
): { declarer: SourceClass; property: SourceProperty }[] {
  const byName = new Map<string, { declarer: SourceClass; property: SourceProperty }>();
  for (const declarer of chainOf(source)) {
    for (const property of declarer.properties) {
      const earlier = byName.get(property.name);
      if (!earlier || (isMapped(property) && !isMapped(earlier.property)))
        byName.set(property.name, { declarer, property });
      else if (isMapped(property))
        project.findings.passedOver(
          property.subject,
          `TypeORM takes this property from ${earlier.declarer.name}.`,
        );
    }
  }
  return [...byName.values()];
}

function addEntity(project: Project, source: SourceClass): void {
  const use = useOf(source, ...ENTITIES);
  if (!use) return;
  const parent =
    use.name === 'ChildEntity'
      ? chainOf(source)
          .slice(0, -1)
          .map((each) => project.entities.get(each))
          .findLast(Boolean)
      : undefined;
  if (use.name === 'ChildEntity' && !parent)
    return project.findings.lost(source.subject, 'The entity that it extends is not in these files.');
  if (parent && hasDiscriminatorInKey(parent)) {
    const own = chainOf(source).filter((each) => !parent.declarers.includes(each));
    parent.declarers.push(...own);
    (parent.folded ??= []).push(...own);
    project.entities.set(source, parent);
    return project.findings.inexact(
      source.subject,
      `A diagram cannot have a discriminator in a primary key, so its members are in ${parent.entity.name}.`,
    );
  }
  const options = Options.of(project, use);
  const expression = options.raw('expression');
  const mapped = addMapped(project, source, use.name === 'ViewEntity' ? 'view' : 'entity');
  const { entity } = mapped;
  project.entities.set(source, mapped);
  mapped.stored = parent?.stored ?? mapped;
  if (parent) {
    entity.extends = parent.entity.id;
    mapped.declarers = mapped.declarers.slice(mapped.declarers.indexOf(parent.source) + 1);
    return;
  }
  const [first] = use.args;
  if (unsettled(first) !== undefined)
    project.findings.inexact(
      use.subject,
      `Its name depends on ${unsettled(first) ?? ''}, which these files do not settle.`,
    );
  mapped.statedTable = (typeof first === 'string' ? first : options.text('name')) || snake(source.name);
  const { table, schema = options.text('schema') } = splitTableName(mapped.statedTable);
  entity.table = table;
  entity.schema = schema === DEFAULT_SCHEMA ? undefined : schema;
  entity.description = options.text('comment');
  if (use.name === 'ViewEntity')
    entity.view = {
      sql: typeof expression === 'string' ? expression.trim() : '',
      materialized: options.flag('materialized') || undefined,
    };
  // Our own export says the same of a table that TypeORM would spoil, and only its SQL tells the two apart.
  else if (options.flag('synchronize') === false && (project.hasSql || !project.isOwnExport)) {
    entity.outside = true;
    if (!project.hasSql)
      project.findings.understood(
        use.subject,
        'TypeORM is told to leave it alone, so it is an outside table, which the DDL does not create.',
      );
  }
  const copied = chainOf(source)
    .slice(0, -1)
    .findLast((each) => project.entities.has(each));
  if (copied)
    project.findings.understood(
      source.subject,
      `It has its own copy of the members of ${copied.name}, as TypeORM gives it a table of its own.`,
    );
}

function readProperties(mapped: Mapped, properties: readonly SourceProperty[], depth = 0): void {
  const { project, entity } = mapped;
  for (const use of mapped.source.uses) reportUnread(project, use, true);
  for (const property of properties) {
    for (const use of property.uses) reportUnread(project, use, isMapped(property));
    const member = readProperty(mapped, property, depth);
    if (!member || entity.members.some(({ id }) => id === member.id)) continue;
    entity.members.push(member);
    project.findings.source(member.id, property.subject);
  }
}

function readProperty(mapped: Mapped, property: SourceProperty, depth: number): Member | undefined {
  const { project } = mapped;
  const [relation, column] = [useOf(property, ...RELATIONS), useOf(property, ...COLUMNS, 'Embedded')];
  if (relation) return readRelation(mapped, property, relation, column);
  if (!column) return readTransient(mapped, property);
  const source = embeddedClass(project, column);
  if (source === undefined) return readColumn(mapped, property, column);
  if (typeof source === 'string')
    return void project.findings.lost(
      property.subject,
      `The embedded class ${source} is not in these files.`,
    );
  if (depth >= MAX_EMBEDDING)
    return void project.findings.lost(
      property.subject,
      `Classes are embedded more than ${MAX_EMBEDDING} deep.`,
    );
  let embeddable = project.embeddables.get(source);
  if (!embeddable) {
    embeddable = { ...addMapped(project, source, 'embeddable'), stored: mapped.stored };
    project.embeddables.set(source, embeddable);
    readProperties(
      embeddable,
      distinctProperties(project, source).map((each) => each.property),
      depth + 1,
    );
  } else if (source.properties.some((each) => dependsOnTable(project, each))) {
    project.findings.inexact(
      property.subject,
      `The enum types and foreign keys in ${source.name} are named after its first use only.`,
    );
  }
  return readEmbedded(mapped, property, column, embeddable);
}

function reportUnread({ findings }: Project, { name, subject, opaque }: Use, isRead: boolean): void {
  if (QUERY_TIME.test(name))
    findings.passedOver(subject, 'It acts when rows are loaded or saved, and is no part of a schema.');
  else if (opaque && !isRead) {
    findings.lost(subject, 'What this decorator declares cannot be told from these files.');
  }
}
