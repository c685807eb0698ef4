import type { Diagram, FieldType } from '../../diagram';
import { TYPE_CATALOGUE } from './catalogue';
import { translateType } from './foreign-names';
import { parseType, typeSql } from './type-text';

/** The fewest insertions, deletions, replacements and swaps of neighbours that make one text the other, up to a limit. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const rest = (fromA: number, fromB: number): boolean =>
    isWithin(a.slice(at + fromA), b.slice(at + fromB), edits - 1);
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && rest(2, 2));
}

/** The candidate that a name is a slip of the fingers for. Short words must start alike: `rate` is no `date`. */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  const near = (edits: number): string | undefined =>
    candidates.find((each) => (name.length > 5 || each[0] === name[0]) && isWithin(name, each, edits));
  if (name.length < 3) return undefined;
  return near(0) ?? near(1) ?? (name.length > 7 ? near(2) : undefined);
}

const COMMON_FOREIGN_NAMES = ['string', 'number', 'datetime', 'double'];
const SPELLINGS = [
  ...TYPE_CATALOGUE.flatMap(({ name, aliases }) => [name, ...aliases]),
  ...COMMON_FOREIGN_NAMES,
];

/**
 * The type that was probably meant by one that PostgreSQL does not have: another language's name, a slip, or modifiers
 * that the type does not take. Nothing for a name with a schema or in quotes.
 *
 * @example nearestType('varchr(20)', diagram)?.text // varchar(20)
 */
export function nearestType(
  sql: string,
  { enums }: Pick<Diagram, 'enums'>,
): { type: FieldType; text: string } | undefined {
  const builtin = (type: FieldType | undefined): ReturnType<typeof nearestType> =>
    type?.kind === 'builtin' ? { type, text: typeSql(type) } : undefined;
  const translated = builtin(translateType(sql));
  const [, name, modifiers = ''] = /^([\p{L}\p{N}_ ]+?)\s*(\(.*\))?$/u.exec(sql.toLowerCase()) ?? [];
  if (translated || name === undefined) return translated;

  const enumNames = enums.map((each) => each.name.toLowerCase());
  const own = enums[enumNames.indexOf(name.replaceAll('_', ''))];
  const spelling = own ? undefined : nearestName(name, [...SPELLINGS, ...enumNames]);
  const found = own ?? enums[enumNames.indexOf(spelling ?? '')];
  if (found) return { type: { kind: 'enum', enum: found.id }, text: found.name };
  if (spelling === undefined) return undefined;
  const sized = spelling + modifiers;
  return builtin(parseType(sized)) ?? builtin(translateType(sized)) ?? builtin(parseType(spelling));
}
