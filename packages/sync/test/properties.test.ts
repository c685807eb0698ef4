import { allElements, diagramSchema, emptyDiagram } from '@entiform/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { SharedDiagram, decodeDiagram, encodeDiagram } from '../src';
import { edited, entity, field, step } from './random-edits';

const seeded = { seed: 20, numRuns: 200 };
const start = {
  ...emptyDiagram('d'),
  entities: [entity('a', [field('a1'), field('a2')]), entity('b', [field('b1')])],
};
const stored = encodeDiagram(start);

function open(clientID: number) {
  const doc = new Y.Doc();
  doc.clientID = clientID;
  Y.applyUpdate(doc, stored);
  return new SharedDiagram(doc);
}
const reread = ({ doc }: SharedDiagram) => decodeDiagram([Y.encodeStateAsUpdate(doc)]);

test('what is written reads back, and undo and redo walk through every state', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      const shared = open(1);
      const states = [shared.diagram];
      steps.forEach((next, at) => {
        const [before, after] = [shared.diagram, edited(shared.diagram, next, `n${at}`)];
        const clock = Y.encodeSnapshot(Y.snapshot(shared.doc)).join();
        shared.write(after);
        expect(shared.diagram).toEqual(after);
        if (clock === Y.encodeSnapshot(Y.snapshot(shared.doc)).join()) expect(shared.diagram).toBe(before);
        else states.push(after);
      });
      expect(reread(shared)).toEqual(states.at(-1));
      for (const state of states.toReversed().slice(1)) {
        shared.undo();
        expect(shared.diagram).toEqual(state);
      }
      for (const state of states.slice(1)) {
        shared.redo();
        expect(shared.diagram).toEqual(state);
      }
    }),
    seeded,
  );
});

test('editors who write, undo and sync at random end with the same valid diagram', () => {
  const turn = fc.record({ who: fc.nat(2), does: fc.nat(9), step });
  fc.assert(
    fc.property(fc.array(turn, { maxLength: 60, size: 'max' }), (turns) => {
      const editors = [open(1), open(2), open(3)] as const;
      const pull = (to: SharedDiagram, from: SharedDiagram) => {
        Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)), 'remote');
      };
      turns.forEach(({ who, does, step: next }, at) => {
        const editor = editors[who] ?? editors[0];
        if (does === 0) editor.undo();
        else if (does === 1) editor.redo();
        else if (does <= 3) pull(editor, editors[next.a % 3] ?? editor);
        else {
          const after = edited(editor.diagram, next, `n${at}`);
          editor.write(after);
          expect(editor.diagram).toEqual(after);
        }
      });
      for (const to of editors) for (const from of editors) pull(to, from);
      const merged = reread(editors[0]);
      for (const editor of editors) expect(editor.diagram).toEqual(merged);
      expect(diagramSchema.safeParse(merged).error).toBeUndefined();
      const ids = allElements(merged).map(({ element }) => element.id);
      expect(new Set(ids).size).toBe(ids.length);
      const targets = merged.entities.flatMap(({ members }) =>
        members.flatMap((each) => (each.kind === 'relation' ? each.target : [])),
      );
      expect(ids).toEqual(expect.arrayContaining(targets));
    }),
    seeded,
  );
});

test('whatever is put into the document, it reads as a valid diagram that can be edited', () => {
  const key = fc.constantFrom(
    ...'@ a a1 a.color kind name type members validation validation.min settings settings.target __proto__ constructor id'.split(
      ' ',
    ),
    '',
  );
  const place = fc.tuple(
    fc.constantFrom('members', 'entities', 'values', 'x'),
    fc.constantFrom('', 'a', 'a1', 'b'),
    fc.string(),
  );
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }).map((json): unknown => JSON.parse(JSON.stringify(json))),
    place,
    fc.constantFrom(Y.Map, Y.Text, Y.Array).map((Type) => () => new Type()),
  );
  const damage = fc.record({
    target: fc.constantFrom('diagram', 'elements', 'layout', 'a', 'a1', 'b'),
    key,
    value,
  });
  fc.assert(
    fc.property(fc.array(damage, { minLength: 1 }), (damages) => {
      const shared = open(1);
      shared.subscribe(() => undefined);
      for (const { target, key, value } of damages) {
        const map = target.length > 2 ? shared.doc.getMap(target) : shared.doc.getMap('elements').get(target);
        if (map instanceof Y.Map)
          map.set(key, typeof value === 'function' ? (value as () => unknown)() : value);
      }
      expect(diagramSchema.safeParse(shared.diagram).error).toBeUndefined();
      expect(reread(shared)).toEqual(shared.diagram);
      const next = { ...shared.diagram, entities: [entity('new'), ...shared.diagram.entities.toReversed()] };
      shared.write(next);
      expect(shared.diagram).toEqual(next);
    }),
    { ...seeded, numRuns: 500 },
  );
});
