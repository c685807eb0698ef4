import type { Diagram, Entity, Id, Member } from '@entiform/core';
import { entityBoxes } from './entity-boxes';
import type { Scene } from './scene';

/**
 * The scene after an edit that only reworded plain fields, as most keystrokes do: their boxes are built again, and no
 * other box or line is looked at. Undefined after any other edit.
 */
export function afterFieldEdit(scene: Scene, before: Diagram, after: Diagram): Scene | undefined {
  if (!differOnlyIn('entities', before, after) || before.entities.length !== after.entities.length)
    return undefined;
  const edited = new Set<Id>();
  for (const [at, entity] of after.entities.entries()) {
    const old = before.entities[at] as Entity;
    if (entity === old) continue;
    if (!isReworded(old, entity)) return undefined;
    edited.add(entity.id);
  }
  // A subclass lists its parent's fields, and a box with no place is placed by its size.
  if (scene.unplaced.length > 0 || after.entities.some((entity) => edited.has(entity.extends ?? '')))
    return undefined;
  const shapes = new Map(scene.shapes);
  for (const box of entityBoxes(after, edited)) {
    const shape = shapes.get(box.id);
    if (shape?.kind !== 'box') return undefined;
    shapes.set(box.id, { ...shape, box, rect: { ...shape.rect, width: box.width } });
  }
  return { ...scene, shapes };
}

function isReworded(before: Entity, after: Entity): boolean {
  return (
    differOnlyIn('members', before, after) &&
    before.members.length === after.members.length &&
    after.members.every((member, at) => leavesLines(before.members[at] as Member, member))
  );
}

function leavesLines(before: Member, after: Member): boolean {
  return (
    before === after ||
    (before.kind === 'field' &&
      after.kind === 'field' &&
      before.id === after.id &&
      before.primary === after.primary &&
      before.nullable === after.nullable &&
      before.type.kind !== 'enum' &&
      after.type.kind !== 'enum')
  );
}

function differOnlyIn<Value extends object>(free: keyof Value, a: Value, b: Value): boolean {
  return (Object.keys({ ...a, ...b }) as (keyof Value)[]).every((key) => key === free || a[key] === b[key]);
}
