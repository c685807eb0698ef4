import type { Area, Diagram, Entity, Id } from '@entiform/core';
import { entityById } from '@entiform/editing';
import { entityLinks } from '../entity-links';
import { hubsOf } from '../hubs';
import { namedKeys } from '../named-keys';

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
  /** None of them is declared: they are columns that are named after a table. */
  guessed?: boolean;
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

/** With no foreign keys to tell by, a table that more than this share of all are named after is a hub. */
const HUB_SHARE = 0.25;

/** The declared ones first. */
function referencesOf(diagram: Diagram): { from: Id; to: Id; toHub: boolean; guessed?: boolean }[] {
  const hubs = hubsOf(diagram);
  const declared = entityLinks(diagram)
    .filter(({ from, to }) => from.box !== to.box && entityById(diagram, to.box)?.kind === 'entity')
    .map(({ from, to }) => ({ from: from.box, to: to.box, toHub: hubs.has(to.box) }));
  const pairs = new Set(declared.map(({ from, to }) => `${from} ${to}`));
  const keys = namedKeys(diagram.entities);
  const named = [...keys].flatMap(([from, targets]) =>
    Array.from(targets, (to) => ({ from: from.id, to: to.id })),
  );
  const counts = new Map<Id, number>();
  for (const { to } of named) counts.set(to, (counts.get(to) ?? 0) + 1);
  const isHub = (id: Id): boolean =>
    hubs.has(id) || (counts.get(id) ?? 0) > Math.max(8, keys.size * HUB_SHARE);
  const guessed = named.filter(({ from, to }) => !pairs.has(`${from} ${to}`));
  return [...declared, ...guessed.map((each) => ({ ...each, toHub: isHub(each.to), guessed: true }))];
}

export function overviewOf(diagram: Diagram): Overview {
  const areas = diagram.areas ?? [];
  const homes = new Map<Id, Area[]>();
  for (const area of areas)
    for (const id in area.layout) if (!homes.get(id)?.push(area)) homes.set(id, [area]);
  const importance = new Map<Id, number>();
  const links = new Map<string, AreaLink>();
  for (const { from, to, toHub, guessed } of referencesOf(diagram)) {
    importance.set(to, (importance.get(to) ?? 0) + 2);
    importance.set(from, (importance.get(from) ?? 0) + 1);
    for (const a of toHub ? [] : (homes.get(from) ?? []))
      for (const b of homes.get(to) ?? []) {
        if (a.layout[to] ?? b.layout[from]) continue;
        const between: [Id, Id] = areas.indexOf(a) < areas.indexOf(b) ? [a.id, b.id] : [b.id, a.id];
        const known = links.get(String(between)) ?? { weight: 0, ...(guessed && { guessed }) };
        links.set(String(between), { ...known, between, weight: known.weight + 1 });
      }
  }
  const rankIn = (area: string, { id, kind, name, members }: Entity): number =>
    (kind === 'entity' ? 1 : 0) +
    (name.length > 2 && area.toLowerCase().replaceAll(' ', '').includes(name.toLowerCase()) ? NAMESAKE : 0) +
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
