import { allElements, locate, type Color, type Diagram, type Id } from '@entiform/core';

export type ChangeKind = 'added' | 'changed' | 'removed';

export interface ChangeMark {
  kind: ChangeKind;
  /** Absent for the diagram's settings. */
  id?: Id;
  /** The entity or enum that holds it. */
  parent?: Id;
}

/** Two diagrams as one picture. */
export interface MarkedDiagram {
  /** The later one, with what was removed put back and each box in the colour of its change. Only for drawing. */
  diagram: Diagram;
  marks: ReadonlyMap<Id, ChangeKind>;
}

const COLORS: Record<ChangeKind, Color> = { added: 'green', changed: 'yellow', removed: 'red' };

export function markedDiagram(
  before: Diagram,
  after: Diagram,
  changes: readonly ChangeMark[],
): MarkedDiagram {
  const marks = new Map<Id, ChangeKind>();
  for (const { kind, id, parent } of changes) {
    if (id) marks.set(id, kind);
    if (parent && locate(before, parent)) marks.set(parent, 'changed');
  }
  for (const [kind, side, other] of [
    ['added', after, before],
    ['removed', before, after],
  ] as const) {
    for (const { element } of allElements(side)) if (!locate(other, element.id)) marks.set(element.id, kind);
  }

  /** Each removed item goes after the one that it followed. */
  function withRemoved<Item extends { id: Id }>(old: readonly Item[], now: readonly Item[]): Item[] {
    const present = new Set(now.map(({ id }) => id));
    const following = new Map<Id | undefined, Item[]>();
    let anchor: Id | undefined;
    for (const item of old) {
      if (present.has(item.id)) anchor = item.id;
      else if (marks.get(item.id) === 'removed')
        following.set(anchor, [...(following.get(anchor) ?? []), item]);
    }
    return [
      ...(following.get(undefined) ?? []),
      ...now.flatMap((item) => [item, ...(following.get(item.id) ?? [])]),
    ];
  }
  const entities = withRemoved(before.entities, after.entities).map((entity) => {
    const old = marks.get(entity.id) === 'changed' && locate(before, entity.id);
    return old && old.list === 'entities'
      ? { ...entity, members: withRemoved(old.element.members, entity.members) }
      : entity;
  });
  const enums = withRemoved(before.enums, after.enums).map((item) => {
    const old = marks.get(item.id) === 'changed' && locate(before, item.id);
    return old && old.list === 'enums'
      ? { ...item, values: withRemoved(old.element.values, item.values) }
      : item;
  });
  function colored<Place extends object>(layout: Record<Id, Place>): Record<Id, Place> {
    const places = Object.entries(layout).map(([id, place]) => {
      const mark = marks.get(id);
      return [id, { ...place, color: mark && COLORS[mark], ...(mark && { collapsed: undefined }) }] as const;
    });
    return Object.fromEntries(places);
  }
  const layout = colored({ ...before.layout, ...after.layout });
  const areas = after.areas?.map((area) => ({
    ...area,
    layout: colored({ ...before.areas?.find(({ id }) => id === area.id)?.layout, ...area.layout }),
  }));
  const [notes, groups] = [withRemoved(before.notes, after.notes), withRemoved(before.groups, after.groups)];
  return { diagram: { ...after, entities, enums, notes, groups, layout, areas }, marks };
}
