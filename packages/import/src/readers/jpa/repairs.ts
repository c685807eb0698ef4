import { map, quoteIdentifier, sameNames } from '@entiform/core';
import { allMembers } from '../../code/class-members';
import { compact } from '../../code/compact';
import { tablesByClass } from '../../code/join-columns';
import { builtin } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import { missingSuperclass } from './classes';
import { ancestry, classSubject, type Project } from './project';

// What Hibernate, or the database that the code was written for, lets pass and PostgreSQL does not.

/** A read-only property over another's column, or over the discriminator, is a formula. */
export function readMirrorsAsFormulas({ diagram }: Project): void {
  const tables = tablesByClass(map(compact(diagram)));
  const relations = new Set(
    diagram.entities.flatMap(({ members }) =>
      members.flatMap(({ kind, id }) => (kind === 'relation' ? id : [])),
    ),
  );
  for (const entity of diagram.entities) {
    entity.members = entity.members.map((member) => {
      if (member.kind !== 'field' || member.insertable !== false || member.primary) return member;
      const { id, name, type, nullable, column = name } = member;
      const isMirror = tables
        .get(entity.id)
        ?.columns.some(
          (other) => other.name === column && other.origin !== id && !relations.has(other.origin),
        );
      return isMirror ? { kind: 'formula', id, name, type, nullable, sql: quoteIdentifier(column) } : member;
    });
  }
}

/** A class whose superclass is missing most likely has its id there, and without one nothing could refer to it. */
export function supplyMissingIds({ diagram, mapped, findings }: Project): void {
  for (const each of mapped.values()) {
    const { entity, source } = each;
    const members = allMembers(diagram, entity);
    const isRoot = ancestry(each).findLast((above) => above.entity.kind === 'entity') === each;
    if (!isRoot || members.some((member) => 'primary' in member && member.primary)) continue;
    if (missingSuperclass(each) && !members.some(({ name }) => name === 'id')) {
      entity.members.unshift({
        kind: 'field',
        id: stableId(entity.id, 'id'),
        name: 'id',
        column: 'id',
        type: builtin('bigint'),
        primary: true,
        generation: { kind: 'auto' },
      });
      findings.inexact(
        classSubject(source),
        'Its id must be in the missing superclass, and is taken to be a generated bigint.',
      );
    } else {
      entity.keyless = true;
      findings.inexact(classSubject(source), 'It has no id, so its table has no primary key.');
    }
  }
}

/** Hibernate makes the columns that a relation refers to unique, if nothing else does. */
export function makeReferencedUnique({ diagram }: Project): void {
  const { tables } = map(compact(diagram)).schema;
  for (const { target, references } of tables.flatMap(({ foreignKeys }) => foreignKeys)) {
    const table = tables.find(({ schema, name }) => schema === target.schema && name === target.name);
    const entity = diagram.entities.find(({ id }) => id === table?.origin);
    if (
      !table ||
      !entity ||
      [table.primaryKey, ...table.uniques].some((key) => key && sameNames(key.columns, references))
    )
      continue;
    const id = stableId(entity.id, 'referenced', ...references);
    const columns = references.flatMap(
      (name) => table.columns.find((column) => column.name === name)?.path ?? [],
    );
    entity.constraints.push({ kind: 'unique', id, columns });
    table.uniques.push({ origin: id, name: '', columns: references });
  }
}

/** In MySQL an index's name need only differ within its table, and in PostgreSQL within its schema. */
export function dropRepeatedNames({ diagram, findings, mapped }: Project): void {
  const seen = new Set(diagram.entities.map(({ schema, table }) => `${schema ?? ''}.${table ?? ''}`));
  const subjects = new Map(
    Array.from(mapped.values(), ({ entity, source }) => [entity, classSubject(source)]),
  );
  for (const entity of diagram.entities) {
    const joinTables = entity.members.flatMap((member) =>
      member.kind === 'relation' ? (member.joinTable?.indexes ?? []) : [],
    );
    for (const rule of [
      ...entity.constraints.filter(({ kind }) => kind === 'unique'),
      ...entity.indexes,
      ...joinTables,
    ]) {
      if (rule.name === undefined) continue;
      const key = `${entity.schema ?? ''}.${rule.name}`;
      const subject = subjects.get(entity);
      if (seen.has(key)) {
        if (subject)
          findings.inexact(
            subject,
            `The name ${rule.name} is taken in its schema, so PostgreSQL chooses another for this index.`,
          );
        delete rule.name;
      }
      seen.add(key);
    }
  }
}
