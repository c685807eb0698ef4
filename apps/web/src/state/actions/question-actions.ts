import { locate, type FieldType, type Id } from '@entiform/core';
import { entityById } from '@entiform/editing';
import { ListTree, Route, ScanSearch } from 'lucide-react';
import { currentDiagram } from '../document/document-store';
import { onlySelected, openOverlay, useView, type Question } from '../view/view-store';
import type { Action } from './action';

/** Draws what deleting a row of one entity touches, or how two are related. */
export function ask(...entities: Id[]): void {
  useView.setState({ ask: entities.join('.'), editing: undefined });
}

export function hasRows(id: Id | undefined): id is Id {
  const entity = entityById(currentDiagram(), id);
  return entity?.kind === 'entity' && !entity.partitionOf;
}

export function typeOf(id: Id | undefined): FieldType | undefined {
  const located = locate(currentDiagram(), id ?? '');
  return located?.list === 'members' && 'type' in located.element ? located.element.type : undefined;
}

/** The selected entity, or that of the selected part. */
function selectedEntity(): Id | undefined {
  const { element, parent } = onlySelected() ?? {};
  return [element?.id, parent].find(hasRows);
}

function open(question: Question, about: Id | undefined): void {
  openOverlay({ kind: 'question', question, about });
}

const hasEntities = (): boolean => currentDiagram().entities.length > 0;

/** With nothing selected that it could be about, a question asks for that first. */
export const QUESTION_ACTIONS = {
  related: {
    label: 'How is it related to…',
    icon: Route,
    keys: ['Shift+R'],
    when: hasEntities,
    run: () => {
      const [first, second, third] = useView.getState().selection;
      if (hasRows(first) && hasRows(second) && !third) ask(first, second);
      else open('related', selectedEntity());
    },
  },
  deletion: {
    label: 'What does deleting a row touch?',
    icon: ListTree,
    keys: ['Shift+D'],
    when: hasEntities,
    run: () => {
      const id = selectedEntity();
      if (id === undefined) open('deletion', undefined);
      else ask(id);
    },
  },
  uses: {
    label: 'Where is it used?',
    icon: ScanSearch,
    keys: ['U'],
    when: hasEntities,
    run: () => {
      const { list = '', element, parent } = onlySelected() ?? {};
      const isUsed = ['members', 'entities', 'enums', 'rawStatements'].includes(list);
      open('uses', list === 'values' ? parent : isUsed ? element?.id : undefined);
    },
  },
  typeUses: {
    label: 'Where is its type used?',
    keys: ['Shift+U'],
    when: () => typeOf(onlySelected()?.element.id) !== undefined,
    run: () => open('typeUses', onlySelected()?.element.id),
  },
} satisfies Record<Question, Action>;
