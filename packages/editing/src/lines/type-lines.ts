import { ExpressionSyntaxError, type Diagram, type Field, type Id } from '@entiform/core';
import { addMember } from './add-member';
import { addRule } from './add-rule';
import { LineError, refuse, type Definition } from './definition';
import { Draft } from './draft';
import { addEnum } from './line-type';
import { languageOf, readDefinition } from './read-definition';
import { splitLines, type SourceLine } from './split-lines';

export interface RefusedLine extends Pick<SourceLine, 'text' | 'number'> {
  why: string;
}

export interface TypedLines {
  /** With every line that was understood. */
  diagram: Diagram;
  /** For each of those, what it became. */
  previews: string[];
  /** What they say that a diagram cannot keep. */
  omitted: string[];
  /** The types among them that are no built-in type, enum or class. */
  unknownTypes: string[];
  refused: RefusedLine[];
}

const MAX_LINES = 2000;

/** A line may name what a later one defines, so enums come first and constraints last. */
function turnOf(definition: Definition): number {
  if (definition.kind === 'member') return 1;
  return definition.kind === 'enum' ? 0 : definition.kind === 'primaryKey' ? 2 : 3;
}

/**
 * Adds fields, relations, constraints and indexes to an entity from lines of SQL, TypeScript or Prisma.
 *
 * @param retyped The field that the first line replaces.
 * @example typeLines(diagram, issue.id, "email: string\nkind: 'bug' | 'task'\nunique (email, kind)")
 */
export function typeLines(diagram: Diagram, entity: Id, text: string, retyped?: Field): TypedLines {
  const result: TypedLines = { diagram, previews: [], omitted: [], unknownTypes: [], refused: [] };
  const attempt = <Result>(line: SourceLine, run: () => Result): Result[] => {
    try {
      return [run()];
    } catch (error) {
      if (!(error instanceof LineError || error instanceof ExpressionSyntaxError)) throw error;
      const why = error instanceof LineError ? error.message : `The line does not parse: ${error.message}.`;
      result.refused.push({ text: line.text, number: line.number, why });
      return [];
    }
  };

  const [{ lines, language } = { lines: [] }] = attempt({ text, number: 1 }, () => {
    const split = splitLines(text);
    return split.lines.length > MAX_LINES ? refuse(`There are more than ${MAX_LINES} lines.`) : split;
  });
  const shown = new Set(lines.map((line) => languageOf(line.text)).filter((each) => each !== undefined));
  const around = language ?? (shown.size === 1 && lines.length > 1 ? [...shown][0] : undefined);
  const isColumn = (name: string): boolean =>
    lines.some((line) => /[^\s"`]+/.exec(line.text)?.[0] === name) ||
    new Draft(diagram, entity).findColumns(name).length > 0;
  const read = lines.flatMap((line) =>
    attempt(line, () => ({ line, definition: readDefinition(line.text, around, isColumn) })),
  );

  const isTable = lines.length > 1 && read.filter(({ definition }) => 'primary' in definition).length === 1;

  for (const { line, definition } of read.toSorted((a, b) => turnOf(a.definition) - turnOf(b.definition))) {
    attempt(line, () => {
      const draft = new Draft(result.diagram, entity);
      const replaced = line === lines[0] ? retyped : undefined;
      if (definition.kind === 'member')
        addMember(
          draft,
          { description: line.description, ...(isTable && { isWholeKey: true }), ...definition },
          replaced,
        );
      else if (replaced) refuse('A field can only become another field. Add a new line for that.');
      else if (definition.kind === 'enum') addEnum(draft, definition);
      else addRule(draft, definition);
      result.diagram = draft.diagram;
      result.previews.push(draft.preview.join(' · '));
      result.omitted.push(...draft.omitted);
      if (draft.unknownType) result.unknownTypes.push(draft.unknownType);
    });
  }
  result.refused.sort((a, b) => a.number - b.number);
  return result;
}
