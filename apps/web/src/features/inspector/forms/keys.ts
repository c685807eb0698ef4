import type { Deferrable, ForeignKeyOptions, JoinColumn, Override, ReferentialAction } from '@entiform/core';
import { choice, yesNo } from '../controls/chosen';
import { list } from '../controls/list';
import { group } from '../controls/nested';
import { column } from '../controls/references';
import { description } from '../controls/typed';
import { MORE, type Control, type ControlOptions, type Form } from '../form';
import { optionalName } from './naming';
import { physical, PHYSICAL_CONSTRAINT } from './physical';

// Parts of the forms of everything that has a foreign key or borrows columns.

const ACTIONS: Record<ReferentialAction, string> = {
  'no action': 'No action',
  restrict: 'Restrict',
  cascade: 'Cascade',
  'set null': 'Set null',
  'set default': 'Set default',
};

export function deferrable<Owner>(section?: string): Control<Deferrable, Owner> {
  return choice(
    'Deferrable',
    { immediate: 'Yes, checked at once', deferred: 'Yes, checked at commit' },
    { none: 'No', section },
  );
}

/** @param implied What the key does on delete unless it says otherwise. */
export function foreignKeyControls<Owner>(implied: ReferentialAction): {
  [Key in keyof Required<ForeignKeyOptions>]: Control<NonNullable<ForeignKeyOptions[Key]>, Owner>;
} {
  const section = 'Key options';
  return {
    onDelete: choice('On delete', ACTIONS, {
      implied,
      help: 'What PostgreSQL does to these rows when the row they refer to is deleted, by any client.',
    }),
    name: optionalName('Key name', { section }),
    onUpdate: choice('On update', ACTIONS, { none: 'Default', section }),
    deferrable: deferrable(section),
    description: description({ section }),
    physical: { ...physical(PHYSICAL_CONSTRAINT), section },
  };
}

export function foreignKey<Owner>(
  label: string,
  implied: ReferentialAction,
  options: NoInfer<ControlOptions<ForeignKeyOptions, Owner>> = {},
): Control<ForeignKeyOptions, Owner> {
  return group(label, foreignKeyControls(implied), options);
}

const JOIN_COLUMN: Form<JoinColumn> = {
  name: optionalName('Column name', { when: ({ field }) => field === undefined }),
  references: column('Refers to', { of: 'far', none: 'The id' }),
  field: column('Stored in', {
    none: 'A column of its own',
    when: (_, { near }) => near !== undefined,
    also: (field) => (field ? { name: undefined } : {}),
  }),
};

export function joinColumns<Owner>(
  label: string,
  options: NoInfer<ControlOptions<JoinColumn[], Owner>>,
): Control<JoinColumn[], Owner> {
  return list(label, JOIN_COLUMN, { noun: 'join column', create: () => ({}), ...options });
}

const OVERRIDE: Form<Override> = {
  path: column('Of'),
  column: optionalName('Column name'),
  nullable: yesNo('Nullable', 'As declared'),
};

export function overrides<Owner>(
  options: NoInfer<ControlOptions<Override[], Owner>>,
): Control<Override[], Owner> {
  return list('Overrides', OVERRIDE, {
    section: MORE,
    noun: 'override',
    create: (path) => (path === undefined ? undefined : { path }),
    ...options,
  });
}
