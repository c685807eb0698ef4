import { quoteLiteral, type Diagram, type Field, type Generation } from '@entiform/core';
import { fieldTypeText } from './type-entry';

export const BARE_LITERAL = /^(-?\d+(\.\d+)?|true|false)$/;

function generationWords(generation: Generation | undefined): string | undefined {
  if (!generation) return undefined;
  if (generation.kind !== 'identity') return 'generated';
  return generation.always ? 'generated always as identity' : 'identity';
}

/** The line that `typeLines` reads back as this field. */
export function printFieldLine(field: Field, diagram: Diagram): string {
  const literal = (value: string): string => (BARE_LITERAL.test(value) ? value : quoteLiteral(value));
  const fallback = field.default?.kind === 'literal' ? literal(field.default.value) : field.default?.sql;
  const words = [
    /^[\p{L}_][\p{L}\p{N}_$]*$/u.test(field.name) ? field.name : `"${field.name.replaceAll('"', '""')}"`,
    fieldTypeText(field.type, diagram),
    field.primary && 'primary key',
    generationWords(field.generation),
    field.unique && 'unique',
    !field.primary && !field.nullable && 'not null',
    fallback !== undefined && `default ${fallback}`,
  ];
  return words.filter(Boolean).join(' ');
}

/** What a retyped line changes in a field. What the line cannot say, or says as before, is left alone. */
export function fieldLinePatch(before: Field, typed: Field, diagram: Diagram): Partial<Field> {
  const { name, primary, nullable, unique } = typed;
  return {
    name,
    primary,
    nullable,
    unique,
    default: typed.default,
    ...(fieldTypeText(before.type, diagram) !== fieldTypeText(typed.type, diagram) && { type: typed.type }),
    ...((generationWords(before.generation) !== generationWords(typed.generation) ||
      typed.generation?.kind === 'serial') && { generation: typed.generation }),
  };
}
