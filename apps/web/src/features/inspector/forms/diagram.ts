import type { Diagram, Settings } from '@entiform/core';
import { newNamespace, newRawStatement, newSequence } from '@entiform/editing';
import { statementLabel } from '../../../parts/summaries';
import { ORM_LABELS } from '../../../parts/target-labels';
import { addElement } from '../additions';
import { choice, flag } from '../controls/chosen';
import { elements } from '../controls/elements';
import { group } from '../controls/nested';
import { text } from '../controls/typed';
import { elsewhere, type Form } from '../form';

const SETTINGS: Form<Settings> = {
  target: choice('ORM', ORM_LABELS, {
    help: 'Decides the defaults that you leave open, and whose limits Problems reports.',
  }),
  naming: choice(
    'Naming',
    { snake_case: 'snake_case', asTyped: 'As typed' },
    {
      help: ({ naming }) =>
        `OrderItem.unitPrice is stored as ${naming === 'snake_case' ? 'order_item.unit_price' : '"OrderItem"."unitPrice"'}, unless you name it.`,
    },
  ),
  classValidator: flag('Write class-validator decorators'),
};

const OUTLINE = 'the canvas and the outline';

export const DIAGRAM: Form<Diagram> = {
  formatVersion: elsewhere('the file format'),
  name: text('Name', {
    required: true,
    validate: (name) => (name.trim() === '' ? 'Give it a name.' : undefined),
  }),
  settings: group('Settings', SETTINGS),
  sequences: elements('Sequences', {
    noun: 'sequence',
    limit: 4,
    summary: ({ name, schema }) => ({ title: name, detail: schema }),
    additions: (diagram) => [
      { label: 'Sequence', run: () => addElement({ list: 'sequences', element: newSequence(diagram) }) },
    ],
  }),
  namespaces: elements('Schemas', {
    noun: 'schema',
    limit: 4,
    summary: ({ name }) => ({ title: name }),
    additions: (diagram) => [
      { label: 'Schema', run: () => addElement({ list: 'namespaces', element: newNamespace(diagram) }) },
    ],
  }),
  rawStatements: elements('Raw SQL', {
    noun: 'raw statement',
    limit: 4,
    summary: (raw) => ({ title: statementLabel(raw) }),
    additions: () => [
      {
        label: 'Raw statement',
        run: () => addElement({ list: 'rawStatements', element: newRawStatement() }),
      },
    ],
  }),
  queries: elements('Saved queries', {
    noun: 'query',
    when: () => false,
    summary: ({ name }) => ({ title: name }),
    additions: () => [],
  }),
  entities: elsewhere(OUTLINE),
  enums: elsewhere(OUTLINE),
  notes: elsewhere(OUTLINE),
  groups: elsewhere(OUTLINE),
  layout: elsewhere('the canvas'),
};
