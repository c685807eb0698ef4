import type { Id, QualifiedName } from '@entiform/core';
import { stableId } from '../../../reading/stable-id';
import { namespaceOf } from '../catalog/catalog';
import { render } from '../catalog/fragment';
import type { CatalogObject, Enum, Sequence, Table, View } from '../catalog/objects';

/** Gives each object an id that follows from its name, so that importing a file twice gives one diagram. */
export class Origins {
  private readonly ids = new Map<CatalogObject, Id>();
  private readonly repeats = new Map<Id, number>();

  of(object: CatalogObject): Id {
    let id = this.ids.get(object);
    if (id === undefined) this.ids.set(object, (id = this.make(object.kind, ...this.nameOf(object))));
    return id;
  }

  /** An id that no other has, even where the parts repeat. */
  make(...parts: string[]): Id {
    const id = stableId(...parts);
    const count = this.repeats.get(id) ?? 0;
    this.repeats.set(id, count + 1);
    return count === 0 ? id : stableId(id, count);
  }

  private nameOf(object: CatalogObject): string[] {
    if (object.kind === 'label') return [this.of(object.type), object.name];
    if ('table' in object) return [this.of(object.table), object.name];
    const own = [namespaceOf(object)?.name ?? '', object.name];
    if (object.kind !== 'raw') return own;
    const what = object.type ?? object.topic ?? object.sql.map(render).join('');
    return [...own, what, object.owner ? this.of(object.owner) : ''];
  }
}

export function qualifiedName({ namespace, name }: Table | View | Sequence | Enum): QualifiedName {
  return { schema: namespace.name, name };
}

/** Leaves out what is undefined, and gives nothing if that is all. */
export function stated<Bag extends object>(bag: Bag): Bag | undefined {
  let kept: Bag | undefined;
  for (const key in bag)
    if (bag[key] !== undefined && bag[key] !== false) (kept ??= {} as Bag)[key] = bag[key];
  return kept;
}
