import type { Check, Exclusion, ForeignKey, Index, IndexPart, PrimaryKey, Unique } from '@entiform/core';
import { choice, flag } from '../controls/chosen';
import { list } from '../controls/list';
import { column, columns, reference, tables } from '../controls/references';
import { code, description, sql, suggested } from '../controls/typed';
import { chosenKind, MORE, type Control, type Form } from '../form';
import { method, operatorClasses } from './index-methods';
import { deferrable, foreignKeyControls } from './keys';
import { optionalName } from './naming';
import { physical, PHYSICAL_CONSTRAINT, PHYSICAL_INDEX } from './physical';

const COLUMN_NAMES = 'SQL names columns as the database does. It follows when a field is renamed.';

type IndexBacked = Pick<PrimaryKey, 'include' | 'clustered' | 'description' | 'physical'>;

function indexBacked<Owner>(section: string | undefined): {
  [Key in keyof Required<IndexBacked>]: Control<NonNullable<IndexBacked[Key]>, Owner>;
} {
  return {
    include: columns('Include', {
      section,
      help: 'Stored in the index but not searched, so that a query may not need the table.',
    }),
    clustered: flag('The table is clustered on it', { section }),
    description: description({ section }),
    physical: physical(PHYSICAL_INDEX),
  };
}

function nullsNotDistinct<Owner>(when?: (owner: Owner) => boolean): Control<boolean, Owner> {
  return flag('NULLs are not distinct', {
    when,
    help: 'Otherwise rows with a NULL in these columns never collide.',
  });
}

export const PRIMARY_KEY: Form<PrimaryKey> = {
  name: optionalName('Key name'),
  order: columns('Column order', { help: 'Only where it is not the order of the fields.' }),
  deferrable: deferrable(),
  ...indexBacked(undefined),
};

export const UNIQUE: Form<Unique> = {
  kind: chosenKind(),
  columns: columns('Columns', {
    required: true,
    help: 'Unique together. For a condition or an expression, add a unique index.',
  }),
  name: optionalName('Name'),
  nullsNotDistinct: nullsNotDistinct(),
  deferrable: deferrable(MORE),
  ...indexBacked(MORE),
};

export const CHECK: Form<Check> = {
  kind: chosenKind(),
  sql: sql('Condition', { required: true, placeholder: 'e.g. ends_at > starts_at', help: COLUMN_NAMES }),
  name: optionalName('Name'),
  column: column('Belongs to', { none: 'The table', wholes: true }),
  description: description(),
  physical: physical(PHYSICAL_CONSTRAINT),
};

function partControls<Part extends IndexPart>(): {
  [Key in keyof Required<IndexPart>]: Control<NonNullable<IndexPart[Key]>, Part>;
} {
  const section = 'Key options';
  return {
    column: column('Column', {
      none: 'An expression',
      wholes: true,
      also: (path) => ({ sql: path ? undefined : '' }) as Partial<Part>,
    }),
    sql: code('Expression', {
      required: true,
      placeholder: 'e.g. lower(email)',
      when: (part) => part.column === undefined,
    }),
    descending: flag('Descending'),
    nulls: choice('NULLs', { first: 'First', last: 'Last' }, { section, none: 'Default' }),
    opclass: suggested('Operator class', operatorClasses, { section, placeholder: 'Default' }),
    collation: code('Collation', { section, placeholder: 'Default' }),
  };
}

function firstPart(path: string | undefined): IndexPart {
  return path === undefined ? { sql: '' } : { column: path };
}

function where<Owner>(): Control<string, Owner> {
  return sql('Only rows where', { placeholder: 'All rows', help: COLUMN_NAMES });
}

export const INDEX: Form<Index> = {
  parts: list('Keys', partControls(), { required: true, wholes: true, noun: 'key', create: firstPart }),
  name: optionalName('Name'),
  method: method('btree'),
  unique: flag('Unique', { also: (unique) => (unique ? {} : { nullsNotDistinct: undefined }) }),
  nullsNotDistinct: nullsNotDistinct(({ unique }) => unique === true),
  where: where(),
  ...indexBacked(MORE),
};

export const EXCLUSION: Form<Exclusion> = {
  kind: chosenKind(),
  parts: list(
    'Keys',
    {
      ...partControls(),
      operator: suggested('Operator', () => ['=', '&&', '<>', '-|-'], { required: true }),
    },
    {
      required: true,
      wholes: true,
      noun: 'key',
      help: 'Two rows conflict when every operator holds between them.',
      create: (path) => ({ ...firstPart(path), operator: '=' }),
    },
  ),
  name: optionalName('Name'),
  method: method('gist'),
  where: where(),
  deferrable: deferrable(MORE),
  ...indexBacked(MORE),
};

export const FOREIGN_KEY: Form<ForeignKey> = {
  kind: chosenKind(),
  columns: columns('Columns', { required: true }),
  target: reference('Target', tables, { also: () => ({ references: undefined }) }),
  references: columns('Refers to', {
    of: 'far',
    help: 'The target’s id, unless you choose other unique columns.',
    within: ({ target }) => ({ far: target }),
  }),
  ...foreignKeyControls('no action'),
};
