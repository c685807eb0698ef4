import { newId, type Entity, type SecondaryTable } from '@entiform/core';
import { freeName, superclassesOf } from '@entiform/editing';
import { ENTITY_KIND_LABELS, memberTypeText } from '@entiform/scene';
import { ruleSummary } from '../../../parts/summaries';
import { addElement, constraintAdditions, indexAddition, memberAdditions } from '../additions';
import { choice, flag } from '../controls/chosen';
import { elements } from '../controls/elements';
import { builtinType } from '../controls/field-type';
import { group, toggled } from '../controls/nested';
import { entitiesWhere, reference, references } from '../controls/references';
import { code, description, sql, text } from '../controls/typed';
import { elsewhere, MORE, POSTGRES, type Form, type Scope } from '../form';
import { PRIMARY_KEY } from './constraints';
import { EXTENDS, isRoot, STRATEGY, strategyOf } from './inheritance';
import { foreignKey, joinColumns, overrides } from './keys';
import { elementName, schemaName, storedName } from './naming';
import { physical, PHYSICAL_TABLE, PHYSICAL_VIEW } from './physical';

const INHERITANCE = 'Inheritance';

const isEntity = ({ kind }: Entity): boolean => kind === 'entity';
const isStored = ({ kind }: Entity): boolean => kind === 'entity' || kind === 'view';
const inSingleTable = (entity: Entity, scope: Scope): boolean => strategyOf(entity, scope) === 'singleTable';
const sharesTable = (entity: Entity, scope: Scope): boolean =>
  inSingleTable(entity, scope) && !isRoot(entity, scope);
const hasOwnName = (entity: Entity, scope: Scope): boolean => isStored(entity) && !sharesTable(entity, scope);
const hasTable = (entity: Entity, scope: Scope): boolean => isEntity(entity) && !sharesTable(entity, scope);

const otherTables = entitiesWhere((other, { entity }) => isEntity(other) && other.id !== entity?.id);
const partitioned = (scope: Scope): Entity[] =>
  otherTables(scope).filter(({ partitionBy }) => partitionBy !== undefined);

function newSecondaryTable(entity: Entity, scope: Scope): SecondaryTable {
  const taken = (entity.secondaryTables ?? []).map(({ name }) => name);
  return { id: newId(), name: freeName(`${entity.table ?? storedName(entity, scope)}_details`, taken) };
}

export const ENTITY: Form<Entity> = {
  testData: elsewhere('the sandbox panel'),
  name: elementName(),
  table: code('Table', { placeholder: storedName, when: hasOwnName }),
  extends: EXTENDS,
  inheritance: STRATEGY,
  abstract: flag('Abstract', { when: (entity, scope) => strategyOf(entity, scope) !== undefined }),
  description: description(),
  partitionOf: toggled(
    'Is a partition',
    (_, scope) => ({ parent: partitioned(scope)[0]?.id ?? '', bound: 'DEFAULT' }),
    group('Partition', {
      parent: reference('Of', partitioned),
      bound: sql('Bound', { required: true, placeholder: 'e.g. FOR VALUES FROM (1) TO (100)' }),
    }),
    {
      section: ({ partitionOf }) => (partitionOf ? undefined : POSTGRES),
      when: (entity, scope) => isEntity(entity) && partitioned(scope).length > 0,
    },
  ),
  view: group(
    'View',
    {
      sql: sql('Query', {
        required: true,
        placeholder: 'SELECT …',
        help: 'The fields below describe the columns that it gives.',
      }),
      materialized: flag('Materialized'),
      physical: physical(PHYSICAL_VIEW),
    },
    {
      when: ({ kind }) => kind === 'view',
      also: (view) => (view ? { view: { ...view, sql: (view as Partial<typeof view>).sql ?? '' } } : {}),
    },
  ),
  members: elements('Fields', {
    noun: 'field',
    when: ({ partitionOf }) => !partitionOf,
    summary: (member, { diagram }) => ({ title: member.name, detail: memberTypeText(member, diagram) }),
    additions: memberAdditions,
  }),
  constraints: elements('Constraints', {
    noun: 'constraint',
    when: ({ kind }) => kind !== 'view',
    summary: (rule, { diagram }) => ruleSummary(diagram, rule),
    additions: (entity, scope) => constraintAdditions(entity, scope),
  }),
  indexes: elements('Indexes', {
    noun: 'index',
    when: ({ kind, view }) => kind !== 'view' || view?.materialized === true,
    summary: (rule, { diagram }) => ruleSummary(diagram, rule),
    additions: (entity) => [indexAddition(entity)],
  }),
  discriminator: group(
    'Discriminator',
    {
      column: code('Discriminator column', { placeholder: 'dtype' }),
      type: builtinType('Its type', { placeholder: 'varchar(31)' }),
      unchecked: flag('Takes any value', {
        help: 'No check holds it to the classes’ values, as in a database that TypeORM made.',
      }),
    },
    { section: INHERITANCE, when: (entity, scope) => inSingleTable(entity, scope) && isRoot(entity, scope) },
  ),
  discriminatorValue: text('Discriminator value', {
    section: INHERITANCE,
    mono: true,
    placeholder: ({ name }) => name,
    when: (entity, scope) => inSingleTable(entity, scope) && !entity.abstract,
  }),
  parentKey: group(
    'Key to the parent',
    { joinColumns: joinColumns('Key columns', {}), foreignKey: foreignKey('Foreign key', 'cascade') },
    {
      section: INHERITANCE,
      when: (entity, scope) => strategyOf(entity, scope) === 'joined' && !isRoot(entity, scope),
      within: (entity, { diagram }) => ({
        near: undefined,
        far: superclassesOf(diagram, entity).find(isEntity)?.id,
      }),
    },
  ),
  overrides: overrides({
    section: INHERITANCE,
    help: 'Give an inherited column another name or nullability, in this class only.',
    when: (entity, { diagram }) =>
      superclassesOf(diagram, entity).some(({ kind }) => kind === 'mappedSuperclass'),
    within: (entity) => ({ near: entity.extends }),
  }),
  primaryKey: group('Key', PRIMARY_KEY, {
    section: 'Primary key',
    when: (entity, scope) => hasTable(entity, scope) && !entity.keyless,
  }),
  kind: choice('Kind', ENTITY_KIND_LABELS, {
    section: MORE,
    also: (kind, { view }) => ({ view: kind === 'view' ? (view ?? { sql: '' }) : undefined }),
  }),
  schema: schemaName({ section: ({ outside }) => (outside ? undefined : MORE), when: hasOwnName }),
  outside: flag('Outside table', {
    section: ({ outside }) => (outside ? undefined : MORE),
    when: hasTable,
    help: 'It lives elsewhere. Relations can point at it, and the DDL does not create it.',
  }),
  keyless: flag('Has no primary key', {
    section: MORE,
    when: hasTable,
    help: 'It gets a table but no class, since an ORM needs an id.',
  }),
  secondaryTables: elements('Secondary tables', {
    section: MORE,
    noun: 'secondary table',
    when: (entity) => isEntity(entity) && !entity.partitionOf,
    summary: ({ name }) => ({ title: name }),
    additions: (entity, scope) => [
      {
        label: 'Secondary table',
        run: () =>
          addElement({
            list: 'secondaryTables',
            parent: entity.id,
            element: newSecondaryTable(entity, scope),
          }),
      },
    ],
  }),
  partitionBy: code('Partition by', {
    section: POSTGRES,
    when: hasTable,
    placeholder: 'e.g. RANGE (paid_at)',
  }),
  inherits: references('INHERITS', otherTables, {
    section: POSTGRES,
    when: hasTable,
    help: 'PostgreSQL’s own table inheritance. The classes stay unrelated.',
  }),
  physical: physical(PHYSICAL_TABLE, { when: hasTable }),
};

export const SECONDARY_TABLE: Form<SecondaryTable> = {
  name: {
    ...elementName(),
    help: 'It shares the entity’s id. Move a field here with “In table”, under the field’s More options.',
  },
  schema: schemaName({}, 'The entity’s'),
  joinColumns: joinColumns('Key columns', {
    within: (_, { entity }) => ({ near: undefined, far: entity?.id }),
  }),
  foreignKey: foreignKey('Foreign key', 'cascade'),
};
