import {
  baseType,
  isNumeric,
  newId,
  readType,
  typeFamily,
  type BigintAs,
  type Default,
  type Field,
  type Generation,
  type Id,
  type JsonType,
  type SequenceOptions,
  type Validation,
} from '@entiform/core';
import { commit } from '../../../state/document/document-store';
import { columnNameFault } from '../../../state/document/naming-rules';
import { choice, flag } from '../controls/chosen';
import { fieldType } from '../controls/field-type';
import { group, toggled } from '../controls/nested';
import { reference } from '../controls/references';
import { bigInteger, code, decimal, description, integer, sql, suggested } from '../controls/typed';
import { variant, type Variants } from '../controls/variant';
import {
  chosenKind,
  elsewhere,
  MORE,
  type Control,
  type ControlOptions,
  type Form,
  type Scope,
} from '../form';
import { elementName, optionalName, storedName } from './naming';
import { physical, PHYSICAL_COLUMN } from './physical';

export const SEQUENCE_OPTIONS: Form<SequenceOptions> = {
  start: bigInteger('Start', { placeholder: '1' }),
  increment: bigInteger('Increment', { placeholder: '1' }),
  min: bigInteger('Minimum'),
  max: bigInteger('Maximum'),
  cache: bigInteger('Cache', { placeholder: '1' }),
  cycle: flag('Start again at the end'),
};

const DEFAULTS: Variants<Default> = {
  literal: {
    label: 'A value',
    create: (_, before) => ({ kind: 'literal', value: before?.kind === 'expression' ? before.sql : '' }),
    form: { kind: chosenKind(), value: code('Value', { required: true, placeholder: 'Without quotes' }) },
  },
  expression: {
    label: 'An SQL expression',
    create: (_, before) => ({ kind: 'expression', sql: before?.kind === 'literal' ? before.value : '' }),
    form: { kind: chosenKind(), sql: code('Expression', { required: true, placeholder: 'e.g. now()' }) },
  },
};

/** A sequence named for the entity, which is added unless it is there. */
function sequenceFor(scope: Scope): Id {
  const { diagram, entity } = scope;
  const name = `${entity?.table ?? storedName(entity ?? { name: 'id' }, scope)}_seq`;
  const known = diagram.sequences.find((sequence) => sequence.name === name);
  const element = known ?? { id: newId(), name };
  if (!known) commit({ op: 'add', list: 'sequences', element });
  return element.id;
}

const GENERATIONS: Variants<Generation> = {
  auto: {
    label: 'Automatic',
    help: 'Whichever way suits the type, the hierarchy and the ORM.',
    create: () => ({ kind: 'auto' }),
    form: { kind: chosenKind() },
  },
  identity: {
    label: 'Identity',
    create: () => ({ kind: 'identity' }),
    form: {
      kind: chosenKind(),
      always: flag('Always: refuse a value in INSERT'),
      sequenceName: optionalName('Sequence name', { section: 'Sequence' }),
      options: group('Sequence options', SEQUENCE_OPTIONS, { section: 'Sequence' }),
    },
  },
  uuid: { label: 'Random UUID', create: () => ({ kind: 'uuid' }), form: { kind: chosenKind() } },
  serial: { label: 'Serial', create: () => ({ kind: 'serial' }), form: { kind: chosenKind() } },
  sequence: {
    label: 'A named sequence',
    help: 'Its start and increment are set on the sequence, which the outline lists.',
    create: (scope) => ({ kind: 'sequence', sequence: sequenceFor(scope) }),
    form: { kind: chosenKind(), sequence: reference('Sequence', ({ diagram }) => diagram.sequences) },
  },
  table: {
    label: 'A generator table',
    help: 'A counter row in a table, as JPA’s @TableGenerator has.',
    create: () => ({ kind: 'table' }),
    form: { kind: chosenKind(), table: optionalName('Generator table'), key: optionalName('Counter’s key') },
  },
};

const holds =
  (test: (field: Field) => boolean) =>
  (_: unknown, { element }: Scope): boolean =>
    element !== undefined && 'kind' in element && element.kind === 'field' && test(element);
const isText = ({ type }: Field): boolean => typeFamily(type) === 'text';
const isNumber = ({ type }: Field): boolean => isNumeric(type);
const isKeyLike = ({ type }: Field): boolean => typeFamily(type) === 'integer' || typeFamily(type) === 'uuid';

const VALIDATION: Form<Validation> = {
  notBlank: flag('Not blank', { when: holds(isText) }),
  email: flag('Email address', { when: holds(isText) }),
  minLength: integer('Min length', { when: holds((field) => !isNumber(field)) }),
  maxLength: integer('Max length', { when: holds((field) => !isNumber(field)) }),
  pattern: code('Pattern', { when: holds(isText), placeholder: 'e.g. ^[a-z]+$' }),
  min: decimal('Minimum', { when: holds(isNumber) }),
  max: decimal('Maximum', { when: holds(isNumber) }),
};

const JSON_TYPE: Form<JsonType> = {
  text: code('TypeScript type', { required: true, placeholder: 'e.g. Record<string, number>' }),
  from: code('Imported from', {
    placeholder: 'e.g. ../types/address.js',
    when: ({ text = '' }) => {
      const read = readType(text);
      return 'names' in read && read.names.length > 0;
    },
  }),
};

export function bigintAs<Owner>(
  label: string,
  options: NoInfer<ControlOptions<BigintAs, Owner> & { none: string }>,
): Control<BigintAs, Owner> {
  return choice(label, { string: 'string', number: 'number, exact up to 2⁵³', bigint: 'bigint' }, options);
}

/** The type that a way of generating values needs, where the field has another. */
function typeFor(generation: Generation, { type }: Field): Partial<Field> {
  const family = typeFamily(type);
  if (generation.kind === 'uuid') return family === 'uuid' ? {} : { type: { kind: 'builtin', name: 'uuid' } };
  return generation.kind !== 'auto' && family === 'uuid' ? { type: { kind: 'builtin', name: 'bigint' } } : {};
}

export const FIELD: Form<Field> = {
  testData: elsewhere('the sandbox panel'),
  kind: chosenKind(),
  name: elementName(),
  type: fieldType(),
  primary: flag('Primary key', { also: (primary) => (primary ? { nullable: undefined } : {}) }),
  nullable: flag('Nullable', { when: ({ primary }) => !primary }),
  unique: flag('Unique', { also: (unique) => (unique ? {} : { uniqueName: undefined }) }),
  generation: variant('Generated', GENERATIONS, {
    none: 'No',
    when: (field) => !field.computed && (field.primary === true || isKeyLike(field)),
    also: (generation, field) =>
      generation && generation.kind !== field.generation?.kind
        ? { default: undefined, nullable: undefined, ...typeFor(generation, field) }
        : {},
  }),
  default: variant('Default', DEFAULTS, {
    none: 'None',
    when: ({ generation, computed }) => !generation && !computed,
  }),
  jsonType: group('In TypeScript', JSON_TYPE, {
    when: ({ type }) => typeFamily(type) === 'json',
    also: (stated) => (stated?.text ? {} : { jsonType: undefined }),
  }),
  description: description(),
  validation: group('Rules', VALIDATION, {
    section: 'Validation',
    when: (field) => isText(field) || isNumber(field) || field.type.array !== undefined,
    help: 'Each rule becomes a check in the database.',
  }),
  column: code('Column', {
    section: MORE,
    placeholder: storedName,
    validate: (name, field, scope) =>
      columnNameFault(scope.diagram, field.id, name || storedName(field, scope)),
  }),
  uniqueName: optionalName('Unique’s name', { section: MORE, when: ({ unique }) => unique === true }),
  role: choice(
    'Kept by ORM',
    {
      version: 'Version, for optimistic locking',
      createdAt: 'Time of creation',
      updatedAt: 'Time of last update',
      deletedAt: 'Time of soft delete',
    },
    {
      section: MORE,
      none: 'No',
      help: ({ role }) =>
        role === 'deletedAt' ? 'The ORM’s queries leave out the rows where it is set.' : undefined,
      also: (role) => (role === 'deletedAt' ? { nullable: true, default: undefined } : {}),
    },
  ),
  bigintAs: bigintAs('Loaded as', {
    section: MORE,
    none: 'The diagram’s choice',
    when: ({ type }) => baseType(type)?.name === 'bigint' && !type.array,
  }),
  collation: suggested('Collation', () => ['C', 'POSIX', 'ucs_basic', 'unicode'], {
    section: MORE,
    placeholder: 'Default',
    when: ({ type }) => type.kind === 'custom' || typeFamily({ ...type, array: undefined }) === 'text',
  }),
  secondaryTable: reference('In table', ({ entity }) => entity?.secondaryTables ?? [], {
    section: MORE,
    none: 'The main table',
    when: (_, { entity }) => Boolean(entity?.secondaryTables?.length),
  }),
  insertable: flag('Insertable', { section: MORE, implied: true }),
  updatable: flag('Updatable', { section: MORE, implied: true }),
  lazy: flag('Loaded on demand', {
    section: MORE,
    help: 'For large values: queries leave it out unless they ask for it.',
  }),
  computed: toggled(
    'Computed from other columns',
    () => ({ sql: '' }),
    group('Generated column', {
      sql: sql('Computed as', { required: true, placeholder: 'e.g. price * quantity' }),
      virtual: flag('Virtual', { help: 'Computed on reading, not stored. Needs PostgreSQL 18.' }),
    }),
    { section: MORE, also: (computed) => (computed ? { default: undefined, generation: undefined } : {}) },
  ),
  physical: physical(PHYSICAL_COLUMN),
};
