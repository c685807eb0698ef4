import {
  locate,
  type Area,
  type Enum,
  type EnumValue,
  type Group,
  type Namespace,
  type Note,
  type RawStatement,
  type SavedQuery,
  type Sequence,
} from '@entiform/core';
import { entityById } from '@entiform/editing';
import { startEditing } from '../../../state/canvas/start-editing';
import { labelFault } from '../../../state/document/naming-rules';
import { choice } from '../controls/chosen';
import { elements } from '../controls/elements';
import { list } from '../controls/list';
import { group, toggled } from '../controls/nested';
import { column, entitiesWhere, reference } from '../controls/references';
import { code, description, sql, text, typed } from '../controls/typed';
import { elsewhere, MORE, type Form, type Scope } from '../form';
import { SEQUENCE_OPTIONS } from './field';
import { elementName, schemaName, storedName } from './naming';
import { createdAfter } from './physical';

export const ENUM: Form<Enum> = {
  name: elementName(),
  typeName: code('Type name', { placeholder: storedName }),
  schema: schemaName(),
  description: description(),
  values: elements('Values', {
    noun: 'value',
    summary: ({ label }) => ({ title: label }),
    additions: ({ id }) => [{ label: 'Value', run: () => startEditing({ kind: 'newRow', box: id }) }],
  }),
};

export const ENUM_VALUE: Form<EnumValue> = {
  label: code('Label', {
    required: true,
    validate: (label, { id }, { diagram }) =>
      labelFault(diagram, locate(diagram, id)?.parent ?? '', label, id),
  }),
};

const withFields = entitiesWhere(
  ({ kind, members }) => kind === 'entity' && members.some((member) => member.kind === 'field'),
);

function firstField(scope: Scope, entity: string | undefined): string {
  return entityById(scope.diagram, entity)?.members.find(({ kind }) => kind === 'field')?.id ?? '';
}

export const SEQUENCE: Form<Sequence> = {
  name: elementName(),
  type: choice('Type', { smallint: 'smallint', integer: 'integer', bigint: 'bigint' }, { implied: 'bigint' }),
  options: group('Options', SEQUENCE_OPTIONS),
  description: description(),
  schema: schemaName({ section: MORE }),
  ownedBy: toggled(
    'Dropped with a column',
    (_, scope) => {
      const entity = withFields(scope)[0]?.id ?? '';
      return { entity, column: firstField(scope, entity) };
    },
    group('Owner', {
      entity: reference('Entity', withFields, {
        also: (entity, _, scope) => ({ column: firstField(scope, entity) }),
      }),
      column: column('Column', { within: ({ entity }) => ({ near: entity }) }),
    }),
    { section: MORE, when: (_, scope) => withFields(scope).length > 0 },
  ),
};

export const NAMESPACE: Form<Namespace> = { name: elementName(), description: description() };

/** Whatever has a name in the database. */
function nameable({ diagram }: Scope): { id: string; name: string }[] {
  return [
    ...diagram.entities.flatMap(({ id, name, members }) => [
      { id, name },
      ...members.map((member) => ({ id: member.id, name: `${name}.${member.name}` })),
    ]),
    ...diagram.enums,
    ...diagram.sequences,
  ];
}

export const RAW_STATEMENT: Form<RawStatement> = {
  sql: sql('SQL', {
    required: true,
    placeholder: 'CREATE FUNCTION …',
    help: 'One statement that the diagram has no form for. It is exported as it stands.',
  }),
  phase: choice('Runs', {
    setup: 'First, after the schemas',
    beforeTables: 'Before the tables',
    afterTables: 'After the tables',
    end: 'Last',
  }),
  after: createdAfter(),
  mentions: list(
    'Mentions',
    { element: reference('Element', nameable), name: code('Named as', { required: true }) },
    {
      section: MORE,
      noun: 'mention',
      help: 'You are warned when something that the statement mentions is renamed or deleted.',
      create: (_, scope) => {
        const [entity] = scope.diagram.entities;
        return entity && { element: entity.id, name: entity.table ?? storedName(entity, scope) };
      },
    },
  ),
};

const PARAMETER = /^\s*(\w+)\s*=\s?(.*)$/;
const linesOf = (entered: string): string[] => entered.split('\n').filter((line) => line.trim() !== '');

export const SAVED_QUERY: Form<SavedQuery> = {
  name: elementName(),
  sql: sql('SQL', { required: true }),
  parameters: typed(
    'Parameters',
    {
      print: (parameters) =>
        Object.entries(parameters)
          .map(([name, value]) => `${name} = ${value}`)
          .join('\n'),
      parse: (entered) =>
        Object.fromEntries(
          linesOf(entered).map((line) => [line.replace(PARAMETER, '$1'), line.replace(PARAMETER, '$2')]),
        ),
      fault: (entered) =>
        linesOf(entered).every((line) => PARAMETER.test(line))
          ? undefined
          : 'Write one name = value on each line.',
    },
    { mono: true, multiline: true, placeholder: 'name = value' },
  ),
};

export const NOTE: Form<Note> = { text: text('Text', { required: true, multiline: true }) };

export const GROUP: Form<Group> = { name: elementName() };

export const AREA: Form<Area> = { name: elementName(), layout: elsewhere('the canvas') };
