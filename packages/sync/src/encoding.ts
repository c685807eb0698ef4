import { formatOf, type Diagram } from '@entiform/core';
import * as Y from 'yjs';
import { difference } from './difference';
import { rootsOf } from './document';
import { layoutEntries } from './layout';
import { Reader } from './reader';
import { writeDifference, writeEntries } from './writer';

/** A new document that holds `diagram`, as one Yjs update. */
export function encodeDiagram(diagram: Diagram): Uint8Array {
  const doc = new Y.Doc();
  const roots = rootsOf(doc);
  doc.transact(() => {
    writeDifference(
      roots,
      difference(undefined, { ...diagram, formatVersion: formatOf(diagram) }, () => undefined),
    );
    writeEntries(roots.layout, layoutEntries({}, diagram.layout));
  });
  return Y.encodeStateAsUpdate(doc);
}

/** The diagram that some Yjs updates add up to. */
export function decodeDiagram(updates: readonly Uint8Array[]): Diagram {
  const doc = new Y.Doc();
  for (const update of updates) Y.applyUpdate(doc, update);
  return new Reader(rootsOf(doc)).diagram;
}

/** The diagram's name, without the cost of reading the rest. */
export function diagramName(doc: Y.Doc): string {
  const name = rootsOf(doc).diagram.get('name');
  return typeof name === 'string' ? name : '';
}

export function setDiagramName(doc: Y.Doc, name: string): void {
  rootsOf(doc).diagram.set('name', name);
}
