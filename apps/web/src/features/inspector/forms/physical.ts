import type {
  Id,
  PhysicalColumn,
  PhysicalConstraint,
  PhysicalIndex,
  PhysicalTable,
  PhysicalView,
} from '@entiform/core';
import { statementLabel } from '../../../parts/summaries';
import { choice, flag } from '../controls/chosen';
import { group } from '../controls/nested';
import { references } from '../controls/references';
import { code, commaSeparated, integer, suggested, typed } from '../controls/typed';
import { POSTGRES, type Control, type ControlOptions, type Form, type Scope } from '../form';
import { optionalName } from './naming';

export function physical<Value extends object, Owner>(
  form: Form<NoInfer<Value>>,
  options: NoInfer<ControlOptions<Value, Owner>> = {},
): Control<Value, Owner> {
  return group('Physical properties', form, { section: POSTGRES, ...options });
}

function creatable({ diagram, element }: Scope): { id: Id; name: string }[] {
  const statements = diagram.rawStatements.map((raw) => ({ id: raw.id, name: statementLabel(raw) }));
  return [
    ...diagram.entities.filter(({ kind }) => kind === 'entity' || kind === 'view'),
    ...statements,
  ].filter(({ id }) => id !== element?.id);
}

export function createdAfter<Owner>(): Control<Id[], Owner> {
  return references('Created after', creatable, {
    help: 'What must exist first, where that cannot be seen from the diagram.',
  });
}

function storage<Owner>(): Record<'with' | 'tablespace', Control<string, Owner>> {
  return {
    with: code('WITH', { placeholder: 'e.g. fillfactor=70' }),
    tablespace: code('Tablespace', { placeholder: 'Default' }),
  };
}

const LATE = 'For one that calls a function which needs a table.';

export const PHYSICAL_TABLE: Form<PhysicalTable> = {
  unlogged: flag('Unlogged'),
  rowSecurity: flag('Row security'),
  forceRowSecurity: flag('Row security for the owner too'),
  ...storage(),
  accessMethod: code('Access method', { placeholder: 'heap' }),
  replicaIdentity: choice('Replica identity', { full: 'Full row', nothing: 'Nothing' }, { none: 'Default' }),
  attached: flag('Attached to its parents afterwards', {
    when: (_, { entity }) => Boolean(entity?.partitionOf ?? entity?.inherits),
    help: 'It keeps its own column order and constraint names.',
  }),
  guessedKey: flag('Its key’s name is a guess', {
    when: (_, { entity }) => entity?.outside === true,
    help: 'Foreign keys then name the table alone, which means its primary key.',
  }),
  after: createdAfter(),
};

export const PHYSICAL_COLUMN: Form<PhysicalColumn> = {
  storage: choice(
    'Storage',
    { plain: 'Plain', external: 'External', extended: 'Extended', main: 'Main' },
    { none: 'Default' },
  ),
  compression: suggested('Compression', () => ['pglz', 'lz4'], { placeholder: 'Default' }),
  statistics: integer('Statistics', { min: -1, placeholder: 'Default' }),
  options: code('Options', { placeholder: 'e.g. n_distinct=100' }),
  notNullName: optionalName('NOT NULL name'),
  notNullNoInherit: flag('NOT NULL is not inherited'),
  notNullNotValid: flag('NOT NULL is not validated'),
  lateDefault: flag('Set the default last', { help: LATE }),
};

export const PHYSICAL_INDEX: Form<PhysicalIndex> = {
  ...storage(),
  replicaIdentity: flag('Replica identity'),
  only: flag('Not on partitions', { when: (_, { entity }) => entity?.partitionBy !== undefined }),
  separate: flag('Added after the table', {
    when: (_, { entity }) => Boolean(entity?.partitionOf ?? entity?.inherits),
    help: 'The NOT NULL of its columns then stays inherited.',
  }),
  withoutOverlaps: flag('Without overlaps', {
    when: (_, { element }) => !element || !('parts' in element),
    help: 'The last column is a range that must not overlap. Needs PostgreSQL 18.',
  }),
};

const isCheck = (_: unknown, { element }: Scope): boolean =>
  element !== undefined && 'kind' in element && element.kind === 'check';
const isKey = (_: unknown, scope: Scope): boolean => !isCheck(_, scope);

export const PHYSICAL_CONSTRAINT: Form<PhysicalConstraint> = {
  notValid: flag('Not valid', { help: 'Rows that are there already are not checked.' }),
  notEnforced: flag('Not enforced', { help: 'Needs PostgreSQL 18.' }),
  noInherit: flag('Not inherited', { when: isCheck }),
  late: flag('Add it last', { when: isCheck, help: LATE }),
  matchFull: flag('Match full', { when: isKey, help: 'The key’s columns are all NULL or none is.' }),
  period: flag('Last column is a period', { when: isKey, help: 'Needs PostgreSQL 18.' }),
  setColumns: typed(
    'SET columns',
    {
      print: (positions) => positions.map((position) => position + 1).join(', '),
      parse: (text) => commaSeparated(text).map((word) => Number(word) - 1),
      fault: (text) =>
        commaSeparated(text).every((word) => /^[1-9]\d{0,2}$/.test(word))
          ? undefined
          : 'Enter positions such as 1, 2.',
    },
    {
      when: isKey,
      placeholder: 'All',
      help: 'The positions of the columns that SET NULL or SET DEFAULT changes.',
    },
  ),
};

export const PHYSICAL_VIEW: Form<PhysicalView> = {
  ...storage(),
  columnNames: typed(
    'Column names',
    { print: (names) => names.join(', '), parse: commaSeparated },
    { mono: true, placeholder: 'From the query' },
  ),
  noData: flag('Empty until refreshed', { when: (_, { entity }) => entity?.view?.materialized === true }),
  after: createdAfter(),
};
