import pluralize from 'pluralize';
import type { Settings } from './diagram';

const MOST_REMEMBERED = 20_000;
const LONGEST_REMEMBERED = 200;

/** Schemas repeat their names, and each compilation asks about the same ones again. */
function remembering(convert: (name: string) => string): (name: string) => string {
  const known = new Map<string, string>();
  return (name) => {
    let result = known.get(name);
    if (result !== undefined) return result;
    result = convert(name);
    if (known.size >= MOST_REMEMBERED) known.clear();
    if (name.length <= LONGEST_REMEMBERED) known.set(name, result);
    return result;
  };
}

/** Splits `HTTPServer_url2` into `HTTP`, `Server` and `url2`, in any script. */
function splitWords(name: string): string[] {
  return name
    .replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter((word) => word !== '');
}

function capitalize(word: string): string {
  const [first = '', ...rest] = word.toLowerCase();
  return first.toUpperCase() + rest.join('');
}

/** Leading underscores stay, so that `_id` and `id` remain two names. */
export const snakeCase = remembering((name) => {
  const words = splitWords(name);
  return words.length === 0 ? name : (/^_*/.exec(name)?.[0] ?? '') + words.join('_').toLowerCase();
});

export function kebabCase(name: string): string {
  return splitWords(name).join('-').toLowerCase();
}

export const pascalCase = remembering((name) => splitWords(name).map(capitalize).join(''));

export const camelCase = remembering((name) =>
  splitWords(name)
    .map((word, position) => (position === 0 ? word.toLowerCase() : capitalize(word)))
    .join(''),
);

function inflectLastWord(name: string, inflect: (word: string) => string): string {
  return name.replace(/[A-Z]?[a-z]+$|[A-Z]+$/, inflect);
}

/** @example singular('order_details') // order_detail */
export function singular(name: string): string {
  // English words in -sis, -ss and -us are singular already, and `data` is used as one.
  return inflectLastWord(name, (word) =>
    /(sis|ss|us|data|media)$/i.test(word) ? word : pluralize.singular(word) || word,
  );
}

/** @example plural('orderLine') // orderLines */
export function plural(name: string): string {
  return inflectLastWord(name, (word) => pluralize.plural(word));
}

/** What the naming strategy makes of a class's or property's name. */
export function databaseName(name: string, naming: Settings['naming']): string {
  return naming === 'snake_case' ? snakeCase(name) : name;
}
