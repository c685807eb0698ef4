import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../editing/src/examples';
import {
  applyEdits,
  DiagramFileError,
  parseDiagramFile,
  serializeDiagram,
  type Field,
  type Settings,
} from '../src';
import { diagram, entity, id } from '../src/builder';
import { diagramJsonSchema } from '../src/diagram';
import { validDiagrams } from './support';

const published = JSON.parse(
  readFileSync(new URL('../../../docs/diagram.schema.json', import.meta.url), 'utf8'),
);
const shop = EXAMPLES[0]!.build();
const text = serializeDiagram(shop);

function reversed(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(reversed);
  return value instanceof Object
    ? Object.fromEntries(
        Object.entries(value)
          .reverse()
          .map(([key, inner]) => [key, reversed(inner)]),
      )
    : value;
}

test('docs/diagram.schema.json is current (run: npx pnpm schema)', () => {
  expect(published).toEqual(diagramJsonSchema());
});

test('any diagram reads back as it was, meets the published schema, and has the same bytes whatever its key order', () => {
  const meetsSchema = new Ajv2020().compile(published);
  const property = fc.property(validDiagrams(), (diagram) => {
    const written = serializeDiagram(diagram);
    expect(parseDiagramFile(written)).toEqual(diagram);
    expect(serializeDiagram(reversed(diagram) as typeof diagram)).toBe(written);
    expect(meetsSchema(JSON.parse(written))).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 30, examples: EXAMPLES.map(({ build }) => [build()]) });
  expect(meetsSchema({ ...JSON.parse(text), entities: [{ id: 'a' }] })).toBe(false);
});

test('a renamed field changes one line', () => {
  const lines = new Set(text.split('\n'));
  const renamed = serializeDiagram(
    applyEdits(shop, [{ op: 'update', id: 'Product-sku', patch: { name: 'code' } }]),
  );
  expect(renamed.split('\n').filter((line) => !lines.has(line))).toEqual([
    expect.stringContaining('"name": "code"'),
  ]);
});

test('a box that is moved in an area changes one line, and a diagram with no areas left is of its old format', () => {
  const withBoxAt = (x: number) =>
    serializeDiagram({
      ...shop,
      areas: [{ id: 'a', name: 'A', layout: { Product: { x, y: 0 }, Order: {} } }],
    });
  const lines = new Set(withBoxAt(0).split('\n'));
  expect(
    withBoxAt(16)
      .split('\n')
      .filter((line) => !lines.has(line)),
  ).toEqual(['        "Product": { "x": 16, "y": 0 }']);
  expect(serializeDiagram({ ...shop, areas: [] })).toBe(text);
});

test('a byte order mark, CRLF and a $schema key change nothing', () => {
  expect(
    parseDiagramFile(`\uFEFF${text.replace('{', '{ "$schema": "x",').replaceAll('\n', '\r\n')}`),
  ).toEqual(shop);
});

const lineOf = (part: string) => text.slice(0, text.indexOf(part)).split('\n').length;

test.each([
  [' \n', 'not-a-diagram', 1, /is empty/],
  ['{ "name": "app" }', 'not-a-diagram', 1, /not an Entiform diagram/],
  [text.slice(0, text.indexOf('"entities"')), 'syntax', lineOf('"entities"'), /ends too soon/],
  [text.replace('"Shop",', '"Shop"'), 'syntax', 4, /expected a comma/],
  [text.replace('  "name"', '<<<<<<< HEAD\n  "name"'), 'syntax', 3, /merge conflict/],
  ['['.repeat(100_000), 'syntax', 1, /nested too deeply/],
  [text.replace('"formatVersion": 1', '"formatVersion": 99'), 'newer-format', 2, /newer Entiform/],
  [
    text.replace('"length": 32', '"length": "32"'),
    'invalid',
    lineOf('"length": 32'),
    /entities\[3]\.members\[1]\.type\.length/,
  ],
  [text.replace('"name": "sku"', '"name": "sku", "uniqe": true'), 'invalid', lineOf('"sku"'), /uniqe/],
  [
    text.replace('"Product-price"', '"Product-sku"'),
    'duplicate-id',
    lineOf('"Product-price"'),
    /the same id, "Product-sku"/,
  ],
])('a broken file says what is wrong and where: %#', (content, problem, line, message) => {
  expect(() => parseDiagramFile(content)).toThrow(DiagramFileError);
  expect(() => parseDiagramFile(content)).toThrow(
    expect.objectContaining({ problem, line, message: expect.stringMatching(message) }),
  );
});

test.each<[Partial<Settings>, Partial<Field>, number]>([
  [{ classValidator: true }, { role: 'updatedAt' }, 1],
  [{ ormVersions: {} }, {}, 2],
  [{ modules: 'esm' }, {}, 2],
  [{ entitySuffix: false }, {}, 2],
  [{ bigintAs: 'string' }, {}, 2],
  [{}, { role: 'deletedAt' }, 2],
  [{}, { jsonType: { text: '' } }, 2],
  [{}, { bigintAs: 'number' }, 2],
])('with the settings %j and a field %j, the file is of format %i', (settings, options, formatVersion) => {
  const plain = diagram('d', [entity('A', [id('bigint', options)])]);
  const text = serializeDiagram({ ...plain, settings: { ...plain.settings, ...settings } });
  expect(parseDiagramFile(text).formatVersion).toBe(formatVersion);
});
