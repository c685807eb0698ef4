import {
  camelCase,
  DEFAULT_SCHEMA,
  findType,
  referentialActionSchema,
  type Cardinality,
  type Cascade,
  type Column,
  type ColumnPath,
  type EntityColumn,
  type ForeignKeyOptions,
  type Member,
  type Relation,
  type RelationEnd,
} from '@entiform/core';
import { memberAtPath, membersAt } from '../../code/class-members';
import { some } from '../../code/compact';
import type { Subject } from '../../code/findings';
import type { StatedJoinColumn } from '../../code/join-columns';
import { builtin } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import { Options } from '../typescript/options';
import { propertyPaths } from '../typescript/property-paths';
import { useOf, usesOf, type SourceProperty, type Use } from '../typescript/source-classes';
import { is, listOf, type Value } from '../typescript/values';
import { addJoinTable, type JoinTableSide } from './join-tables';
import { joinTableName, snake, splitTableName } from './naming';
import { targetOf, type Mapped, type Project } from './project';

export const RELATIONS = ['ManyToOne', 'OneToOne', 'OneToMany', 'ManyToMany', 'TreeParent', 'TreeChildren'];

const CASCADES: Record<Cascade, string> = { persist: 'insert', merge: 'update', remove: 'remove' };

/** What a relation's two ends tell each other, whichever is read first. */
const links = new WeakMap<Relation, { options: Options; inverseName?: string; inverseOptions?: Options }>();

export function keyOptions(options: Options | undefined, otherwise?: 'cascade'): ForeignKeyOptions {
  const action = (key: string): ForeignKeyOptions['onDelete'] => {
    const stated =
      referentialActionSchema.safeParse(
        options
          ?.text(key)
          ?.toLowerCase()
          .replace(/^default$/, 'set default'),
      ).data ?? otherwise;
    return stated === 'no action' && !otherwise ? undefined : stated;
  };
  return { onDelete: action('onDelete'), onUpdate: action('onUpdate'), deferrable: deferrableOf(options) };
}

export function deferrableOf(options: Options | undefined): ForeignKeyOptions['deferrable'] {
  const stated = options?.text('deferrable');
  return stated === undefined ? undefined : /deferred/i.test(stated) ? 'deferred' : 'immediate';
}

/** TypeORM knows a referenced column by its property, and a join column by its relation. */
export const propertyOf = ({ label }: EntityColumn): string => label.split('.').at(-1) ?? label;

function statedColumns(
  project: Project,
  subject: Subject,
  value: Value,
): { columns: StatedJoinColumn[]; keyName?: string } {
  const all = listOf(value)
    .filter((each) => is(each, 'object'))
    .map((each) => new Options(project, subject, each));
  return {
    columns: all.map((each) => ({ name: each.text('name'), references: each.text('referencedColumnName') })),
    keyName: all[0]?.text('foreignKeyConstraintName'),
  };
}

function endOf({ name, designType }: SourceProperty, options: Options): RelationEnd {
  const stated = options.get('cascade');
  const cascade = (Object.keys(CASCADES) as Cascade[]).filter(
    (each) => stated === true || listOf(stated).includes(CASCADES[each]),
  );
  const lazy = options.flag('lazy') === true || designType === 'Promise';
  return { name, cascade: some(cascade), fetch: lazy ? 'lazy' : options.flag('eager') ? 'eager' : undefined };
}

/** Gives the member, unless this is the inverse end, which becomes part of the owner's relation. */
export function readRelation(
  mapped: Mapped,
  property: SourceProperty,
  use: Use,
  column: Use | undefined,
): Member | undefined {
  const { project, entity } = mapped;
  const { name, subject } = property;
  const isTree = use.name.startsWith('Tree');
  const cardinality = (
    isTree ? (use.name === 'TreeParent' ? 'manyToOne' : 'oneToMany') : camelCase(use.name)
  ) as Cardinality;
  const target = isTree ? (mapped.stored ?? mapped) : targetOf(project, use.args[0]);
  const options = Options.of(project, use);
  const inverseName = isTree
    ? mapped.declarers
        .flatMap(({ properties }) => properties)
        .find((each) => each !== property && useOf(each, 'TreeParent', 'TreeChildren'))?.name
    : propertyPaths(use.args[1])[0];
  const joinColumns = usesOf(property, 'JoinColumn');
  // TypeORM ignores it on any other relation.
  const joinTable = cardinality === 'manyToMany' ? useOf(property, 'JoinTable') : undefined;
  const owns =
    cardinality === 'manyToOne' ||
    (cardinality === 'oneToOne' ? joinColumns.length > 0 : joinTable !== undefined);
  const { columns, keyName } = statedColumns(
    project,
    subject,
    joinColumns.flatMap(({ args }) => listOf(args[0])),
  );
  const primary = options.flag('primary') === true || column?.name === 'PrimaryColumn' || undefined;
  const nullable = (!primary && options.flag('nullable') !== false) || undefined;
  const id = stableId(entity.id, name);

  if (typeof target === 'string') {
    const missing = `${target} is not an entity in these files`;
    if (!owns || joinTable) return void project.findings.lost(subject, `${missing}.`);
    const inSubclass = entity.kind === 'entity' && mapped.stored !== mapped;
    const own = columns[0]?.name ?? project.naming.joinColumn(name, 'id');
    const isDeclared = mapped.declarers.some(({ properties }) =>
      properties.some(
        (each) =>
          each !== property &&
          (each.name === own ||
            each.uses.some(
              ({ name: kind, args }) =>
                kind.endsWith('Column') &&
                kind !== 'JoinColumn' &&
                args.some((arg) => is(arg, 'object') && arg.entries.get('name') === own),
            )),
      ),
    );
    project.findings.inexact(
      subject,
      `${missing}, so ${own} is a plain column${isDeclared ? '' : ', taken to be an integer'}.`,
    );
    return isDeclared
      ? undefined
      : {
          kind: 'field',
          id,
          name: `${name}Id`,
          column: own,
          type: builtin('integer'),
          nullable: nullable ?? (inSubclass || undefined),
          primary,
        };
  }
  if (!owns) {
    project.afterMembers.push(() => addInverse(mapped, property, options, target, inverseName));
    return undefined;
  }

  const relation: Relation = {
    kind: 'relation',
    id,
    ...endOf(property, options),
    cardinality,
    target: target.entity.id,
  };
  const link = { options, inverseName };
  links.set(relation, link);
  relation.noConstraint = options.flag('createForeignKeyConstraints') === false || undefined;
  if (joinTable) {
    const table = Options.of(project, joinTable);
    const [own, other] = [mapped, target].map((each) => each.stored?.statedTable ?? snake(each.source.name));
    const side = (key: string, tableName = '', keyOf: () => ForeignKeyOptions): JoinTableSide => {
      const stated = statedColumns(project, subject, table.get(key) ?? table.get(`${key}s`));
      return {
        stated: stated.columns,
        defaultName: (each) => project.naming.joinTableColumn(tableName, each.name),
        key: () => ({ ...keyOf(), name: stated.keyName }),
      };
    };
    const stated = splitTableName(
      joinTableName(table.text('name') ?? snake(`${own ?? ''}_${name}_${other ?? ''}`)),
    );
    addJoinTable(mapped, relation, target, subject, {
      name: stated.table,
      // It takes its owner's `schema` option, and not a schema in its owner's name.
      schema: stated.schema ?? table.text('schema') ?? (own?.includes('.') ? DEFAULT_SCHEMA : undefined),
      owner: side('joinColumn', own, () => keyOptions(options, 'cascade')),
      target: side('inverseJoinColumn', other, () => {
        const inverse = inverseName === undefined ? undefined : links.get(relation)?.inverseOptions;
        return { ...keyOptions(inverse, 'cascade'), deferrable: deferrableOf(inverse ?? options) };
      }),
    });
    return relation;
  }
  Object.assign(relation, { primary, nullable, foreignKey: { ...keyOptions(options), name: keyName } });
  project.joins.push({
    origin: id,
    subject,
    target: target.entity.id,
    holder: entity.id,
    stated: columns,
    matches: (each, reference) => propertyOf(each) === reference,
    defaultName: (each) => project.naming.joinColumn(name, propertyOf(each)),
    set: (found, referenced) => {
      relation.joinColumns = found;
      project.referenced.set(
        id,
        referenced.map(({ path }) => path),
      );
      if (entity.kind === 'embeddable') for (const step of project.embeddedNames) step();
    },
    onShared: (path, referenced) => takeReferencedType(project, path, referenced),
  });
  return relation;
}

/** TypeORM gives a declared join column the type of the column that it refers to, and leaves it its own length. */
function takeReferencedType({ diagram }: Project, path: ColumnPath, { type }: Column): void {
  const field = memberAtPath(diagram, path);
  if (
    field?.kind !== 'field' ||
    field.type.kind !== 'builtin' ||
    type.kind !== 'builtin' ||
    field.type.name === type.name
  )
    return;
  field.type =
    findType(type.name)?.modifier === findType(field.type.name)?.modifier
      ? { ...field.type, name: type.name }
      : builtin(type.name);
}

function addInverse(
  { project, entity }: Mapped,
  property: SourceProperty,
  options: Options,
  target: Mapped,
  ownerName: string | undefined,
): void {
  const named =
    ownerName === undefined ? undefined : membersAt(project.diagram, target.entity, ownerName).at(-1);
  const owner =
    named?.kind === 'relation'
      ? named
      : target.entity.members.find(
          (each): each is Relation =>
            each.kind === 'relation' &&
            each.target === entity.id &&
            links.get(each)?.inverseName === property.name,
        );
  const link = owner && links.get(owner);
  if (!owner || !link)
    return project.findings.passedOver(
      property.subject,
      `No relation of ${target.entity.name} holds the key for it, so it stores nothing.`,
    );
  if (owner.inverse)
    return project.findings.passedOver(
      property.subject,
      `${target.entity.name}.${owner.name} has ${owner.inverse.name} as its other end already, and this one stores nothing.`,
    );
  link.inverseOptions = options;
  owner.inverse = {
    ...endOf(property, options),
    orphanRemoval: link.options.text('orphanedRowAction') === 'delete' || undefined,
  };
}
