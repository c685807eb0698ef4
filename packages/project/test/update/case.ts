import { applyEdits, newId, type Diagram } from '@entiform/core';
import { followRenames, removeElements, typeLines } from '@entiform/editing';

/** Edits a design by names: `Order`, `Order.total`, an index's or constraint's own, or `Status.label`. */
export class Editor {
  constructor(public diagram: Diagram) {}

  id(path: string): string {
    const [owner, part] = path.split('.');
    const entity = this.diagram.entities.find(({ name }) => name === owner);
    const list = this.diagram.enums.find(({ name }) => name === owner);
    const parts = entity
      ? [...entity.members, ...entity.indexes, ...entity.constraints]
      : list?.values.map(({ id, label }) => ({ id, name: label }));
    const found =
      part === undefined
        ? (entity ?? list)
        : parts?.find(
            ({ name }) => name?.startsWith(part.replace('*', '')) && (part.endsWith('*') || name === part),
          );
    if (!found) throw new Error(`The design has no ${path}`);
    return found.id;
  }

  #to(next: Diagram): this {
    this.diagram = followRenames(this.diagram, next);
    return this;
  }

  set = (path: string, patch: object) =>
    this.#to(applyEdits(this.diagram, [{ op: 'update', id: this.id(path), patch }]));
  remove = (path: string) => this.#to(removeElements(this.diagram, [this.id(path)]));
  add = (list: string, parent: string | undefined, element: object) =>
    this.#to(
      applyEdits(this.diagram, [
        { op: 'add', list, parent: parent && this.id(parent), element: { id: newId(), ...element } } as never,
      ]),
    );
  entity = (name: string, rest: object = {}) =>
    this.add('entities', undefined, {
      kind: 'entity',
      name,
      members: [],
      constraints: [],
      indexes: [],
      ...rest,
    });

  /** Types lines into an entity, as in the editor. */
  type(owner: string, text: string): this {
    const { diagram, refused } = typeLines(this.diagram, this.id(owner), text);
    if (refused.length > 0) throw new Error(JSON.stringify(refused));
    return this.#to(diagram);
  }
}

export interface Case {
  /** Each file before and after, as a diff has them: a line starts with `-`, `+` or a space. */
  files: Record<string, string>;
  edit: (editor: Editor) => unknown;
  /** `file:line` and part of the reason. */
  left?: string[];
  /** Each as `file:line`. */
  uses?: string[];
}

/** One side of a diff. A file with no line on that side does not exist there. */
export function side(files: Case['files'], sign: '-' | '+'): Map<string, string> {
  return new Map(
    Object.entries(files).flatMap(([path, diff]) => {
      const lines = diff
        .slice(1, diff.lastIndexOf('\n'))
        .split('\n')
        .filter((line) => line === '' || [' ', sign].includes(line[0]));
      return lines.some((line) => line !== '')
        ? [[path, `${lines.map((line) => line.slice(1)).join('\n')}\n`] as const]
        : [];
    }),
  );
}
