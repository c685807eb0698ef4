import type {
  Check,
  Entity,
  Exclusion,
  Field,
  ForeignKeyOptions,
  Index,
  IndexPart,
  Unique,
} from '@entiform/core';

// What one line says, in whichever language, before any name in it has been looked up.

export type Language = 'sql' | 'typescript' | 'prisma';

/** Why a line cannot be used, in a sentence for the person who typed it. */
export class LineError extends Error {}

export function refuse(why: string): never {
  throw new LineError(why);
}

export interface Reference extends ForeignKeyOptions {
  /** A table or a class, after its schema if the line gives one. */
  target: string[];
  references?: string[];
}

export interface MemberDefinition extends Partial<Omit<Field, 'kind' | 'id' | 'name' | 'type'>> {
  kind: 'member';
  language: Language;
  name: string;
  /** As written, or the labels of an enum that has no name. */
  type?: string | { labels: string[]; array?: boolean };
  checks?: Pick<Check, 'name' | 'sql'>[];
  reference?: Reference;
  /** It is the whole primary key, as in a model or a table that is pasted, and no further part of one. */
  isWholeKey?: boolean;
  /** What the line says that a diagram cannot keep. */
  omitted?: string[];
}

export interface ForeignKeyDefinition extends Reference {
  kind: 'foreignKey';
  columns: string[];
  /** The relation's own name, and whether it is optional, where the line gives them. */
  property?: { name: string; nullable: boolean };
}

/** Where an element has the path of a column, these have its name. */
export type RuleDefinition =
  | Omit<Check, 'id'>
  | Omit<Unique, 'id'>
  | Omit<Exclusion, 'id'>
  | ({ kind: 'index' } & Omit<Index, 'id'>)
  | { kind: 'primaryKey'; name?: string; columns: string[] }
  | { kind: 'table'; patch: Pick<Entity, 'table' | 'schema'> }
  | ForeignKeyDefinition;

export type KeyPart = IndexPart & { operator?: string };

export interface EnumDefinition {
  kind: 'enum';
  name: string;
  labels: string[];
}

export type Definition = MemberDefinition | RuleDefinition | EnumDefinition;
