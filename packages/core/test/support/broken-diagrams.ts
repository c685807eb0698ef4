import type fc from 'fast-check';
import { diagramSchema, type Diagram } from '../../src';
import { fromChoices, type Choices } from './choices';
import { uncheckedDiagrams } from './valid-diagrams';

type Node = Record<string, unknown>;

const TEXTS = [
  '',
  ' ',
  'id',
  'constructor',
  '__proto__',
  'x'.repeat(80),
  '"',
  "'",
  '(',
  'a.b',
  '1',
  '\u0000',
  '\ud800',
  'a = ',
  '$discriminator',
  'missing/missing',
];

function nodesOf(value: unknown): Node[] {
  if (typeof value !== 'object' || value === null) return [];
  return [value as Node, ...Object.values(value).flatMap(nodesOf)];
}

function damage(source: Diagram, choose: Choices): Diagram {
  let current = source;
  for (let left = 1 + choose.upTo(14); left > 0; left--) {
    const copy = structuredClone(current);
    const nodes = nodesOf(copy);
    const ids = nodes.flatMap(({ id }) => (typeof id === 'string' ? [id] : []));
    const anyId = () => choose.one([...ids, 'gone']);
    const node = choose.one(nodes.filter((each) => Array.isArray(each) || 'id' in each || 'column' in each));
    const key = choose.one([...Object.keys(node), 'name']);
    const joinColumns = [
      {
        ...choose.maybe(50, 'field', anyId()),
        ...choose.maybe(50, 'references', anyId()),
        ...choose.maybe(30, 'name', choose.one(TEXTS)),
      },
    ];
    const patches: Node[] = [
      { [key]: choose.one(TEXTS) },
      { [key]: anyId() },
      { [key]: undefined },
      { extends: choose.one(copy.entities)?.id },
      { kind: choose.one(['entity', 'mappedSuperclass', 'embeddable', 'view']) },
      { primary: choose.chance(70) },
      { abstract: true },
      { joinColumns },
      { parentKey: { joinColumns } },
      { inherits: [choose.one(copy.entities)?.id] },
      { partitionOf: { parent: choose.one(copy.entities)?.id, bound: 'DEFAULT' } },
      { secondaryTable: anyId() },
      { secondaryTables: [{ id: 'extra', name: choose.one(TEXTS) }] },
      { overrides: [{ path: anyId(), column: choose.one(TEXTS) }] },
      { primaryKey: { order: [anyId()] } },
      { computed: { sql: choose.one(TEXTS) } },
      { role: choose.one(['version', 'createdAt']) },
      { [choose.one(['target', 'embeddable'])]: choose.one(copy.entities)?.id },
    ];
    if (!Array.isArray(node)) Object.assign(node, choose.one(patches));
    else if (choose.chance(70)) node.splice(choose.upTo(node.length), 1);
    else
      node.push(
        ...structuredClone(choose.one(nodes.filter((each) => Array.isArray(each))) as unknown as unknown[]),
      );
    if (diagramSchema.safeParse(copy).success) current = copy;
  }
  return current;
}

/** Diagrams that fit the format and nothing more: dangling references, cycles, repeated ids, empty and odd names. */
export function brokenDiagrams(): fc.Arbitrary<Diagram> {
  return uncheckedDiagrams().chain((source) => fromChoices((choose) => damage(source, choose)));
}
