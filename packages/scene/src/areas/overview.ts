import type { Area, Diagram, Entity, Id } from '@entiform/core';
import { entityById } from '@entiform/editing';
import { entityLinks } from '../entity-links';
import { hubsOf } from '../hubs';

export interface AreaSummary {
  id: Id;
  name: string;
  /** The most linked first, so that the first few are its main ones. */
  entities: Entity[];
}

export interface AreaLink {
  /** Two areas, in the diagram's order. */
  between: [Id, Id];
  /** How many relations join them. Those to a hub, which nearly every area has, are left out. */
  weight: number;
}

/** A diagram's areas at a glance. */
export interface Overview {
  areas: AreaSummary[];
  /** The heaviest first. */
  links: AreaLink[];
  /** What would have a box of its own, and is in no area. */
  elsewhere: Entity[];
}

/** An area's name counts for an entity as much as a few relations do. */
const NAMESAKE = 6;

export function overviewOf(diagram: Diagram): Overview {
  const areas = diagram.areas ?? [];
  const homes = new Map<Id, Area[]>();
  for (const area of areas)
    for (const id in area.layout) if (!homes.get(id)?.push(area)) homes.set(id, [area]);
  const hubIds = hubsOf(diagram);
  const importance = new Map<Id, number>();
  const links = new Map<string, AreaLink>();
  for (const { from, to } of entityLinks(diagram)) {
    const target = entityById(diagram, to.box);
    if (from.box === to.box || target?.kind !== 'entity') continue;
    importance.set(to.box, (importance.get(to.box) ?? 0) + 2);
    importance.set(from.box, (importance.get(from.box) ?? 0) + 1);
    if (hubIds.has(to.box)) continue;
    for (const a of homes.get(from.box) ?? [])
      for (const b of homes.get(to.box) ?? []) {
        if (a.layout[to.box] ?? b.layout[from.box]) continue;
        const between: [Id, Id] = areas.indexOf(a) < areas.indexOf(b) ? [a.id, b.id] : [b.id, a.id];
        links.set(String(between), { between, weight: (links.get(String(between))?.weight ?? 0) + 1 });
      }
  }
  const rankIn = (area: string, { id, kind, name, members }: Entity): number =>
    (kind === 'entity' ? 1 : 0) +
    (area.toLowerCase().includes(name.toLowerCase()) ? NAMESAKE : 0) +
    // Much refers to a list of codes, too.
    (importance.get(id) ?? 0) * Math.min(1, members.length / 4) +
    Math.min(members.length, 40) / 20;
  return {
    areas: areas.map(({ id, name, layout }) => ({
      id,
      name,
      entities: Object.keys(layout)
        .flatMap((member) => entityById(diagram, member) ?? [])
        .sort((a, b) => rankIn(name, b) - rankIn(name, a) || (a.name < b.name ? -1 : 1)),
    })),
    links: [...links.values()].sort((a, b) => b.weight - a.weight),
    elsewhere: diagram.entities.filter(
      ({ id, kind, partitionOf }) => kind === 'entity' && !partitionOf && !homes.has(id),
    ),
  };
}
