import { printParseErrorCode, visit } from 'jsonc-parser';
import { DiagramFileError } from './diagram-file-error';

const EXPECTED: Partial<Record<string, string>> = {
  InvalidSymbol: 'unexpected text',
  PropertyNameExpected: 'expected a property name in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected }',
  CloseBracketExpected: 'expected ]',
  EndOfFileExpected: 'there is more text after its end',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a string is not closed',
};
const MAX_DEPTH = 100;

/** `JSON.parse`, whose own errors have no place in some engines. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const conflict = /^<{7} /m.exec(text);
    if (conflict)
      throw new DiagramFileError(
        'syntax',
        'The file has an unresolved merge conflict.',
        text,
        conflict.index,
      );
    const fail = (why: string, offset: number): never => {
      throw new DiagramFileError('syntax', `The file is not valid JSON: ${why}.`, text, offset);
    };
    let depth = 0;
    const enter = (offset: number): void => {
      if (++depth > MAX_DEPTH) fail('it is nested too deeply', offset);
    };
    const leave = (): void => {
      depth--;
    };
    visit(
      text,
      {
        onObjectBegin: enter,
        onArrayBegin: enter,
        onObjectEnd: leave,
        onArrayEnd: leave,
        onError: (code, offset) =>
          fail(
            offset >= text.length
              ? 'it ends too soon'
              : (EXPECTED[printParseErrorCode(code)] ?? 'malformed value'),
            offset,
          ),
      },
      { disallowComments: true },
    );
    return fail('unexpected text', 0);
  }
}

/** Where the value at `path` starts, or the nearest value around it that exists. */
export function offsetOf(text: string, path: readonly PropertyKey[]): number {
  let found = 0;
  const note = (offset: number, here: () => PropertyKey[]): boolean => {
    const onTheWay = here().every((key, at) => key === path[at]);
    if (onTheWay) found = offset;
    return onTheWay;
  };
  try {
    visit(text, {
      onObjectBegin: (offset, _length, _line, _column, here) => note(offset, here),
      onArrayBegin: (offset, _length, _line, _column, here) => note(offset, here),
      // Without these, the visitor never resumes after a value that it was told to skip.
      onObjectEnd: () => undefined,
      onArrayEnd: () => undefined,
      onLiteralValue: (_value, offset, _length, _line, _column, here) => note(offset, here),
    });
  } catch (error) {
    // Nesting deep enough to overflow the stack only makes the place less exact.
    if (!(error instanceof RangeError)) throw error;
  }
  return found;
}
