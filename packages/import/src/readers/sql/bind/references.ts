import { cutIdentifier, DEFAULT_SCHEMA, quoteIdentifier, quoteLiteral, tokenize } from '@entiform/core';
import { namespaceOf, type Catalog, type SearchPath } from '../catalog/catalog';
import type { CatalogObject, Reference } from '../catalog/objects';
import { toName, type Name } from '../syntax/ast';

// The exported DDL runs under the default search path, so a name gets its schema unless that is `public`.

function spell(target: CatalogObject, name: Name): string {
  const schema = namespaceOf(target)?.name ?? DEFAULT_SCHEMA;
  const bare = quoteIdentifier(target.name);
  return schema === DEFAULT_SCHEMA && name.schema === undefined ? bare : `${quoteIdentifier(schema)}.${bare}`;
}

function isUnchanged(target: CatalogObject, name: Name): boolean {
  return (
    target.name === name.name &&
    (namespaceOf(target)?.name ?? DEFAULT_SCHEMA) === (name.schema ?? DEFAULT_SCHEMA)
  );
}

/** A name that may have a schema. */
export function nameReference(target: CatalogObject | undefined, name: Name, written: string): Reference {
  return { target, written, render: (found) => (isUnchanged(found, name) ? written : spell(found, name)) };
}

/** The same, for what must be looked up along the search path, and may be created only later. */
export function lookedUp(
  catalog: Catalog,
  name: Name,
  written: string,
  find: (path: SearchPath) => CatalogObject | undefined,
): Reference {
  const path = catalog.searchPath;
  return { ...nameReference(find(path), name, written), retry: () => find(path) };
}

/** A name that never has a schema: a column's, a trigger's. */
export function bareReference(target: CatalogObject, written = quoteIdentifier(target.name)): Reference {
  const { name } = target;
  return {
    target,
    written,
    render: (found) => (found.name === name ? written : quoteIdentifier(found.name)),
  };
}

/** An object's name as a new statement would write it. */
export function referenceTo(target: CatalogObject): Reference {
  return nameReference(target, { name: target.name }, quoteIdentifier(target.name));
}

/** Something that the text needs without naming it. */
export function unnamedReference(target: CatalogObject, weak = false): Reference {
  return { target, written: '', weak };
}

/** Puts a reference's text between single quotes, as `nextval` takes it. */
export function asLiteral(reference: Reference): Reference {
  const { written, render } = reference;
  return {
    ...reference,
    written: quoteLiteral(written),
    render: render && ((target) => quoteLiteral(render(target))),
  };
}

/** Reads a name from a string, as a cast to `regclass` does. */
export function parseName(text: string): Name {
  return toName(
    tokenize(text).flatMap(({ kind, value }) => (kind === 'punctuation' ? [] : [cutIdentifier(value)])),
  );
}
