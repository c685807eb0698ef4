import { DEFAULT_SCHEMA, type Entity, type EntityKind, type InheritanceStrategy } from '@entiform/core';
import { unusedName } from '../../code/class-members';
import { builtin, looseType } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import type { Annotation } from './annotations';
import { foreignKeyOptions, sharedKeyJoin } from './join-columns';
import {
  ancestry,
  annotationsOf,
  classSubject,
  physical,
  statedName,
  tableOwner,
  type Mapped,
  type Project,
} from './project';
import type { JavaClass, JavaType } from './syntax';

const STRATEGIES = new Map<string | undefined, InheritanceStrategy>([
  ['JOINED', 'joined'],
  ['TABLE_PER_CLASS', 'tablePerClass'],
]);
const MAX_SUPERCLASSES = 100;

export function kindOf(project: Project, source: JavaClass): EntityKind | undefined {
  const annotations = annotationsOf(project, source);
  if (annotations.has('Entity')) return annotations.has('Subselect', 'View') ? 'view' : 'entity';
  return annotations.has('MappedSuperclass')
    ? 'mappedSuperclass'
    : annotations.has('Embeddable')
      ? 'embeddable'
      : undefined;
}

/** A type with each type parameter replaced by what it stands for, or else by its bound. */
export function bound(bindings: Mapped['bindings'], type: JavaType): JavaType {
  const parameter = type.scope.typeParameters.find(({ name }) => name === type.name);
  const actual = parameter && (bindings.get(type.scope)?.get(type.name) ?? parameter.bound);
  return actual
    ? { ...actual, dimensions: actual.dimensions + type.dimensions }
    : { ...type, args: type.args.map((each) => bound(bindings, each)) };
}

/** The superclasses that are in the files, nearest first, with what their type parameters stand for. */
export function superclassesOf(
  project: Project,
  source: JavaClass,
  args: readonly JavaType[] = [],
): { chain: JavaClass[]; bindings: Mapped['bindings'] } {
  const bindings: Mapped['bindings'] = new Map();
  const bind = (target: JavaClass, actual: readonly JavaType[]): void =>
    void bindings.set(
      target,
      new Map(target.typeParameters.flatMap(({ name }, at) => (actual[at] ? [[name, actual[at]]] : []))),
    );
  bind(source, args);
  for (let at = source; at.superclass && bindings.size <= MAX_SUPERCLASSES;) {
    const above = project.classPath.classOf(at.superclass);
    if (!above || bindings.has(above)) break;
    // Only one level of arguments is ever read, and `A<T> extends B<Map<T, T>>` would double at each step.
    bind(
      above,
      bound(bindings, at.superclass).args.map((each) => ({
        ...each,
        args: each.args.map((inner) => ({ ...inner, args: [] })),
      })),
    );
    at = above;
  }
  return { chain: [...bindings.keys()].slice(1), bindings };
}

/** Puts a class in the diagram, after its mapped superclasses. Its members come later, when every class is known. */
export function mapClass(
  project: Project,
  source: JavaClass,
  kind: EntityKind,
  below: readonly JavaClass[] = [],
): Mapped {
  const known = project.mapped.get(source);
  if (known) return known;
  const { chain, bindings } = superclassesOf(project, source);
  const above =
    below.length < MAX_SUPERCLASSES
      ? chain.find((each) => kindOf(project, each) && !below.includes(each))
      : undefined;
  const parent = above && mapClass(project, above, kindOf(project, above) ?? kind, [...below, source]);
  const mapped = addClass(project, source, kind, source.name, { parent, bindings, overrides: [] });
  project.mapped.set(source, mapped);
  const missing = missingSuperclass(mapped);
  project.findings.understood(classSubject(source));
  if (missing && !parent)
    project.findings.inexact(
      classSubject(source),
      `Its superclass ${missing} is not in these files, so any columns from there are missing.`,
    );
  if (kind === 'entity' || kind === 'view') readTable(mapped);
  return mapped;
}

export function missingSuperclass({ project, bindings }: Mapped): string | undefined {
  const above = [...bindings.keys()].at(-1)?.superclass;
  return above && !project.classPath.classOf(above) ? above.name : undefined;
}

export function addClass(
  project: Project,
  source: JavaClass,
  kind: EntityKind,
  name: string,
  rest: Pick<Mapped, 'parent' | 'bindings' | 'overrides'>,
): Mapped {
  const annotations = annotationsOf(project, source);
  const entityName = annotations.get('Entity')?.text('name') ?? source.name;
  const free = unusedName(project.diagram.entities, name, (source.outer?.name ?? '') + name);
  const entity: Entity = {
    kind,
    id: stableId('class', free),
    name: free,
    extends: rest.parent?.entity.id,
    members: [],
    constraints: [],
    indexes: [],
  };
  const mapped = { project, source, entity, annotations, entityName, ...rest };
  project.diagram.entities.push(entity);
  project.unread.push(mapped);
  project.findings.source(entity.id, classSubject(source));
  return mapped;
}

export function schemaOf(project: Project, table: Annotation | undefined): string | undefined {
  const schema = statedName(project, table, 'schema');
  return schema === DEFAULT_SCHEMA ? undefined : schema;
}

function readTable(mapped: Mapped): void {
  const { project, source, entity, annotations } = mapped;
  const table = annotations.all('Table').find((each) => !each.has('appliesTo'));
  const root = ancestry(mapped).findLast((each) => each.entity.kind === 'entity') ?? mapped;
  entity.abstract = source.modifiers.has('abstract') || undefined;
  entity.description = annotations.get('Comment')?.text() ?? table?.text('comment');
  entity.discriminatorValue =
    annotations.get('DiscriminatorValue')?.text() ??
    (mapped.entityName === entity.name ? undefined : mapped.entityName);
  if (root === mapped) readHierarchy(mapped);
  if (root.entity.inheritance) delete entity.discriminatorValue;
  if (tableOwner(mapped) === mapped) {
    entity.table = statedName(project, table) ?? physical(project, mapped.entityName);
    entity.schema = schemaOf(project, table);
  }
  if (entity.kind === 'view')
    entity.view = {
      sql: (annotations.get('Subselect')?.text() ?? annotations.get('View')?.text('query') ?? '').trim(),
    };

  const parent = ancestry(mapped)
    .slice(1)
    .find((each) => each.entity.kind === 'entity');
  if (parent && root.entity.inheritance === 'joined') {
    const columns = annotations.all('PrimaryKeyJoinColumn');
    const key = (entity.parentKey = {
      foreignKey: foreignKeyOptions(
        annotations,
        [...annotations.list.filter(({ syntax }) => syntax.name === 'PrimaryKeyJoinColumns'), ...columns],
        'no action',
      ),
    });
    sharedKeyJoin(mapped, parent, columns, key);
  }
  for (const secondary of annotations.all('SecondaryTable')) {
    const name = statedName(project, secondary) ?? 'details';
    const columns = secondary.nested('pkJoinColumns');
    const id = stableId(entity.id, 'secondary', name);
    if (entity.secondaryTables?.some((other) => other.id === id)) continue;
    const added = {
      id,
      name,
      schema: schemaOf(project, secondary),
      foreignKey: foreignKeyOptions(
        annotations.replacing(['OnDelete'], []),
        [secondary, ...columns],
        'no action',
      ),
    };
    (entity.secondaryTables ??= []).push(added);
    sharedKeyJoin(mapped, mapped, columns, added);
  }
}

function readHierarchy(mapped: Mapped): void {
  const { project, entity, annotations } = mapped;
  const stated = ancestry(mapped)
    .map((each) => each.annotations.get('Inheritance'))
    .find(Boolean);
  entity.inheritance = STRATEGIES.get(stated?.symbol('strategy'));
  const column = annotations.get('DiscriminatorColumn');
  if (!column || entity.inheritance === 'tablePerClass') return;
  const name = statedName(project, column) ?? 'dtype';
  const definition = column.text('columnDefinition');
  const defined = definition === undefined ? undefined : looseType(definition).type;
  const kind = column.symbol('discriminatorType');
  const implied =
    kind === 'INTEGER'
      ? builtin('integer')
      : kind === 'CHAR'
        ? builtin('char', { length: 1 })
        : builtin('varchar', { length: column.whole('length') ?? 31 });
  const type = defined?.kind === 'builtin' ? defined : implied;
  if (!entity.inheritance) {
    entity.discriminator = { column: name, type };
    // Hibernate's default for a number is the hash of the name.
    project.afterMembers.push(() => {
      for (const each of kind === 'INTEGER' ? project.mapped.values() : []) {
        if (
          each.entity.kind === 'entity' &&
          ancestry(each).includes(mapped) &&
          !each.entity.abstract &&
          !each.annotations.has('DiscriminatorValue')
        ) {
          each.entity.discriminatorValue = String(
            Array.from(each.source.qualifiedName).reduce(
              (hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0,
              0,
            ),
          );
        }
      }
    });
    return;
  }
  project.findings.understood(
    column.subject,
    'A joined hierarchy needs no discriminator, so it is a plain column.',
  );
  project.afterMembers.push(() => {
    if (entity.members.some((member) => member.kind === 'field' && member.column === name)) return;
    entity.members.push({
      kind: 'field',
      id: stableId(entity.id, '$discriminator'),
      name: unusedName(entity.members, name),
      column: name,
      type,
    });
  });
}
