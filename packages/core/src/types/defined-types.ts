import type { Diagram } from '../model/diagram';
import { perObject } from '../model/per-object';
import type { RawStatement } from '../model/raw-statement';

const NAME = String.raw`(?:"(?:[^"]|"")+"|[^\s".(),;']+)`;
const LAST_NAME = String.raw`(?:${NAME}\s*\.\s*)?(${NAME})`;

/** Matches in strings too, since the body of a `DO` block is one. */
function createdNames(kinds: string): (statements: readonly RawStatement[]) => Set<string> {
  const pattern = new RegExp(
    String.raw`\b(?:create\s+(?:\w+\s+){0,3}?(?:${kinds})\s+(?:if\s+not\s+exists\s+)?|rename\s+to\s+|multirange_type_name\s*=\s*)${LAST_NAME}`,
    'gi',
  );
  const namesIn = perObject(({ sql }: RawStatement) =>
    Array.from(sql.matchAll(pattern), ([, name = '']) =>
      name.startsWith('"') ? name.slice(1, -1).replaceAll('""', '"') : name.toLowerCase(),
    ),
  );
  return perObject((statements) => new Set(statements.flatMap(namesIn)));
}

const types = createdNames('type|domain|table|view');

/** The names, without their schemas, of the types that raw statements create. A table or view is a type too. */
export function definedTypes({ rawStatements }: Pick<Diagram, 'rawStatements'>): ReadonlySet<string> {
  return types(rawStatements);
}
