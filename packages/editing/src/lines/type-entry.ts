import {
  EXTENSION_TYPES,
  parseType,
  TYPE_CATALOGUE,
  typeSql,
  type Diagram,
  type Entity,
  type FieldType,
} from '@entiform/core';

export type TypeTarget =
  | { kind: 'type'; type: FieldType }
  | { kind: 'class'; entity: Entity; many: boolean }
  | { kind: 'error'; message: string };

/** A type as a person would type it: an enum goes by its name in the diagram. */
export function fieldTypeText(type: FieldType, diagram: Pick<Diagram, 'enums'>): string {
  if (type.kind !== 'enum') return typeSql(type);
  return (diagram.enums.find(({ id }) => id === type.enum)?.name ?? '?') + '[]'.repeat(type.array ?? 0);
}

const NAME = String.raw`(?:[\p{L}_][\p{L}\p{N}_$]*|"[^"]+")`;
const CUSTOM_TYPE = new RegExp(
  String.raw`^(?:${NAME}(?:\.${NAME})?\s*(?:\([^()]+\))?|(?:interval|nchar|national)\s[\w\s()]+)$`,
  'iu',
);

function isTypeable({ kind, partitionOf }: Entity): boolean {
  return kind !== 'mappedSuperclass' && !partitionOf;
}

/** Reads a type's text. The exact name of a class or enum wins over a built-in type, so `Date` and `date` can differ. */
export function readTypeText(text: string, diagram: Diagram): TypeTarget {
  const type = parseType(text);
  const name = text.replace(/(\s*\[\d*\])+\s*$/, '').trim();
  const find = (matches: (candidate: string) => boolean): TypeTarget | undefined => {
    const entity = diagram.entities.find((candidate) => isTypeable(candidate) && matches(candidate.name));
    if (entity) return { kind: 'class', entity, many: type.array !== undefined };
    const found = diagram.enums.find((candidate) => matches(candidate.name));
    return (
      found && {
        kind: 'type',
        type: { kind: 'enum', enum: found.id, ...(type.array && { array: type.array }) },
      }
    );
  };
  const exact = find((candidate) => candidate === name);
  if (exact) return exact;
  if (type.kind === 'builtin') return { kind: 'type', type };
  return (
    find((candidate) => candidate.toLowerCase() === name.toLowerCase()) ??
    (CUSTOM_TYPE.test(type.sql)
      ? { kind: 'type', type }
      : { kind: 'error', message: `“${text.trim()}” is not a type.` })
  );
}

export interface TypeCompletion {
  text: string;
  detail: string;
}

/** The types, enums and (if asked for) classes that start with `prefix`, an exact match first. */
export function completeType(prefix: string, diagram: Diagram, withClasses: boolean): TypeCompletion[] {
  const wanted = prefix.toLowerCase();
  const starts = (text: string): boolean => text.toLowerCase().startsWith(wanted);
  const classes = withClasses ? diagram.entities.filter(isTypeable) : [];
  const builtins = TYPE_CATALOGUE.filter(({ name, aliases }) => starts(name) || aliases.includes(wanted));
  const matches = [
    ...builtins.map(({ name, family }) => ({ text: name, detail: family })),
    ...[
      ...diagram.enums.map(({ name }) => ({ text: name, detail: 'enum' })),
      ...classes.map(({ name, kind }) => ({
        text: name,
        detail: kind === 'embeddable' ? 'embedded' : 'relation',
      })),
      ...EXTENSION_TYPES.flatMap(({ examples, extension }) =>
        examples.map((text) => ({ text, detail: extension })),
      ),
    ].filter(({ text }) => starts(text)),
  ];
  const rank = (text: string): number => (text === prefix ? 0 : text.startsWith(prefix) ? 1 : 2);
  return matches.sort((a, b) => rank(a.text) - rank(b.text));
}
