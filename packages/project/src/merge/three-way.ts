import { isDeepStrictEqual } from 'node:util';
import {
  allElements,
  DIAGRAM_LISTS,
  ENTITY_LISTS,
  formatOf,
  perObject,
  type Area,
  type Diagram,
  type Id,
  type ListName,
} from '@entiform/core';
import { idsIn, removeElements } from '@entiform/editing';
import { asStored, mergeOrder, mergeProperties, type Plain, type Side } from './values';

export interface Versions {
  /** What the other two were made from. */
  base: Diagram;
  ours: Diagram;
  theirs: Diagram;
}

/** Something that they did to an element, and we did not. */
export interface Difference {
  /** Empty for the diagram's own name and settings. */
  id: Id;
  parent?: Id;
  /** The properties in question. None if one side lacks the element. */
  properties: string[];
  /** We did something else to it, so that taking theirs loses ours. */
  contested: boolean;
}

/** An element without the elements in it, or the diagram without its lists. */
interface Node {
  list?: ListName;
  /** Its properties, and as `in` the id of what holds it. */
  own: Plain & { in?: Id };
  whole: object;
}

type Nodes = ReadonlyMap<Id, Node>;
type Sides = readonly [base: Nodes, ours: Nodes, theirs: Nodes];

const TOP = '';
const INNER_LISTS: Partial<Record<ListName, readonly ListName[]>> = {
  entities: ENTITY_LISTS,
  enums: ['values'],
};

/**
 * Merges two diagrams that were made from a third, by id and property by property. `decide` is asked about each
 * difference. To answer `ours` to a contested one keeps our side of the properties in question, and merges the rest.
 *
 * @example mergeThreeWay({ base, ours, theirs }, ({ contested }) => (contested ? 'ours' : 'theirs'))
 */
export function mergeThreeWay(versions: Versions, decide: (difference: Difference) => Side): Diagram {
  const sides = sidesOf(versions);
  const [base, ours, theirs] = sides;
  const merged = mergeNodes(sides, decide);
  const build = (id: Id, { list, own, whole }: Node): Plain => {
    const built: Plain = { ...own };
    delete built.in;
    for (const inner of list ? (INNER_LISTS[list] ?? []) : DIAGRAM_LISTS) {
      const idsOn = (side: Nodes): Id[] =>
        ((side.get(id)?.whole as Record<string, { id: Id }[]> | undefined)?.[inner] ?? []).map(
          (each) => each.id,
        );
      const order = mergeOrder([idsOn(base), idsOn(ours), idsOn(theirs)], (each) => {
        const node = merged.get(each);
        return node !== undefined && (node.own.in ?? TOP) === id;
      });
      if (order.length > 0 || inner in whole)
        built[inner] = order.map((each) => build(each, merged.get(each) as Node));
    }
    if (!list || list === 'areas') built.layout = mergeLayout(id, sides);
    return built;
  };
  const { silenced = {}, ...rest } = removeElements(
    build(TOP, merged.get(TOP) as Node) as Diagram,
    [...ours.keys(), ...theirs.keys()].filter((id) => !merged.has(id)),
  );
  const diagram = { ...rest, ...(Object.keys(silenced).length > 0 && { silenced }) };
  return { ...diagram, formatVersion: formatOf(diagram) };
}

/** All that `mergeThreeWay` would ask about, leaving out what lies in an element that one side lacks. */
export function differencesOf(versions: Versions): Difference[] {
  const differences: Difference[] = [];
  mergeNodes(sidesOf(versions), (difference) => (differences.push(difference), 'ours'));
  return differences;
}

/** `base`, with some of the changes that lead from it to `next`. */
export function advanced(base: Diagram, next: Diagram, takes: (difference: Difference) => boolean): Diagram {
  return mergeThreeWay({ base, ours: base, theirs: next }, (difference) =>
    takes(difference) ? 'theirs' : 'ours',
  );
}

function mergeNodes([base, ours, theirs]: Sides, decide: (difference: Difference) => Side): Nodes {
  const [oursTouched, theirsTouched] = [touchedSince(base, ours), touchedSince(base, theirs)];
  const merged = new Map<Id, Node>();

  const inBoth = (id: Id, our: Node, their: Node): Node => {
    if (isDeepStrictEqual(our.own, their.own)) return our;
    const own = [base.get(id)?.own ?? {}, our.own, their.own] as const;
    const { merged: mostlyOurs, clashes } = mergeProperties(own, 'ours');
    const contested = clashes.length > 0;
    const differs = (key: string): boolean => !isDeepStrictEqual(our.own[key], mostlyOurs[key]);
    const properties = contested ? clashes : Object.keys({ ...our.own, ...mostlyOurs }).filter(differs);
    if (properties.length === 0) return our;
    if (decide({ id, parent: our.own.in, properties, contested }) === 'theirs')
      return { ...our, own: mergeProperties(own, 'theirs').merged };
    return contested ? { ...our, own: mostlyOurs } : our;
  };
  const stays = (id: Id, { own: { in: parent } }: Node, holder: Side): boolean => {
    const [isOurs, isNew] = [holder === 'ours', !base.has(id)];
    // It goes the way of what holds it.
    if (parent !== undefined && !(isOurs ? theirs : ours).has(parent)) return merged.has(parent);
    const contested = !isNew && (isOurs ? oursTouched : theirsTouched)(id);
    if (isNew ? isOurs : !isOurs && !contested) return isOurs;
    return decide({ id, parent, properties: [], contested }) === holder;
  };

  const all = [...new Map([...theirs, ...ours])];
  const isInner = ([, { own }]: [Id, Node]): number => Number(own.in !== undefined);
  for (const [id, node] of all.sort((a, b) => isInner(a) - isInner(b))) {
    const [our, their] = [ours.get(id), theirs.get(id)];
    if (our && their) merged.set(id, inBoth(id, our, their));
    else if (stays(id, node, our ? 'ours' : 'theirs')) merged.set(id, node);
  }

  return merged;
}

function sidesOf({ base, ours, theirs }: Versions): Sides {
  return [nodesOf(base), nodesOf(ours), nodesOf(theirs)];
}

const nodesOf = perObject((given: Diagram): Nodes => {
  const diagram = asStored(given);
  const without = (whole: object, keys: readonly string[] = []): Plain =>
    Object.fromEntries(Object.entries(whole).filter(([key]) => !keys.includes(key)));
  // To take out the last entry is no quarrel with a side that adds one.
  const own = { silenced: {}, ...without(diagram, [...DIAGRAM_LISTS, 'layout', 'formatVersion']) };
  const nodes = new Map<Id, Node>([[TOP, { own, whole: diagram }]]);
  for (const { list, element, parent } of allElements(diagram)) {
    const properties = without(element, list === 'areas' ? ['layout'] : INNER_LISTS[list]);
    nodes.set(element.id, { list, own: parent ? { ...properties, in: parent } : properties, whole: element });
  }
  return nodes;
});

/** Whether a side has changed an element, or come to refer to it. */
function touchedSince(base: Nodes, side: Nodes): (id: Id) => boolean {
  const refers = (node: Node | undefined, id: Id): boolean =>
    node?.list !== undefined && idsIn(node.own, node.list).has(id);
  let changed: [Id, Node][] | undefined;
  return (id) => {
    changed ??= [...side].filter(([each, { own }]) => !isDeepStrictEqual(own, base.get(each)?.own));
    return changed.some(
      ([each, node]) =>
        each === id || node.own.in === id || (refers(node, id) && !refers(base.get(each), id)),
    );
  };
}

/** The layout of the diagram or of an area. A box that both sides moved is worth no question: it stays where we put it. */
function mergeLayout(holder: Id, [base, ours, theirs]: Sides): Area['layout'] {
  const placements = (side: Nodes): Map<Id, Plain> => {
    const { layout = {} } = ((side.get(holder) ?? base.get(holder))?.whole ?? {}) as Partial<Area>;
    return new Map(Object.entries(layout).map(([id, { x, y, ...rest }]) => [id, { at: [x, y], ...rest }]));
  };
  const [was, our, their] = [placements(base), placements(ours), placements(theirs)];
  const entries = [...new Map([...their, ...our])].flatMap(([id, placement]) => {
    const [old, mine, other] = [was.get(id), our.get(id), their.get(id)];
    // A side that deleted the element says nothing of its place, should it stay after all.
    const oneDeleted = ours.has(id) !== theirs.has(id);
    // To take a box out of an area says more than to move it.
    const isOut = holder === TOP ? isDeepStrictEqual(old, placement) : old !== undefined;
    if (!(mine && other) && !oneDeleted && isOut) return [];
    const { at, ...rest } =
      mine && other ? mergeProperties([old ?? {}, mine, other], 'ours').merged : placement;
    const [x, y] = at as (number | undefined)[];
    return [[id, { x, y, ...rest }] as const];
  });
  return asStored(Object.fromEntries(entries));
}
