import { quoteLiteral } from '@entiform/core';
import type { CommentStmt } from 'libpg-query';
import type { Binder } from '../bind/binder';
import { referenceTo } from '../bind/references';
import type { CatalogObject, Table } from '../catalog/objects';
import { missing } from '../catalog/refusal';
import { listItems, objectParts, toName, type Name } from '../syntax/ast';
import { viewColumn } from './columns';
import { findObject, namedParts } from './find-object';
import { findNotNull, putNotNull } from './not-null';
import { addRaw, bindSubject, forget, keepRaw, RAW } from './raw';
import { skip, type Replay } from './replay';

const OF_THE_SERVER = [
  'OBJECT_DATABASE',
  'OBJECT_ROLE',
  'OBJECT_TABLESPACE',
  'OBJECT_LARGEOBJECT',
  'OBJECT_SUBSCRIPTION',
];
const ON_A_PART = ['OBJECT_COLUMN', 'OBJECT_TABCONSTRAINT', 'OBJECT_TRIGGER', 'OBJECT_POLICY', 'OBJECT_RULE'];

export function comment(replay: Replay, statement: CommentStmt): void {
  const { catalog, source } = replay;
  const { objtype: type = 'OBJECT_TABLE', object: node } = statement;
  const text = statement.comment || undefined;
  const parts = namedParts(type, node);
  const name = toName(parts);
  if (OF_THE_SERVER.includes(type)) return skip(replay, 'It is about the server, not the schema.');
  if (type === 'OBJECT_EXTENSION' && name.name === 'plpgsql') return skip(replay, 'Every database has it.');

  const tableName = toName(parts.slice(0, -1));
  const table = ON_A_PART.includes(type)
    ? (catalog.findRelation(tableName) ?? catalog.findType(tableName))
    : undefined;
  if (table?.kind === 'view' && type === 'OBJECT_COLUMN') viewColumn(catalog, table, name.name);
  if (
    table?.kind === 'table' &&
    type === 'OBJECT_TABCONSTRAINT' &&
    commentOnNotNull(replay, table, name.name, text)
  )
    return;
  const object =
    findObject(catalog, type, node) ?? (table?.kind === 'raw' ? table : missing(parts.join('.')));
  if (object.kind === 'index' && object.role !== 'index' && type === 'OBJECT_INDEX')
    return commentOnKeyIndex(replay, object, text);
  if (object.kind !== 'raw') return catalog.journal.set(object, { comment: text });

  const isOnPart = object === table || type === 'OBJECT_DOMCONSTRAINT';
  const topic = isOnPart ? `comment-on ${type} ${name.name}` : 'comment';
  if (text === undefined) return forget(catalog, object, topic);
  const wholeName: Name =
    type === 'OBJECT_DOMCONSTRAINT' ? toName(objectParts(listItems(node)[0])) : tableName;
  const bind = (binder: Binder): void => {
    const whole = table ?? (isOnPart ? object : undefined);
    if (whole)
      bindSubject(binder, whole, wholeName, type === 'OBJECT_COLUMN' ? 3 : source.find(['on'], 3) + 1);
    if (!isOnPart) bindSubject(binder, object, table ? { name: name.name } : name, 3);
  };
  keepRaw(replay, node, { owner: object, stage: object.stage, topic, bind });
}

function commentOnNotNull(
  { catalog }: Replay,
  table: Table,
  name: string,
  text: string | undefined,
): boolean {
  const column = findNotNull(table, name);
  if (column?.notNull) putNotNull(catalog, column, { ...column.notNull, comment: text });
  return column !== undefined;
}

/** The model's description is the constraint's; its index can have another. */
function commentOnKeyIndex(replay: Replay, owner: CatalogObject, text: string | undefined): void {
  if (text === undefined) return forget(replay.catalog, owner, 'comment');
  const sql = [['COMMENT ON INDEX ', referenceTo(owner), ` IS ${quoteLiteral(text)}`]];
  addRaw(replay.catalog, { name: '', owner, stage: 'end', topic: 'comment', sql });
  replay.say(RAW);
}
