import type { ElementCollection, Embedded, Formula, Transient } from '@entiform/core';
import { flag } from '../controls/chosen';
import { elementType, fieldType } from '../controls/field-type';
import { toggled } from '../controls/nested';
import { embeddables, reference } from '../controls/references';
import { code, description, sql } from '../controls/typed';
import { chosenKind, elsewhere, MORE, type Form } from '../form';
import { foreignKey, joinColumns, overrides } from './keys';
import { elementName, optionalName, schemaName, storedName } from './naming';

export const EMBEDDED: Form<Embedded> = {
  kind: chosenKind(),
  name: elementName(),
  embeddable: reference('Embeddable', embeddables, { also: () => ({ overrides: undefined }) }),
  nullable: flag('Optional', { when: ({ primary }) => !primary }),
  primary: flag('Is the id', { also: (primary) => (primary ? { nullable: undefined } : {}) }),
  // An empty prefix is not the same as none stated.
  prefix: toggled(
    'Choose the columns’ prefix',
    (member, scope) => (member.primary ? '' : `${storedName(member, scope)}_`),
    code('Prefix', { required: true, placeholder: 'No prefix' }),
  ),
  description: description(),
  overrides: overrides({
    help: 'Give a column another name or nullability, here only.',
    within: ({ embeddable }) => ({ near: embeddable }),
  }),
};

const KEY = 'Key to the owner';

export const COLLECTION: Form<ElementCollection> = {
  testData: elsewhere('the sandbox panel'),
  kind: chosenKind(),
  name: elementName(),
  element: elementType({
    also: (element) => (element?.kind === 'embeddable' ? { column: undefined } : { overrides: undefined }),
  }),
  orderColumn: code('Order column', {
    placeholder: 'None: it is a set',
    help: 'With a column for the position it is a list, which may repeat a value.',
  }),
  description: description(),
  table: optionalName('Table', { section: MORE }),
  schema: schemaName({ section: MORE }, 'The entity’s'),
  column: optionalName('Value column', {
    section: MORE,
    when: ({ element }) => element.kind !== 'embeddable',
  }),
  overrides: overrides({
    when: ({ element }) => element.kind === 'embeddable',
    within: ({ element }) => ({ near: element.kind === 'embeddable' ? element.embeddable : undefined }),
  }),
  joinColumns: joinColumns('Join columns', {
    section: KEY,
    within: (_, { entity }) => ({ near: undefined, far: entity?.id }),
  }),
  foreignKey: foreignKey('Foreign key', 'cascade', { section: KEY }),
};

export const FORMULA: Form<Formula> = {
  kind: chosenKind(),
  name: elementName(),
  type: fieldType(),
  sql: sql('SQL', {
    required: true,
    placeholder: 'e.g. price * quantity',
    help: 'Each query computes it from the row’s columns. It has no column of its own.',
  }),
  nullable: flag('Nullable'),
  description: description(),
};

export const TRANSIENT: Form<Transient> = {
  kind: chosenKind(),
  name: elementName(),
  type: fieldType(),
  description: description(),
};
