import type { Diagram, OrmVersions, Settings } from '@entiform/core';
import { newNamespace, newRawStatement, newSequence } from '@entiform/editing';
import { statementLabel } from '../../../parts/summaries';
import { ORM_LABELS } from '../../../parts/target-labels';
import { addElement } from '../additions';
import { choice, flag } from '../controls/chosen';
import { elements } from '../controls/elements';
import { group } from '../controls/nested';
import { text } from '../controls/typed';
import { elsewhere, type Form } from '../form';
import { bigintAs } from './field';

const CLASSES = 'Generated classes';

const VERSIONS: Form<OrmVersions> = {
  typeorm: choice(ORM_LABELS.typeorm, { '0.3': '0.3', '1': '1' }, { none: 'The project’s, or 1' }),
  mikroorm: choice(ORM_LABELS.mikroorm, { '6': '6', '7': '7' }, { none: 'The project’s, or 7' }),
};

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
  ormVersions: group('Versions', VERSIONS, { section: CLASSES }),
  modules: choice(
    'Modules',
    { esm: 'ES modules', commonjs: 'CommonJS' },
    {
      section: CLASSES,
      none: 'The project’s, or ES',
      help: 'The command reads the project’s package.json. For code that you take from the browser, choose here.',
    },
  ),
  bigintAs: bigintAs('bigint as', { section: CLASSES, none: 'The ORM’s default' }),
  entitySuffix: flag('Name files *.entity.ts', { section: CLASSES }),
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
  display: elsewhere('the canvas'),
  silenced: elsewhere('Problems'),
  areas: elsewhere(OUTLINE),
};
