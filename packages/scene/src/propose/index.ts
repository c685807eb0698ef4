import { allElements, kebabCase, type Area, type Diagram } from '@entiform/core';
import { freeName } from '@entiform/editing';
import { affinityOf } from './affinity';
import { areaNames } from './area-names';
import { attach, communitiesOf } from './communities';
import { tablesOf, type Sources, type Table } from './tables';

/** With more rows than this, an area's boxes would be too small to read when all are in view. */
const READABLE_ROWS = 100;
const TALLEST_BOX = 30;
/** Its header, and the gap below it. */
const ROWS_AROUND_A_BOX = 4;
/** Views go with their tables, unless they are more than this share of all and would bury them. */
const MOST_VIEWS = 0.3;
const LARGE = 30;
/** Partitions count as entities, but have no boxes. */
const FEW_BOXES = 20;
const MAX_LISTED = 48;

type Named = [name: string, tables: Table[]];

/**
 * Divides a diagram's entities into named areas, the largest first, by their relations, schemas, source folders and
 * names. It leaves out those that are in an area already. The same diagram always gives the same areas.
 */
export function proposeAreas(diagram: Diagram, sources?: Sources): Area[] {
  const old = diagram.areas ?? [];
  const tables = tablesOf(diagram, sources).filter(
    ({ entity }) => !old.some(({ layout }) => layout[entity.id]),
  );
  if (tables.length === 0) return [];
  const { affinity, referrers } = affinityOf(diagram, tables);
  const views = tables.filter(({ entity }) => entity.kind === 'view');
  const { sets, loners } = communitiesOf(
    tables.filter(({ entity }) => entity.kind !== 'view'),
    affinity,
  );
  const named = areaNames(sets, referrers).map((name, at): Named => [name, sets[at] ?? []]);
  const viewsApart = views.length > Math.max(MAX_LISTED / 2, tables.length * MOST_VIEWS) ? views : [];
  if (viewsApart.length === 0) loners.push(...attach(views, sets, affinity));
  const names = old.map(({ name }) => name);
  const ids = allElements(diagram).flatMap(({ element: { id } }) => (id.startsWith('area-') ? id : []));
  return [...named, ...listed('Standalone', loners), ...listed('Views', viewsApart)].map(([wanted, set]) => {
    const name = freeName(wanted, names);
    const id = freeName(
      `area-${kebabCase(name)
        .replace(/[^\w-]/g, '')
        .slice(0, 48)}`,
      ids,
    );
    names.push(name);
    ids.push(id);
    const entry = detailFor(set);
    return { id, name, layout: Object.fromEntries(set.map(({ entity }) => [entity.id, { ...entry }])) };
  });
}

/** As much as can be read with all of an area in view. */
function detailFor(tables: Table[]): Area['layout'][string] {
  const members = tables.flatMap(({ entity }) => entity.members);
  const keys = members.filter(
    (member) => member.kind === 'relation' || ('primary' in member && member.primary),
  );
  const fits = ({ length }: unknown[]): boolean =>
    length + tables.length * ROWS_AROUND_A_BOX <= READABLE_ROWS;
  const isLow = tables.every(({ entity }) => entity.members.length <= TALLEST_BOX);
  return isLow && fits(members) ? {} : { collapsed: fits(keys) ? 'keys' : 'name' };
}

/** A new import, with areas and less ink if it is large. A diagram file is its author's, and is left as it is. */
export function readable({
  diagram,
  format,
  places,
}: {
  diagram: Diagram;
  format?: string;
  places?: Sources;
}): Diagram {
  const boxes = diagram.entities.filter(({ partitionOf }) => !partitionOf);
  if (format === 'diagram' || diagram.entities.length <= LARGE || boxes.length <= FEW_BOXES) return diagram;
  const areas = proposeAreas(diagram, places);
  const display = { hubBadges: true, inlineEnums: true };
  return { ...diagram, formatVersion: 3, ...(areas.length > 1 && { areas }), display };
}

/** What has nothing else in common can only be listed, as in the volumes of a dictionary. */
function listed(name: string, tables: Table[]): Named[] {
  const volumes = Math.ceil(tables.length / MAX_LISTED);
  const size = Math.ceil(tables.length / volumes);
  const sorted = tables.toSorted((a, b) => (a.entity.name < b.entity.name ? -1 : 1));
  return Array.from({ length: volumes }, (_, at) => {
    const set = sorted.slice(at * size, (at + 1) * size);
    const initials = [set[0], set.at(-1)].map((table) => Array.from(table?.entity.name ?? '')[0]);
    return [volumes > 1 ? `${name} ${initials.join('–')}` : name, set];
  });
}
