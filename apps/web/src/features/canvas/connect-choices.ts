import {
  newId,
  plural,
  type Cardinality,
  type Entity,
  type Id,
  type InheritanceStrategy,
  type Member,
} from '@entiform/core';
import { canExtend, entityById, extendEntity, newEmbedded, newRelation } from '@entiform/editing';
import { CARDINALITY_LABELS, STRATEGY_LABELS } from '@entiform/scene';
import { makingRoom } from '../../state/canvas/make-room';
import { commit, currentDiagram, edit } from '../../state/document/document-store';
import { select } from '../../state/view/view-store';
import type { MenuEntry } from '../../ui/menu';

const STRATEGY_HINTS: Record<InheritanceStrategy, string> = {
  singleTable: 'one table for all',
  joined: 'a table each, same id',
  tablePerClass: 'a full table each',
};

function relationHint(cardinality: Cardinality, from: Entity, to: Entity): string {
  if (cardinality === 'manyToMany') return 'join table';
  return `${cardinality === 'oneToOne' ? 'unique key' : 'key'} in ${cardinality === 'oneToMany' ? to.name : from.name}`;
}

/** The ways in which one class can be linked to another. */
export function connectChoices(fromId: Id, toId: Id): MenuEntry[] {
  const diagram = currentDiagram();
  const [from, to] = [entityById(diagram, fromId), entityById(diagram, toId)];
  if (!from || !to) return [];
  const choice = (label: string, detail: string, member: () => Member): MenuEntry => ({
    kind: 'item',
    label,
    detail,
    run: () => {
      const element = member();
      makingRoom(() => commit({ op: 'add', list: 'members', parent: from.id, element }));
      select(element.id);
    },
  });
  const inherit = (label: string, detail: string, strategy?: InheritanceStrategy): MenuEntry => ({
    kind: 'item',
    label,
    detail,
    run: () => {
      makingRoom(() => edit((current) => extendEntity(current, from, to, strategy)));
      select(from.id);
    },
  });

  const entries: MenuEntry[] = [];
  if (to.kind === 'entity') {
    entries.push({ kind: 'heading', label: `${from.name} relates to ${to.name}` });
    for (const cardinality of Object.keys(CARDINALITY_LABELS) as Cardinality[]) {
      entries.push(
        choice(CARDINALITY_LABELS[cardinality], relationHint(cardinality, from, to), () =>
          newRelation(diagram, from, to, cardinality),
        ),
      );
    }
  }
  if (to.kind === 'embeddable' && from.id !== to.id) {
    const { name } = newEmbedded(diagram, from, to);
    const element = { kind: 'embeddable', embeddable: to.id } as const;
    entries.push(
      { kind: 'heading', label: `${from.name} holds ${to.name}` },
      choice('Embed', 'columns in the same table', () => newEmbedded(diagram, from, to)),
      choice('Element collection', 'rows in a table of their own', () => ({
        kind: 'collection',
        id: newId(),
        name: plural(name),
        element,
      })),
    );
  }
  if (canExtend(diagram, from, to)) {
    entries.push({ kind: 'heading', label: `${from.name} extends ${to.name}` });
    const strategies = Object.keys(STRATEGY_LABELS) as InheritanceStrategy[];
    if (to.kind === 'entity')
      entries.push(...strategies.map((one) => inherit(STRATEGY_LABELS[one], STRATEGY_HINTS[one], one)));
    else entries.push(inherit('Extend', 'takes its fields'));
  }
  return entries.length > 0
    ? entries
    : [
        {
          kind: 'item',
          label: `${from.name} cannot be linked to ${to.name}`,
          disabled: true,
          run: () => undefined,
        },
      ];
}
