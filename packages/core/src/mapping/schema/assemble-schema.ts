import type { Diagram } from '../../diagram';
import {
  cutIdentifier,
  DEFAULT_SCHEMA,
  emptySchema,
  nameOf,
  tokenize,
  type EnumType,
  type Schema,
  type SchemaSequence,
  type View,
} from '../../postgres';
import { columnsAt } from '../draft/columns';
import { report } from '../draft/report';
import type { WithConstraints, WithMembers, WithSchema } from '../draft/stages';
import { enumTypeName, qualify } from '../draft/stored-names';
import { extensions } from './extensions';

/** Puts the tables together with the objects around them. */
export function assembleSchema(context: WithConstraints): WithSchema {
  const { diagram, tables, implied } = context;
  const schema: Schema = {
    ...emptySchema(),
    enums: enumTypes(context),
    sequences: [...sequences(context), ...implied.sequences],
    tables,
    views: views(context),
    rawStatements: [...diagram.rawStatements, ...implied.rawStatements],
  };
  schema.namespaces = namespaces(diagram, schema);
  schema.extensions = extensions(schema);
  return { ...context, schema };
}

function enumTypes(context: WithMembers): EnumType[] {
  const uses = [...context.enumUses.values()];
  const used = new Set(uses.map((use) => use.enum));
  const native = new Set(uses.filter(({ storage }) => storage === 'native').map((use) => use.enum));
  return context.diagram.enums
    .filter((each) => native.has(each) || !used.has(each))
    .map((each) => ({
      origin: each.id,
      ...enumTypeName(context, each),
      ...(each.description ? { comment: each.description } : {}),
      values: each.values.map(({ id, label }) => ({ origin: id, label })),
    }));
}

function views(context: WithMembers): View[] {
  return context.allClasses.flatMap(({ mapped: { role, entity, table } }) => {
    if (role !== 'view') return [];
    const { origin, schema, name, comment, columns, indexes } = table;
    return [
      { origin, schema, name, ...(comment ? { comment } : {}), sql: '', ...entity?.view, columns, indexes },
    ];
  });
}

function sequences(context: WithMembers): SchemaSequence[] {
  return context.diagram.sequences.map(({ id, name, schema, description, ownedBy, ...options }) => {
    const sequence: SchemaSequence = {
      origin: id,
      ...qualify(schema, name),
      ...(description ? { comment: description } : {}),
      ...options,
    };
    if (!ownedBy) return sequence;
    const owner = context.classes.get(ownedBy.entity);
    const [seen] = owner?.mapped.role === 'entity' ? columnsAt(owner.draft, ownedBy.column) : [];
    if (owner && seen)
      return { ...sequence, ownedBy: { table: nameOf(owner.draft.table), column: seen.column.name } };
    report(context, {
      severity: 'warning',
      code: 'dangling-reference',
      element: id,
      message: `Sequence ${name} is owned by a column that does not exist.`,
      fix: { label: 'Clear the owner', edits: [{ op: 'update', id, patch: { ownedBy: undefined } }] },
    });
    return sequence;
  });
}

function namespaces(diagram: Diagram, schema: Schema): Schema['namespaces'] {
  const byName = new Map<string, Schema['namespaces'][number]>();
  for (const { id, name, description } of diagram.namespaces) {
    if (name === DEFAULT_SCHEMA && !description) continue;
    byName.set(cutIdentifier(name), {
      origin: id,
      name: cutIdentifier(name),
      ...(description ? { comment: description } : {}),
    });
  }
  for (const { origin, schema: name } of [
    ...schema.enums,
    ...schema.sequences,
    ...schema.tables,
    ...schema.views,
  ]) {
    if (name !== DEFAULT_SCHEMA && !byName.has(name)) byName.set(name, { origin, name });
  }
  // Where an outside table is, so is its schema.
  for (const { outside, schema: name } of schema.tables)
    if (outside && name !== DEFAULT_SCHEMA) byName.delete(name);
  // Hosted platforms come with the schema in which they keep extensions.
  for (const { sql } of diagram.rawStatements) {
    const words = /^create\s+extension\b/i.test(sql) ? tokenize(sql).map(({ value }) => value) : [];
    const home = words.includes('schema') && byName.get(words[words.indexOf('schema') + 1] ?? '');
    if (home) home.mayExist = true;
  }
  return [...byName.values()];
}
