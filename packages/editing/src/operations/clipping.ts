import { diagramSchema, memberSchema, type Diagram, type Id } from '@entiform/core';
import * as z from 'zod';
import { replaceIds } from './references';

const clippingSchema = z.strictObject({
  entiformClipping: z.literal(1),
  ...diagramSchema.pick({
    entities: true,
    enums: true,
    sequences: true,
    notes: true,
    groups: true,
    layout: true,
  }).shape,
  /** Members that were copied without their entity. */
  members: z.array(memberSchema),
  /** Elements that were not chosen, but that the chosen ones need. A diagram that has them is not given copies. */
  carried: z.array(z.string()),
});

/** Part of a diagram, as it travels through the clipboard. */
export type Clipping = z.infer<typeof clippingSchema>;

/** Clips boxes or members, with the enums, sequences, embeddables and superclasses that they need. */
export function clipElements(diagram: Diagram, ids: readonly Id[]): Clipping {
  const chosen = new Set(ids);
  for (const [id, { group }] of Object.entries(diagram.layout))
    if (group && ids.includes(group)) chosen.add(id);
  for (const { id, partitionOf } of diagram.entities)
    if (partitionOf && chosen.has(partitionOf.parent)) chosen.add(id);
  const members = diagram.entities.flatMap((entity) =>
    chosen.has(entity.id) ? [] : entity.members.filter(({ id }) => chosen.has(id)),
  );

  const all = new Set(chosen);
  const values = diagram.entities.filter(({ kind }) => kind === 'embeddable');
  const portable = new Set([...diagram.enums, ...diagram.sequences, ...values].map(({ id }) => id));
  const taken = <Item extends { id: Id }>(list: Item[]): Item[] => list.filter(({ id }) => all.has(id));
  for (let known = 0; known < all.size;) {
    known = all.size;
    const entities = taken(diagram.entities);
    for (const entity of entities) if (entity.extends) all.add(entity.extends);
    replaceIds([...members, ...entities.flatMap((entity) => entity.members)], 'members', (id) => {
      if (portable.has(id)) all.add(id);
      return id;
    });
  }
  return {
    entiformClipping: 1,
    entities: taken(diagram.entities),
    enums: taken(diagram.enums),
    sequences: taken(diagram.sequences),
    notes: taken(diagram.notes),
    groups: taken(diagram.groups),
    layout: Object.fromEntries(Object.entries(diagram.layout).filter(([id]) => all.has(id))),
    members,
    carried: [...all].filter((id) => !chosen.has(id)),
  };
}

/** The clipping in a clipboard's text, if that is what it holds. */
export function parseClipping(text: string): Clipping | undefined {
  try {
    return clippingSchema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
