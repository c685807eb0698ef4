import { locate, type Id, type Located } from '@entiform/core';
import type { Point } from '@entiform/scene';
import { create } from 'zustand';
import { currentDiagram, useDocument } from '../document/document-store';
import type { ImportSource } from './import-source';

/** What is being typed on the canvas. */
export type Editing =
  | { kind: 'name'; box: Id; thenFields?: boolean }
  | { kind: 'newRow'; box: Id }
  | { kind: 'note'; box: Id }
  | { kind: 'row'; box: Id; row: Id };

export type Question = 'related' | 'deletion' | 'uses' | 'typeUses';

export type Overlay =
  | { kind: 'palette' | 'help' | 'share' | 'writeCode' | 'writeMigration' }
  | { kind: 'pickArea' | 'pickMember' }
  | { kind: 'import'; source?: ImportSource }
  | { kind: 'question'; question: Question; about?: Id }
  | { kind: 'pickTarget'; from: Id }
  | { kind: 'connect'; from: Id; to: Id; at: Point }
  | { kind: 'context'; at: Point };

/** How this person is looking at the open diagram. None of it is saved or shared. */
interface ViewState {
  mode: 'entities' | 'tables';
  /** Ids of elements of any kind. */
  selection: readonly Id[];
  /** The id of the area that is shown, or `all` or `overview`. Left out, it is where the diagram opens. */
  area?: string;
  /** The box that is shown alone with its neighbours. */
  focus?: Id;
  /** The question whose answer is drawn: the id of an entity whose row is deleted, or of two with a dot between. */
  ask?: string;
  editing?: Editing;
  overlay?: Overlay;
}

export const useView = create<ViewState>(() => ({ mode: 'entities', selection: [] }));

export function select(...selection: Id[]): void {
  useView.setState({ selection });
}

export function toggleSelected(id: Id): void {
  useView.setState(({ selection }) => ({
    selection: selection.includes(id) ? selection.filter((other) => other !== id) : [...selection, id],
  }));
}

/** Goes back to the boxes in their places, from a focus or an answer. */
export function leaveFocus(): void {
  useView.setState({ focus: undefined, ask: undefined });
}

export function switchMode(mode: ViewState['mode']): void {
  useView.setState({ mode, editing: undefined });
}

export function openOverlay(overlay: Overlay): void {
  useView.setState({ overlay });
}

export function closeOverlay(): void {
  useView.setState({ overlay: undefined });
}

/** The selection without what has been deleted since, by anyone. */
export function selectedElements(): Located[] {
  return useView.getState().selection.flatMap((id) => locate(currentDiagram(), id) ?? []);
}

export function onlySelected(): Located | undefined {
  const [first, second] = selectedElements();
  return second ? undefined : first;
}

export function useSelectedElements(): Located[] {
  const selection = useView((state) => state.selection);
  const diagram = useDocument((state) => state.diagram);
  return selection.flatMap((id) => locate(diagram, id) ?? []);
}
