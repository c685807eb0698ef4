import { refuse, type Language } from './definition';

export interface SourceLine {
  /** One definition, without comments, on one line. */
  text: string;
  /** Where it starts in the text, from 1. */
  number: number;
  /** The documentation comment before it. */
  description?: string;
}

const PIECE = new RegExp(
  [
    String.raw`(?<comment>(?:--|//|(?<=(?:^|\n)[ \t]*)#\s).*|/\*[^]*?\*/)`,
    String.raw`'(?:\\.|[^'\\\n])*'|'[^'\n]*'|"(?:\\.|[^"\\\n])*"|"[^"\n]*"|\x60[^\x60]*\x60|\$(?<tag>\w*)\$[^]*?\$\k<tag>\$`,
    String.raw`(?<generic>(?<![\w.])[A-Z][\w.]*<(?=[\w{'"]))|[\w$]+|=>|[^]`,
  ].join('|'),
  'gy',
);
const OPENERS: [Language, RegExp][] = [
  ['prisma', /^(model|view|type)\s+\S+\s*\{$/],
  [
    'typescript',
    /^(@.*\s)?((export|default|declare|abstract)\s+)*((class|interface)\s[^{]*|(type\s[^{]*=[^{]*)?)\{$/,
  ],
  ['sql', /^(create\s+(\w+\s+)*?table\s[^(]*)?\($/i],
];
const GOES_ON =
  /([|=:&]|^(@\w+(\(.*\))?\s*)+|\b(references|default|class \w+|interface \w+)|^create\s+(\w+\s+)*?table\s[^(]*)$/i;
const CARRIES_ON =
  /^\s*([|={]|(references\s+["\w.]+\s*\(|on\s+(delete|update)\b|not\s+null\b|deferrable\b|generated\s+(always|by)\b))/i;
const SAYS_NOTHING = /^(import\s.*['"];?|;)?$/;

/**
 * Cuts text as it is copied from a file into definitions, and leaves out the `interface`, `class`, `model` or
 * `CREATE TABLE` around them, which gives the language.
 */
export function splitLines(source: string): { lines: SourceLine[]; language?: Language } {
  const text = source.replace(/\r\n?/g, '\n').replace(/[\u00a0\ufeff\u200b]/g, ' ');
  const lines: SourceLine[] = [];
  let language: Language | undefined;
  let current = '';
  let documentation: string[] = [];
  let [number, start, depth, angles] = [1, 1, 0, 0];
  const end = (): void => {
    if (!SAYS_NOTHING.test(current.trim())) {
      const description = documentation.join('\n');
      lines.push({ text: current.trim(), number: start, ...(description && { description }) });
      documentation = [];
    }
    [current, angles] = ['', 0];
  };

  for (const { 0: piece, groups, index } of text.matchAll(PIECE)) {
    const isOuter = depth === 0 && angles === 0;
    if (current.trim() === '') start = number;
    number += piece.split('\n').length - 1;
    const opened =
      isOuter && '{('.includes(piece) && OPENERS.find(([, start]) => start.test(current.trimStart() + piece));
    if (groups?.comment) {
      if (depth === 0 && /^(\/\/\/|\/\*\*)/.test(piece)) documentation.push(commentText(piece));
      current += ' ';
    } else if (opened && (current.trim() !== '' || /^.\s*\n/.test(text.slice(index, index + 80)))) {
      if (language) refuse(`Line ${number} starts a second class or table. Paste one at a time.`);
      [language, current, documentation] = [opened[0], '', []];
    } else if (piece === '\n') {
      const continues = GOES_ON.test(current.trim()) || CARRIES_ON.test(text.slice(index, index + 200));
      if (depth === 0 && !continues) end();
      else current = `${current.trimEnd()} `;
    } else if (isOuter && ',;)}'.includes(piece)) {
      if (piece === ';') current += piece;
      end();
    } else {
      if ('([{'.includes(piece)) depth++;
      if (')]}'.includes(piece) && depth > 0) depth--;
      if (groups?.generic && depth === 0) angles++;
      if (piece === '>' && depth === 0 && angles > 0) angles--;
      if (!/^\s$/.test(piece) || !current.endsWith(' ')) current += piece;
    }
  }
  end();
  return { lines, language };
}

function commentText(comment: string): string {
  return comment.replace(/\s*\*\/$|^[ \t]*(\/\/\/|\/\*\*|\*(?!\/)) ?/gm, '').trim();
}
