import type { Id } from '../../diagram';
import {
  byteLength,
  cutIdentifier,
  MAX_IDENTIFIER_BYTES,
  objectName,
  type QualifiedName,
} from '../../postgres';
import { reportError } from '../draft/report';
import type { NameRequest, WithSchema } from '../draft/stages';

const keyOf = (...parts: string[]): string => parts.join('\0');

/** Reports objects whose names collide in the database, and names those that the user left unnamed. */
export function assignNames(context: WithSchema): WithSchema {
  const { schema, nameRequests } = context;
  const owners = new Map<string, Id>();
  const claim = (key: string, origin: Id, name: string, what: string): void => {
    if (!owners.has(key)) owners.set(key, origin);
    else {
      const cut =
        byteLength(name) > MAX_IDENTIFIER_BYTES - 4
          ? `, as names are cut to ${MAX_IDENTIFIER_BYTES} bytes`
          : '';
      reportError(context, 'duplicate-name', origin, `Two ${what} would both be named ${name}${cut}.`);
    }
  };
  const claimAll = (scope: string, what: string, objects: (QualifiedName & { origin: Id })[]): void => {
    for (const object of objects)
      claim(keyOf(scope, object.schema, object.name), object.origin, object.name, what);
  };
  claimAll('relation', 'tables, views or sequences', [
    ...schema.tables,
    ...schema.views,
    ...schema.sequences,
  ]);
  claimAll('type', 'enums or tables', schema.enums);
  for (const { origin, schema: namespace, name } of schema.enums) {
    const other = [...schema.tables, ...schema.views].some(
      (each) => each.name === name && each.schema === namespace,
    );
    if (other)
      reportError(context, 'duplicate-name', origin, `An enum and a table would both be named ${name}.`);
  }

  // PostgreSQL chooses a constraint's name to differ from all in the schema, though it would allow a repeat.
  const constraintsInSchema = new Set<string>();
  const keys = ({ table, scopes }: NameRequest, name: string): string[] =>
    scopes.map((scope) => keyOf(scope, table.schema, ...(scope === 'constraint' ? [table.name] : []), name));
  const give = (request: NameRequest, name: string): void => {
    request.object.name = name;
    for (const key of keys(request, name))
      claim(key, request.object.origin, name, 'constraints, indexes or tables');
    if (request.scopes.includes('constraint')) constraintsInSchema.add(keyOf(request.table.schema, name));
  };
  const isTaken = (request: NameRequest, name: string): boolean =>
    keys(request, name).some((key) => owners.has(key)) ||
    (request.scopes.includes('constraint') && constraintsInSchema.has(keyOf(request.table.schema, name)));

  // A shared class's named constraint lands in several tables, or twice in one. The first keeps the name.
  const firstUses = new Map<string, NameRequest>();
  const unnamed = nameRequests.filter((request) => {
    if (!request.stated) return true;
    const name = cutIdentifier(request.stated);
    const uses = keys(request, name).map((key) => keyOf(key, request.object.origin, request.label));
    if (uses.some((use) => firstUses.has(use) && request.table.role !== 'join')) return true;
    for (const use of uses) firstUses.set(use, request);
    give(request, name);
    return false;
  });
  for (const request of unnamed) {
    give(
      request,
      objectName(request.table.name, request.columns, request.label, (name) => isTaken(request, name)),
    );
  }
  return context;
}
