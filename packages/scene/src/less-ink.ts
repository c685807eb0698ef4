import type { Diagram, Id } from '@entiform/core';
import type { Drawing, Link } from './box';
import { hubsOf } from './hubs';
import { enumOf, linkingMembers } from './linking-members';
import { reuser } from './reuse';

const NO_HUBS: ReadonlySet<Id> = new Set();
const reuse = reuser<Link>();

/** Tells whether a relation from one box to another is shown as a badge. Hubs keep the lines between them. */
export function badgeTest(diagram: Diagram): (from: Id, to: Id) => boolean {
  const hubs = diagram.display?.hubBadges ? hubsOf(diagram) : NO_HUBS;
  return (from, to) => hubs.has(to) && !hubs.has(from);
}

/** Leaves out what the diagram's display hides. An enum that no field has keeps its box, as nothing else shows it. */
export function displayed(diagram: Diagram, drawing: Drawing): Drawing {
  const { display, entities } = diagram;
  if (!display) return drawing;
  const hidden = new Set<Id | undefined>();
  for (const entity of entities) {
    if (display.hideViews && entity.kind === 'view') hidden.add(entity.id);
    else if (display.inlineEnums) for (const member of linkingMembers(entity)) hidden.add(enumOf(member));
  }
  const isBadge = badgeTest(diagram);
  return {
    boxes: drawing.boxes.filter(({ id }) => !hidden.has(id)),
    links: drawing.links
      .filter(({ from, to }) => !hidden.has(from.box) && !hidden.has(to.box))
      .map((link) =>
        isReference(link) && isBadge(link.from.box, link.to.box)
          ? reuse(link, [], () => ({ ...link, badged: true }))
          : link,
      ),
  };
}

function isReference({ from, to }: Link): boolean {
  return from.row !== undefined && to.end !== 'plain';
}
