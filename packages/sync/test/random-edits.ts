import { allElements, applyEdits, type Diagram, type Edit, type Entity, type Field } from '@entiform/core';
import { removeElements } from '@entiform/editing';
import fc from 'fast-check';

export const field = (id: string, rest: Partial<Field> = {}): Field => ({
  kind: 'field',
  id,
  name: id,
  type: { kind: 'builtin', name: 'text' },
  ...rest,
});

export const entity = (id: string, members: Entity['members'] = []): Entity => ({
  kind: 'entity',
  id,
  name: id,
  members,
  constraints: [],
  indexes: [],
});

export const step = fc.record({
  action: fc.nat(13),
  a: fc.nat(50),
  b: fc.nat(50),
  text: fc.string({ unit: 'grapheme' }),
});
export type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

/** One valid edit of any sort. `id` is unused so far. */
export function edited(diagram: Diagram, { action, a, b, text }: Step, id: string): Diagram {
  const pick = <T>(list: T[], n: number): T | undefined => list[n % list.length];
  const apply = (...edits: Edit[]) => applyEdits(diagram, edits);
  const owner = pick(diagram.entities, a);
  if (!owner || action === 0) {
    const element = entity(id, [field(`${id}-id`)]);
    return apply({ op: 'add', list: 'entities', element, before: pick(diagram.entities, b)?.id });
  }
  const member = pick(owner.members, b);
  const inOwner = { op: 'add', list: 'members', parent: owner.id } as const;
  if (!member || action <= 2) return apply({ ...inOwner, element: field(id), before: member?.id });
  const remove = { op: 'remove', id: member.id } as const;
  switch (action) {
    case 3:
      return removeElements(diagram, [pick(allElements(diagram), a + b)?.element.id ?? '']);
    case 4:
      return apply(remove, { ...inOwner, element: member, before: pick(owner.members, a)?.id });
    case 5:
      return apply(remove, { ...inOwner, element: member, parent: pick(diagram.entities, b)?.id });
    case 6: {
      const relation = {
        kind: 'relation',
        id: member.id,
        name: text,
        cardinality: 'manyToOne',
        target: owner.id,
      } as const;
      return apply(remove, { ...inOwner, element: member.kind === 'field' ? relation : field(member.id) });
    }
    case 7:
    case 8: {
      const patch =
        member.kind === 'field'
          ? { validation: pick([undefined, {}, { ...member.validation, min: a }, { pattern: text }], a) }
          : {
              inverse: pick([undefined, { name: text }, { name: 'x', orphanRemoval: true }], a),
              joinTable: pick(
                [undefined, {}, { ownerKey: { physical: {} } }, { ownerKey: { name: text } }],
                b,
              ),
            };
      return apply({ op: 'update', id: member.id, patch });
    }
    case 9:
      return apply({
        op: 'update',
        id: owner.id,
        patch: { name: text, secondaryTables: pick([undefined, [], [{ id, name: text }]], b) },
      });
    case 10: {
      const others = Object.fromEntries(Object.entries(diagram.layout).filter(([key]) => key !== owner.id));
      const placed = pick([{ x: a, y: b }, { x: 0, y: 0.5, color: 'red' } as const, undefined], b);
      return { ...diagram, layout: placed ? { ...others, [owner.id]: placed } : others };
    }
    case 11:
      return {
        ...diagram,
        name: text,
        settings: { ...diagram.settings, classValidator: pick([true, undefined], a) },
      };
    case 12:
      return apply({
        op: 'add',
        list: 'queries',
        element: { id, name: text, sql: '', parameters: { [`a.${text}`]: text } },
      });
    default:
      return apply({
        op: 'add',
        list: 'enums',
        element: { id, name: text, values: [{ id: `${id}-v`, label: text }] },
      });
  }
}
