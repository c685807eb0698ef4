/** Strings that match a regular expression: one choice from each position, in order. */
export type Shape = string[][];

const ASCII = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at));
const POSIX: Partial<Record<string, string>> = {
  alpha: 'a-zA-Z',
  alnum: 'a-zA-Z0-9',
  digit: '0-9',
  lower: 'a-z',
  upper: 'A-Z',
  xdigit: '0-9a-fA-F',
  space: ' ',
  word: '\\w',
};
const ATOM = /\[\^?\]?(?:\[:\w+:\]|\\.|[^\]])*\]|\\.|[^]/uy;
const QUANTIFIER = /(?:[*+?]|\{(\d+)(,(\d*))?\})\??/y;
const LONGEST = 1000;

/**
 * `stretch` is how often an open-ended part repeats, where its limits allow. Lookarounds are left out, so the result
 * is a good guess that the check itself must confirm.
 *
 * @example patternShape('^[A-C]-\\d{2}$', 4) // [['A', 'B', 'C'], ['-'], ['0', ...], ['0', ...]]
 */
export function patternShape(source: string, stretch: number): Shape {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  };

  function alternatives(): Shape {
    const options = [sequence()];
    while (take(/\|/y)) options.push(sequence());
    const literal =
      options.length > 1 && options.every((shape) => shape.every((choices) => choices.length === 1));
    return literal ? [[...new Set(options.map((shape) => shape.flat().join('')))]] : (options[0] ?? []);
  }

  function sequence(): Shape {
    const shape: Shape = [];
    while (at < source.length && !'|)'.includes(source.charAt(at))) {
      const part = atom();
      for (let times = repeats(part); times > 0 && shape.length < LONGEST; times--) shape.push(...part);
    }
    return shape;
  }

  function atom(): Shape {
    const group = take(/\((\?(?::|<?[=!]|[a-z]+))?/y);
    if (group) {
      const inner = alternatives();
      take(/\)/y);
      return /[=!]/.test(group[1] ?? '') ? [] : inner;
    }
    const text = take(ATOM)?.[0] ?? '';
    if (/^(?:[$^]|\\[AZmMyY])$/.test(text)) return [];
    return [/^(?:\[.|\.|\\[dwsDWS])/.test(text) ? charactersOf(text) : [text.replace(/^\\/, '')]];
  }

  function repeats(part: Shape): number {
    const [text, least, comma, most] = take(QUANTIFIER) ?? [];
    if (text === undefined) return 1;
    const min = least === undefined ? Number(text.startsWith('+')) : Number(least);
    const max = text.startsWith('?')
      ? 1
      : least !== undefined && !comma
        ? min
        : most
          ? Number(most)
          : Infinity;
    const varies = part.length === 1 && (part[0]?.length ?? 0) > 1;
    return varies ? Math.min(max, Math.max(min, stretch)) : min;
  }

  return alternatives();
}

/** Prefers letters of one case, so that values stay readable, and distinct under `lower`. */
function charactersOf(characterClass: string): string[] {
  let matching: string[];
  try {
    const test = new RegExp(characterClass.replace(/\[:(\w+):\]/g, (_, name: string) => POSIX[name] ?? 'a'));
    matching = ASCII.filter((character) => test.test(character));
  } catch {
    matching = [];
  }
  const among = (pattern: RegExp): string[] => matching.filter((character) => pattern.test(character));
  const plain = among(among(/[a-z]/).length > 0 ? /[a-z0-9]/ : /[A-Z0-9]/);
  const letters = plain.filter((character) => /\D/.test(character));
  return (
    [letters.length === 26 ? letters : [], plain, matching].find((list) => list.length > 0) ?? [
      characterClass.charAt(1),
    ]
  );
}
