import { perObject, type RawStatement } from '../../diagram';

const NAME = String.raw`(?:"(?:[^"]|"")+"|[^\s".(),;']+)`;
const LAST_NAME = String.raw`(?:${NAME}\s*\.\s*)?(${NAME})`;

type Created = (statements: readonly RawStatement[]) => ReadonlyMap<string, RawStatement>;

/** Matches in strings too, since the body of a `DO` block is one. */
function createdNames(kinds: string, more = ''): Created {
  const pattern = new RegExp(
    String.raw`\b(?:create\s+(?:\w+\s+){0,3}?(?:${kinds})\s+(?:if\s+not\s+exists\s+)?${more})${LAST_NAME}`,
    'gi',
  );
  const namesIn = perObject((statement: RawStatement) =>
    Array.from(statement.sql.matchAll(pattern), ([, name = '']): [string, RawStatement] => [
      name.startsWith('"') ? name.slice(1, -1).replaceAll('""', '"') : name.toLowerCase(),
      statement,
    ]),
  );
  return perObject((statements) => new Map(statements.flatMap(namesIn).reverse()));
}

const RENAMED = String.raw`|rename\s+to\s+`;

// By its name without the schema, the first raw statement that creates each object of a kind.

/** A table or view is a type too. */
export const createdTypes = createdNames(
  'type|domain|table|view',
  String.raw`${RENAMED}|multirange_type_name\s*=\s*`,
);
export const createdFunctions = createdNames('function', RENAMED);
export const createdExtensions = createdNames('extension');
export const createdOthers = createdNames(
  String.raw`sequence|collation|operator\s+class|access\s+method`,
  RENAMED,
);
