import { readFileSync } from 'node:fs';
import { parseDiagramFile } from '@entiform/core';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { SharedComments, SharedDiagram, decodeDiagram } from '../src';

// The fixture is never changed: stores and browsers hold documents like it. Several clients wrote it, with moves and removals.

test('the frozen document of format 1 opens whole, and can be edited', () => {
  const read = (path: string) => readFileSync(new URL(path, import.meta.url));
  const diagram = parseDiagramFile(String(read('../../core/test/fixtures/format-1.entiform.json')));
  const shared = new SharedDiagram(new Y.Doc());
  Y.applyUpdate(shared.doc, read('fixtures/format-1.yjs'));
  expect([shared.state, shared.diagram]).toEqual(['ready', diagram]);
  expect(new SharedComments(shared.doc).threads).toMatchObject([
    {
      subject: { element: 'Reader-email', label: 'Reader.email' },
      resolved: true,
      comments: [{ text: 'Should this be unique?', author: { name: 'First author' } }, { text: 'Yes.' }],
    },
    { subject: { element: 'Loan' }, resolved: false, comments: [{ text: 'Needs a due date.' }] },
  ]);

  const edited = { ...diagram, entities: diagram.entities.toReversed() };
  shared.write(edited);
  expect(decodeDiagram([Y.encodeStateAsUpdate(shared.doc)])).toEqual(edited);
});
