import { camelCase, pascalCase } from '../../diagram';

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text);
}

function toIdentifier(name: string, recase: (name: string) => string, fallback: string): string {
  if (isIdentifier(name)) return name;
  const words = recase(name).replace(/[^\p{ID_Continue}$]/gu, '');
  return isIdentifier(words) ? words : fallback + words;
}

/** Names that every object has already, or that the ORMs put on their entities. */
const RESERVED_PROPERTY =
  /^(constructor|prototype|toString|toLocaleString|toJSON|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|__.*)$/;

export function propertyIdentifier(name: string): string {
  const identifier = toIdentifier(name, camelCase, 'field');
  return RESERVED_PROPERTY.test(identifier) ? `${identifier.replace(/^_+|_+$/g, '')}Value` : identifier;
}

/** Starts with a capital, which also keeps it clear of every keyword and primitive type. */
export function classIdentifier(name: string): string {
  return toIdentifier(name, pascalCase, 'Entity').replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

export function enumMemberIdentifier(label: string): string {
  const name = pascalCase(label).replace(/[^\p{ID_Continue}$]/gu, '');
  return isIdentifier(name) ? name : `Value${name}`;
}

/** Hands out names that differ from each other. */
export class NamePool {
  private readonly taken = new Set<string>();

  /** `fold` makes names that must count as one equal: file names that differ only in letter case. */
  constructor(private readonly fold: (name: string) => string = (name) => name) {}

  has(name: string): boolean {
    return this.taken.has(this.fold(name));
  }

  /** The first free one of the candidates, or else the first with a number after it. */
  take(wanted: string, ...alternatives: string[]): string {
    let name = [wanted, ...alternatives].find((candidate) => !this.has(candidate));
    for (let number = 2; name === undefined; number++) {
      if (!this.has(`${wanted}${number}`)) name = `${wanted}${number}`;
    }
    this.taken.add(this.fold(name));
    return name;
  }

  /** Any number goes before the ending: `order2.entity`. */
  takeWithEnding(stem: string, ending: string): string {
    let name = stem + ending;
    for (let number = 2; this.has(name); number++) name = `${stem}${number}${ending}`;
    return this.take(name);
  }
}
