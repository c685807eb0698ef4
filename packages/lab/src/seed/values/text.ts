import { quoteLiteral } from '@entiform/core';
import { wordAt } from '../dice';
import { patternShape, type Shape } from './pattern-shape';
import { PLENTY, type Source, type Wish } from './source';
import { emailTheme, themeOf, type Theme } from './text-themes';

const LETTERS = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ');

/** Room for a separator and the number of any row, after a letter or two. */
const NUMBER_ROOM = 11;

export function textSource(wish: Wish): Source {
  const { type, rules } = wish;
  const max = Math.min(type.length ?? (type.name === 'char' ? 1 : Infinity), rules.maxLength ?? Infinity);
  const min = Math.min(rules.minLength ?? 0, max);
  const theme = rules.patterns.some(({ source }) => source.includes('@')) ? emailTheme(wish) : themeOf(wish);
  const natural = themedSource(theme, min, max, wish);
  const shapes = rules.patterns.map(({ source }) => fittingShape(source, min, max));
  const [longest] = shapes.sort((a, b) => b.length - a.length);
  if (!longest) return natural;

  const shaped = shapedSource(longest, wish);
  const ifMatching = (value: string, otherwise: string): string =>
    `CASE WHEN ${rules.patterns.map(({ test }) => `(${value}) ${test}`).join(' AND ')} THEN ${value} ELSE ${otherwise} END`;
  // A pattern such as `\S` has few shapes of its own, and is met by any natural value.
  const anchored = rules.patterns.some(({ source }) => /^\^.*\$$/.test(source));
  return {
    any: ifMatching(natural.any, shaped.any),
    nth: (index) => ifMatching(natural.nth(index), shaped.nth(index)),
    capacity: anchored ? shaped.capacity : natural.capacity,
  };
}

function themedSource({ stem, separator, ending = '' }: Theme, min: number, max: number, wish: Wish): Source {
  const end = max > ending.length ? ending : '';
  const text = (number?: string): string => {
    const tail = number === undefined ? [] : [quoteLiteral(separator), number];
    const taken =
      number === undefined ? end.length : `(${end.length + separator.length} + length(${number}))`;
    // What is cut could end in digits of its own; the separator, or a stem of letters, keeps them apart.
    const cut = max < 60 ? `rtrim(left(${stem}, ${max} - ${taken}), ' .')` : stem;
    const padded = min > 1 ? `rpad(${cut}, greatest(length(${cut}), ${min} - ${taken}), 'x')` : cut;
    return [padded, ...tail, ...(end ? [quoteLiteral(end)] : [])].join(' || ');
  };
  if (max - end.length >= NUMBER_ROOM || (end && max - end.length > String(wish.rows).length)) {
    return { any: text(), nth: (index) => text(`(${index} + 1)::text`), capacity: PLENTY };
  }
  const code = shapedSource(
    Array.from({ length: Math.min(max, Math.max(min, 8)) }, () => LETTERS),
    wish,
  );
  return { ...code, any: text() };
}

function fittingShape(source: string, min: number, max: number): Shape {
  const lengthOf = (shape: Shape): number =>
    shape.reduce((sum, choices) => sum + (choices[0]?.length ?? 0), 0);
  const stretches = [8, 6, 4, 3, 2, 1, 0, 12, 16, 32, 64, min, min - lengthOf(patternShape(source, 0))];
  const shapes = stretches.map((stretch) => patternShape(source, stretch));
  return shapes.find((shape) => lengthOf(shape) >= min && lengthOf(shape) <= max) ?? shapes[0] ?? [];
}

/** Counts through the positions from the right. Each is shifted by those before it, so that neighbours look unlike. */
function shapedSource(shape: Shape, { dice }: Wish): Source {
  const strides: number[] = [];
  let capacity = 1;
  for (const choices of shape.toReversed()) {
    strides.unshift(capacity);
    capacity = Math.min(capacity * choices.length, PLENTY);
  }
  const text = (choose: (count: number, at: number) => string): string =>
    shape
      .map((choices, at) =>
        choices.length === 1 ? quoteLiteral(choices.join()) : wordAt(choices, choose(choices.length, at)),
      )
      .join(' || ') || `''`;
  return {
    any: text((count, at) => dice.named(`position ${at}`).below(count)),
    nth: (index) =>
      text((count, at) => {
        const stride = strides[at] ?? 1;
        return `(${index} / ${stride} + ${dice.named(`position ${at}`).scramble(`${index} % ${stride}`)}) % ${count}`;
      }),
    capacity,
  };
}
