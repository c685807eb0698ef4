import { wordAt } from '../dice';
import { words, type Wish } from './source';
import * as lists from './word-lists';

/** Text that looks right for a column's name. A number that makes it distinct goes between `stem` and `ending`. */
export interface Theme {
  stem: string;
  /** Before that number, so that the stem's own digits cannot run into it. */
  separator: string;
  ending?: string;
}

const PEOPLE = words(
  '(?:user|customer|person|people|employee|staff|member|author|actor|contact|client|student|teacher|patient|profile|owner|artist|player|guest)s?',
);
const COMPANIES = words(
  '(?:company|companies|supplier|vendor|organi[sz]ation|shipper|publisher|brand|tenant|manufacturer)s?',
);

const lower = (list: readonly string[]): string[] => list.map((word) => word.toLowerCase());
const spaced = (...parts: string[]): Theme => ({ stem: parts.join(` || ' ' || `), separator: ' ' });
const from =
  (list: readonly string[]) =>
  ({ dice }: Wish): Theme =>
    spaced(dice.oneOf(list));
const digits = ({ dice }: Wish, count: number): string =>
  `lpad(${dice.named('digits').below(10 ** count)}::text, ${count}, '0')`;
const place = (list: readonly string[], { rowDice }: Wish): Theme =>
  spaced(wordAt(list, rowDice.named('place').below(list.length)));

const first = ({ rowDice }: Wish, list = lists.FIRST_NAMES): string => rowDice.named('first').oneOf(list);
const last = ({ rowDice }: Wish, list = lists.LAST_NAMES): string => rowDice.named('last').oneOf(list);
const person = (wish: Wish): Theme => spaced(first(wish), last(wish));
const login = (wish: Wish, between: string): string =>
  `${first(wish, lower(lists.FIRST_NAMES))} || '${between}' || ${last(wish, lower(lists.LAST_NAMES))}`;
const title = ({ dice }: Wish): Theme =>
  spaced(dice.oneOf(lists.ADJECTIVES), dice.named('noun').oneOf(lists.NOUNS));
const slug = ({ dice }: Wish): string =>
  `${dice.oneOf(lower(lists.ADJECTIVES))} || '-' || ${dice.named('noun').oneOf(lower(lists.NOUNS))}`;
const company = ({ dice }: Wish): Theme =>
  spaced(dice.oneOf(lists.NOUNS), dice.named('kind').oneOf(lists.COMPANY_KINDS));

export const emailTheme = (wish: Wish): Theme => ({
  stem: login(wish, '.'),
  separator: '',
  ending: '@example.com',
});

export const sentenceTheme = (wish: Wish): Theme =>
  spaced(
    `'The'`,
    `replace(${slug(wish)}, '-', ' ')`,
    wish.dice.named('end').oneOf(lists.SENTENCE_ENDS.map((end) => `${end}.`)),
  );

/** The first that matches wins. */
const THEMES: [RegExp, (wish: Wish) => Theme][] = [
  [words('e_?mail(?:address)?'), emailTheme],
  [words('first_?name|given_?name|forename|middle_?name'), (wish) => spaced(first(wish))],
  [words('last_?name|family_?name|surname'), (wish) => spaced(last(wish))],
  [words('user_?name|login|handle|nickname'), (wish) => ({ stem: login(wish, '_'), separator: '' })],
  [
    words('password(?:hash|salt)?|hash|token|secret|salt|checksum|digest'),
    ({ dice }) => ({ stem: dice.hex(), separator: 'x' }),
  ],
  [
    words('url|uri|website|home_?page|link|avatar|image|photo'),
    (wish) => ({ stem: `'https://example.com/' || ${slug(wish)}`, separator: '-' }),
  ],
  [words('slug|path|file_?name'), (wish) => ({ stem: slug(wish), separator: '-' })],
  [
    words('(?:tele)?phone(?:number)?|fax|mobile'),
    (wish) => ({ stem: `'+1 555 ' || ${digits(wish, 4)}`, separator: ' ' }),
  ],
  [words('ip'), ({ dice }) => ({ stem: `'192.0.2.' || ${dice.below(255)}`, separator: ':' })],
  [words('postal_?code|post_?code|zip(?:code)?'), (wish) => ({ stem: digits(wish, 5), separator: '-' })],
  [words('last_?four|pin'), (wish) => ({ stem: digits(wish, 4), separator: '-' })],
  [words('iban'), (wish) => ({ stem: `'XX00BANK' || ${digits(wish, 10)}`, separator: '' })],
  [words('city|town'), (wish) => place(lists.CITIES, wish)],
  [
    words('country'),
    (wish) =>
      place(
        (wish.type.length ?? Infinity) <= 3 || /code|iso/.test(wish.name)
          ? lists.COUNTRY_CODES
          : lists.COUNTRIES,
        wish,
      ),
  ],
  [
    words('street|address(?:line)?'),
    ({ dice }) =>
      spaced(
        `(1 + ${dice.named('number').below(240)})`,
        dice.oneOf(lists.NOUNS),
        dice.named('kind').oneOf(lists.STREET_KINDS),
      ),
  ],
  [words('region|province|district|county|territory'), from(lists.REGIONS)],
  [words('currency'), from(lists.CURRENCIES)],
  [words('language|locale|lang'), from(lists.LANGUAGES)],
  [words('time_?zone'), from(lists.TIME_ZONES)],
  [words('colou?r'), from(lists.COLOURS)],
  [words('(?:mime|content)_?type'), from(lists.MEDIA_TYPES)],
  [words('courtesy|salutation'), from(lists.COURTESY_TITLES)],
  [words('job(?:title)?|contact_title|occupation'), from(lists.JOBS)],
  [words('status|state'), from(lists.STATUSES)],
  [words('role'), from(lists.ROLES)],
  [words('type|kind|tier|plan'), from(lists.KINDS)],
  [words('description|comment|notes?|body|content|summary|bio|message|remarks?|reason|text'), sentenceTheme],
  [
    words('sku|code|number|no|ref|reference|serial|isbn|id|key'),
    (wish) => ({
      stem: `${wish.dice.oneOf(lists.NOUNS.map((noun) => noun.slice(0, 3).toUpperCase()))} || '-' || ${digits(wish, 4)}`,
      separator: '-',
    }),
  ],
  [
    words(
      'full_?name|display_?name|composer|author|(?:contact|customer|ship|holder)_?name|(?:created|updated)_by',
    ),
    person,
  ],
  [COMPANIES, company],
];

export function themeOf(wish: Wish): Theme {
  // A column called `name` is named for its table.
  if (wish.name === 'name') {
    if (PEOPLE.test(wish.table.replace(/^.*_/, ''))) return person(wish);
    if (COMPANIES.test(wish.table)) return company(wish);
    if (/^cit(?:y|ies)$/.test(wish.table)) return place(lists.CITIES, wish);
    if (/^countr(?:y|ies)$/.test(wish.table)) return place(lists.COUNTRIES, wish);
  }
  if (wish.name === 'title' && PEOPLE.test(wish.table)) return from(lists.JOBS)(wish);
  return (THEMES.find(([pattern]) => pattern.test(wish.name))?.[1] ?? title)(wish);
}
