import type { Cardinality, JoinTable, JoinTableIndex, Relation, RelationEnd } from '@entiform/core';
import { entityById, inverseNameFor, propertyNames } from '@entiform/editing';
import { CARDINALITY_LABELS, holdsMany, isHeldByMany } from '@entiform/scene';
import { createElement } from 'react';
import { choice, flag, flags } from '../controls/chosen';
import { list } from '../controls/list';
import { group, toggled } from '../controls/nested';
import { column, ordered, reference, tables } from '../controls/references';
import { description, text } from '../controls/typed';
import { chosenKind, elsewhere, MORE, type Control, type Form, type Scope } from '../form';
import { foreignKey, joinColumns } from './keys';
import { elementName, optionalName, schemaName } from './naming';

const ORM = 'In the ORM';
const JOIN_TABLE_SECTION = 'Join table';

function relationOf({ element }: Scope): Relation | undefined {
  return element && 'cardinality' in element ? element : undefined;
}

const hasJoinTable = ({ cardinality, joinTable }: Relation): boolean =>
  cardinality === 'manyToMany' || joinTable !== undefined;
const keyIsOnTarget = ({ cardinality, keyOnTarget }: Relation): boolean =>
  cardinality === 'oneToMany' || keyOnTarget === true;
const hasKeyColumns = (relation: Relation): boolean => !hasJoinTable(relation);
const isInFields = ({ joinColumns: columns = [] }: Relation): boolean =>
  columns.length > 0 && columns.every(({ field }) => field !== undefined);

type Behaviour = Pick<RelationEnd, 'cascade' | 'orphanRemoval' | 'fetch' | 'orderBy'>;

/** What the ORM does at one end, which holds the relation's `target`, or for the inverse its owner. */
function behaviour<Owner>(
  end: 'owning' | 'inverse',
  section: string,
): { [Key in keyof Required<Behaviour>]: Control<NonNullable<Behaviour[Key]>, Owner> } {
  const [isMany, isShared] = end === 'owning' ? [holdsMany, isHeldByMany] : [isHeldByMany, holdsMany];
  const cardinality = (scope: Scope): Cardinality => relationOf(scope)?.cardinality ?? 'manyToOne';
  return {
    cascade: flags(
      'Cascade',
      { persist: 'Persist', merge: 'Merge', remove: 'Remove' },
      {
        section,
        help: 'The ORM repeats these on the objects that this property holds. Unlike On delete, it is no part of the database: plain SQL ignores it.',
      },
    ),
    orphanRemoval: flag('Remove orphans', {
      section,
      when: (_, scope) => !isShared(cardinality(scope)),
      help: 'An object that is taken out of this property is deleted.',
    }),
    fetch: choice(
      'Loaded',
      { eager: 'Always (eager)', lazy: 'On access (lazy)' },
      { section, none: 'When a query asks' },
    ),
    orderBy: list(
      'Order',
      { column: column('By'), descending: flag('Descending') },
      {
        section,
        noun: 'sort key',
        when: (_, scope) => isMany(cardinality(scope)),
        within: (_, scope) => ({ near: end === 'owning' ? relationOf(scope)?.target : scope.entity?.id }),
        create: (path) => (path === undefined ? undefined : { column: path }),
      },
    ),
  };
}

function inverseNameFault(name: string, end: RelationEnd, scope: Scope): string | undefined {
  const target = entityById(scope.diagram, relationOf(scope)?.target);
  if (name.trim() === '') return 'Give it a name.';
  return target && name !== end.name && propertyNames(scope.diagram, target).includes(name)
    ? `${target.name} already has “${name}”.`
    : undefined;
}

const INVERSE: Form<RelationEnd> = {
  name: text('Inverse', { required: true, validate: inverseNameFault }),
  ...behaviour('inverse', 'Inverse in the ORM'),
  description: description({ section: 'Inverse in the ORM' }),
};

const JOIN_TABLE_INDEX: Form<JoinTableIndex> = {
  kind: choice('Kind', { index: 'Index', unique: 'Unique constraint' }),
  sides: ordered('Columns of', { owner: 'This side', target: 'The target' }, { required: true }),
  name: optionalName('Index name'),
};

const JOIN_TABLE: Form<JoinTable> = {
  name: optionalName('Table'),
  schema: schemaName({}, 'The entity’s'),
  primaryKeyName: optionalName('Primary key name'),
  description: description(),
  indexes: toggled(
    'Choose its indexes',
    () => [{ kind: 'index' as const, sides: ['target' as const] }],
    list('Indexes', JOIN_TABLE_INDEX, {
      noun: 'index',
      create: () => ({ kind: 'index' as const, sides: ['target' as const] }),
    }),
  ),
  ownerColumns: joinColumns('Columns for this side', {
    section: 'This side',
    within: (_, { entity }) => ({ near: undefined, far: entity?.id }),
  }),
  ownerKey: foreignKey('Key to this side', 'cascade', { section: 'This side' }),
  targetColumns: joinColumns('Columns for the target', {
    section: 'The target’s side',
    within: (_, scope) => ({ near: undefined, far: relationOf(scope)?.target }),
  }),
  targetKey: foreignKey('Key to the target', 'cascade', { section: 'The target’s side' }),
};

const NO_KEY_COLUMNS = {
  joinColumns: undefined,
  foreignKey: undefined,
  primary: undefined,
  keyOnTarget: undefined,
  uniqueName: undefined,
};

/** Drops what the new kind of relation has no use for. */
function withCardinality(cardinality: Cardinality | undefined, relation: Relation): Partial<Relation> {
  const next = { ...relation, cardinality: cardinality ?? relation.cardinality, keyOnTarget: undefined };
  return {
    keyOnTarget: undefined,
    uniqueName: undefined,
    ...(cardinality === 'manyToMany' && { ...NO_KEY_COLUMNS, nullable: undefined }),
    ...(keyIsOnTarget(next) !== keyIsOnTarget(relation) && { joinColumns: undefined, primary: undefined }),
    ...(!holdsMany(next.cardinality) && { orderBy: undefined }),
  };
}

const joinTableGroup = group<JoinTable, Relation>('Its table', JOIN_TABLE);
const optionalJoinTable = toggled<JoinTable, Relation>(
  'Store it in a join table',
  () => ({}),
  joinTableGroup,
);

export const RELATION: Form<Relation> = {
  testData: elsewhere('the sandbox panel'),
  kind: chosenKind(),
  name: elementName(),
  cardinality: choice('Kind', CARDINALITY_LABELS, { also: withCardinality }),
  target: reference('Target', tables, { also: () => ({ joinColumns: undefined, orderBy: undefined }) }),
  nullable: flag('Optional', {
    when: (relation) => hasKeyColumns(relation) && !relation.primary && !isInFields(relation),
  }),
  primary: flag('Part of the id', {
    when: (relation) => hasKeyColumns(relation) && !keyIsOnTarget(relation),
    also: (primary) => (primary ? { nullable: undefined } : {}),
  }),
  keyOnTarget: flag('Key is in the target’s table', {
    when: (relation) => relation.cardinality === 'oneToOne' && hasKeyColumns(relation) && !relation.primary,
    also: () => ({ joinColumns: undefined }),
  }),
  inverse: toggled(
    'Two-way',
    ({ target, cardinality }, { diagram, entity }) => {
      const other = entityById(diagram, target);
      return { name: entity && other ? inverseNameFor(diagram, entity, other, cardinality) : 'owner' };
    },
    group('Inverse', INVERSE),
  ),
  description: description(),
  foreignKey: foreignKey('Foreign key', 'no action', {
    when: (relation) => hasKeyColumns(relation) && !relation.noConstraint,
  }),
  ...behaviour('owning', ORM),
  joinTable: {
    ...optionalJoinTable,
    section: JOIN_TABLE_SECTION,
    also: (joinTable, relation) => (joinTable && !hasJoinTable(relation) ? NO_KEY_COLUMNS : {}),
    // A many-to-many has its table whether or not anything is said about it.
    Input: (props) => {
      const { Input } = props.owner.cardinality === 'manyToMany' ? joinTableGroup : optionalJoinTable;
      return Input && createElement(Input, props);
    },
  },
  joinColumns: joinColumns('Join columns', {
    section: MORE,
    when: hasKeyColumns,
    help: 'Join columns are made for you. List them to name them, to refer to another unique column, or to share a field’s column.',
    within: (relation, { entity }) =>
      keyIsOnTarget(relation)
        ? { near: relation.target, far: entity?.id }
        : { near: entity?.id, far: relation.target },
  }),
  uniqueName: optionalName('Unique’s name', {
    section: MORE,
    when: ({ cardinality }) => cardinality === 'oneToOne',
  }),
  noConstraint: flag('No foreign key in the database', {
    section: MORE,
    also: (none) => (none ? { foreignKey: undefined } : {}),
  }),
};
