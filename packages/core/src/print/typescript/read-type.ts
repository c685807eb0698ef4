import { isIdentifier } from './identifiers';

const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?\*\/|'(?:[^'\\\p{Cc}\u2028\u2029]|\\[\\'"nrt])*'|"(?:[^"\\\p{Cc}\u2028\u2029]|\\[\\'"nrt])*"|-?\d+(?:\.\d+)?|[\p{ID_Continue}$]+|\.\.\.|[^]/gu;
const STRING = /^(['"])[^]*\1$/;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const MAX_DEPTH = 40;

const words = (text: string): Set<string> => new Set(text.split(/\s+/));
const KEYWORDS = words(
  'any bigint boolean false never null number object string symbol true undefined unknown void',
);
const RESERVED =
  words(`abstract asserts await break case catch class const continue debugger default delete do else enum
  export extends finally for function if implements import in infer instanceof interface keyof let new package private
  protected public readonly return static super switch this throw try typeof unique var while with yield`);
const GLOBALS =
  words(`Array Awaited Boolean Capitalize Date Exclude Extract InstanceType Lowercase Map NonNullable Number
  Object Omit Parameters Partial Pick PropertyKey Readonly ReadonlyArray ReadonlyMap ReadonlySet Record Required
  ReturnType Set String Uncapitalize Uppercase`);

export type ReadType = { text: string; names: string[] } | { fault: string };

class Fault extends Error {}

/**
 * Reads a user's TypeScript type, of the kinds that can describe JSON, and writes it again on one line. The result is
 * built from what was understood, so it is one type and nothing more.
 *
 * @param refer What to write for a name that TypeScript itself does not declare.
 * @example readType('Partial<Address>[ ]') // { text: 'Partial<Address>[]', names: ['Address'] }
 */
export function readType(source: string, refer: (name: string) => string = String): ReadType {
  const tokens = (source.match(TOKEN) ?? []).filter((token) => !/^(\s|\/[/*])/.test(token));
  const names = new Set<string>();
  const mappedKeys = new Set<string>();
  let at = 0;
  let depth = 0;

  const peek = (ahead = 0): string => tokens[at + ahead] ?? '';
  const accept = (...wanted: string[]): string => (wanted.includes(peek()) ? (tokens[at++] ?? '') : '');
  const take = (what: string, fits: (token: string) => boolean): string => {
    if (fits(peek())) return tokens[at++] ?? '';
    throw new Fault(at < tokens.length ? `expected ${what}, not “${peek()}”` : `expected ${what} at the end`);
  };
  const expect = (wanted: string): string => take(`“${wanted}”`, (token) => token === wanted);
  const isLiteral = (token: string): boolean => STRING.test(token) || NUMBER.test(token);
  const isName = (token: string): boolean => isIdentifier(token) && !RESERVED.has(token);

  function listed(item: () => string, end: string): string[] {
    const items: string[] = [];
    while (!accept(end)) {
      items.push(item());
      // An object's members may be on lines of their own, with nothing between them.
      if (end === '}') accept(',', ';');
      else if (peek() !== end) take(`“,” or “${end}”`, (token) => token === ',');
    }
    return items;
  }

  function type(): string {
    if (++depth > MAX_DEPTH) throw new Fault('it is nested too deeply');
    accept('|', '&');
    let text = operand();
    for (let operator; (operator = accept('|', '&'));) text += ` ${operator} ${operand()}`;
    depth--;
    return text;
  }

  function operand(): string {
    const operator = accept('keyof', 'readonly');
    let text = primary();
    while (!isIndexSignature() && accept('[')) text += accept(']') ? '[]' : `[${type()}${expect(']')}`;
    return operator ? `${operator} ${text}` : text;
  }

  function primary(): string {
    if (isLiteral(peek()) || KEYWORDS.has(peek())) return tokens[at++] ?? '';
    if (accept('(')) return `(${type()}${expect(')')}`;
    if (accept('[')) return `[${listed(tupleItem, ']').join(', ')}]`;
    if (accept('{')) {
      const members = listed(member, '}');
      return members.length > 0 ? `{ ${members.join('; ')} }` : '{}';
    }
    let text = accept('typeof') && 'typeof ';
    if (accept('import'))
      text += `import${expect('(')}${take('a module', (token) => STRING.test(token))}${expect(')')}`;
    else {
      const name = take('a type', isName);
      const isKnown = GLOBALS.has(name) || mappedKeys.has(name);
      if (!isKnown) names.add(name);
      text += isKnown ? name : refer(name);
    }
    while (accept('.')) text += `.${take('a name', isIdentifier)}`;
    if (!accept('<')) return text;
    if (peek() === '>') throw new Fault('expected a type, not “>”');
    return `${text}<${listed(type, '>').join(', ')}>`;
  }

  function tupleItem(): string {
    const rest = accept('...');
    const isLabelled = isName(peek()) && (peek(1) === ':' || (peek(1) === '?' && peek(2) === ':'));
    return isLabelled
      ? `${rest}${take('a name', isName)}${accept('?')}${expect(':')} ${type()}`
      : rest + type() + accept('?');
  }

  function isIndexSignature(): boolean {
    return peek() === '[' && isName(peek(1)) && [':', 'in'].includes(peek(2));
  }

  function member(): string {
    const modifier = [':', '?'].includes(peek(1)) ? '' : accept('readonly') && 'readonly ';
    let key: string;
    if (isIndexSignature()) {
      const [name, isMapped] = [peek(1), peek(2) === 'in'];
      at += 3;
      if (isMapped) mappedKeys.add(name);
      key = `[${name}${isMapped ? ' in' : ':'} ${type()}${expect(']')}`;
    } else
      key = take(
        'a property or “}”',
        (token) => isIdentifier(token) || (isLiteral(token) && !token.startsWith('-')),
      );
    return `${modifier}${key}${accept('?')}${expect(':')} ${type()}`;
  }

  try {
    const text = type();
    take('the end', (token) => token === '');
    return { text, names: [...names] };
  } catch (error) {
    if (error instanceof Fault) return { fault: error.message };
    throw error;
  }
}
