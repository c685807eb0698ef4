import type { Diagram } from './diagram';
import { DIAGRAM_LISTS, locate, type Element, type ListName, type Located } from './elements';
import type { Id } from './ids';

type Patch<T> = T extends unknown ? Partial<Omit<T, 'id'>> : never;

/** A change to a diagram as plain data, so that a fix can travel from a worker or be printed as JSON. */
export type Edit =
  /** Appends, or inserts before the element with the id `before`. */
  | ({ op: 'add'; before?: Id } & Located)
  /** A key set to `undefined` is removed. */
  | { op: 'update'; id: Id; patch: Patch<Element> }
  /** Removes only that element; what refers to it is left dangling. */
  | { op: 'remove'; id: Id };

type Lists = Partial<Record<ListName, Element[]>>;

/**
 * Applies edits in order, sharing everything that they leave alone. One whose element is gone does nothing.
 *
 * @example applyEdits(diagram, [{ op: 'update', id: email.id, patch: { unique: true } }])
 */
export function applyEdits(diagram: Diagram, edits: readonly Edit[]): Diagram {
  const added = new Map<Id, Located>();
  return edits.reduce((current, edit) => {
    if (edit.op === 'add') {
      added.set(edit.element.id, edit);
      return changeList(current, edit, (list) => {
        const at = list.findIndex(({ id }) => id === edit.before);
        return list.toSpliced(at < 0 ? list.length : at, 0, edit.element);
      });
    }
    const place = added.get(edit.id) ?? locate(diagram, edit.id) ?? locate(current, edit.id);
    if (!place) return current;
    return changeList(current, place, (list) =>
      edit.op === 'remove'
        ? list.filter(({ id }) => id !== edit.id)
        : list.map((element) => (element.id === edit.id ? patched(element, edit.patch) : element)),
    );
  }, diagram);
}

function patched(element: Element, patch: Patch<Element>): Element {
  const entries: [string, unknown][] = Object.entries({ ...element, ...patch });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Element;
}

function changeList(diagram: Diagram, place: Located, change: (list: Element[]) => Element[]): Diagram {
  const within = <Holder extends object>(holder: Holder): Holder => ({
    ...holder,
    [place.list]: change((holder as Lists)[place.list] ?? []),
  });
  if (DIAGRAM_LISTS.some((list) => list === place.list)) return within(diagram);
  const inParent = <Parent extends { id: Id }>(parent: Parent): Parent =>
    parent.id === place.parent ? within(parent) : parent;
  return place.list === 'values'
    ? { ...diagram, enums: diagram.enums.map(inParent) }
    : { ...diagram, entities: diagram.entities.map(inParent) };
}
