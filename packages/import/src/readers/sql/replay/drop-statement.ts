import { objectName } from '@entiform/core';
import type { DropStmt, ObjectType } from 'libpg-query';
import { referenceTo } from '../bind/references';
import type { Catalog } from '../catalog/catalog';
import { dropObjects } from '../catalog/drop';
import { usersOf } from '../catalog/needs';
import type { CatalogObject } from '../catalog/objects';
import { missing, Refusal } from '../catalog/refusal';
import { findObject, namedParts } from './find-object';
import { OPAQUE } from './procedural';
import { addRaw } from './raw';
import { skip, type Replay } from './replay';

const KINDS: Partial<Record<ObjectType, CatalogObject['kind']>> = {
  OBJECT_TABLE: 'table',
  OBJECT_VIEW: 'view',
  OBJECT_MATVIEW: 'view',
  OBJECT_SEQUENCE: 'sequence',
  OBJECT_INDEX: 'index',
  OBJECT_TYPE: 'enum',
};

export function drop(
  replay: Replay,
  { objects: nodes = [], removeType: type, behavior, missing_ok }: DropStmt,
): void {
  const { catalog } = replay;
  const objects = nodes.flatMap((node) => {
    const object = findObject(catalog, type, node);
    return object ?? (missing_ok ? [] : missing(namedParts(type, node).join('.')));
  });
  for (const object of objects) {
    const expected = type && KINDS[type];
    if (expected && object.kind !== expected && object.kind !== 'raw')
      throw new Refusal(`${object.name} is another kind of object`);
    if (object.kind === 'index' && object.role !== 'index')
      throw new Refusal(`${object.name} belongs to a constraint`);
    if (object.kind === 'index' && object.parent)
      throw new Refusal(`${object.name} is part of ${object.parent.name}`);
  }
  if (objects.length === 0) return skip(replay, 'It does not exist.');
  dropObjects(
    catalog,
    objects.filter((object) => !retire(catalog, object)),
    behavior === 'DROP_CASCADE',
  );
}

/** A function that a kept call needs stays until the end, under a name that is in no later function's way. */
function retire(catalog: Catalog, routine: CatalogObject): boolean {
  if (
    routine.kind !== 'raw' ||
    routine.type !== 'OBJECT_FUNCTION' ||
    !usersOf(routine).some((user) => user.kind === 'raw' && user.topic === OPAQUE)
  )
    return false;
  const users = usersOf(routine).filter((user) => user.kind !== 'raw' || user.topic !== OPAQUE);
  dropObjects(catalog, users, true);
  catalog.unlist(routine);
  catalog.journal.set(routine, { name: objectName(routine.name, [], `dropped_${catalog.objects.length}`) });
  addRaw(catalog, { name: '', stage: 'end', sql: [['DROP ROUTINE ', referenceTo(routine)]] });
  return true;
}
