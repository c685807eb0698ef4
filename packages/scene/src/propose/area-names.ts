import { kebabCase, perObject, plural } from '@entiform/core';
import { grouped, PLAIN_WORDS, tally, wordsOf, type Table } from './tables';

/** One topic will do for a name if it covers this share of the set. */
const ENOUGH = 0.6;
const MAX_LENGTH = 32;

interface Topic {
  text: string;
  covers: Table[];
  score: number;
}

/** A name for each set, after the schema or folder that it came from, or else the words that it has and others lack. */
export function areaNames(sets: Table[][], referrers: ReadonlyMap<Table, number>): string[] {
  const all = sets.flat();
  const uses = tally(all.flatMap(phrasesOf));
  const homeSizes = tally(all.map(({ home }) => home));
  const lastWords = new Set(all.map(({ words }) => words.at(-1)));
  /** Some table is named so, where `local` or `billing` only qualifies a name. */
  const isThing = (phrase: string): boolean =>
    lastWords.has(phrase.split(' ').at(-1)) && !/(ed|auth|\b[^aeiouy ]+)$/.test(phrase);

  const bestTopic = (tables: Table[], except: string[]): Topic | undefined => {
    const topics = Array.from(grouped(tables, phrasesOf), ([phrase, covers]) => {
      const leads = covers.filter(({ words }) => `${words.join(' ')} `.startsWith(`${phrase} `));
      const namesake = covers.find(({ words }) => words.join(' ') === phrase);
      const standing = namesake ? 0.5 + Math.log2(1 + (referrers.get(namesake) ?? 0)) : 0;
      const score =
        ((covers.length + leads.length) / 2 + standing) *
        Math.sqrt(covers.length / (uses.get(phrase) ?? 1)) *
        (isThing(phrase) ? 1 : 0.8) *
        // Of two that cover the same tables, the longer says more.
        (1 + phrase.split(' ').length / 20);
      return { phrase, covers, score };
    });
    const [best] = topics
      .filter(({ phrase }) => !phrase.split(' ').every((word) => except.includes(word)))
      .sort((a, b) => b.score - a.score);
    if (!best) return undefined;
    const { phrase, covers, score } = best;
    if (isThing(phrase)) return { text: plural(phrase), covers, score };
    const nouns = covers.flatMap(({ words }) => words.slice(words.indexOf(phrase) + 1).filter(isThing));
    const [noun, count = 0] = [...tally(nouns)][0] ?? [];
    const isQualified = noun && !phrase.includes(' ') && count >= Math.max(2, covers.length * 0.4);
    return { text: isQualified ? `${phrase} ${plural(noun)}` : phrase, covers, score };
  };

  const names: string[] = [];
  for (const set of sets) {
    const [home, secondHome] = Array.from(
      grouped(set, ({ home }) => [home]),
      ([name, covers]) => ({
        text: kebabCase(name).replaceAll('-', ' ') || name,
        covers,
        score: covers.length,
        isWhole: covers.length >= (homeSizes.get(name) ?? 0) * ENOUGH,
      }),
    )
      .filter(({ covers }) => covers.length >= Math.max(2, set.length / 4))
      .sort((a, b) => b.covers.length - a.covers.length);
    const within = home && !home.isWhole && home.covers.length >= set.length * ENOUGH ? home.text : '';
    const said = wordsOf(within).join(' ');
    const first = home?.isWhole ? home : bestTopic(set, [said]);
    const rest = set.filter((table) => !first?.covers.includes(table));
    const firstWords = wordsOf(first?.text ?? '');
    const second = secondHome?.isWhole
      ? secondHome
      : bestTopic(rest.length > 0 ? rest : set, [said, ...firstWords]);
    const short = (within ? `${within}: ` : '') + without(said, first?.text ?? 'tables');
    const long = second ? `${short} & ${without(said || (short.split(' ')[0] ?? ''), second.text)}` : short;
    const isWorthSaying = (second?.score ?? 0) > (first?.score ?? 0) / 4;
    const needsMore = isWorthSaying && rest.length > set.length * (1 - ENOUGH) && long.length <= MAX_LENGTH;
    names.push(needsMore || names.includes(short) ? long : short);
  }
  return names.map((name) =>
    name
      .replace(ACRONYM, (letters) => letters.toUpperCase())
      .replace(/^./u, (letter) => letter.toUpperCase()),
  );
}

const ACRONYM = /\b(ai|api|aws|e2e|iam|ip|ldap|oidc|saml|sso|ui|url)(?=s?\b)|\b[b-df-hj-np-tv-xz]{2,4}\b/g;

function without(word: string, text: string): string {
  return text.startsWith(`${word} `) ? text.slice(word.length + 1) : text;
}

/** Each word of a name that tells something, and the first two and three together. */
const phrasesOf = perObject(({ words }: Table): string[] => {
  const tells = (word = ''): boolean => !PLAIN_WORDS.has(word) && /\p{L}.*\p{L}|\P{ASCII}/u.test(word);
  const starts = [2, 3].flatMap((length) =>
    tells(words[0]) && tells(words[length - 1]) ? words.slice(0, length).join(' ') : [],
  );
  const phrases = [...words.filter(tells), ...starts];
  return phrases.length > 0 ? phrases : [words.join(' ')];
});
