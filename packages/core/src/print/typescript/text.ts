// The only place where users' text enters generated TypeScript.

const ESCAPES: Partial<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

function escape(text: string, quote: string): string {
  return text
    .replace(/[\\\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) => {
      return ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    })
    .replaceAll(quote, `\\${quote}`);
}

/**
 * A string literal, in the quotes that need fewer escapes.
 *
 * @example stringLiteral("it's") // "it's"
 */
export function stringLiteral(text: string): string {
  const quote = text.split("'").length > text.split('"').length ? '"' : "'";
  return quote + escape(text, quote) + quote;
}

/** Text as it must stand between backticks. */
export function templateText(text: string): string {
  return escape(text, '`').replaceAll('${', '\\${');
}

/** The lines of a doc comment, or none. */
export function docComment(text: string | undefined): string[] {
  const lines = (text ?? '').trim().replaceAll('*/', '*\\/').split(LINE_BREAK);
  if (lines.length === 1) return lines[0] ? [`/** ${lines[0]} */`] : [];
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}
